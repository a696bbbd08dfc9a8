package io.minpower.job.input.json;

import io.minpower.job.input.table.Header;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.table.RecordTable;
import io.minpower.job.model.NetworkData;
import io.minpower.job.words.BadInput;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Finds the lists of records in an {@link Outline}, and tells what each holds. */
final class RecordLists {
  /** What the records of a list describe. */
  enum Holds {
    /** Features, as GeoJSON or Esri has them. */
    FEATURES,
    POINTS,
    LINKS,
    UNWEIGHTED_LINKS,
    OTHER
  }

  private static final int CHECKED_MEMBERS = 10;

  private final Outline outline;
  private final ReadOptions options;
  private final IdentityHashMap<RecordList, Holds> known = new IdentityHashMap<>();

  /** The values at the top, as a list. */
  final RecordList top;

  /** In the order of the file. */
  final List<RecordList> all = new ArrayList<>();

  RecordLists(Outline outline, ReadOptions options) {
    this.outline = outline;
    this.options = options;
    List<Object> records = outline.records;
    top =
        new RecordList(
            List.of(),
            RecordList.Form.ARRAY,
            records,
            Map.of(),
            records.isEmpty() ? 1 : outline.line(records.get(0)),
            false);
    if (records.size() == 1
        && records.get(0) instanceof Map<?, ?> only
        && !Features.isGeoJson(only)
        && (!outline.inArray || holds(top) == Holds.OTHER)) {
      all.addAll(within(List.of(), only, Map.of()));
    } else {
      all.addAll(withNested(top));
    }
  }

  /** Whether objects stand one after another at the top, as in JSON Lines. */
  boolean areLines() {
    return !outline.inArray && outline.records.size() > 1;
  }

  /** The array of records that is the only one directly in the outer objects. */
  Optional<RecordList> onlyArray() {
    List<RecordList> arrays =
        all.stream()
            .filter(
                list ->
                    list.form() == RecordList.Form.ARRAY
                        && list.path().size() == 1
                        && (!list.nested() || areLines())
                        && list.first().get(0) instanceof Map)
            .toList();
    return arrays.size() == 1 ? Optional.of(arrays.get(0)) : Optional.empty();
  }

  Holds holds(RecordList list) {
    return known.computeIfAbsent(list, this::judge);
  }

  private Holds judge(RecordList list) {
    if (list.first().stream()
        .anyMatch(
            record ->
                record instanceof Map<?, ?> map
                    && Features.isFeature(map, list.parent(), options))) {
      return Holds.FEATURES;
    }
    Header header = RecordTable.header(list.flatFirst(), list.line());
    Optional<NetworkData.Shape> shape =
        header.shape(options).or(() -> header.shape(options.withColumns(null)));
    if (shape.isPresent()) {
      return (shape.get().isPoints() || shape.get() == NetworkData.Shape.NODES)
          ? Holds.POINTS
          : Holds.LINKS;
    }
    return header.hasPoints()
        ? Holds.POINTS
        : header.hasEnds() ? Holds.UNWEIGHTED_LINKS : Holds.OTHER;
  }

  private boolean isMeaningful(RecordList list) {
    return holds(list) != Holds.OTHER;
  }

  /** A list, and the arrays of records within its own. */
  private List<RecordList> withNested(RecordList list) {
    Map<List<String>, RecordList> lists = new LinkedHashMap<>();
    lists.put(list.path(), list);
    list.first().forEach(record -> gather(list.path(), record, lists));
    return (lists.size() > 1 && holds(list) == Holds.FEATURES)
        ? List.of(list)
        : lists.values().stream()
            .map(own -> own.nested() ? joinedIfMeant(own, list) : own)
            .toList();
  }

