package io.minpower.job.input.table;

import io.minpower.job.model.Doubt;
import io.minpower.job.model.NodeIds;
import io.minpower.job.model.Remark;
import io.minpower.job.words.BadInput;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Two columns that could name the ends of links.
 *
 * @param credit what the first rows say: 1 if they name the same things, -1 if one names no nodes
 *     at all
 * @param rank how well the names fit
 */
record Ends(int source, int target, int credit, int rank) {
  private static final Pattern AFFIXES =
      Pattern.compile(
          "^(id|node|mote|site|station|device)|(ids?|node|name|addr|address|mac|eui|num|ip|info)+$");
  private static final Pattern NEAR = Pattern.compile("|dev|enddevice|sensor|local|client");
  private static final Pattern FAR =
      Pattern.compile("(neighbou?r|nbr|peer|remote|gateway|gw|parent|listed)s?");
  private static final Pattern TIME =
      Pattern.compile("\\d{4}[-/]\\d\\d[-/]\\d\\d([ T].*)?|\\d\\d?[./]\\d\\d?[./]\\d{4}( .*)?");
  private static final Pattern MOMENT =
      Pattern.compile("1\\d{9}(\\d{3})*(\\.\\d*)?|\\d\\d?:\\d\\d(:[\\d.]+)?|\\d+\\.\\d*[1-9]");
  private static final int MOST_TRIED = 8;

  /** The rank of a column that no other fits better by its name. */
  private static final int BEST = 2;

  /** All pairs, the likeliest first. */
  static List<Ends> all(ColumnNames names, LayoutDraft draft) {
    List<Integer> targets = candidates(names, ColumnRole.TARGET, draft);
    List<Integer> all = targets.isEmpty() ? List.of() : candidates(names, ColumnRole.SOURCE, draft);
    // Beside any other, a column that is named only id numbers the rows.
    List<Integer> sources =
        all.stream().filter(column -> all.size() == 1 || !names.key(column).equals("id")).toList();
    return sources.stream()
        .flatMap(source -> targets.stream().map(target -> of(names, source, target)))
        // Records in a list of any other name are neighbours only if they are nodes too.
        .filter(ends -> ends.credit > 0 || !stem(names, ends.target).equals("listed"))
        .sorted(Comparator.comparingInt(Ends::credit).thenComparingInt(Ends::rank).reversed())
        .toList();
  }

  private static List<Integer> candidates(ColumnNames names, ColumnRole role, LayoutDraft draft) {
    return draft
        .own(role)
        .map(List::of)
        .orElseGet(
            () ->
                draft
                    .unused()
                    .filter(
                        column ->
                            !names.names.get(column).isEmpty() && rank(names, column, role) >= 0)
                    .boxed()
                    .sorted(Comparator.comparingInt(column -> -rank(names, column, role)))
                    .limit(MOST_TRIED)
                    .toList());
  }

  /**
   * A name without what only says that it is a node's id; for a nested id, that of the object
   * around it.
   */
  private static String stem(ColumnNames names, int column) {
    List<String> stems =
        Stream.of(names.names.get(column).split("\\.", -1))
            .map(part -> AFFIXES.matcher(String.join("", ColumnRole.allWords(part))).replaceAll(""))
            .toList();
    String last = stems.get(stems.size() - 1);
    String outer = (stems.size() > 1 && last.isEmpty()) ? stems.get(stems.size() - 2) : last;
    return (last.isEmpty()
            && !NEAR.matcher(outer).matches()
            && ColumnRole.of(List.of(outer)).isEmpty())
        ? "listed"
        : outer;
  }

  /** Below 0 for a name that does not fit at all. */
  private static int rank(ColumnNames names, int column, ColumnRole role) {
    String stem = stem(names, column);
    boolean source = role == ColumnRole.SOURCE;
    int own =
        (role.fit(List.of(stem)) == ColumnRole.Fit.WHOLE
                || (stem.equals(source ? "1" : "2") && !names.key(column).equals(stem)))
            ? 1
            : 0;
    return names.best(role).contains(column)
        ? BEST + own
        : own > 0
            ? own
            : ((source ? NEAR : FAR).matcher(stem).matches() && !names.key(column).isEmpty())
                ? 0
                : -1;
  }

  private static Ends of(ColumnNames names, int source, int target) {
    int first = rank(names, source, ColumnRole.SOURCE);
    int second = rank(names, target, ColumnRole.TARGET);
    // These names also serve for where a row came from, when it began, and how much was sent.
    boolean vague = stem(names, source).matches("source|origin|start|tx");
    boolean meet = names.rows.meet(source, target);
    int credit =
        (misfit(names, source).isPresent()
                || misfit(names, target).isPresent()
                || names.rows.share(source, target, String::equals) > 0.9)
            ? -1
            : (meet || (first >= BEST && second >= BEST && !vague)) ? 1 : 0;
    return new Ends(source, target, credit, (vague && second == 0) ? -1 : first + second);
  }

