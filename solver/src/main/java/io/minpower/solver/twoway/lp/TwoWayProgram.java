package io.minpower.solver.twoway.lp;

import static java.util.Objects.requireNonNull;

import com.google.ortools.linearsolver.MPSolver;
import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.engine.Engine;
import io.minpower.solver.lp.engine.Program;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.search.Blend;
import io.minpower.solver.search.Improver;
import io.minpower.solver.twoway.TwoWayTree;
import io.minpower.solver.twoway.search.TwoWaySearch;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Min-Power Symmetric Connectivity as an integer {@link TwoWayModel}. That has the arcs which the
 * relaxation's prices do not rule out, and is solved again with the cuts that its answers violate.
 * Exponential time at worst.
 */
public final class TwoWayProgram implements Program {
  /** The annealing that follows a rounding. */
  private static final int SWEEPS = 2;

  private final Network network;
  private final ModelPart part;
  private final TwoWayRelaxation.Solved relaxed;
  private final SplittableRandom random = new SplittableRandom(0);

  /** Precondition: two nodes or more, and a valid plan of positive power. */
  public TwoWayProgram(ModelPart part, Best best, Workers workers, Deadline deadline) {
    this.part = part;
    network = part.edges.lists.network;
    relaxed = new TwoWayRelaxation(part, best, workers, deadline).solve();
  }

  @Override
  public double lpBound() {
    return relaxed.bound();
  }

  @Override
  public double[] round(
      double[] incumbent, long seed, Consumer<double[]> drawn, Workers workers, Deadline deadline) {
    Best own = new Best(incumbent);
    own.raise(lpBound());
    Improver improver = new Improver(network, new TwoWaySearch(), own, deadline);
    improver.round(share -> requireNonNull(relaxed.radii().get(share)).clone());
    improver.anneal(
        SWEEPS, relaxed.radii().firstEntry().getValue(), new SplittableRandom(seed), workers);
    return own.powers();
  }

  @Override
  public void learn(Collection<Cut> cuts) {
    part.starCuts.addAll(cuts);
  }

  @Override
  public void prove(Best best, Workers workers, Deadline deadline) {
    while (!best.proven()) {
      part.arcs.clear();
      part.anchors.clear();
      part.add(
          promisingArcs(best.power() * Best.PROVEN - lpBound(), workers, deadline),
          List.of(),
          deadline);
      solveInteger(best, deadline);
    }
  }

  private void solveInteger(Best best, Deadline deadline) {
    double[] incumbent = TwoWayTree.of(network, best.powers(), deadline).powers();
    part.add(incumbent, deadline);
    try (TwoWayModel model = new TwoWayModel(part, Engine.integer(best.power()))) {
      model.update(deadline);
      model.hint(incumbent);

      MPSolver.ResultStatus status = model.solve(deadline);
      if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
        throw Engine.stopped(status, deadline);
      }

      best.raise(Math.min(best.power(), model.bound()));
      double[] found = model.radii(0.5);
      boolean valid = TwoWayTree.of(network, found, Deadline.NEVER).spans();
      best.offer(
          valid
              ? found
              : Blend.of(network, new TwoWaySearch(), best.powers(), found, Deadline.NEVER));
      if (status != MPSolver.ResultStatus.OPTIMAL) {
        throw Engine.stopped(status, deadline);
      }
      if (valid) {
        // An optimum under some of the cuts that meets them all is the optimum.
        best.raise(best.power());
      } else {
        model.separate(random, deadline);
      }
    }
  }

  /** Reduced-cost fixing: the arcs whose two ends together lose no more than the gap by them. */
  private List<ModelPart.Link> promisingArcs(double gap, Workers workers, Deadline deadline) {
    List<Map<ModelPart.Link, Double>> asParent =
        Stream.<Map<ModelPart.Link, Double>>generate(LinkedHashMap::new)
            .limit(network.size())
            .toList();
    List<TreeMap<Double, Double>> asReach =
        Stream.generate(TreeMap<Double, Double>::new).limit(network.size()).toList();
    ParentPrices.Listener listener =
        (node, choices) -> {
          Links links = choices.links;
          for (int link = 0; link < links.size() && choices.asReach[link] <= gap; link++) {
            asReach.get(node).put(links.cost(link), choices.asReach[link]);
            if (choices.asParent[link] <= gap) {
              asParent
                  .get(node)
                  .put(
                      new ModelPart.Link(node, links.target(link), links.cost(link)),
                      choices.asParent[link]);
            }
          }
        };
    relaxed.prices().price(gap, listener, workers, deadline);
    return asParent.stream()
        .flatMap(own -> own.entrySet().stream())
        .filter(
            arc ->
                arc.getValue()
                        + asReach
                            .get(arc.getKey().head())
                            .getOrDefault(
                                arc.getKey().reversed(network).cost(), Double.POSITIVE_INFINITY)
                    <= gap)
        .map(Map.Entry::getKey)
        .toList();
  }
}
