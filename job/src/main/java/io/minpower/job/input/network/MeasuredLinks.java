package io.minpower.job.input.network;

import io.minpower.job.input.text.Limits;
import io.minpower.job.input.text.Reservation;
import io.minpower.job.input.text.Words;
import io.minpower.solver.Instance;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;

/**
 * Settles the losses of measured links. An arc's measurements are averaged in dB, and a pair has
 * the loss of its worse direction. If any pair was measured both ways, silence in one direction
 * means that there is no link.
 */
final class MeasuredLinks {
  private static final int BYTES_PER_PAIR = 180;

  /** For each pair, the sum and the count from its lower end, and then those towards it. */
  private final Map<Long, double[]> pairs = new LinkedHashMap<>();

  private final DoubleSummaryStatistics losses = new DoubleSummaryStatistics();
  private boolean anyBothWays;
  private IntUnaryOperator numbering = node -> node;

  void renumber(IntUnaryOperator places) {
    numbering = places;
  }

  void add(int tail, int head, double loss, boolean bothWays, long line) {
    if (tail != head) {
      losses.accept(loss);
      double[] pair =
          pairs.computeIfAbsent(
              (long) Math.min(tail, head) * Limits.NODES + Math.max(tail, head),
              unused -> {
                Reservation.keep(BYTES_PER_PAIR, line);
                return new double[4];
              });
      for (int side = 0; side < 4; side += 2) {
        if (bothWays || (side == 0) == (tail < head)) {
          pair[side] += loss;
          pair[side + 1]++;
        }
      }
      anyBothWays |= pair[1] > 0 && pair[3] > 0;
    }
  }

  /** Of the single measurements. */
  DoubleSummaryStatistics losses() {
    return losses;
  }

  Instance build(int nodes, Consumer<String> warnings) {
    List<Map.Entry<Long, double[]>> links =
        pairs.entrySet().stream()
            .filter(pair -> !anyBothWays || (pair.getValue()[1] > 0 && pair.getValue()[3] > 0))
            .toList();
    if (links.size() < pairs.size()) {
      warnings.accept(
          Words.count(pairs.size() - links.size(), "pair")
              + " heard in one direction only did not count as a link");
    }
    return Instance.lossGraph(
        nodes,
        links.stream()
            .mapToInt(pair -> (int) (pair.getKey() / Limits.NODES))
            .map(numbering)
            .toArray(),
        links.stream()
            .mapToInt(pair -> (int) (pair.getKey() % Limits.NODES))
            .map(numbering)
            .toArray(),
        links.stream()
            .map(Map.Entry::getValue)
            .mapToDouble(
                sums -> Math.max(sums[0] / Math.max(1, sums[1]), sums[2] / Math.max(1, sums[3])))
            .toArray());
  }
}
