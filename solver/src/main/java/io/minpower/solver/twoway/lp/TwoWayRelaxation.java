package io.minpower.solver.twoway.lp;

import com.google.ortools.linearsolver.MPSolver;
import io.minpower.solver.lp.engine.Engine;
import io.minpower.solver.lp.pricing.Pricing;
import io.minpower.solver.search.Improver;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The linear {@link TwoWayModel} over all edges, by cutting planes and by pricing links in. Its
 * bound always comes from {@link ParentPrices}, whatever the engine's accuracy.
 */
final class TwoWayRelaxation {
  /** The arcs that a node may bring into the model at once. */
  private static final int MOST_ENTERING = 3;

  /**
   * Links are priced in after so many rounds of cuts, so that neither waits for the other to end.
   */
  private static final int ROUNDS_PER_PRICING = 3;

  /** The bound has met the model's value within this part. */
  private static final double TOLERANCE = 1e-10;

  /** Room in the model for the links that will enter. */
  private static final int SPARES_PER_NODE = 10;

  private final ModelPart part;
  private final Best best;
  private final Workers workers;
  private final Deadline deadline;
  private final SplittableRandom random = new SplittableRandom(0);

  /** The optimum, the prices that show it, and the radii of its solution for some shares. */
  record Solved(double bound, ModelPrices prices, TreeMap<Double, double[]> radii) {}

  TwoWayRelaxation(ModelPart part, Best best, Workers workers, Deadline deadline) {
    this.part = part;
    this.best = best;
    this.workers = workers;
    this.deadline = deadline;
  }

  Solved solve() {
    part.add(best.powers(), deadline);
    Engine engine = Engine.linear(best.power());
    try (TwoWayModel model = new TwoWayModel(part, engine)) {
      for (int round = 1; ; round++) {

        model.update(deadline);
        engine.reserve(SPARES_PER_NODE * part.edges.lists.size);
        MPSolver.ResultStatus status = model.solve(deadline);
        if (status != MPSolver.ResultStatus.OPTIMAL) {
          throw Engine.stopped(status, deadline);
        }

        boolean violated = model.separate(random, deadline);
        if (!violated || round % ROUNDS_PER_PRICING == 0) {
          ModelPrices prices = model.prices();
          OptionalDouble bound = priceIn(prices, model.value());
          if (!violated && bound.isPresent()) {
            TreeMap<Double, double[]> radii = new TreeMap<>();
            Improver.shares().forEach(share -> radii.put(share, model.radii(share)));
            return new Solved(bound.getAsDouble(), prices, radii);
          }
        }
      }
    }
  }

  /** Raises the bound, and returns it unless links have entered the part. */
  private OptionalDouble priceIn(ModelPrices prices, double value) {
    Entering first = new Entering();
    prices.price(0, first, workers, deadline);
    part.edges.cones.chargeHeads(prices.cones, first.ratings, link -> first.slack[link], deadline);
    Entering second = new Entering();
    Pricing pricing = prices.price(0, second, workers, deadline);
    best.raise(pricing.bound());
    boolean entered =
        pricing.undampedBound() < value * (1 - TOLERANCE) && (second.enter() || first.enter());
    return entered ? OptionalDouble.empty() : OptionalDouble.of(pricing.undampedBound());
  }

  /**
   * Collects each node's best choice, and the arcs that it would rather have than those in the
   * model.
   */
  private final class Entering implements ParentPrices.Listener {
    private final Edges edges = part.edges;
    private final List<List<ModelPart.Link>> arcs =
        new ArrayList<>(Collections.nCopies(edges.lists.size, List.of()));
    private final ModelPart.Link[] reaches = new ModelPart.Link[edges.lists.size];

    /**
     * For each listed link, what it costs as parent and as radius, beyond the best that the model
     * has.
     */
    final double[] ratings = new double[edges.size()];

    final double[] slack = new double[edges.size()];

    @Override
    public void priced(int node, LinkPrices choices) {
      int first = edges.start[node];
      IntFunction<ModelPart.Link> named =
          link -> new ModelPart.Link(node, choices.links.target(link), choices.links.cost(link));
      double known =
          choices.leastOf(
              link -> first + link < edges.start[node + 1] && part.arcs.get(first + link));
      arcs.set(
          node,
          IntStream.concat(
                  choices.parentsBelow(known, MOST_ENTERING),
                  IntStream.of(choices.bestParent).filter(link -> link >= 0))
              .mapToObj(named)
              .toList());
      for (int link = 0; first + link < edges.start[node + 1]; link++) {
        // What was not priced costs more than the base.
        boolean priced = link < choices.links.size();
        ratings[first + link] = priced ? choices.asParent[link] - known : 0;
        slack[first + link] = priced ? choices.asReach[link] - known : 0;
      }
      reaches[node] = named.apply(choices.bestReach);
    }

    boolean enter() {
      return part.add(arcs.stream().flatMap(List::stream).toList(), List.of(reaches), deadline);
    }
  }
}
