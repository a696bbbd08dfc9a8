package io.minpower.solver.twoway;

import io.minpower.solver.network.Links;
import io.minpower.solver.tree.Forest;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.UnionFind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A split of the nodes into parts. Two-way links join k parts by k - 1 edges or more, and each end
 * of each reaches another part: so the other parts that the nodes reach add up to 2(k - 1). Without
 * this row, a node at a fraction of its power could answer many fractions of edges across a gap.
 */
final class Partition {
  private static final int MOST_PARTS = 40;

  private final int[] partOf;
  private final int parts;

  private Partition(int[] partOf, int parts) {
    this.partOf = partOf;
    this.parts = parts;
  }

  /** The clusters that remain when the tree's dearest edges are cut, for a few numbers of them. */
  static List<Partition> of(Forest tree) {
    Links edges = new Links();
    IntStream.range(0, tree.edges()).forEach(edge -> edges.add(edge, tree.cost(edge)));
    edges.sort();
    UnionFind clusters = new UnionFind(tree.edges() + 1);
    List<Partition> all = new ArrayList<>();
    for (int joined = 1; joined < edges.size() - 1; joined++) {
      clusters.join(tree.first(edges.target(joined - 1)), tree.second(edges.target(joined - 1)));
      int parts = edges.size() + 1 - joined;
      if (parts <= MOST_PARTS && edges.cost(joined) > edges.cost(joined - 1)) {
        all.add(new Partition(clusters.sets(), parts));
      }
    }
    return all;
  }

  int demand() {
    return 2 * (parts - 1);
  }

  /** Tells of each of a node's links, by its place, that is the first into another part. */
  void firstLinks(int node, Links links, IntConsumer each) {
    IntList reached = new IntList();
    reached.add(partOf[node]);
    for (int link = 0; link < links.size() && reached.size() < parts; link++) {
      if (!reached.contains(partOf[links.target(link)])) {
        reached.add(partOf[links.target(link)]);
        each.accept(link);
      }
    }
  }
}
