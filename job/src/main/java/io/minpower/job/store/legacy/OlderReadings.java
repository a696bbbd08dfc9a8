package io.minpower.job.store.legacy;

import static java.util.Objects.requireNonNullElse;

import io.minpower.job.model.NetworkData;
import io.minpower.job.result.Figure;
import io.minpower.job.result.ResultRow;
import io.minpower.job.result.Subject;
import io.minpower.job.sweep.Axes;
import io.minpower.solver.Algorithm;
import io.minpower.solver.Instance;
import io.minpower.solver.Options;
import io.minpower.solver.Solution;
import io.minpower.solver.Solver;
import io.minpower.solver.UnsolvableException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Format 1 described a table alike under either decimal mark, and let the costs of tiny distances
 * become 0. So its description does not tell whether a row is of today's network; its spanning tree
 * does.
 */
public final class OlderReadings {
  private static final double ROUNDING = 1e-9;

  private final Instance instance;
  private final Subject.Network network;
  private final int threads;
  private final Map<Double, Optional<Solution>> trees = new HashMap<>();

  public OlderReadings(NetworkData data, int threads) {
    instance = data.instance();
    network = Subject.Network.of(data);
    this.threads = threads;
  }

  /** Whether a row with this content is of this network; empty where the descriptions tell. */
  public Optional<Boolean> isSame(ResultRow stored) {
    Subject.Network was = stored.subject().network();
    if (stored.versions().format() > 1
        || was == null
        || !was.reading().equals(network.reading().replaceFirst(", decimal=\\w+", ""))
        || !(was.reading().contains("=") || "distance".equals(was.weights()))) {
      return Optional.empty();
    }
    // A row under other flags has another tree; it is judged when those flags are given.
    if (!Objects.equals(was.weights(), network.weights())
        || !Objects.equals(was.symmetrize(), network.symmetrize())) {
      return Optional.of(true);
    }
    return stored.isSolved()
        ? Optional.of(
            trees
                .computeIfAbsent(
                    requireNonNullElse(stored.parameters().real(Axes.KAPPA), 2.0), this::tree)
                .filter(
                    tree ->
                        Math.abs(tree.mstCost() - stored.figures().real(Figure.MST_COST))
                            <= ROUNDING * tree.mstCost())
                .isPresent())
        : Optional.empty();
  }

  private Optional<Solution> tree(double kappa) {
    try {
      return Optional.of(
          Solver.solve(
              instance,
              Options.defaults()
                  .withAlgorithm(Algorithm.MST)
                  .withKappa(kappa)
                  .withThreads(threads)));
    } catch (UnsolvableException e) {
      return Optional.empty();
    }
  }
}
