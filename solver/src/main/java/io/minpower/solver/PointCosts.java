package io.minpower.solver;

import io.minpower.solver.check.PointReachability;
import io.minpower.solver.check.Reachability;
import io.minpower.solver.network.Boxes;
import io.minpower.solver.network.Metric;
import io.minpower.solver.network.Neighbours;
import io.minpower.solver.network.Network;
import io.minpower.solver.network.PairCosts;
import io.minpower.solver.network.Points;
import io.minpower.solver.network.SpanCosts;
import io.minpower.solver.network.StepPoints;
import io.minpower.solver.network.Steps;
import io.minpower.solver.network.UnequalPoints;
import io.minpower.solver.radio.Levels;
import io.minpower.solver.tree.Forest;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The arcs between points, whose costs follow from their spans. */
final class PointCosts implements Costs {
  private final double[] xyz;
  private final Costing costing;

  /** Gives a span's cost; or with a radio, its metres. */
  private final Metric metric;

  private final double diagonal;

  /**
   * The points at their full costs, and each label's place among them, for the ranges of unequal
   * nodes.
   */
  private @Nullable UnequalPoints unequal;

  private int[] places = {};

  PointCosts(double[] xyz, boolean sphere, Costing costing) {
    this.xyz = xyz;
    this.costing = costing;
    metric = new Metric(sphere, costing.hasRadio() ? 1 : costing.loss.kappa());
    Boxes hull = new Boxes(1);
    hull.fit(0, xyz, 0, xyz.length / 3);
    diagonal = hull.diagonal(0);
    Costs.requireRoom(Math.max(diagonal, metric.cost(diagonal)), xyz.length / 3);
  }

  @Override
  public Network network(Workers workers, Deadline deadline) {
    if (!costing.options.hasTree()) {
      return new UnequalPoints(xyz, pairCosts(false), least(), workers, deadline);
    }
    if (costing.hasRadio()) {
      return new StepPoints(xyz, steps(false), workers, deadline);
    }
    Points points = new Points(xyz, metric, workers, deadline);
    Neighbours near = points.near();
    for (int node = 0; node < points.size(); node++) {
      int link = near.start(node);
      double span =
          link < near.end(node) ? points.span(node, near.target(link)) : points.horizon(node);
      if (span < 1e-30 && Math.min(span, metric.cost(span)) < Double.MIN_NORMAL) {
        throw Costs.underflow();
      }
    }
    return points;
  }

  @Override
  public UnequalPoints arcs() {
    return new UnequalPoints(xyz, pairCosts(true), least(), new Workers(1), Deadline.NEVER);
  }

  @Override
  public Reachability reachability(double[] powers, Workers workers, Deadline deadline) {
    return new PointReachability(xyz, pairCosts(true), powers, workers);
  }

  private PairCosts pairCosts(boolean full) {
    if (!costing.hasRadio()) {
      return PairCosts.of(metric);
    }
    return costing.options.hasTree() ? PairCosts.of(steps(full)) : new BetweenRadios(full);
  }

  /** Of nodes that are all alike. */
  private Steps steps(boolean full) {
    Levels levels = costing.levels(0);
    double floor = costing.needed(0, 0, 0, false);
    return new Steps(
        IntStream.range(0, levels.count())
            .mapToDouble(level -> costing.loss.reach(levels.budget(level) - floor))
            .map(
                reach -> reach < 0 ? -1 : metric.span(reach) * (metric.sphere() ? Metric.SLACK : 1))
            .toArray(),
        costing.steps(full));
  }

  /** Where each node has its own levels, antenna and sensitivity. */
  private final class BetweenRadios implements PairCosts {
    private final boolean full;
    private final DoubleSummaryStatistics receivers = costing.receivers();

    BetweenRadios(boolean full) {
      this.full = full;
    }

    private double budget(int tail, double cost) {
      Levels own = costing.levels(tail);
      return own.budget(own.afforded(cost, full)) + costing.gain(tail);
    }

    @Override
    public double cost(int tail, int head, double span) {
      return costing.cost(tail, head, costing.loss.at(metric.distance(span)), false, full);
    }

    @Override
    public double spanAbove(int tail, double cost) {
      return spanOf(budget(tail, cost) + receivers.getMax());
    }

    @Override
    public double spanBelow(int tail, double cost) {
      double reach = costing.loss.reach(budget(tail, cost) + receivers.getMin() - 1e-6);
      return (reach < 0 || cost < costing.levels(tail).cost(0, full)) ? -1 : metric.span(reach);
    }

    @Override
    public double beyond(int tail, double cost) {
      Levels own = costing.levels(tail);
      int level = 2 * own.afforded(cost, full) + 1;
      return level >= own.count() - 1 ? Double.POSITIVE_INFINITY : own.cost(level, full);
    }
  }

  /** For each span, the least that the algorithms see any arc of it cost. */
  private SpanCosts least() {
    if (!costing.hasRadio()) {
      return metric;
    }
    double keenest = costing.receivers().getMax();
    TreeMap<Double, Double> spans = new TreeMap<>();
    costing
        .senders()
        .forEach(
            (own, gain) -> {
              for (int level = 0; level < own.count(); level++) {
                spans.merge(
                    own.cost(level, false), spanOf(own.budget(level) + gain + keenest), Math::max);
              }
            });
    double[] tops = spans.values().stream().mapToDouble(span -> span).toArray();
    Arrays.parallelPrefix(tops, Math::max);
    return new Steps(tops, spans.keySet().stream().mapToDouble(cost -> cost).toArray());
  }

  /** A span that holds every pair of at most this loss. */
  private double spanOf(double loss) {
    return metric.span(Math.max(0, costing.loss.reach(loss + 1e-9))) * (1 + 1e-9);
  }

  @Override
  public double loss(int tail, int head) {
    return costing.loss.at(distance(tail, head));
  }

  @Override
  public double distance(int tail, int head) {
    double dx = xyz[3 * tail] - xyz[3 * head];
    double dy = xyz[3 * tail + 1] - xyz[3 * head + 1];
    double dz = xyz[3 * tail + 2] - xyz[3 * head + 2];
    return metric.distance(dx * dx + dy * dy + dz * dz);
  }

  @Override
  public OptionalDouble range(int node, double power, Supplier<int[]> reached) {
    if (!costing.options.nodes().isEmpty()) {
      return OptionalDouble.of(distance(node, farthest(node, power)));
    }
    if (!costing.hasRadio()) {
      return OptionalDouble.of(metric.range(power));
    }
    Levels levels = costing.levels(node);
    return OptionalDouble.of(
        Math.max(
            0,
            costing.loss.reach(
                levels.dbm(levels.afforded(power, true)) - costing.needed(node, node, 0, false))));
  }

  /** Without listing the nodes that it reaches, which may be all. */
  private int farthest(int node, double power) {
    if (unequal == null) {
      unequal = arcs();
      places = new int[unequal.size()];
      for (int place = 0; place < places.length; place++) {
        places[unequal.label(place)] = place;
      }
    }
    return unequal.label(unequal.farthest(places[node], power));
  }

  @Override
  public double dearest() {
    return metric.cost(diagonal * Metric.SLACK);
  }

  @Override
  public double bottleneck(Workers workers) {
    return costing.loss.at(
        Forest.of(new Points(xyz, metric, workers, Deadline.NEVER), workers, Deadline.NEVER)
            .dearestEdge());
  }
}
