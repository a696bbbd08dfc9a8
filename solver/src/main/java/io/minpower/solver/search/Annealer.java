package io.minpower.solver.search;

import io.minpower.solver.work.IntList;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;

/**
 * Anneals one window of nodes at a time and keeps the best state that it passes through, so the
 * total power never rises from one window to the next.
 */
final class Annealer {
  private static final int MOVES_PER_NODE = 40;

  /** Temperatures, as parts of the power to which a node is raised. */
  private static final double HOT = 0.17;

  private static final double COLD = 0.02;
  private static final double LOWER_SHARE = 0.25;
  private static final double TURN_SHARE = 0.3;

  private static final double FAR_SHARE = 0.05;

  private final Arcs arcs;
  private final Moves moves;
  private final SplittableRandom random;
  private final Window windows;

  Annealer(Arcs arcs, SplittableRandom random) {
    this.arcs = arcs;
    this.random = random;
    moves = new Moves(arcs, new PathSearch(arcs), random);
    windows = new Window(arcs.size);
  }

  /** A bold window also looks further. */
  void anneal(int centre, boolean bold) {
    IntList window = windows.gather(centre, Window.size(bold, random), this::grow);
    moves.setFarShare(bold ? random.nextDouble(FAR_SHARE, 1) : FAR_SHARE);
    int count = MOVES_PER_NODE * window.size();
    double temperature = bold ? random.nextDouble(HOT / 2, Window.BOLDNESS * HOT) : HOT;
    double cooling = StrictMath.pow(COLD / temperature, 1.0 / count);
    for (int move = 0; move < count; move++) {
      int node = window.get(random.nextInt(window.size()));
      double kind = random.nextDouble();
      if (kind < LOWER_SHARE) {
        moves.lower(node);
      } else if (kind < LOWER_SHARE + TURN_SHARE) {
        moves.turn(node, temperature);
      } else {
        moves.raise(node, temperature);
      }
      moves.keepIfBest();
      temperature *= cooling;
    }
    for (int i = 0; i < window.size(); i++) {
      moves.lowerThoroughly(window.get(i));
    }
    moves.returnToBest();
  }

  /** Grows over near neighbours, and over each node's longest arc, which leads across any gap. */
  private void grow(int node, IntConsumer any) {
    IntConsumer admit =
        target -> {
          if (arcs.hasLinks(target)) {
            any.accept(target);
          }
        };
    admit.accept(arcs.target[arcs.end[node] - 1]);
    for (int link = arcs.start[node];
        link < Math.min(arcs.start[node + 1], arcs.start[node] + Window.NEIGHBOURS);
        link++) {
      admit.accept(arcs.target[link]);
    }
  }
}