  /** What a column holds in place of nodes, if it plainly does. */
  private static Optional<String> misfit(ColumnNames names, int column) {
    String key = names.key(column);
    if (names.rows.most(column, TIME.asMatchPredicate())
        || (key.matches("start|end") && names.rows.most(column, MOMENT.asMatchPredicate()))) {
      return Optional.of("times");
    }
    List<Integer> pair = Stream.of("tx", "rx").flatMap(name -> names.named(name).stream()).toList();
    boolean counts =
        pair.size() == 2
            && pair.contains(column)
            && (names.id().isPresent() || names.fitting(ColumnRole.SOURCE).size() > 1)
            && names.rows.share(
                    pair.get(0),
                    pair.get(1),
                    (sent, got) -> TableNumbers.roughly(got) <= TableNumbers.roughly(sent))
                == 1;
    return counts
        ? Optional.of("counts of packets")
        : names.rows.most(column, NodeIds::isBroadcast)
            ? Optional.of("broadcast addresses")
            : Optional.empty();
  }

  /** Whether two pairs only spell the same nodes differently. */
  private boolean agrees(Ends other, ColumnNames names) {
    return credit == other.credit
        && names.rows.pairOff(source, other.source)
        && names.rows.pairOff(target, other.target);
  }

  /**
   * Whether the values or the names speak for it; the short names also serve for grid cells, wind
   * and dates.
   */
  boolean isLikely(ColumnNames names) {
    return credit >= 0
        && (names.rows.meet(source, target) || !names.key(source).matches("i|u|a|start|tx"));
  }

  Map<ColumnRole, Integer> columns() {
    return new EnumMap<>(Map.of(ColumnRole.SOURCE, source, ColumnRole.TARGET, target));
  }

  String quoted(ColumnNames names) {
    return names.quoted(source) + " and " + names.quoted(target);
  }

  /**
   * Takes the first of some pairs, and tells of one that the values do not rule out or that fits
   * better by name.
   */
  static void take(List<Ends> all, ColumnNames names, LayoutDraft draft, long line) {
    Ends best = all.get(0);
    boolean asked = draft.has(ColumnRole.SOURCE) && draft.has(ColumnRole.TARGET);
    draft.columns.putAll(best.columns());
    for (Ends other : all) {
      if (best.agrees(other, names)) {
        draft.watch(ColumnRole.OTHER_SOURCE, other.source);
        draft.watch(ColumnRole.OTHER_TARGET, other.target);
      }
    }
    Optional<Ends> rival =
        all.stream()
            .skip(1)
            .filter(
                other ->
                    (other.credit == best.credit || other.rank > best.rank)
                        && !best.agrees(other, names))
            // A provenance is the same on every row.
            .filter(other -> other.rank >= 0 || names.rows.varies(other.source))
            .findFirst();
    if (rival.filter(other -> other.rank == best.rank && best.rank >= 2 * BEST).isPresent()) {
      throw new BadInput(
          line,
          best.quoted(names)
              + ", and "
              + rival.get().quoted(names)
              + ", are ambiguous: either may be the source and target; choose with "
              + names.advice(best.columns())
              + " or "
              + names.advice(rival.get().columns()));
    }
    Function<Ends, Optional<String>> fault =
        ends -> misfit(names, ends.source).or(() -> misfit(names, ends.target));
    if (rival.isPresent()) {
      Ends other = rival.get();
      String taken =
          best.quoted(names)
              + " were taken as the ends of the links, and not "
              + other.quoted(names);
      draft.remarks.add(
          fault
              .apply(other)
              .map(what -> Remark.note(taken + ", which hold " + what))
              .orElse(
                  Doubt.COLUMNS.of(
                      "either "
                          + best.quoted(names)
                          + " or "
                          + other.quoted(names)
                          + " may be the ends of the links; choose with "
                          + names.advice(best.columns())
                          + " or "
                          + names.advice(other.columns()))));
    }
    fault
        .apply(best)
        .filter(what -> !asked && !what.startsWith("broadcast"))
        .ifPresent(
            what ->
                draft.remarks.add(
                    Doubt.COLUMNS.of(
                        best.quoted(names)
                            + " are named as the ends of the links, but seem to hold "
                            + what
                            + "; name the columns of the nodes with --columns")));
  }
}
