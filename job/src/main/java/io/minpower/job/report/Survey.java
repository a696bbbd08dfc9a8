package io.minpower.job.report;

import static java.util.Objects.requireNonNull;

import io.minpower.job.result.ResultRow;
import io.minpower.job.result.SummaryRow;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Axis;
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
 * What was run, from the summary table; the comparison needs to know that before it starts. Its
 * size does not grow with the rows.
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

  /** The mixes of a hop limit and a failure under which anything was solved. */
  final TreeSet<Parameters> mixes = new TreeSet<>();

  private final TreeSet<String> families = new TreeSet<>();
  private final TreeSet<Long> sizes = new TreeSet<>();

  /** The first two ways in which a case was solved. */
  private final TreeSet<Parameters> ways = new TreeSet<>();

  /** Whether any case may have several answers. */
  public boolean hasRivals() {
    return ways.size() > 1;
  }

  public Survey add(SummaryRow row) {
    runs += row.solved() + row.failed();
    failed += row.failed();
    timedOut += row.timedOut();
    if (row.solved() > 0) {
      variants(MethodScores.Kind.of(row.key())).add(row.key().parameters().only(Axis.Role.METHOD));
      mixes.add(row.key().parameters().only(DemandCosts::isDemand));
      ways.add(row.key().parameters().only(axis -> !Comparison.makesCase(axis)));
      families.add(row.key().family());
      sizes.add(requireNonNull(row.key().nodes()));
    }
    return trim();
  }

  private Survey trim() {
    Inventory.keepFirst(ways, 2);
    Inventory.keepFirst(families, MOST_FAMILIES);
    Inventory.keepFirst(sizes, MOST_SIZES + 1);
    return this;
  }

  /** Those that solved anything of a kind. */
  SortedSet<Parameters> variants(MethodScores.Kind kind) {
    return variants.computeIfAbsent(kind, unused -> new TreeSet<>());
  }

  /** The shortest name that tells a variant from the others. */
  String label(Parameters variant) {
    List<Parameters> kin =
        variants.values().stream()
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
