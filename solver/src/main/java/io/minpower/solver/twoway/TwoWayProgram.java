package io.minpower.solver.twoway;

import static java.util.Objects.requireNonNull;

import com.google.ortools.linearsolver.MPSolver;
import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.lp.engine.Engine;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.tree.Forest;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Workers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Min-Power Symmetric Connectivity, by the {@link TwoWayModel}.
 *
 * <p>The relaxation starts from a few edges a node; cuts are separated, and other edges priced in.
 * Its bound always comes from {@link TwoWayPrices}. The integer program has the arcs that the
 * prices do not rule out, and is solved again with the cuts that its answers violate. Exponential
 * time at worst; pricing is quadratic on points.
 */
public final class TwoWayProgram {
  private static final int FIRST_EDGES = 5;

  /** The edges that a node may bring into the model in one round. */
  private static final int MOST_ENTERING = 3;

  /** All edges are priced after so many rounds of cuts, so that a stop finds a recent bound. */
  private static final int ROUNDS_PER_PRICING = 10;

  /** A reduced cost counts as negative below this part of the mean power. */
  private static final double TOLERANCE = 1e-9;

  private final Network network;
  private final Best best;
  private final Workers workers;
  private final Deadline deadline;
  private final SplittableRandom random = new SplittableRandom(0);
  private final Set<Edge> edges = new LinkedHashSet<>();
  private final Set<Cut> starCuts = new LinkedHashSet<>();
  private final Set<Cut> treeCuts = new LinkedHashSet<>();
  private final List<Partition> clusterings;
  private final List<Partition> partitions = new ArrayList<>();
  private @Nullable StarLists lists;
  private @Nullable TwoWayPrices prices;
  private double pricedBound;
  private double lpBound;

  /**
   * Precondition: two nodes or more, their spanning tree, and a connected assignment of positive
   * power.
   */
  public TwoWayProgram(
      Network network, Forest tree, Best best, Workers workers, Deadline deadline) {
    this.network = network;
    this.workers = workers;
    this.deadline = deadline;
    this.best = best;
    clusterings = Partition.of(tree);
  }

  /** Returns the optimum of the linear relaxation. */
  public double relax() {
    lists = new StarLists(network, deadline);
    // The incumbent's tree keeps every restricted model feasible.
    edges.addAll(parents(best.powers()).values());
    Links links = new Links();
    for (int node = 0; node < network.size(); node++) {
      network.nearest(node, FIRST_EDGES, links);
      for (int link = 0;
          link < Math.min(FIRST_EDGES, links.size()) && links.cost(link) <= best.power();
          link++) {
        edges.add(Edge.of(node, links.target(link), links.cost(link)));
      }
    }
    boolean grown = true;
    while (grown) {
      grown = solveRestricted();
    }
    return lpBound;
  }

  private TwoWayModel model(
      boolean integer, Collection<Edge> own, BiPredicate<Integer, Edge> usable) {
    deadline.check();
    TwoWayModel model = new TwoWayModel(requireNonNull(lists), best.power(), integer, own, usable);
    starCuts.forEach(model::addStarCut);
    treeCuts.forEach(model::addTreeCut);
    partitions.forEach(model::addPartition);
    return model;
  }

  /** Solves the relaxation over the present edges, and returns whether others had to be added. */
  private boolean solveRestricted() {
    try (TwoWayModel model = model(false, edges, (node, edge) -> true)) {
      for (int round = 1; ; round++) {
        MPSolver.ResultStatus status = model.solve(deadline);
        if (status != MPSolver.ResultStatus.OPTIMAL) {
          throw Engine.stopped(status, deadline);
        }
        TwoWayPrices current = model.prices();
        boolean cut = separate(model, deadline);
        if (!cut || round % ROUNDS_PER_PRICING == 0) {
          List<Edge> entering = price(current);
          if (!cut) {
            return edges.addAll(entering);
          }
        }
      }
    }
  }

  /** Adds the cuts that the model's solution violates; false if there is none. */
  private boolean separate(TwoWayModel model, Deadline limit) {
    Set<Cut> ofStars = model.stars().violatedCuts(random, limit);
    Set<Cut> ofTrees = model.parentArcs().cutsFromRoot(random, limit);
    List<Partition> unmet = clusterings.stream().filter(model::violates).toList();
    unmet.forEach(model::addPartition);
    partitions.addAll(unmet);
    starCuts.addAll(ofStars);
    treeCuts.addAll(ofTrees);
    return unmet.size()
            + ofStars.stream().filter(model::addStarCut).toList().size()
            + ofTrees.stream().filter(model::addTreeCut).toList().size()
        > 0;
  }

