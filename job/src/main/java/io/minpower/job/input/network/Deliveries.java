package io.minpower.job.input.network;

import io.minpower.job.input.text.Limits;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Numbers;
import io.minpower.job.words.Words;
import java.util.HashMap;
import java.util.Map;

/** The mean share of each arc's packets that arrived, given as a share or as a percentage. */
final class Deliveries {
  private static final int BYTES_PER_ARC = 100;

  /** The sum and the count. */
  private final Map<Long, double[]> arcs = new HashMap<>();

  private boolean percent;

  void add(int tail, int head, String column, String cell, long line) {
    if (Numbers.standsForNone(cell)) {
      return;
    }
    String what = "the delivery ratio " + BadInput.quote(column);
    double value = Numbers.real(cell.replace("%", "").replace(',', '.').strip(), what, line);
    if (value < 0 || value > 100) {
      throw new BadInput(
          line,
          what
              + " is "
              + Words.number(value)
              + ", which is neither a share nor a percentage; --min-pdr 0 leaves it unread");
    }
    // Duplicates can lift a share a little above 1.
    percent |= value > 1.5 || cell.contains("%") || column.contains("%");
    double[] sums =
        arcs.computeIfAbsent((long) tail * Limits.NODES + head, unused -> new double[2]);
    sums[0] += value;
    sums[1]++;
  }

  boolean isBelow(int tail, int head, double least) {
    double[] sums = arcs.get((long) tail * Limits.NODES + head);
    return sums != null && sums[0] / sums[1] / (percent ? 100 : 1) < least - 1e-12;
  }

  long bytes() {
    return (long) BYTES_PER_ARC * arcs.size();
  }
}
