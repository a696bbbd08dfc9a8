package io.minpower.job.store.legacy;

import static java.util.Objects.requireNonNullElse;

import io.minpower.job.model.NetworkData;
import io.minpower.job.result.Figure;
import io.minpower.job.result.ResultRow;
import io.minpower.job.result.Subject;
import io.minpower.job.result.Versions;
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
import java.util.regex.Pattern;

/**
 * Format 1 described a table alike under either decimal mark, and let the costs of tiny distances
 * become 0. So its description does not tell whether a row is of today's network; its spanning tree
 * does.
 */
public final class OlderReadings {
  private static final double ROUNDING = 1e-9;
  private static final Pattern OTHER_UNIT =
      Pattern.compile(
          "(?i)(?<![a-z])([kcm]m|ft|feet|foot|mi(les?)?|yd|yards?|(kilo|centi|milli)met(er|re)s?)(?![a-z])");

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

  /**
   * Whether a row is of another problem than today's run with its setting: see {@link
   * Versions#LEVELS_AND_UNITS}.
   */
  public static boolean hadOtherCosts(ResultRow row) {
    return row.hasRadio()
        && row.versions().format() < Versions.LEVELS_AND_UNITS
        && (row.parameters().label(Axes.RADIO).startsWith("meshtastic")
            || OTHER_UNIT.matcher(String.valueOf(row.subject().reading())).find());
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