  /**
   * Raises the bound, and returns the edges that some node would rather have than those in the
   * model.
   */
  private List<Edge> price(TwoWayPrices current) {
    double[] least = new double[network.size()];
    List<List<Edge>> entering = new ArrayList<>(Collections.nCopies(least.length, List.of()));
    double tolerance = TOLERANCE * best.power() / least.length;
    workers.forChunks(
        least.length,
        16,
        (worker, from, to) -> {
          for (int node = from; node < to; node++) {
            deadline.check();
            TwoWayPrices.Choices choices = current.choices(node, 0);
            least[node] = choices.least();
            entering.set(node, wanted(node, choices, tolerance));
          }
        });
    prices = current;
    pricedBound = current.bound(least);
    lpBound = Math.max(lpBound, pricedBound);
    best.raise(pricedBound);
    return entering.stream().flatMap(List::stream).toList();
  }

  /** The missing edges among a node's best parents, and the one that gives it its best radius. */
  private List<Edge> wanted(int node, TwoWayPrices.Choices choices, double tolerance) {
    Links links = choices.links();
    IntFunction<Edge> edge = link -> Edge.of(node, links.target(link), links.cost(link));
    double known =
        IntStream.range(0, links.size())
            .filter(link -> edges.contains(edge.apply(link)))
            .mapToDouble(choices.asParent()::get)
            .min()
            .orElse(0);
    List<Edge> wanted =
        IntStream.range(0, links.size())
            .filter(link -> choices.asParent().get(link) < known - tolerance)
            .boxed()
            .sorted(Comparator.comparing(choices.asParent()::get))
            .limit(MOST_ENTERING)
            .map(edge::apply)
            .collect(Collectors.toCollection(ArrayList::new));
    int last = 0;
    while (last + 1 < links.size() && choices.asReach().get(last + 1) <= 0) {
      last++;
    }
    double radius = links.cost(last);
    if (IntStream.rangeClosed(0, last)
        .noneMatch(link -> links.cost(link) == radius && edges.contains(edge.apply(link)))) {
      wanted.add(edge.apply(last));
    }
    return wanted;
  }

  /** After that, proves an optimum. */
  public void prove() {
    while (!best.proven()) {
      solveInteger();
    }
  }

  private void solveInteger() {
    Map<Integer, Edge> parents = parents(best.powers());
    List<Set<Edge>> usable = promisingArcs();
    parents.forEach((node, edge) -> usable.get(node).add(edge));
    Set<Edge> all = new LinkedHashSet<>();
    usable.forEach(all::addAll);
    try (TwoWayModel model = model(true, all, (node, edge) -> usable.get(node).contains(edge))) {
      model.hint(parents, best.powers());

      MPSolver.ResultStatus status = model.solve(deadline);

      if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
        throw Engine.stopped(status, deadline);
      }
      best.raise(Math.min(best.power(), model.bound()));
      double[] found = model.powers();
      boolean connected = parents(found).size() == found.length - 1;
      if (connected) {
        best.offer(found);
      }
      if (status != MPSolver.ResultStatus.OPTIMAL) {
        throw Engine.stopped(status, deadline);
      }
      if (connected) {
        // The optimum under some of the cuts meets them all.
        best.raise(best.power());
      } else {
        separate(model, Deadline.NEVER);
      }
    }
  }

  /**
   * For each node, the edges that may lead to its parent in a solution no worse than the incumbent.
   */
  private List<Set<Edge>> promisingArcs() {
    double gap = best.power() * Best.PROVEN - pricedBound;
    List<Map<Edge, Double>> asParent = new ArrayList<>();
    List<Map<Edge, Double>> asReach = new ArrayList<>();
    for (int node = 0; node < network.size(); node++) {
      deadline.check();
      TwoWayPrices.Choices choices = requireNonNull(prices).choices(node, gap);
      asParent.add(new LinkedHashMap<>());
      asReach.add(new HashMap<>());
      for (int link = 0;
          link < choices.links().size() && choices.asReach().get(link) <= gap;
          link++) {
        Edge edge = Edge.of(node, choices.links().target(link), choices.links().cost(link));
        asParent.get(node).put(edge, choices.asParent().get(link));
        asReach.get(node).put(edge, choices.asReach().get(link));
      }
    }
    return IntStream.range(0, network.size())
        .<Set<Edge>>mapToObj(
            node ->
                asParent.get(node).entrySet().stream()
                    .filter(
                        arc ->
                            arc.getValue()
                                    + asReach
                                        .get(arc.getKey().other(node))
                                        .getOrDefault(arc.getKey(), Double.POSITIVE_INFINITY)
                                <= gap)
                    .map(Map.Entry::getKey)
                    .collect(Collectors.toCollection(LinkedHashSet::new)))
        .toList();
  }

  /** Each node's edge towards node 0 over two-way links, for the nodes that have such a path. */
  private Map<Integer, Edge> parents(double[] assignment) {
    Map<Integer, Edge> parents = new LinkedHashMap<>();
    IntList open = new IntList();
    open.add(0);
    Links links = new Links();
    for (int next = 0; next < open.size(); next++) {
      int node = open.get(next);
      network.within(node, assignment[node], links);
      for (int link = 0; link < links.size(); link++) {
        int other = links.target(link);
        if (other != 0
            && links.cost(link) <= assignment[other]
            && parents.putIfAbsent(other, Edge.of(node, other, links.cost(link))) == null) {
          open.add(other);
        }
      }
    }
    return parents;
  }
}
