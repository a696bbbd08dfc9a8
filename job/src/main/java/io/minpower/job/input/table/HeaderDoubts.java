package io.minpower.job.input.table;

import io.minpower.job.input.text.Advice;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Warns where the columns that were chosen by their names may not be the ones meant. */
final class HeaderDoubts {
  private static final Set<String> HEIGHTS =
      Set.of("z", "alt", "altitude", "elev", "elevation", "height");
  private static final Set<String> FRAMES =
      Set.of("zone", "utmzone", "utm", "zonenumber", "unit", "units", "epsg", "srid", "crs");

  /** Names of a link's ends that also serve for grid cells, wind and dates. */
  private static final Set<String> VAGUE_ENDS = Set.of("i", "u", "a", "start");

  private HeaderDoubts() {}

  static void tell(ColumnNames names, ReadOptions options, LayoutDraft draft) {
    if (draft.has(ColumnRole.SOURCE)) {
      draft
          .own(ColumnRole.WEIGHT)
          .filter(column -> !options.names(ColumnRole.WEIGHT))
          .ifPresent(column -> partialWeight(names, column, draft));
    } else if (!options.asksForPoints()) {
      height(names, draft);
      units(names, draft);
      links(names, draft);
    }
  }

  /** Has the rows checked for one zone or unit, if a column gives it. */
  static void watchFrame(ColumnNames names, LayoutDraft draft) {
    names
        .all()
        .filter(
            column ->
                draft.has(ColumnRole.Y)
                    && FRAMES.contains(String.join("", names.words(column)))
                    && !draft.columns.containsValue(column))
        .findFirst()
        .ifPresent(column -> draft.columns.put(ColumnRole.FRAME, column));
  }

  private static Map<ColumnRole, Integer> plane(LayoutDraft draft) {
    Map<ColumnRole, Integer> columns = new EnumMap<>(ColumnRole.class);
    Stream.of(ColumnRole.X, ColumnRole.Y)
        .forEach(role -> draft.own(role).ifPresent(column -> columns.put(role, column)));
    return columns;
  }

  private static void height(ColumnNames names, LayoutDraft draft) {
    Map<ColumnRole, Integer> columns = plane(draft);
    names
        .all()
        .filter(
            column ->
                columns.size() == 2
                    && !draft.has(ColumnRole.Z)
                    && names.words(column).stream().anyMatch(HEIGHTS::contains))
        .findFirst()
        .ifPresent(
            column -> {
              columns.put(ColumnRole.Z, column);
              draft.warnings.add(
                  names.quoted(column)
                      + " was not taken as z; "
                      + names.advice(columns)
                      + " takes it");
            });
  }

  private static void units(ColumnNames names, LayoutDraft draft) {
    Function<ColumnRole, String> unit =
        role -> draft.own(role).map(column -> Lengths.unit(names.names.get(column))).orElse("");
    List<String> units =
        Stream.of(ColumnRole.X, ColumnRole.Y, ColumnRole.Z)
            .map(unit)
            .filter(own -> !own.isEmpty())
            .distinct()
            .toList();
    if (units.size() > 1) {
      draft.warnings.add(
          "the coordinates mix units, "
              + String.join(" beside ", units)
              + ", and were read as they stand; convert them to one"
              + (unit.apply(ColumnRole.X).equals(unit.apply(ColumnRole.Y))
                  ? ", or leave z out with " + names.advice(plane(draft))
                  : ""));
    }
  }

  private static void links(ColumnNames names, LayoutDraft draft) {
    if (!names.has(ColumnRole.SOURCE) || !names.has(ColumnRole.TARGET)) {
      return;
    }
    int source = names.best(ColumnRole.SOURCE).get(0);
    int target = names.best(ColumnRole.TARGET).get(0);
    Optional<ColumnRole> value =
        Stream.of(ColumnRole.WEIGHT, ColumnRole.LOSS, ColumnRole.GAIN, ColumnRole.RSSI)
            .filter(names::has)
            .findFirst();
    // Counts of packets under tx and rx, and dates under from and to, seldom name the same things.
    boolean meet =
        !Collections.disjoint(new HashSet<>(names.rows.values(source)), names.rows.values(target));
    boolean plain = !VAGUE_ENDS.containsAll(names.words(source));
    boolean counts = names.words(source).equals(List.of("tx")) && names.id().isPresent();
    if (counts || !(value.isPresent() ? meet || plain : meet && plain)) {
      return;
    }
    Map<ColumnRole, Integer> points = new EnumMap<>(ColumnRole.class);
    draft
        .columns
        .keySet()
        .forEach(role -> draft.own(role).ifPresent(column -> points.put(role, column)));
    draft.warnings.add(
        names.quoted(source)
            + " and "
            + names.quoted(target)
            + " make this a table of links, but each row was read as a node at its position"
            + (points.isEmpty() ? "" : "; " + names.advice(points) + " confirms that")
            + value
                .map(role -> "; " + asLinks(names, source, target, role) + " reads the links")
                .orElse(""));
  }

  private static String asLinks(ColumnNames names, int source, int target, ColumnRole value) {
    Map<ColumnRole, Integer> columns = new LinkedHashMap<>();
    columns.put(ColumnRole.SOURCE, source);
    columns.put(ColumnRole.TARGET, target);
    columns.put(value, names.best(value).get(0));
    return names.advice(columns)
        + (value == ColumnRole.WEIGHT ? "" : " --radio cc2420")
        + ((value == ColumnRole.RSSI && !names.has(ColumnRole.SENT)) ? " --measured-at 0" : "");
  }

  private static void partialWeight(ColumnNames names, int column, LayoutDraft draft) {
    String name = names.names.get(column);
    if (ColumnRole.WEIGHT.fit(names.words(column)) == ColumnRole.Fit.PART
        && ColumnRole.WEIGHT.fit(ColumnRole.ownWords(name)) != ColumnRole.Fit.WHOLE) {
      draft.warnings.add(
          names.quoted(column)
              + " was taken as the cost by a part of its name alone, and may be no link cost; "
              + Advice.columns("cost", name)
              + " confirms it"
              + Stream.of(ColumnRole.LOSS, ColumnRole.GAIN, ColumnRole.RSSI)
                  .filter(names::has)
                  .findFirst()
                  .map(
                      role ->
                          "; "
                              + asLinks(
                                  names,
                                  draft.own(ColumnRole.SOURCE).orElseThrow(),
                                  draft.own(ColumnRole.TARGET).orElseThrow(),
                                  role)
                              + " takes the decibels")
                  .orElse(""));
    }
  }
}
