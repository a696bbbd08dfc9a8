package io.minpower.solver.greedy.cover;

import io.minpower.solver.network.Boxes;
import io.minpower.solver.network.Points;
import io.minpower.solver.tree.RootedTree;
import io.minpower.solver.work.Workers;

/**
 * Boxes around aligned ranges of the tree's preorder. A stretch of the tree stays in one region, so
 * the nodes of a region lie in few of them.
 */
public final class PreorderBoxes {
  public static final int BLOCK = 16;

  public final double[] xyz;
  public final Boxes boxes;
  public final int blocks;

  /**
   * For each block, a bit for each vertex whose parent is outside it; and where the last subtree of
   * its vertices ends.
   */
  public final int[] exits;

  public final int[] ends;

  public PreorderBoxes(Points points, RootedTree tree, Workers workers) {
    int size = tree.size();
    xyz = new double[3 * size];
    blocks = Math.max(1, 2 * Integer.highestOneBit((size - 1) / BLOCK));
    boxes = new Boxes(2 * blocks);
    exits = new int[blocks];
    ends = new int[blocks];
    workers.forChunks(
        blocks,
        1024,
        (worker, first, last) -> {
          for (int block = first; block < last; block++) {
            int to = Math.min(size, (block + 1) * BLOCK);
            for (int vertex = block * BLOCK; vertex < to; vertex++) {
              System.arraycopy(points.xyz(), 3 * tree.nodeAt(vertex), xyz, 3 * vertex, 3);
              exits[block] |= (tree.parent(vertex) < block * BLOCK ? 1 : 0) << (vertex % BLOCK);
              ends[block] = Math.max(ends[block], tree.end(vertex));
            }
            boxes.fit(blocks + block, xyz, block * BLOCK, to);
          }
        });
    for (int box = blocks - 1; box >= 1; box--) {
      boxes.join(box);
    }
  }
}
