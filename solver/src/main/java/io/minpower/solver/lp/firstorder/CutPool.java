package io.minpower.solver.lp.firstorder;

import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Workers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The state of the first-order method: cuts with their prices, and for each link the share in which
 * its node reaches that far. The links of all star lists are numbered in one row.
 */
final class CutPool {
  private static final int IDLE_ROUNDS = 3;

  /**
   * The cuts may hold so many nodes for each node, and some more; on a line they would be
   * quadratic.
   */
  private static final int MEMBERS_PER_NODE = 400;

  private static final int FREE_MEMBERS = 5_000_000;

  /** A cut, with the links that first cross it. */
  static final class Row {
    final Cut cut;
    int[] links = {};
    double price;
    private int idle;

    Row(Cut cut) {
      this.cut = cut;
    }
  }

  final StarLists lists;
  final List<Row> rows = new ArrayList<>();

  /** Each node's first link. */
  int[] start;

  double[] shares = {};
  final Workers workers;
  private final StarLists.Crossings[] scratch;
  private final Set<Cut> known = new HashSet<>();

  CutPool(StarLists lists, Workers workers) {
    this.lists = lists;
    this.workers = workers;
    start = new int[lists.size + 1];
    scratch =
        Stream.generate(() -> lists.new Crossings())
            .limit(workers.count())
            .toArray(StarLists.Crossings[]::new);
  }

  /** A copy that is good until a list grows. */
  CutPool copy(Workers threads) {
    CutPool copy = new CutPool(lists, threads);
    copy.start = start;
    copy.shares = shares.clone();
    copy.known.addAll(known);
    for (Row row : rows) {
      Row twin = new Row(row.cut);
      twin.links = row.links;
      twin.price = row.price;
      copy.rows.add(twin);
    }
    return copy;
  }

  /** Numbers the links again, if a list has grown. */
  void renumber(Deadline deadline) {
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

  void add(Collection<Cut> cuts, Deadline deadline) {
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
            scratch[worker].crossings(row.cut, (node, link) -> links.add(start[node] + link));
            row.links = links.toArray();
          }
        });
  }

  /** Takes a round's prices, and drops the cuts that have had none for a while. */
  void setPrices(double[] prices) {
    for (int index = 0; index < prices.length; index++) {
      Row row = rows.get(index);
      row.price = prices[index];
      row.idle = row.price > 0 ? 0 : row.idle + 1;
    }
    rows.removeIf(row -> row.idle >= IDLE_ROUNDS && known.remove(row.cut));
  }

  double[] prices() {
    return rows.stream().mapToDouble(row -> row.price).toArray();
  }

  List<Cut> cuts() {
    return rows.stream().map(row -> row.cut).toList();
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
