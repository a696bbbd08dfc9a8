package io.minpower.solver;

import io.minpower.solver.check.GraphReachability;
import io.minpower.solver.check.Reachability;
import io.minpower.solver.network.Graph;
import io.minpower.solver.network.Metric;
import io.minpower.solver.network.Network;
import io.minpower.solver.tree.Forest;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The arcs of a graph, whose costs follow from their weights. */
final class GraphCosts implements Costs {
  private final Instance graph;
  private final Pairs weights;
  private final Costing costing;
  private @Nullable Pairs fullCosts;
  private @Nullable Map<Long, Double> leastWeights;

  GraphCosts(Instance graph, Pairs weights, Costing costing) {
    this.graph = graph;
    this.weights = weights;
    this.costing = costing;
    if (!costing.hasRadio()) {
      Costs.requireRoom(dearest(), graph.size());
    }
  }

  private double lossOf(double weight) {
    return graph.usesKappa() ? costing.loss.at(weight) : weight;
  }

  private double raised(double distance) {
    double cost = Metric.raise(distance, costing.loss.kappa());
    if (distance > 0 && cost < Double.MIN_NORMAL) {
      throw Costs.underflow();
    }
    return cost;
  }

  private Pairs withRadio(boolean full) {
    return weights.map(
        (tail, head, weight) -> costing.cost(tail, head, lossOf(weight), graph.isMeasured(), full),
        costing.options.hasTree());
  }

  private Pairs fullCosts() {
    if (fullCosts == null) {
      fullCosts =
          costing.hasRadio()
              ? withRadio(true)
              : graph.usesKappa()
                  ? weights.map((tail, head, weight) -> raised(weight), !costing.options.directed())
                  : weights;
    }
    return fullCosts;
  }

  @Override
  public Network network(Workers workers, Deadline deadline) {
    Pairs costs = costing.hasRadio() ? withRadio(false) : fullCosts();
    return new Graph(
        graph.size(),
        costs.from,
        costs.to,
        costs.forth,
        costing.options.hasTree() ? null : costs.back,
        workers);
  }

  @Override
  public Network arcs() {
    Pairs costs = fullCosts();
    return new Graph(graph.size(), costs.from, costs.to, costs.forth, costs.back, new Workers(1));
  }

  @Override
  public Reachability reachability(double[] powers, Workers workers, Deadline deadline) {
    Pairs costs = fullCosts();
    return new GraphReachability(costs.from, costs.to, costs.forth, costs.back, powers);
  }

  @Override
  public double loss(int tail, int head) {
    return lossOf(distance(tail, head));
  }

  @Override
  public double distance(int tail, int head) {
    leastWeights = leastWeights == null ? weights.least(graph.size()) : leastWeights;
    return leastWeights.getOrDefault(Pairs.key(tail, head, graph.size()), Double.POSITIVE_INFINITY);
  }

  @Override
  public double dearest() {
    double heaviest =
        DoubleStream.concat(Arrays.stream(weights.forth), Arrays.stream(weights.back))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    return graph.usesKappa() ? raised(heaviest) : heaviest;
  }

  @Override
  public double bottleneck(Workers workers) {
    Forest tree =
        Forest.of(
            new Graph(graph.size(), weights.from, weights.to, weights.forth, workers),
            workers,
            Deadline.NEVER);
    return tree.components() > 1 ? Double.POSITIVE_INFINITY : lossOf(tree.dearestEdge());
  }
}
