package io.minpower.job.report;

import static java.util.Objects.requireNonNull;

import io.minpower.job.result.Outcome;
import io.minpower.job.result.ResultRow;
import io.minpower.job.result.SummaryRow;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Parameters;
import io.minpower.job.words.Words;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * What was run; the comparison needs to know that before it starts. Its size does not grow with the
 * rows.
 *
 * <p>A variant is an algorithm with the settings that change its power or its time.
 */
public final class Survey implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOST_FAMILIES = 20;
  private static final int MOST_SIZES = 8;

  long runs;
  long failed;
  long timedOut;
  private final HashMap<MethodScores.Kind, TreeSet<Parameters>> variants = new HashMap<>();

  /** The same with those that solved nothing. */
  private final HashMap<MethodScores.Kind, TreeSet<Parameters>> tried = new HashMap<>();

  /** The mixes of a hop limit and a failure under which anything was solved. */
  final TreeSet<Parameters> mixes = new TreeSet<>();

  private final TreeSet<String> families = new TreeSet<>();
  private final TreeSet<Long> sizes = new TreeSet<>();

  /** The first two ways in which a case was tried. */
  private final TreeSet<Parameters> ways = new TreeSet<>();

  /** Whether any case may have several answers. */
  public boolean hasRivals() {
    return ways.size() > 1;
  }

  public void add(ResultRow row) {
    SummaryRow.Key key = SummaryRow.Key.of(row);
    runs++;
    failed += row.isSolved() ? 0 : 1;
    timedOut += row.outcome().status() == Outcome.Status.TIME_LIMIT ? 1 : 0;
    tried(MethodScores.Kind.of(key)).add(MethodScores.variant(row));
    ways.add(key.parameters().remembered(own -> own.only(axis -> !Comparison.makesCase(axis))));
    if (row.isSolved()) {
      variants(MethodScores.Kind.of(key)).add(MethodScores.variant(row));
      mixes.add(DemandCosts.mix(row));
      families.add(key.family());
      sizes.add(requireNonNull(key.nodes()));
    }
    trim();
  }

  public void merge(Survey other) {
    runs += other.runs;
    failed += other.failed;
    timedOut += other.timedOut;
    other.variants.forEach((kind, own) -> variants(kind).addAll(own));
    other.tried.forEach((kind, own) -> tried(kind).addAll(own));
    mixes.addAll(other.mixes);
    ways.addAll(other.ways);
    families.addAll(other.families);
    sizes.addAll(other.sizes);
    trim();
  }

  SortedSet<Parameters> tried(MethodScores.Kind kind) {
    return tried.computeIfAbsent(kind, unused -> new TreeSet<>());
  }

  private void trim() {
    Inventory.keepFirst(ways, 2);
    Inventory.keepFirst(families, MOST_FAMILIES);
    Inventory.keepFirst(sizes, MOST_SIZES + 1);
  }

  /** Those that solved anything of a kind. */
  SortedSet<Parameters> variants(MethodScores.Kind kind) {
    return variants.computeIfAbsent(kind, unused -> new TreeSet<>());
  }

  /** The shortest name that tells a variant from the others. */
  String label(Parameters variant) {
    List<Parameters> kin =
        tried.values().stream()
            .flatMap(Set::stream)
            .filter(
                other -> Objects.equals(other.cell(Axes.ALGORITHM), variant.cell(Axes.ALGORITHM)))
            .toList();
    return variant
        .only(
            axis ->
                axis.equals(Axes.ALGORITHM)
                    || kin.stream()
                        .anyMatch(other -> !Objects.equals(other.cell(axis), variant.cell(axis))))
        .phrase();
  }

  String familyOf(ResultRow row) {
    String family = row.subject().origin().family();
    return families.contains(family) ? family : "(others)";
  }

  /** A few sizes stand for themselves; many are grouped by powers of ten. */
  long sizeOf(long nodes) {
    return sizes.size() <= MOST_SIZES
        ? nodes
        : Math.round(Math.pow(10, Long.toString(nodes).length() - 1));
  }

  String sizeLabel(long size) {
    return Words.whole(size)
        + (sizes.size() <= MOST_SIZES ? "" : " to " + Words.whole(10 * size - 1));
  }
}
