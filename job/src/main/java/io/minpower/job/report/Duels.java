package io.minpower.job.report;

import io.minpower.job.words.Words;
import io.minpower.solver.Solution;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * For each pair of variants, on how many cases the one had less power than the other, the same, or
 * more. A failure loses to any answer.
 */
final class Duels implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * By the first variant and the second: the cases that the first won, and those that were ties.
   */
  private final long[][] wins;

  private final long[][] ties;

  Duels(int variants) {
    wins = new long[variants][variants];
    ties = new long[variants][variants];
  }

  /** A case, by each variant's power: infinite where it failed, and NaN where it was not run. */
  void add(double[] powers) {
    for (int one = 0; one < powers.length; one++) {
      for (int other = 0; other < powers.length; other++) {
        wins[one][other] += beats(powers[one], powers[other]) ? 1 : 0;
        ties[one][other] +=
            (!Double.isNaN(powers[one] + powers[other])
                    && !beats(powers[one], powers[other])
                    && !beats(powers[other], powers[one]))
                ? 1
                : 0;
      }
    }
  }

  private static boolean beats(double power, double rival) {
    return power * (1 + Solution.OPTIMALITY_GAP) < rival;
  }

  void merge(Duels other) {
    Profiles.add(wins, other.wins);
    Profiles.add(ties, other.ties);
  }

  /** For the page, with each pair once. */
  Map<String, Object> table(String id, List<String> names) {
    return Tables.table(
        id,
        2,
        List.of("Algorithm", "Against", "Wins", "Ties", "Losses"),
        IntStream.range(0, names.size())
            .boxed()
            .flatMap(
                one ->
                    IntStream.range(0, one)
                        .mapToObj(
                            other ->
                                List.of(
                                    names.get(one),
                                    names.get(other),
                                    Words.whole(wins[one][other]),
                                    Words.whole(ties[one][other]),
                                    Words.whole(wins[other][one])))));
  }
}
