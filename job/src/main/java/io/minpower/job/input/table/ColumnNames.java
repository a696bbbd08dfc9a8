package io.minpower.job.input.table;

import io.minpower.job.input.text.Advice;
import io.minpower.job.words.BadInput;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table's columns, and the roles that their names fit. */
final class ColumnNames {
  private static final Set<String> COUNTERS = Set.of("index", "no", "nr", "number", "#");

  final List<String> names;
  final FirstRows rows;
  final AngleColumns angles;
  private final List<List<String>> words;
  private final Map<ColumnRole, List<Integer>> candidates = new EnumMap<>(ColumnRole.class);

  ColumnNames(List<String> names, FirstRows rows) {
    this.names = names;
    this.rows = rows;
    angles = new AngleColumns(names, rows);
    words =
        all()
            .mapToObj(
                column -> angles.words(column).orElseGet(() -> ColumnRole.words(names.get(column))))
            .toList();
    for (int column = 0; column < names.size(); column++) {
      Optional<ColumnRole> role = ColumnRole.of(words.get(column));
      if (role.isPresent()) {
        candidates.computeIfAbsent(role.get(), unused -> new ArrayList<>()).add(column);
      }
    }
  }

  IntStream all() {
    return IntStream.range(0, names.size());
  }

  List<String> words(int column) {
    return words.get(column);
  }

  /** A column's words as one. */
  String key(int column) {
    return String.join("", words.get(column));
  }

  List<Integer> fitting(ColumnRole role) {
    return candidates.getOrDefault(role, List.of());
  }

  /**
   * The columns of this name; letter case and a unit in brackets count only where they tell them
   * apart.
   */
  List<Integer> named(String name) {
    List<Integer> exact = all().filter(column -> names.get(column).equals(name)).boxed().toList();
    return exact.isEmpty()
        ? all()
            .filter(
                column ->
                    names.get(column).equalsIgnoreCase(name)
                        || names.get(column).startsWith(name + " ("))
            .boxed()
            .toList()
        : exact;
  }

  /** The one column of a name that the user gave. */
  int only(String name, long line) {
    List<Integer> found = named(name);
    if (found.size() != 1) {
      throw unknown(name, line);
    }
    return found.get(0);
  }

  BadInput unknown(String name, long line) {
    return new BadInput(
        line,
        "--columns names " + BadInput.quote(name) + ", which is not exactly one of " + listed());
  }

  boolean has(ColumnRole role) {
    return candidates.containsKey(role);
  }

  /** The columns that fit a role best. */
  List<Integer> best(ColumnRole role) {
    ColumnRole.Fit best = fit(role);
    return fitting(role).stream().filter(column -> role.fit(words.get(column)) == best).toList();
  }

  ColumnRole.Fit fit(ColumnRole role) {
    return fitting(role).stream()
        .map(column -> role.fit(words.get(column)))
        .max(Comparator.naturalOrder())
        .orElse(ColumnRole.Fit.NONE);
  }

  /**
   * Ids change no result, so the likeliest column is taken: "id", a name ending in id, any other, a
   * counter.
   */
  Optional<Integer> id() {
    return id(column -> true);
  }

  Optional<Integer> id(IntPredicate free) {
    return fitting(ColumnRole.ID).stream()
        .filter(free::test)
        .min(Comparator.comparingInt(this::rankAsId))
        .or(() -> names.size() > 1 && names.get(0).isEmpty() ? Optional.of(0) : Optional.empty());
  }

  private int rankAsId(int column) {
    String name = key(column);
    if (name.endsWith("id")) {
      return name.equals("id") ? 0 : 1;
    }
    return COUNTERS.contains(name)
        ? 4
        : ColumnRole.ID.fit(words.get(column)) == ColumnRole.Fit.WHOLE ? 2 : 3;
  }

  /** Gives each role that is still open the one column that fits it best. */
  void take(List<ColumnRole> roles, LayoutDraft draft, long line) {
    for (ColumnRole role : roles.stream().filter(open -> !draft.has(open)).toList()) {
      List<Integer> found = best(role);
      if (found.size() > 1) {
        throw new BadInput(
            line,
            quoted(found.get(0))
                + " and "
                + quoted(found.get(1))
                + " are ambiguous: either may be the "
                + role.label()
                + (role.isCoordinate()
                    ? ". If the rows are links between two positions, list each node in a row of its own; else choose, as in "
                    : "; choose, as in ")
                + advice(first(roles, draft)));
      }
      if (draft.columns.containsValue(found.get(0))) {
        throw new BadInput(
            line,
            "--columns gives "
                + quoted(found.get(0))
                + " another meaning, and no column is left for the "
                + role.label());
      }
      draft.columns.put(role, found.get(0));
    }
  }

  /** The columns that these roles have, or else the first that fit them. */
  Map<ColumnRole, Integer> first(List<ColumnRole> roles, LayoutDraft draft) {
    Map<ColumnRole, Integer> columns = new LinkedHashMap<>();
    roles.forEach(
        role ->
            draft
                .own(role)
                .or(() -> best(role).stream().findFirst())
                .ifPresent(column -> columns.put(role, column)));
    return columns;
  }

  String quoted(int column) {
    return BadInput.quote(names.get(column));
  }

  String listed() {
    return BadInput.quote(names);
  }

  /**
   * The flag that gives these roles these columns: by name, or in order where a name is there
   * twice.
   */
  String advice(Map<ColumnRole, Integer> columns) {
    if (columns.values().stream().allMatch(column -> named(names.get(column)).size() == 1)) {
      return Advice.columns(
          columns.entrySet().stream()
              .flatMap(entry -> Stream.of(entry.getKey().label(), names.get(entry.getValue())))
              .toArray(String[]::new));
    }
    List<String> list = new ArrayList<>(Collections.nCopies(names.size(), "_"));
    columns.forEach((role, column) -> list.set(column, role.label()));
    return Advice.flag("--columns", String.join(",", list));
  }
}
