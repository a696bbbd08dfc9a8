package io.minpower.job.input.json;

import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.PairColumn;
import io.minpower.job.input.text.Limits;
import io.minpower.job.input.text.Text;
import io.minpower.job.input.text.TypedNumber;
import io.minpower.job.memory.Reservation;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** JSON as maps, lists, {@link TypedNumber}s and text; null is empty text. */
public final class JsonValues {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_YAML_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.NESTING)
                  .maxStringLength(Limits.LINE_CHARACTERS)
                  .build())
          .build();

  /** With its place in a map, and in the flat copy of that. */
  private static final int BYTES_PER_VALUE = 150;

  private static final int UNCOUNTED_BYTES = 1 << 20;
  private static final int TOKENS_AT_ONCE = 16;

  /** Goes with a parser, for whoever holds its values. */
  private static final class Context extends ObjectReadContext.Base {
    final Reservation heap;

    Context(Reservation heap) {
      this.heap = heap;
    }
  }

  private JsonValues() {}

  private static Reservation heap(JsonParser json) {
    return ((Context) json.objectReadContext()).heap;
  }

  /** Announces a name, and so many bytes more, that stay in use until the text is read. */
  static void keep(JsonParser json, String name, long bytes) {
    heap(json).keep(bytes + Reservation.bytesOf(name), line(json));
  }

  /** The fields of an object that stands on one line of another format. */
  public static Map<String, Object> object(String text, long line, FileReading reading)
      throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>();
    parse(
        new StringReader(text),
        line - 1,
        reading,
        json -> {
          if (json.nextToken() != JsonToken.START_OBJECT) {
            throw new BadInput(line, "expected a JSON object");
          }
          ((Map<?, ?>) value(json)).forEach((name, value) -> fields.put((String) name, value));
        });
    return fields;
  }

  static void parse(Reader text, long linesBefore, FileReading reading, Consumer<JsonParser> reader)
      throws IOException {
    JsonParser json = FACTORY.createParser(new Context(reading.heap), text);
    try (json) {
      reader.accept(json);

    } catch (JacksonException e) {
      Text.unwrap(e);
      throw new BadInput(
          linesBefore
              + (e.getLocation() == null ? line(json) : Math.max(1, e.getLocation().getLineNr())),
          (e instanceof StreamConstraintsException
                  ? "over the limit: "
                  : "malformed or truncated JSON: ")
              + e.getOriginalMessage());
    }
  }

  static long line(JsonParser json) {
    return Math.max(1, json.currentTokenLocation().getLineNr());
  }

  /** The value that starts at the current token. */
  static Object value(JsonParser json) {
    heap(json).parsed(0, line(json));
    return value(json, new long[1]);
  }

  static void skip(JsonParser json) {
    int depth = json.currentToken().isStructStart() ? 1 : 0;
    heap(json).parsed(0, 1);
    for (int tokens = 0; depth > 0; ) {
      JsonToken token = json.nextToken();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (++tokens % TOKENS_AT_ONCE == 0) {
        heap(json).parsed(0, 1);
      }
    }
  }

  /** The same for a value that is kept. */
  static Object kept(JsonParser json) {
    long[] bytes = new long[1];
    Object value = value(json, bytes);
    heap(json).parsed(0, line(json));
    heap(json).keep(bytes[0], line(json));
    return value;
  }

  private static Object value(JsonParser json, long[] bytes) {
    bytes[0] +=
        BYTES_PER_VALUE + (json.currentToken().isScalarValue() ? 2L * json.getStringLength() : 0);
    if (bytes[0] > UNCOUNTED_BYTES) {
      heap(json).parsed(bytes[0], line(json));
    }
    if (json.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> fields = new LinkedHashMap<>();
      for (String name = json.nextName(); name != null; name = json.nextName()) {
        json.nextToken();
        bytes[0] += 2L * name.length();
        fields.put(name, value(json, bytes));
      }
      return fields;
    }
    if (json.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(json, bytes));
      }
      return items;
    }
    if (json.currentToken().isNumeric() && !json.isNaN()) {
      return new TypedNumber(json.getString());
    }
    return json.currentToken() == JsonToken.VALUE_NULL ? "" : Words.trim(json.getString());
  }

  /**
   * A record's fields, nested ones under names such as a.b. Of its lists only positions are kept,
   * as text.
   */
  static Map<String, Object> flat(Map<?, ?> record) {
    Map<String, Object> flat = new LinkedHashMap<>();
    flatten("", record, flat);
    return flat;
  }

  private static void flatten(String prefix, Map<?, ?> record, Map<String, Object> flat) {
    record.forEach(
        (key, value) -> {
          String name = prefix + key;
          if (value instanceof Map<?, ?> inner) {
            flatten(name + ".", inner, flat);
          } else if (!(value instanceof List<?> list)) {
            flat.put(name, value);
          } else if (isPosition(list)
              && "Point".equals(record.get("type"))
              && key.equals("coordinates")) {
            flat.put(
                name,
                list.stream()
                    .map(String::valueOf)
                    .collect(Collectors.joining(" ", "SRID=4326;POINT (", ")")));
          } else if (isPosition(list) && PairColumn.isNamed(key.toString())) {
            flat.put(name, list.toString());
          }
        });
  }

  static boolean isPosition(List<?> list) {
    return (list.size() == 2 || list.size() == 3) && list.stream().allMatch(JsonValues::isScalar);
  }

  static boolean isScalar(@Nullable Object value) {
    return !(value instanceof Map) && !(value instanceof List);
  }

  /** Whether a value is a list whose first element is of this kind. */
  static boolean isListOf(@Nullable Object value, Class<?> kind) {
    return value instanceof List<?> list && !list.isEmpty() && kind.isInstance(list.get(0));
  }
}
