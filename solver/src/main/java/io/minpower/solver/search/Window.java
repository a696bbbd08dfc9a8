package io.minpower.solver.search;

import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;

/** The nodes that are annealed together, and the order in which such windows cover a network. */
public final class Window {
  static final int SIZE = 40;

  /** A window grows over this many of each node's cheapest links. */
  public static final int NEIGHBOURS = 8;

  static final int BOLDNESS = 4;

  /** How many windows hold each node, for one unit of effort. */
  private static final double COVERAGE = 0.8;

  /**
   * Smaller instances get the work of this size: it is cheap, and chance evens out less on them.
   */
  private static final int LEAST_COUNTED_NODES = 2000;

  /** Beyond this effort plain windows find little more, and some are made bold. */
  public static final int PLAIN_EFFORT = 10;

  private static final int BOLD_ONE_IN = 2;

  /** Anneals a window. A bold one is larger and hotter: dearer, but it gets out of deeper ruts. */
  public interface Annealing {
    void run(int centre, boolean bold);
  }

  /** Names the nodes to which a window grows from one of its own. */
  public interface Growth {
    void from(int node, IntConsumer admit);
  }

  private final boolean[] inside;
  private final IntList nodes = new IntList();

  public Window(int networkSize) {
    inside = new boolean[networkSize];
  }

  /** The size whose work a network gets; tiny ones have too few assignments to need much. */
  public static long counted(int size) {
    return Math.max(size, Math.min(LEAST_COUNTED_NODES, (long) size * size / 3));
  }

  /**
   * One unit of effort, with the work of {@code counted} nodes; {@code bold} lets some windows be
   * bold.
   */
  public static void sweep(
      int size,
      long counted,
      boolean bold,
      SplittableRandom random,
      Deadline deadline,
      Annealing annealing) {
    int stride = Math.min(size, SIZE);
    long windows = (long) Math.ceil(COVERAGE * counted / stride);
    // Near nodes have near numbers, so centres at even steps cover the network evenly.
    for (long window = 0, first = random.nextInt(size); window < windows; window++) {
      deadline.check();
      annealing.run(
          (int) ((first + (long) (window * stride / COVERAGE) + random.nextInt(stride)) % size),
          bold && random.nextInt(BOLD_ONE_IN) == 0);
    }
  }

  public static int size(boolean bold, SplittableRandom random) {
    return bold ? random.nextInt(SIZE / 2, BOLDNESS * SIZE) : SIZE;
  }

  /** The list is good until the next call. */
  public IntList gather(int centre, int size, Growth growth) {
    while (!nodes.isEmpty()) {
      inside[nodes.pop()] = false;
    }
    admit(centre);
    for (int next = 0; next < nodes.size() && nodes.size() < size; next++) {
      growth.from(nodes.get(next), this::admit);
    }
    return nodes;
  }

  private void admit(int node) {
    if (!inside[node]) {
      inside[node] = true;
      nodes.add(node);
    }
  }
}
