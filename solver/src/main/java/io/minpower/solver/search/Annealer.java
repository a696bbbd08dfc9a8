package io.minpower.solver.search;

import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import java.util.SplittableRandom;

/**
 * Anneals one window of near nodes at a time and keeps the best state that it passes through, so
 * the total power never rises from one window to the next.
 */
public final class Annealer {
  /** A window grows over this many of each node's cheapest links. */
  public static final int NEIGHBOURS = 8;

  /** Beyond this effort plain windows find little more, and some are made bold. */
  static final int PLAIN_EFFORT = 10;

  private static final int WINDOW = 40;
  private static final int MOVES_PER_NODE = 40;
  private static final double FAR_SHARE = 0.05;

  /** How many windows hold each node, for one unit of effort. */
  private static final double COVERAGE = 0.8;

  /**
   * Smaller instances get the work of this size: it is cheap, and chance evens out less on them.
   */
  private static final int LEAST_COUNTED_NODES = 2000;

  /** A bold window is up to so many times larger and hotter: dearer, but it leaves deeper ruts. */
  private static final int BOLDNESS = 4;

  private static final int BOLD_ONE_IN = 2;

  private final Moves moves;
  private final SplittableRandom random;
  private final boolean[] inside;
  private final IntList window = new IntList();

  Annealer(Moves moves, SplittableRandom random) {
    this.moves = moves;
    this.random = random;
    inside = new boolean[moves.size()];
  }

  /** The size whose work a network gets; tiny ones have too few assignments to need much. */
  static long counted(int size) {
    return Math.max(size, Math.min(LEAST_COUNTED_NODES, (long) size * size / 3));
  }

  /**
   * One unit of effort on the first {@code size} nodes, with the work of {@code counted}; {@code
   * bold} lets some windows be bold.
   */
  void sweep(int size, long counted, boolean bold, Deadline deadline) {
    int stride = Math.min(size, WINDOW);
    long windows = (long) Math.ceil(COVERAGE * counted / stride);
    // Near nodes have near numbers, so centres at even steps cover the network evenly.
    for (long index = 0, first = random.nextInt(size); index < windows; index++) {
      deadline.check();
      anneal(
          (int) ((first + (long) (index * stride / COVERAGE) + random.nextInt(stride)) % size),
          bold && random.nextInt(BOLD_ONE_IN) == 0);
    }
  }

  private void anneal(int centre, boolean bold) {
    gather(centre, bold ? random.nextInt(WINDOW / 2, BOLDNESS * WINDOW) : WINDOW);
    double farShare = bold ? random.nextDouble(FAR_SHARE, 1) : FAR_SHARE;
    int count = MOVES_PER_NODE * window.size();
    double hot = moves.cooling().hot();
    double temperature = bold ? random.nextDouble(hot / 2, BOLDNESS * hot) : hot;
    double cooling = StrictMath.pow(moves.cooling().cold() / temperature, 1.0 / count);
    for (int move = 0; move < count; move++) {
      moves.move(window.get(random.nextInt(window.size())), temperature, farShare);
      temperature *= cooling;
    }
    moves.returnToBest(window);
  }

  private void gather(int centre, int size) {
    while (!window.isEmpty()) {
      inside[window.pop()] = false;
    }
    admit(centre);
    for (int next = 0; next < window.size() && window.size() < size; next++) {
      moves.grow(window.get(next), this::admit);
    }
  }

  private void admit(int node) {
    if (!inside[node]) {
      inside[node] = true;
      window.add(node);
    }
  }
}