  /**
   * Nested records need their holder's fields if they are its links, as neighbours are; or its one
   * position, as an antenna is.
   */
  private RecordList joinedIfMeant(RecordList nested, RecordList holders) {
    RecordList joined = nested.joinedTo(holders);
    boolean unasked = options.records().isEmpty();
    Header alone = RecordTable.header(nested.flatFirst(), 1);
    boolean links =
        !alone.hasPlainEnds()
            && (unasked || !alone.isMeaningful() || options.links().isMeasured())
            && !RecordTable.header(holders.flatFirst(), 1).hasPlainEnds()
            && (holds(joined) == Holds.LINKS
                || RecordTable.header(joined.flatFirst(), 1).hasMeasuredLinks());
    boolean position =
        unasked
            && holds(nested) == Holds.POINTS
            && !isMeaningful(holders)
            && !areLines()
            && holders.first().size() > 1
            && joined.first().size() == holders.first().size();
    return (links || position) ? joined : nested;
  }

  private void gather(List<String> path, Object record, Map<List<String>, RecordList> lists) {
    if (record instanceof Map<?, ?> fields) {
      fields.forEach(
          (name, value) -> {
            if (JsonValues.isListOf(value, Map.class)) {
              RecordList own =
                  lists.computeIfAbsent(
                      below(path, name),
                      inner ->
                          new RecordList(
                              inner,
                              RecordList.Form.ARRAY,
                              new ArrayList<>(),
                              fields,
                              outline.line(value),
                              true));
              own.first().addAll((List<?>) value);
            } else if (value instanceof Map) {
              gather(below(path, name), value, lists);
            }
          });
    }
  }

  private static List<String> below(List<String> path, Object name) {
    return Stream.concat(path.stream(), Stream.of(name.toString())).toList();
  }

  /** The lists that an object is, or holds. */
  private List<RecordList> within(List<String> path, Map<?, ?> object, Map<?, ?> parent) {
    BiFunction<RecordList.Form, List<Object>, RecordList> as =
        (form, first) -> new RecordList(path, form, first, parent, outline.line(object), false);
    RecordList keyed = as.apply(RecordList.Form.KEYED, members(path, object));
    boolean mayBeKeyed =
        keyed.first().size() > 1
            && object.values().stream().noneMatch(value -> JsonValues.isListOf(value, Map.class));
    boolean alike = mayBeKeyed && areAlike(object);
    RecordList columns =
        as.apply(RecordList.Form.COLUMNS, isColumns(object) ? RecordList.rows(object) : List.of());
    if (isMatrix(object)) {
      if (path.isEmpty()) {
        throw new BadInput(1, "this is a matrix in JSON, which is not read; save it as CSV");
      }
      return List.of();
    }
    if (isByColumns(object, columns, keyed)) {
      return List.of(columns);
    }
    if (mayBeKeyed && isMeaningful(keyed) && isKeyed(keyed, alike)) {
      return List.of(keyed);
    }
    List<RecordList> found = new ArrayList<>();
    object.forEach(
        (name, value) -> {
          if (value instanceof Map<?, ?> inner) {
            found.addAll(within(below(path, name), inner, object));
          } else if (value instanceof List<?> pair
              && JsonValues.isPosition(pair)
              && RecordList.isStation(name.toString())) {
            found.add(
                new RecordList(
                    below(path, name),
                    RecordList.Form.SINGLE,
                    List.of(RecordList.keyed(name.toString(), pair, "")),
                    object,
                    outline.line(pair),
                    false));
          } else if (value instanceof List<?> list
              && (JsonValues.isListOf(list, Map.class) || JsonValues.isListOf(list, List.class))) {
            found.addAll(
                withNested(
                    new RecordList(
                        below(path, name),
                        RecordList.Form.ARRAY,
                        List.copyOf(list),
                        object,
                        outline.line(list),
                        false)));
          }
        });
    boolean simple =
        found.size() < 2 && found.stream().allMatch(list -> list.form() == RecordList.Form.SINGLE);
    Map<Object, Object> own = new LinkedHashMap<>(object);
    own.values().removeIf(value -> !simple && value instanceof Map);
    if (!path.isEmpty()) {
      own.putIfAbsent("key", path.get(path.size() - 1));
    }
    RecordList single = as.apply(RecordList.Form.SINGLE, List.of(own));
    if (isMeaningful(single)
        && !object.containsKey("geometries")
        && (path.isEmpty()
            || holds(single) != Holds.POINTS
            || RecordTable.header(single.flatFirst(), 1).shape(options).isPresent())) {
      found.removeIf(list -> simple);
      found.add(0, single);
    }
    return (found.isEmpty() && alike) ? List.of(keyed) : found;
  }

