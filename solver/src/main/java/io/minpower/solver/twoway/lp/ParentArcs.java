package io.minpower.solver.twoway.lp;

import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.lp.cut.WarmStart;
import io.minpower.solver.lp.firstorder.CutPool;
import io.minpower.solver.lp.firstorder.PartialLp;
import io.minpower.solver.lp.firstorder.SideRows;
import io.minpower.solver.lp.pricing.Bonus;
import io.minpower.solver.network.Links;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The rows of the {@link TwoWayModel} that LP2 lacks, in the first-order method. */
public final class ParentArcs implements SideRows {
  /**
   * An arc is worth a variable if its reduced cost is within this part of its cost; so many a node.
   */
  private static final double NEARLY = 0.08;

  private static final int MOST_NEAR = 6;

  /** The links that a node may ask to have listed in one pricing. */
  private static final int MOST_WANTED = 200;

  /**
   * The {@link #depth} at first, its factor at each pricing, and how far all nodes together may go
   * beyond.
   */
  private static final int FIRST_DEPTH = 32;

  private static final double DEEPENING = 1.4;
  private static final int DEEP_LINKS = 400_000;
  private static final int ITERATIONS = 40;

  private Edges edges;

  /** Its shares are those of the arcs. */
  private final CutPool pool;

  /** Each at its row's first link. */
  private double[] conePrices;

  private double[] parentPrices;

  /**
   * Links beyond this place in a list are not asked for, nor cuts sought across half as long ones.
   * Such a cut's price holds only once all links between two clusters are listed at both ends; till
   * then LP2's cuts do better.
   */
  private int depth = FIRST_DEPTH;

  private double[] incumbent = {};
  private BitSet held = new BitSet();

  /** The arcs of this round, and the first links of its cones and its parent rows. */
  private final BitSet active = new BitSet();

  private final IntList cones = new IntList();
  private final IntList parentRows = new IntList();

  public ParentArcs(StarLists lists, Workers workers, Deadline deadline) {
    edges = new Edges(lists, deadline);
    pool = new CutPool(lists, this::locator, workers);
    conePrices = new double[edges.size()];
    parentPrices = new double[edges.size()];
  }

  private ParentArcs(ParentArcs original, Workers threads) {
    edges = original.edges;
    pool = original.pool.copy(threads);
    conePrices = original.conePrices.clone();
    parentPrices = original.parentPrices.clone();
    held = original.held;
    depth = original.depth;
  }

  private CutPool.Locator locator() {
    Edges.Crossings crossings = new Edges.Crossings(edges.lists.size);
    return (cut, crossing) ->
        crossings.of(
            cut, edges, arc -> crossing.from(edges.tail[arc], arc - edges.start[edges.tail[arc]]));
  }

  /** Finding the cuts takes more rounds than LP2's, and those need not be as long. */
  @Override
  public int iterations() {
    return ITERATIONS;
  }

  @Override
  public SideRows copy(Workers threads) {
    return new ParentArcs(this, threads);
  }

  @Override
  public void update(double[] powers, Deadline deadline) {
    Edges earlier = edges;
    edges = edges.current(deadline);
    conePrices = edges.carry(earlier, conePrices);
    parentPrices = edges.carry(earlier, parentPrices);
    held =
        Arrays.equals(powers, incumbent)
            ? edges.carry(earlier, held)
            : edges.arcsOf(powers, deadline);
    incumbent = powers;
    pool.renumber(deadline);
  }

  @Override
  public void separate(double mix, SplittableRandom random, Deadline deadline) {
    pool.add(
        edges.cuts(
            link -> pool.mixed(link, held.get(link), mix),
            held,
            depth / 2,
            graph -> graph.likelyCutsFromRoot(random, pool.workers, deadline)),
        deadline);
  }

  @Override
  public void earn(double[] earned) {
    Arrays.setAll(earned, link -> earned[link] + conePrices[link] + parentPrices[link]);
  }

  /** Each arc's reduced cost, with what its tail would lose by reaching that far. */
  private double[] ratings(IntToDoubleFunction slack) {
    double[] ratings = edges.cones.charges(conePrices);
    for (CutPool.Row row : pool.rows) {
      for (int link : row.links) {
        ratings[link] -= row.price;
      }
    }
    double charged = 0;
    for (int link = 0; link < ratings.length; link++) {
      charged = (link == edges.start[edges.tail[link]] ? 0 : charged) + parentPrices[link];
      ratings[link] += charged + slack.applyAsDouble(link);
    }
    return ratings;
  }

  /**
   * The arcs in use, the incumbent's, the two best across each cut, and those nearly worth their
   * cost.
   */
  private void chooseArcs(double[] ratings, Deadline deadline) {
    active.clear();
    active.or(held);
    for (CutPool.Row row : pool.rows) {
      row.bestTwo(link -> link, ratings, active::set);
    }
    Links near = new Links();
    for (int node = 0; node < edges.lists.size; node++) {
      deadline.check();
      near.clear();
      for (int link = edges.start[node]; link < edges.start[node + 1]; link++) {
        if (pool.shares[link] > 0) {
          active.set(link);
        } else if (ratings[link] <= NEARLY * edges.bothCosts(link) / 2 && edges.isArc(link)) {
          near.add(link, ratings[link]);
        }
      }
      near.sort();
      for (int index = 0; index < Math.min(MOST_NEAR, near.size()); index++) {
        active.set(near.target(index));
      }
    }
  }

