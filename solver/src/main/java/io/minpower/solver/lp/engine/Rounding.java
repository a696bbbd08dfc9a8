package io.minpower.solver.lp.engine;

import io.minpower.solver.lp.cut.SeparationGraph;
import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.network.Links;
import io.minpower.solver.work.Deadline;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The iterative randomized rounding that the paper's conclusion names: a star is drawn in
 * proportion to its y and made free, and LP2 is solved again, until the stars drawn are strongly
 * connected.
 *
 * <p>Each node's smallest star is in every solution, and counts as drawn. Drawing a star whose y is
 * 1 leaves the LP's solution optimal, so only the others call for a new solve.
 */
final class Rounding {
  /** Between solves, one fractional star is drawn for each so many nodes. */
  private static final int NODES_PER_DRAW = 250;

  private static final double WHOLE = 1 - 1e-6;

  private Rounding() {}

  /**
   * Uses up a solved relaxation, and returns the stars' radii; {@code drawn} hears of them after
   * each draw.
   */
  static double[] run(
      Relaxation relaxation, long seed, Consumer<double[]> drawn, Deadline deadline) {
    StarLists lists = relaxation.certificate().lists();
    SplittableRandom random = new SplittableRandom(seed);
    while (!new SeparationGraph(lists).violatedCuts(random, deadline).isEmpty()) {
      relaxation.solve();
      List<RestrictedLp.Weighted> stars = relaxation.model().solution();
      if (stars.isEmpty()) {
        throw new IllegalStateException("the LP has no star to draw");
      }
      // Of clocks that ring at rates y, each is the next with a chance in proportion to its y.
      Links order = new Links();
      IntStream.range(0, stars.size())
          .forEach(
              index ->
                  order.add(
                      index, -StrictMath.log(1 - random.nextDouble()) / stars.get(index).weight()));
      order.sort();
      for (int index = 0, left = 1 + lists.size / NODES_PER_DRAW;
          index < order.size() && left > 0;
          index++) {
        deadline.check();
        RestrictedLp.Weighted star = stars.get(order.target(index));
        if (star.radius() > lists.base(star.centre())) {
          relaxation.model().give(star.centre(), star.radius());
          drawn.accept(lists.bases());
          left -= star.weight() < WHOLE ? 1 : 0;
        }
      }
    }
    return lists.bases();
  }
}
