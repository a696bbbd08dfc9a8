package io.minpower.solver;

import io.minpower.solver.demand.DemandNetwork;
import io.minpower.solver.demand.Demands;
import io.minpower.solver.method.Attempt;
import io.minpower.solver.network.Network;
import io.minpower.solver.tree.Forest;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.SharedWork;
import io.minpower.solver.work.Workers;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An instance under some options, prepared for solving, checking and coverage alike: its costs, its
 * demands, and the labels that its nodes have in the whole network. For one thread at a time.
 */
final class Problem {

  final Instance instance;
  final Options options;
  final Costing costing;
  final Costs costs;
  final Demands demands;
  final SharedWork shared;

  /** They rise; null unless it is a part of a network. */
  private final int @Nullable [] labels;

  private Attempt.@Nullable Tree tree;

  /**
   * Throws {@link IllegalArgumentException} if the options do not go together, or with the
   * instance.
   */
  Problem(Instance instance, Options options) {
    this(instance, options, new SharedWork());
  }

  Problem(Instance instance, Options options, SharedWork shared) {
    this(instance, new Costing(options.fitting(instance.size()), 0), null, shared);
  }

  private Problem(Instance instance, Costing costing, int @Nullable [] labels, SharedWork shared) {
    this.instance = instance;
    this.costing = costing;
    this.labels = labels;
    this.shared = shared;
    options = costing.options;
    costs = instance.costs(costing);
    BitSet gateways = new BitSet();
    BitSet clients = new BitSet();
    for (int node = 0; node < options.nodes().size(); node++) {
      gateways.set(node, options.node(node).gateway());
      clients.set(node, !options.node(node).relays());
    }
    demands =
        new Demands(
            gateways,
            clients,
            options.connectivity().isTwoWay(),
            options.maxHops().orElse(Demands.ANY_HOPS),
            options.survive() == Survive.NODE);
  }

  /** The same nodes and demands, with so many dB off every loss. */
  Problem withExtraDb(double decibels) {
    return new Problem(instance, new Costing(options, decibels), labels, new SharedWork());
  }

  /** One for each island of a whole network. */
  List<Problem> split(Islands islands) {
    List<Problem> parts = new ArrayList<>();
    for (Instance part : instance.split(islands)) {
      int[] nodes = islands.nodes(parts.size());
      parts.add(new Problem(part, new Costing(options.of(nodes), 0), nodes, new SharedWork()));
    }
    return parts;
  }

  int size() {
    return instance.size();
  }

  int label(int node) {
    return labels == null ? node : labels[node];
  }

  int[] labels(int[] nodes) {
    return Arrays.stream(nodes).map(this::label).toArray();
  }

  /** The node that has a label; negative if none has. */
  int nodeOf(int label) {
    return labels == null ? label : Arrays.binarySearch(labels, label);
  }

  /** Of a value for each label, those of its own nodes. */
  double[] own(double[] values) {
    return labels == null
        ? values
        : Arrays.stream(labels).mapToDouble(label -> values[label]).toArray();
  }

  double[] fullPowers() {
    double[] full = new double[size()];
    Arrays.fill(full, Double.MAX_VALUE);
    return full;
  }

  /** The fast start, where there is one; it is built on the first call. */
  Optional<Attempt.Tree> tree(Workers workers, Deadline deadline) {
    if (tree == null && options.hasTree()) {
      tree = shared.once(Attempt.Tree.class, deadline, () -> span(workers, deadline), any -> true);
    }
    return Optional.ofNullable(tree);
  }

  private Attempt.Tree span(Workers workers, Deadline deadline) {
    Network network = costs.network(workers, deadline);
    return new Attempt.Tree(
        network,
        Forest.of(network, workers, deadline),
        DoubleBuffer.wrap(costing.steps(false)),
        shared);
  }

  /** Each node's full power, from those that the algorithms found in a network. */
  double[] powers(Network network, double[] found) {
    double[] powers = new double[size()];
    for (int node = 0; node < found.length; node++) {
      double fixed = network instanceof DemandNetwork own ? own.fixedPower(node) : 0;
      powers[network.label(node)] = costing.full(network.label(node), found[node] + fixed);
    }
    return powers;
  }
}
