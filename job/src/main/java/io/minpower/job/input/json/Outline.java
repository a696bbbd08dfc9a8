package io.minpower.job.input.json;

import io.minpower.job.input.text.Limits;
import io.minpower.job.words.BadInput;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * The start of every list and object in a JSON text: enough to tell what it holds, whatever its
 * size.
 */
final class Outline {
  private static final int WIDE = 200;

  /** For what is within a record. */
  private static final int NARROW = 8;

  /** Beyond so many values, only what the outer object holds is looked at widely. */
  private static final int MOST_VALUES = 50_000;

  private static final int LIMIT = 1_000_000;
  private static final int BYTES_PER_LIST = 120;

  private static final Set<String> ALWAYS = Set.of("crs", "spatialReference", "transform");

  /** The values at the top, with the elements of an array there in its place. */
  final List<Object> records = new ArrayList<>();

  /** Whether the records stand in an array, and not one after another. */
  boolean inArray;

  private final IdentityHashMap<Object, Long> lines = new IdentityHashMap<>();
  private long values;

  /** Reads one outer object to its end, but of many records only the first. */
  Outline(JsonParser json) {
    for (JsonToken token = json.nextToken();
        token != null && !isEnough();
        token = json.nextToken()) {
      if (token == JsonToken.START_OBJECT) {
        records.add(sample(json, 0, false));
      } else if (token != JsonToken.START_ARRAY) {
        throw new BadInput(JsonValues.line(json), "expected an array or an object");
      } else {
        while (!isEnough() && json.nextToken() != JsonToken.END_ARRAY) {
          records.add(sample(json, 1, !records.isEmpty()));
        }
        inArray = true;
      }
    }
  }

  private boolean isEnough() {
    return records.size() >= WIDE || (records.size() > 1 && values > MOST_VALUES);
  }

  /** The line on which a list or an object starts. */
  long line(Object value) {
    return lines.getOrDefault(value, 1L);
  }

  private Object sample(JsonParser json, int depth, boolean inRecord) {
    long line = JsonValues.line(json);
    if (++values > LIMIT) {
      throw new BadInput(
          line, "the starts of its lists and objects are over the limit of " + LIMIT + " values");
    }
    int width = (values > MOST_VALUES && depth > 1) ? NARROW : WIDE;
    Object value;
    if (json.currentToken() == JsonToken.START_OBJECT) {
      value = fields(json, depth, width, inRecord);
    } else if (json.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        if (items.size() < (inRecord ? NARROW : width)) {
          items.add(sample(json, depth + 1, true));
        } else {
          JsonValues.skip(json);
        }
      }
      value = items;
    } else {
      return JsonValues.kept(json);
    }
    JsonValues.keep(json, "", BYTES_PER_LIST);
    lines.put(value, line);
    return value;
  }

  private Map<String, Object> fields(JsonParser json, int depth, int width, boolean inRecord) {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (String name = json.nextName(); name != null; name = json.nextName()) {
      boolean list = json.nextToken() == JsonToken.START_ARRAY;
      if (fields.size() < width
          || ALWAYS.contains(name)
          || (depth == 0 && list && fields.size() < Limits.COLUMNS)) {
        JsonValues.keep(json, name, 0);
        fields.put(name, sample(json, depth + 1, inRecord));
      } else {
        JsonValues.skip(json);
      }
    }
    return fields;
  }
}
