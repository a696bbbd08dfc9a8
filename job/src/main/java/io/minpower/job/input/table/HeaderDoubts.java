package io.minpower.job.input.table;

import io.minpower.job.input.text.Advice;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.Remark;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Raises a doubt where the columns that were chosen by their names may not be the ones meant. */
final class HeaderDoubts {
  private static final Set<String> HEIGHTS =
      Set.of("z", "alt", "altitude", "elev", "elevation", "height");
  private static final Set<String> FRAMES =
      Set.of("zone", "utmzone", "utm", "zonenumber", "unit", "units", "epsg", "srid", "crs");

  /** A column that names nodes, and nothing else about them. */
  private static final Pattern NODE_ID =
      Pattern.compile(
          "(node|device|dev|mote|sensor|station|from|sender)?(id|name|num|mac|eui|address)?");

  private HeaderDoubts() {}

  static void tell(
      ColumnNames names,
      ReadOptions options,
      List<Ends> ends,
      LinkValues values,
      LayoutDraft draft) {
    if (draft.has(ColumnRole.SOURCE)) {
      draft
          .own(ColumnRole.WEIGHT)
          .filter(column -> !options.names(ColumnRole.WEIGHT))
          .ifPresent(column -> partialWeight(names, column, values, draft));
    } else if (!options.asksForPoints()) {
      height(names, options, draft);
      units(names, draft);
      OtherPositions.tell(names, draft);
      ends.stream().findFirst().ifPresent(own -> links(names, own, values, draft));
    }
  }

  /** Has the rows of points checked for one zone or unit, and for nodes that repeat. */
  static void watch(ColumnNames names, ReadOptions options, LayoutDraft draft) {
    BiConsumer<ColumnRole, Predicate<String>> watch =
        (role, key) ->
            draft
                .unused()
                .filter(column -> !names.key(column).isEmpty() && key.test(names.key(column)))
                .findFirst()
                .ifPresent(column -> draft.columns.put(role, column));
    watch.accept(ColumnRole.FRAME, key -> draft.has(ColumnRole.Y) && FRAMES.contains(key));
    watch.accept(
        ColumnRole.PRECISION,
        key -> draft.has(ColumnRole.LAT) && key.matches(".*precisionbits|precision"));
    watch.accept(
        ColumnRole.OTHER_ID,
        key -> options.nameOf(ColumnRole.ID).isEmpty() && NODE_ID.matcher(key).matches());
  }

  private static Map<ColumnRole, Integer> plane(LayoutDraft draft) {
    Map<ColumnRole, Integer> columns = draft.coordinates();
    columns.keySet().retainAll(Set.of(ColumnRole.X, ColumnRole.Y));
    return columns;
  }

  private static void height(ColumnNames names, ReadOptions options, LayoutDraft draft) {
    Map<ColumnRole, Integer> columns = plane(draft);
    draft
        .unused()
        .filter(
            column ->
                columns.size() == 2
                    && !draft.has(ColumnRole.Z)
                    && (options.nodes() == NodeColumns.UNREAD
                        || TraitColumns.of(names.names.get(column)).isEmpty())
                    && names.words(column).stream().anyMatch(HEIGHTS::contains))
        .findFirst()
        .ifPresent(
            column -> {
              String flat = names.advice(columns);
              columns.put(ColumnRole.Z, column);
              // With a radio a height is the antenna's, and on terrain the ground has its own.
              draft.remarks.add(
                  Doubt.HEIGHT
                      .of(
                          names.quoted(column)
                              + " may be a third coordinate; "
                              + names.advice(columns)
                              + " takes it as z, and "
                              + flat
                              + " leaves it out")
                      .only(
                          TraitColumns.of(names.names.get(column)).isPresent()
                              ? Remark.Scope.WITHOUT_RADIO
                              : Remark.Scope.WITHOUT_TERRAIN));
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
      draft.remarks.add(
          Doubt.UNITS
              .of(
                  "the coordinates mix units, "
                      + String.join(" beside ", units)
                      + "; convert them to one"
                      + (unit.apply(ColumnRole.X).equals(unit.apply(ColumnRole.Y))
                          ? ", or leave z out with " + names.advice(plane(draft))
                          : ""))
              .only(Remark.Scope.WITHOUT_RADIO));
    }
  }

  private static void links(ColumnNames names, Ends ends, LinkValues values, LayoutDraft draft) {
    Optional<LinkValues.Value> value = values.best();
    boolean meet = names.rows.meet(ends.source(), ends.target());
    // A node may well name its gateway or its parent, and count its packets under tx and rx.
    boolean plain =
        names.best(ColumnRole.SOURCE).contains(ends.source())
            && names.best(ColumnRole.TARGET).contains(ends.target());
    boolean counts = names.key(ends.source()).equals("tx") && names.id().isPresent();
    boolean told =
        plain
            ? value.isPresent() || (meet && !names.key(ends.source()).matches("i|u|a|start"))
            : values.inDecibels().isPresent();
    if (counts
        || !told
        || !(ends.isLikely(names) || (plain && names.key(ends.source()).equals("tx")))) {
      return;
    }
    draft.remarks.add(
        Doubt.COLUMNS.of(
            ends.quoted(names)
                + " make this a table of links, but each row also has a position"
                + (draft.coordinates().isEmpty()
                    ? ""
                    : "; " + names.advice(draft.coordinates()) + " reads each row as a node")
                + value
                    .map(own -> "; " + values.advice(own, ends.columns()) + " reads the links")
                    .orElse("")));
  }

  private static void partialWeight(
      ColumnNames names, int column, LinkValues values, LayoutDraft draft) {
    String name = names.names.get(column);
    if (ColumnRole.WEIGHT.fit(names.words(column)) == ColumnRole.Fit.PART
        && ColumnRole.WEIGHT.fit(ColumnRole.ownWords(name)) != ColumnRole.Fit.WHOLE) {
      draft.remarks.add(
          Doubt.WEIGHTS.of(
              names.quoted(column)
                  + " is a cost by a part of its name alone, and may be no link cost; if it is one, "
                  + Advice.columns("cost", name)
                  + " confirms it"
                  + values
                      .inDecibels()
                      .map(other -> "; " + values.advice(other, Map.of()) + " takes the decibels")
                      .orElse("")));
    }
  }
}