  /**
   * Nodes named a, b and c must not pass for the columns of links, whichever way they are keyed.
   */
  private boolean isByColumns(Map<?, ?> object, RecordList columns, RecordList keyed) {
    if (!isMeaningful(columns) || holds(keyed) != Holds.POINTS) {
      return isMeaningful(columns);
    }
    return object.values().stream().noneMatch(Map.class::isInstance)
        && (holds(columns) == Holds.POINTS
            || object.keySet().stream().noneMatch(key -> key.toString().equalsIgnoreCase("a")));
  }

  private static boolean isMatrix(Map<?, ?> object) {
    return object.size() > 1
        && object.values().stream()
            .allMatch(
                value ->
                    value instanceof Map<?, ?> row
                        && !row.isEmpty()
                        && object.keySet().containsAll(row.keySet()));
  }

  private static List<Object> members(List<String> path, Map<?, ?> object) {
    String name = path.isEmpty() ? "" : RecordList.plain(path.get(path.size() - 1));
    // Lists are members only where all are positions; else they are an object's own fields.
    boolean positions =
        object.values().stream()
            .allMatch(value -> value instanceof List<?> list && JsonValues.isPosition(list));
    return object.entrySet().stream()
        .filter(entry -> positions || entry.getValue() instanceof Map)
        .<Object>map(entry -> RecordList.keyed(entry.getKey().toString(), entry.getValue(), name))
        .toList();
  }

  /** Whether its first members have a field in common. */
  private static boolean areAlike(Map<?, ?> object) {
    List<Set<?>> fields =
        object.values().stream()
            .filter(value -> !JsonValues.isScalar(value))
            .limit(2)
            .<Set<?>>map(value -> value instanceof Map<?, ?> member ? member.keySet() : Set.of(""))
            .toList();
    return !Collections.disjoint(fields.get(0), fields.get(1));
  }

  /** Its members must be records themselves, and not further lists. */
  private boolean isKeyed(RecordList keyed, boolean alike) {
    int meaningful = 0;
    for (Object member :
        keyed.first().subList(0, Math.min(CHECKED_MEMBERS, keyed.first().size()))) {
      Header header = RecordTable.header(List.of(JsonValues.flat((Map<?, ?>) member)), 1);
      if (header.isMeaningful(options)
          && header.shape(options).isEmpty()
          && members(List.of(), (Map<?, ?>) member).size() > 1) {
        return false;
      }
      meaningful += header.isMeaningful(options) ? 1 : 0;
    }
    return alike || meaningful > 1;
  }

  /** Whether all its values are lists or objects of plain values, for the same rows. */
  private static boolean isColumns(Map<?, ?> object) {
    return object.size() > 1
        && object.values().stream()
            .allMatch(
                value ->
                    value instanceof Map<?, ?> cells
                        ? isCells(cells.values())
                        : value instanceof List<?> list && isCells(list))
        && object.values().stream()
                .map(
                    value ->
                        value instanceof Map<?, ?> cells
                            ? cells.keySet()
                            : ((List<?>) value).size())
                .distinct()
                .count()
            == 1;
  }

  private static boolean isCells(Collection<?> cells) {
    return cells.stream()
        .allMatch(
            cell ->
                JsonValues.isScalar(cell)
                    || (cell instanceof List<?> list && JsonValues.isPosition(list)));
  }
}
