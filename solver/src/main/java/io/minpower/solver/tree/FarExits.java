package io.minpower.solver.tree;

import io.minpower.solver.network.KdTree;
import io.minpower.solver.network.Metric;
import io.minpower.solver.network.Points;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.Stream;

/** Finds the cheapest link out of a component for points whose near lists lie wholly inside it. */
final class FarExits {
  private static final int MIXED = -1;
  private static final int CHUNK = 128;

  private final Points points;
  private final KdTree cells;
  private final int[] component;
  private final int[] exit;
  private final double[] exitCost;

  /** For each node, a span below which it has no exit. Components only grow, so it stays true. */
  private final double[] floor;

  /**
   * For each component, the bits of the span of one of its exits. Threads lower it as they go;
   * which value they see changes their work, not the cheapest exit.
   */
  private final AtomicLongArray ceiling;

  private final int[] cellComponent;

  FarExits(Points points, int[] component, int[] exit, double[] exitCost) {
    this.points = points;
    this.component = component;
    this.exit = exit;
    this.exitCost = exitCost;
    cells = points.cells();
    floor = new double[points.size()];
    Arrays.setAll(floor, node -> points.horizon(node) / Metric.SLACK);
    ceiling = new AtomicLongArray(points.size());
    cellComponent = new int[2 * cells.firstLeaf()];
  }

  /** Sets the exits that may beat the best so far of their component, and returns their nodes. */
  List<IntList> find(int[] roots, int[] best, Workers workers, Deadline deadline) {
    workers.forChunks(
        roots.length,
        4096,
        (worker, from, to) -> {
          for (int i = from; i < to; i++) {
            int node = best[roots[i]];
            double span =
                node == Boruvka.NONE ? Double.POSITIVE_INFINITY : points.span(node, exit[node]);
            ceiling.setPlain(roots[i], Double.doubleToRawLongBits(span));
          }
        });
    labelCells(workers);
    List<IntList> found = Stream.generate(IntList::new).limit(workers.count()).toList();
    workers.forChunks(
        cells.firstLeaf(),
        CHUNK,
        (worker, from, to) -> {
          deadline.check();
          ExitSearch search = new ExitSearch();
          for (int leaf = cells.firstLeaf() + from; leaf < cells.firstLeaf() + to; leaf++) {
            for (int node = cells.from(leaf); node < cells.to(leaf); node++) {
              if (exit[node] == Boruvka.NONE && search.run(node, leaf)) {
                found.get(worker).add(node);
              }
            }
          }
        });
    return found;
  }

  private void labelCells(Workers workers) {
    workers.forChunks(
        cells.firstLeaf(),
        16 * CHUNK,
        (worker, from, to) -> {
          for (int leaf = cells.firstLeaf() + from; leaf < cells.firstLeaf() + to; leaf++) {
            int shared = component[cells.from(leaf)];
            for (int node = cells.from(leaf); node < cells.to(leaf); node++) {
              shared = component[node] == shared ? shared : MIXED;
            }
            cellComponent[leaf] = shared;
          }
        });
    for (int cell = cells.firstLeaf() - 1; cell >= 1; cell--) {
      cellComponent[cell] =
          cellComponent[2 * cell] == cellComponent[2 * cell + 1] ? cellComponent[2 * cell] : MIXED;
    }
  }

  private final class ExitSearch {
    private int origin;
    private int own;
    private double limit;

    /** The least span to anything foreign that was seen or passed over. */
    private double least;

    boolean run(int node, int leaf) {
      origin = node;
      own = component[node];
      double known = Double.longBitsToDouble(ceiling.getOpaque(own));
      limit = known * Metric.SLACK;
      if (floor[node] > limit) {
        return false;
      }
      least = Double.POSITIVE_INFINITY;
      visit(leaf, 0);
      for (int cell = leaf; cell > 1; cell >>= 1) {
        if (cellComponent[cell ^ 1] != own) {
          visit(cell ^ 1, points.gap(node, cell ^ 1));
        }
      }
      floor[node] = Math.max(floor[node], least);
      if (exit[node] != Boruvka.NONE && least > known) {
        // Found within the slack only: a tie just beyond the limit may have been passed over.
        return confirm(node);
      }
      if (least < known) {
        ceiling.accumulateAndGet(own, Double.doubleToRawLongBits(least), Math::min);
      }
      return exit[node] != Boruvka.NONE;
    }

    private boolean confirm(int node) {
      limit = least * Metric.SLACK;
      visit(1, 0);
      return exit[node] != Boruvka.NONE;
    }

    private void visit(int cell, double gap) {
      if (cellComponent[cell] == own) {
        return;
      }
      if (gap > limit) {
        least = Math.min(least, gap);
      } else if (cell >= cells.firstLeaf()) {
        scan(cell);
      } else {
        double left = points.gap(origin, 2 * cell);
        double right = points.gap(origin, 2 * cell + 1);
        int nearer = left <= right ? 2 * cell : 2 * cell + 1;
        visit(nearer, Math.min(left, right));
        visit(nearer ^ 1, Math.max(left, right));
      }
    }

    private void scan(int leaf) {
      for (int node = cells.from(leaf); node < cells.to(leaf); node++) {
        if (component[node] == own) {
          continue;
        }
        double span = points.span(origin, node);
        least = Math.min(least, span);
        if (span > limit) {
          continue;
        }
        double cost = points.metric().cost(span);
        int rival = exit[origin];
        if (rival == Boruvka.NONE
            || cost < exitCost[origin]
            || (cost == exitCost[origin] && points.label(node) < points.label(rival))) {
          exit[origin] = node;
          exitCost[origin] = cost;
          limit = Math.min(limit, span * Metric.SLACK);
        }
      }
    }
  }
}