  @Override
  public BitSet choose(IntToDoubleFunction slack, Deadline deadline) {
    double[] ratings = ratings(slack);
    edges.cones.chargeHeads(conePrices, ratings, slack, deadline);
    chooseArcs(ratings, deadline);
    cones.clear();
    parentRows.clear();
    BitSet asked = new BitSet();
    for (int node = 0; node < edges.lists.size; node++) {
      int beyond = 0;
      boolean inLevel = false;
      for (int link = edges.start[node + 1] - 1; link >= edges.start[node]; link--) {
        beyond += active.get(link) ? 1 : 0;
        inLevel |= active.get(link);
        if (active.get(link)
            || (edges.reverse[link] >= 0 && active.get(edges.reverse[link]))
            || conePrices[link] > 0) {
          cones.add(link);
          asked.set(link);
        }
        // With one arc the row would say no more than that arc's cone.
        if (edges.opensLevel(link)
            && beyond > 1
            && (inLevel || parentPrices[link] > 0 || edges.isPaid(link))) {
          parentRows.add(link);
          asked.set(link);
        }
        inLevel &= !edges.opensLevel(link);
      }
    }
    return asked;
  }

  @Override
  public Runnable write(PartialLp lp, int[] levels) {
    int[] variables = new int[edges.size()];
    Arrays.fill(variables, -1);
    active.stream()
        .forEach(
            link -> {
              variables[link] = lp.variable(0, edges.bothCosts(link), pool.shares[link]);
              lp.endChain();
            });

    Runnable readCuts = pool.write(lp, variables);

    int first = lp.rows();
    for (int anchor : cones.toArray()) {
      edges.cones.arcs(anchor, link -> lp.subtract(variables[link]));
      lp.add(levels[anchor]);
      lp.endRow(edges.isPaid(anchor) ? -1 : 0, conePrices[anchor]);
    }
    for (int from : parentRows.toArray()) {
      int end = edges.start[edges.tail[from] + 1];
      for (int link = active.nextSetBit(from);
          link >= 0 && link < end;
          link = active.nextSetBit(link + 1)) {
        lp.subtract(variables[link]);
      }
      lp.add(levels[from]);
      lp.endRow(edges.isPaid(from) ? -1 : 0, parentPrices[from]);
    }
    return () -> {
      readCuts.run();
      conePrices = pricesOf(cones, lp, first);
      parentPrices = pricesOf(parentRows, lp, first + cones.size());
    };
  }

  private double[] pricesOf(IntList rows, PartialLp lp, int first) {
    double[] prices = new double[edges.size()];
    IntStream.range(0, rows.size()).forEach(row -> prices[rows.get(row)] = lp.price(first + row));
    return prices;
  }

  @Override
  public Bonus bonus(Supplier<IntToDoubleFunction> slacks, Wanted wanted, Deadline deadline) {
    depth = (int) Math.min(depth * DEEPENING, FIRST_DEPTH + (double) DEEP_LINKS / edges.lists.size);
    IntToDoubleFunction slack = slacks.get();
    edges.cones.chargeHeads(conePrices, ratings(slack), slack, deadline);
    // An arc that its head does not list is in no cone there, and so too cheap.
    for (int link = 0; link < edges.size(); link++) {
      if (edges.reverse[link] < 0
          && pool.shares[link] > 0
          && link - edges.start[edges.tail[link]] <= depth) {
        wanted.link(
            edges.tail[link],
            edges.head[link],
            edges.cost[link],
            pool.shares[link] * edges.cost[link]);
      }
    }
    return new ParentPrices(
        edges,
        pool.prices(),
        conePrices,
        (node, choices) -> {
          int first = edges.start[node];
          double listed =
              choices.leastOf(
                  link -> first + link < edges.start[node + 1] && edges.isArc(first + link));
          choices
              .parentsBelow(listed, MOST_WANTED)
              .filter(link -> link <= depth)
              .forEach(
                  link ->
                      wanted.link(
                          node,
                          choices.links.target(link),
                          choices.links.cost(link),
                          listed - choices.asParent[link]));
        });
  }

  /** What the exact program may start from, given the same for LP2's part. */
  public ModelPart start(WarmStart stars, Deadline deadline) {
    List<ModelPart.Link> arcs = new ArrayList<>();
    BitSet anchors = new BitSet();
    for (int link = 0; link < edges.size(); link++) {
      if (pool.shares[link] > 0) {
        arcs.add(new ModelPart.Link(edges.tail[link], edges.head[link], edges.cost[link]));
      }
      anchors.set(link, conePrices[link] > 0);
    }
    ModelPart part = new ModelPart(edges, new BitSet(), anchors, stars.cuts, pool.pricedCuts());
    part.add(arcs, List.of(), deadline);
    return part;
  }
}
