package io.minpower.solver.lp.firstorder;

import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.lp.pricing.PricedCuts;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The state of the first-order method: cuts with their prices, and for each link the share in which
 * it is taken. The links of all star lists are numbered in one row.
 */
public final class CutPool {
  private static final int IDLE_ROUNDS = 3;

  /** Smaller shares are noise. */
  private static final double LEAST_SHARE = 0.01;

  /**
   * The cuts may hold so many nodes for each node, and some more; on a line they would be
   * quadratic.
   */
  private static final int MEMBERS_PER_NODE = 400;

  private static final int FREE_MEMBERS = 5_000_000;

  /** Names the links whose shares count towards a cut; for one thread. */
  public interface Locator {
    void crossings(Cut cut, StarLists.Crossing crossing);
  }

  /** A cut, with the links that count towards it. */
  public static final class Row {
    public final Cut cut;
    public int[] links = {};
    public double price;

    /** What the bases leave of the cut's demand. */
    private int demand;

    private int idle;

    Row(Cut cut) {
      this.cut = cut;
    }

    /** Tells of the two lowest rated of the choices that its links stand for. */
    public void bestTwo(IntUnaryOperator choiceOf, double[] ratings, IntConsumer each) {
      int first = -1;
      int second = -1;
      for (int link : links) {
        int choice = choiceOf.applyAsInt(link);
        if (first < 0 || ratings[choice] < ratings[first]) {
          second = first;
          first = choice;
        } else if (second < 0 || ratings[choice] < ratings[second]) {
          second = choice;
        }
      }
      each.accept(first);
      each.accept(second < 0 ? first : second);
    }
  }

  final StarLists lists;
  public final List<Row> rows = new ArrayList<>();

  /** Each node's first link. */
  int[] start;

  public double[] shares = {};
  public final Workers workers;
  private final Supplier<Locator> locators;
  private final Locator[] scratch;
  private final Set<Cut> known = new HashSet<>();

  public CutPool(StarLists lists, Supplier<Locator> locators, Workers workers) {
    this.locators = locators;
    this.lists = lists;
    this.workers = workers;
    start = new int[lists.size + 1];
    scratch = Stream.generate(locators).limit(workers.count()).toArray(Locator[]::new);
  }

  /** A copy that is good until a list grows. */
  public CutPool copy(Workers threads) {
    CutPool copy = new CutPool(lists, locators, threads);
    copy.start = start;
    copy.shares = shares.clone();
    copy.known.addAll(known);
    for (Row row : rows) {
      Row twin = new Row(row.cut);
      twin.links = row.links;
      twin.demand = row.demand;
      twin.price = row.price;
      copy.rows.add(twin);
    }
    return copy;
  }

  /** Numbers the links again, if a list has grown. */
  public void renumber(Deadline deadline) {
    int[] old = start;
    int[] grown = new int[old.length];
    for (int node = 0; node < lists.size; node++) {
      grown[node + 1] = grown[node] + lists.count(node);
    }
    if (grown[lists.size] > old[lists.size]) {
      double[] moved = new double[grown[lists.size]];
      for (int node = 0; node < lists.size; node++) {
        System.arraycopy(shares, old[node], moved, grown[node], old[node + 1] - old[node]);
      }
      start = grown;
      shares = moved;
      locate(rows, deadline);
    }
  }

  public void add(Collection<Cut> cuts, Deadline deadline) {
    long room =
        FREE_MEMBERS
            + (long) MEMBERS_PER_NODE * lists.size
            - rows.stream().mapToLong(row -> row.cut.nodes.length).sum();
    List<Row> fresh = new ArrayList<>();
    for (Cut cut : cuts) {
      if (cut.nodes.length <= room && known.add(cut)) {
        room -= cut.nodes.length;
        fresh.add(new Row(cut));
      }
    }
    locate(fresh, deadline);
    rows.addAll(fresh);
  }

  private void locate(List<Row> some, Deadline deadline) {
    workers.forChunks(
        some.size(),
        1024,
        (worker, from, to) -> {
          deadline.check();
          IntList links = new IntList();
          for (Row row : some.subList(from, to)) {
            links.clear();
            row.demand = row.cut.demand();
            scratch[worker].crossings(
                row.cut,
                (node, link) -> {
                  links.add(start[node] + link);
                  row.demand -=
                      (row.demand > 1 && lists.cost(node, link) <= lists.base(node)) ? 1 : 0;
                });
            row.links = links.toArray();
          }
        });
  }

  /**
   * Adds the cuts as rows, given each link's variable. The step that is returned reads the solution
   * back, and drops the cuts that have had no price for a while.
   */
  public Runnable write(PartialLp lp, int[] variableOf) {
    int first = lp.rows();
    for (Row row : rows) {
      for (int link : row.links) {
        lp.add(variableOf[link]);
      }
      lp.endRow(row.demand, row.price);
    }
    return () -> {
      Arrays.setAll(shares, link -> lp.share(variableOf[link]));
      for (int index = 0; index < rows.size(); index++) {
        Row row = rows.get(index);
        row.price = lp.price(first + index);
        row.idle = row.price > 0 ? 0 : row.idle + 1;
      }
      rows.removeIf(row -> row.idle >= IDLE_ROUNDS && known.remove(row.cut));
    };
  }

  /** The share of a link without its noise, and with a weight of {@code mix} on the incumbent's. */
  public double mixed(int link, boolean inIncumbent, double mix) {
    double clean =
        shares[link] < LEAST_SHARE ? 0 : shares[link] > 1 - LEAST_SHARE ? 1 : shares[link];
    return clean + mix * ((inIncumbent ? 1 : 0) - clean);
  }

  public PricedCuts prices() {
    return new PricedCuts(
        lists.size,
        rows.stream().map(row -> row.cut).toList(),
        rows.stream().mapToDouble(row -> row.price).toArray());
  }

  /** The cuts that have a price. */
  public List<Cut> pricedCuts() {
    return rows.stream().filter(row -> row.price > 0).map(row -> row.cut).toList();
  }

  /** For each node, the greatest radius that it reaches in at least this share. */
  double[] radii(double share) {
    double[] radii = new double[lists.size];
    for (int node = 0; node < lists.size; node++) {
      int link = start[node];
      while (link + 1 < start[node + 1] && shares[link + 1] >= share) {
        link++;
      }
      radii[node] = lists.cost(node, link - start[node]);
    }
    return radii;
  }
}
