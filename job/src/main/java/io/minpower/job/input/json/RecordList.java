package io.minpower.job.input.json;

import io.minpower.job.input.table.PairColumn;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * Some records that stand together in a JSON text.
 *
 * @param path the names that lead there; lists on the way count for nothing
 * @param first the first of them, from the {@link Outline}
 * @param parent the object that holds them
 * @param nested whether they are within the records of another list
 * @param around that list, if each of these is read together with the record that holds it
 */
record RecordList(
    List<String> path,
    Form form,
    List<Object> first,
    Map<?, ?> parent,
    long line,
    boolean nested,
    @Nullable RecordList around) {
  private static final Pattern STATION =
      Pattern.compile(
          "(sink|base|basestation|bs|gateway|gw|coordinator|root|hub|borderrouter|accesspoint|ap)(node|position|location|pos|x|lat|latitude)?s?");

  private static final int BYTES_PER_KEY = 100;

  /** How the records are written. */
  enum Form {
    ARRAY,
    /** An object with an id for each record. */
    KEYED,
    SINGLE,
    /** An object with all values of a field under its name, as pandas writes by default. */
    COLUMNS
  }

  /** Takes a record and its line. */
  interface Sink {
    void add(Object record, long line);
  }

  RecordList(
      List<String> path,
      Form form,
      List<Object> first,
      Map<?, ?> parent,
      long line,
      boolean nested) {
    this(path, form, first, parent, line, nested, null);
  }

  /** These nested records, each with the fields of the one that holds it. */
  RecordList joinedTo(RecordList holders) {
    List<Object> joined = new ArrayList<>();
    holders.first.forEach(holder -> join(holders, holder, joined::add));
    return new RecordList(path, form, joined, parent, line, true, holders);
  }

  /** A holder without such records stands alone, so that its node is not lost. */
  private void join(RecordList holders, Object holder, Consumer<Object> sink) {
    Object inner = holder;
    for (String name : path.subList(holders.path.size(), path.size())) {
      inner = inner instanceof Map<?, ?> fields ? fields.get(name) : null;
    }
    for (Object record :
        inner instanceof List<?> list && !list.isEmpty() ? list : List.of(Map.of())) {
      Map<Object, Object> joined =
          new LinkedHashMap<>(
              holder instanceof Map<?, ?> fields ? JsonValues.flat(fields) : Map.of());
      joined.put(path.get(path.size() - 1), record);
      sink.accept(joined);
    }
  }

  /** Its name for {@code --records}. */
  String name() {
    return path.isEmpty() ? "." : String.join(".", path);
  }

  /** The last name of its path, in lower case and without separators. */
  String word() {
    return path.isEmpty() ? "" : plain(path.get(path.size() - 1));
  }

  /** Whether a name is that of a base station, or of its first coordinate. */
  static boolean isStation(String name) {
    return STATION.matcher(plain(name)).matches();
  }

  /** Whether it is named as base stations are, or is an object with fields such as sink_x. */
  boolean isStation() {
    return isStation(word())
        || (form == Form.SINGLE
            && flatFirst().get(0).keySet().stream()
                .anyMatch(name -> isStation(name) && plain(name).matches(".*(x|lat|latitude)")));
  }

  static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
  }

  /** The first records, as {@link #read} gives them. */
  List<Map<String, Object>> flatFirst() {
    return first.stream()
        .map(this::named)
        .filter(Map.class::isInstance)
        .map(record -> JsonValues.flat((Map<?, ?>) record))
        .toList();
  }

  /** Gives a row the names that stand beside it, as in pandas' split form. */
  private Object named(Object record) {
    if (record instanceof List<?> row
        && parent.get("columns") instanceof List<?> names
        && names.size() == row.size()) {
      Map<Object, Object> fields = new LinkedHashMap<>();
      IntStream.range(0, row.size())
          .forEach(column -> fields.put(names.get(column).toString(), row.get(column)));
      return fields;
    }
    return record;
  }

  /** A member of a keyed object as a record. A key that only counts gives way to any other id. */
  static Map<Object, Object> keyed(String key, Object member, String listName) {
    Map<Object, Object> record = new LinkedHashMap<>();
    if (!Numbers.isPlain(key)) {
      record.put("key", key);
    }
    if (member instanceof Map<?, ?> fields) {
      record.putAll(fields);
    } else {
      record.put(PairColumn.isNamed(listName) ? listName : "position", member);
    }
    record.putIfAbsent("key", key);
    return record;
  }

  /** The rows of an object of columns, each of which is a list or is keyed by row. */
  static List<Object> rows(Map<?, ?> columns) {
    Map<Object, Map<Object, Object>> rows = new LinkedHashMap<>();
    columns.forEach(
        (name, cells) -> {
          BiConsumer<Object, Object> put =
              (row, cell) ->
                  rows.computeIfAbsent(row, unused -> new LinkedHashMap<>()).put(name, cell);
          if (cells instanceof Map<?, ?> byRow) {
            byRow.forEach(put);
          } else if (cells instanceof List<?> list) {
            IntStream.range(0, list.size()).forEach(row -> put.accept(row, list.get(row)));
          }
        });
    rows.forEach((row, fields) -> fields.putIfAbsent("index", row.toString()));
    return List.copyOf(rows.values());
  }

  /** Passes on all the records, from a parser at the text's start. Only columns are held whole. */
  void read(JsonParser json, Sink sink) {
    if (around != null) {
      around.read(json, (holder, at) -> join(around, holder, record -> sink.add(record, at)));
      return;
    }
    // The outline has only the start of a geometry's lists.
    if (form == Form.SINGLE && !Features.isGeoJson((Map<?, ?>) first.get(0))) {
      sink.add(first.get(0), line);
      return;
    }
    while (json.nextToken() != null) {
      if (!json.currentToken().isStructStart()) {
        throw new BadInput(JsonValues.line(json), "expected an array or an object");
      }
      descend(json, 0, sink);
    }
  }

  private void descend(JsonParser json, int depth, Sink sink) {
    boolean there = depth == path.size();
    if (json.currentToken() == JsonToken.START_ARRAY) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        if (there && form == Form.ARRAY) {
          long at = JsonValues.line(json);
          sink.add(named(JsonValues.value(json)), at);
        } else {
          descend(json, depth, sink);
        }
      }
    } else if (json.currentToken() == JsonToken.START_OBJECT && there) {
      take(json, sink);
    } else if (json.currentToken() == JsonToken.START_OBJECT) {
      for (String name = json.nextName(); name != null; name = json.nextName()) {
        json.nextToken();
        if (name.equals(path.get(depth))) {
          descend(json, depth + 1, sink);
        } else {
          JsonValues.skip(json);
        }
      }
    }
  }

  private void take(JsonParser json, Sink sink) {
    long start = JsonValues.line(json);
    switch (form) {
      case ARRAY, SINGLE -> sink.add(JsonValues.value(json), start);

      case COLUMNS -> rows((Map<?, ?>) JsonValues.kept(json)).forEach(row -> sink.add(row, start));
      case KEYED -> {
        for (String key = json.nextName(); key != null; key = json.nextName()) {
          // A null is a node without a position; any other plain value is about the list.
          boolean member =
              json.nextToken().isStructStart() || json.currentToken() == JsonToken.VALUE_NULL;
          long at = JsonValues.line(json);
          // The parser keeps every key, to notice one that is there twice.
          JsonValues.keep(json, key, BYTES_PER_KEY);
          if (member) {
            sink.add(keyed(key, JsonValues.value(json), word()), at);
          }
        }
      }
    }
  }
}
