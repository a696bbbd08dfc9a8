package io.minpower.solver.method;

import static java.util.Objects.requireNonNull;

import io.minpower.solver.demand.DemandNetwork;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.reduce.FreeGroups;
import io.minpower.solver.reduce.Reduction;
import io.minpower.solver.tree.Forest;
import io.minpower.solver.tree.RelayTree;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.SharedWork;
import io.minpower.solver.work.Sum;
import io.minpower.solver.work.Workers;
import java.nio.DoubleBuffer;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One solve in progress: the assignment and the bound so far, both valid at all times. */
public final class Attempt {
  /**
   * What the methods may be told.
   *
   * @param lpSeconds the time of an LP bound that follows a method without a deadline
   */
  public record Settings(boolean twoWay, long seed, int effort, double lpSeconds) {
    Connecting connecting() {
      return Formulations.connecting(twoWay);
    }
  }

  /**
   * A minimum spanning tree, which is a plan and a bound.
   *
   * @param steps the costs of a radio's levels, or none
   * @param shared with other attempts on the same tree
   */
  public record Tree(Network network, Forest forest, DoubleBuffer steps, SharedWork shared) {}

  final Formulation formulation;
  final Network network;

  final Settings settings;

  final Workers workers;
  final Deadline deadline;
  final double[] treePowers;
  private final @Nullable Tree tree;
  private @Nullable Reduction reduction;
  private Runnable listener = () -> {};
  private double[] powers;
  private double power;
  private double lowerBound;
  private OptionalDouble lpBound = OptionalDouble.empty();
  private boolean timedOut;
  private volatile boolean proven;

  /**
   * Starts at both directions of the tree T. An optimum holds an in-tree to its most powerful node,
   * which reaches across T's dearest edge.
   */
  public Attempt(Tree tree, Settings settings, Workers workers, Deadline deadline) {
    this(
        tree.network,
        tree,
        tree.forest.powers(),
        tree.forest.cost() + tree.forest.dearestEdge(),
        settings,
        workers,
        deadline);
  }

  /**
   * Every node pays for its cheapest link, and the relays for a tree. At the deadline, what has
   * been summed is a bound too.
   */
  public static double firstBound(DemandNetwork network, Deadline deadline) {
    double[] cheapest = new double[network.size()];
    double tree = 0;
    try {
      tree = new RelayTree(network, deadline).bound(network::isGateway);
      Links links = new Links();
      for (int node = 0; node < cheapest.length; node++) {
        deadline.check();
        network.nearest(node, 1, links);
        cheapest[node] = links.cost(0);
      }
    } catch (Deadline.Reached e) {
      // The other nodes count as free.
    }
    return Math.max(
        Sum.of(cheapest),
        tree
            + IntStream.range(0, cheapest.length)
                .filter(node -> !network.relays(node))
                .mapToDouble(node -> cheapest[node])
                .sum());
  }

  /** Without a tree, only methods that search can run on it. */
  public Attempt(
      Network network,
      @Nullable Tree tree,
      double[] start,
      double bound,
      Settings settings,
      Workers workers,
      Deadline deadline) {
    this.network = network;
    this.tree = tree;
    this.settings = settings;
    this.workers = workers;
    this.deadline = deadline;
    formulation = Formulations.of(network, settings.twoWay);
    treePowers = start;
    lowerBound = bound;
    powers = start;
    setPowers(start);
  }

  Tree tree() {
    return requireNonNull(tree, "this method needs the spanning tree");
  }

  /**
   * Raises the attempt to where a search should begin, and returns other powers that it should be
   * able to reach.
   */
  double[] begin() {
    return tree == null ? powers : settings.connecting().begin(this);
  }

  /** Work on the reduced network; it throws {@link Deadline.Reached} if it cannot end. */
  interface Stage {
    void run(Reduction reduction, Best best);
  }

  /** Runs a stage and keeps what it finds, unless the plan is free. */
  void reduced(Deadline limit, Stage stage) {
    try {
      if (power > 0) {
        Reduction own = reduction == null ? reduce(limit) : reduction;
        reduction = own;
        double[] start = powers;
        double startPower = power;
        Best best =
            new Best(
                own.down(start),
                found -> {
                  double[] whole = own.up(found);
                  // The sums of a search could hide a loss in the last digit.
                  setPowers(Sum.of(whole) <= startPower ? whole : start);
                },
                this::raiseBound);
        best.raise(lowerBound);
        stage.run(own, best);
      }
    } catch (Deadline.Reached e) {
      endStage(false);
    }
  }

  private Reduction reduce(Deadline limit) {
    return (tree == null || tree.steps.capacity() == 0)
        ? () -> network
        : settings
            .connecting()
            .reduce(new FreeGroups(network, tree.forest, tree.steps.array()), limit);
  }

  /**
   * The same for a stage that solves the LP. No bound but the integer program's exceeds the LP's
   * optimum, so one that has proven the plan before that is the optimum too.
   */
  void relaxed(Deadline limit, Stage stage) {
    reduced(limit, stage);
    if (lpBound.isEmpty() && proven) {
      setLpBound(lowerBound);
    }
  }

  /** Whether the bound proves the plan optimal; any thread may ask. */
  boolean proven() {
    return proven;
  }

  private void changed() {
    proven = power <= lowerBound * Best.PROVEN;
    listener.run();
  }

  /** Tells the listener of the state now, and after each change. */
  public void watch(Runnable value) {
    listener = value;
    listener.run();
  }

  void setPowers(double[] value) {
    powers = value;
    power = Sum.of(value);
    changed();
  }

  void raiseBound(double bound) {
    lowerBound = Math.max(lowerBound, bound);
    changed();
  }

  void setLpBound(double bound) {
    lpBound = OptionalDouble.of(bound);
  }

  /** Notes whether a stage got to its end before the deadline. */
  void endStage(boolean finished) {
    timedOut |= !finished;
  }

  /** In the network's numbering; not a copy. */
  public double[] powers() {
    return powers;
  }

  public double power() {
    return power;
  }

  public double[] treePowers() {
    return treePowers;
  }

  public double lowerBound() {
    return lowerBound;
  }

  public OptionalDouble lpBound() {
    return lpBound;
  }

  public boolean timedOut() {
    return timedOut;
  }
}
