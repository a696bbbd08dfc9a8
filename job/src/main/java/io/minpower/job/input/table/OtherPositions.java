package io.minpower.job.input.table;

import io.minpower.job.model.Doubt;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells of a second position on each row, unless its values are those of the first. */
final class OtherPositions {
  /** Rounding to three decimals changes no more. */
  private static final double SAME = 6e-4;

  private static final Pattern FAR =
      Pattern.compile("remote|peer|far|to|dst|dest|target|rx|receiver|neighbou?r|gateway|gw");

  private OtherPositions() {}

  static void tell(ColumnNames names, LayoutDraft draft) {
    boolean earth = draft.has(ColumnRole.LAT);
    List<ColumnRole> axes =
        earth ? List.of(ColumnRole.LAT, ColumnRole.LON) : List.of(ColumnRole.X, ColumnRole.Y);
    List<Integer> own = axes.stream().flatMap(role -> draft.own(role).stream()).toList();
    if (own.size() < 2) {
      return;
    }
    BiConsumer<String, String> warn =
        (other, offer) ->
            draft.remarks.add(
                Doubt.COLUMNS.of(
                    "%s and %s hold a position, and there is another in %s. Else %s takes the first%s"
                        .formatted(
                            names.quoted(own.get(0)),
                            names.quoted(own.get(1)),
                            other,
                            names.advice(draft.coordinates()),
                            offer.isEmpty() ? "" : ", and " + offer + " takes the second")));
    for (int first = 0; first < names.names.size(); first++) {
      int second = own.contains(first) ? -1 : partner(names, first, earth);
      if (second >= 0
          && !own.contains(second)
          && (differ(names, own.get(0), first) || differ(names, own.get(1), second))) {
        warn.accept(
            names.quoted(first)
                + " and "
                + names.quoted(second)
                + ". If the rows are links, their far ends are missing: list each node in a row of its own",
            isFarEnd(names, own.get(0), first)
                ? ""
                : names.advice(new EnumMap<>(Map.of(axes.get(0), first, axes.get(1), second))));
        return;
      }
    }
    PairColumn.find(names).stream()
        .filter(pair -> (!earth || pair.holdsDegrees()) && !pair.repeats(names.rows, own, SAME))
        .findFirst()
        .ifPresent(
            pair ->
                warn.accept(
                    names.quoted(pair.column())
                        + ". If the rows are links, their far ends are missing",
                    isFarEnd(names, own.get(0), pair.column()) ? "" : pair.advice()));
  }

  /**
   * Whether a position is another node's: by its name, by being that of other rows, or by being
   * shared among rows. To take it in place of the first would only lose other nodes.
   */
  private static boolean isFarEnd(ColumnNames names, int own, int other) {
    return names.words(other).stream().anyMatch(FAR.asMatchPredicate())
        || (names.rows.meet(own, other) && names.rows.share(own, other, String::equals) == 0)
        || 2 * Set.copyOf(names.rows.values(other)).size()
            <= Set.copyOf(names.rows.values(own)).size();
  }

  /** The column that is named like a latitude or an x, but for the other axis; else -1. */
  private static int partner(ColumnNames names, int column, boolean earth) {
    String key = names.key(column);
    if (earth ? !key.contains("lat") : !names.fitting(ColumnRole.X).contains(column)) {
      return -1;
    }
    Set<String> keys =
        earth
            ? Stream.of("lon", "lng", "long")
                .map(axis -> key.replace("latitude", "longitude").replace("lat", axis))
                .collect(Collectors.toSet())
            : Set.of(
                String.join(
                    "",
                    names.words(column).stream()
                        .map(word -> word.equals("x") ? "y" : word.replace("east", "north"))
                        .toList()));
    // The error of a position, or its extent, is none.
    return key.matches(
            ".*(err|acc|std|sigma|var|dop|min|max|offset|delta|size|res|index|ref|sec|rad).*")
        ? -1
        : names
            .all()
            .filter(other -> other != column && keys.contains(names.key(other)))
            .findFirst()
            .orElse(-1);
  }

  private static boolean differ(ColumnNames names, int one, int other) {
    // The same angle may stand there in millionths or ten-millionths.
    return names
            .rows
            .combined(
                one,
                other,
                (a, b) ->
                    Math.min(
                        Math.abs(a - b), Math.min(Math.abs(a - b / 1e6), Math.abs(a - b / 1e7))))
            .getMax()
        > SAME;
  }
}
