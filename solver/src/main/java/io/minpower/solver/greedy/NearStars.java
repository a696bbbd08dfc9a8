package io.minpower.solver.greedy;

import io.minpower.solver.greedy.cover.Cover;
import io.minpower.solver.greedy.cover.GrowingStar;
import io.minpower.solver.greedy.cover.UncoveredSums;
import io.minpower.solver.greedy.far.Offer;
import io.minpower.solver.network.Neighbours;
import io.minpower.solver.network.Network;

/** Finds the best of a centre's listed stars in one pass. One thread's scratch space. */
final class NearStars {
  /** A longer walk is put off, behind a bound, in the hope that its edges get covered first. */
  private static final int WALK_BUDGET = 160;

  private static final int MOST_MEMBERS_BOUNDED = 32;

  private final Network network;
  private final Neighbours near;
  private final Cover cover;
  private final GrowingStar walk;
  private final int[] vertices = new int[MOST_MEMBERS_BOUNDED + 1];
  private final double[] climbs = new double[MOST_MEMBERS_BOUNDED + 1];
  private double ratio;
  private double radius;

  NearStars(Network network, Cover cover, GrowingStar walk) {
    this.network = network;
    this.cover = cover;
    this.walk = walk;
    near = network.near();
  }

  /** Returns a bound on the best ratio that is off by rounding alone. */
  double estimate(int centre) {
    ratio = walk.estimate(centre, near, budget(centre));
    radius = Offer.BOUND;
    return ratio >= 0 ? ratio : bound(centre);
  }

  /** Finds the best ratio exactly, unless the tree paths are long. */
  boolean tryExact(int centre) {
    return scan(centre, budget(centre));
  }

  private int budget(int centre) {
    return near.end(centre) - near.start(centre) > MOST_MEMBERS_BOUNDED
        ? Integer.MAX_VALUE
        : WALK_BUDGET;
  }

  void exact(int centre) {
    scan(centre, Integer.MAX_VALUE);
  }

  /** The result of the last call, which was for this centre. */
  Offer offer(int centre) {
    return new Offer(ratio, radius, network.label(centre), centre, cover.version(), null);
  }

  private boolean scan(int centre, int budget) {
    ratio = 0;
    radius = 0;
    walk.begin(centre);
    int end = near.end(centre);
    int counted = 0;
    for (int link = near.start(centre);
        link < end && ratio * near.cost(link) < cover.mostGain();
        link++) {
      if (!walk.add(near.target(link), budget)) {
        return false;
      }
      // A part of a tie has the star's radius and no more than its gain, so it does no harm.
      if (walk.edges().size() > counted) {
        counted = walk.edges().size();
        double quotient = walk.gain() / near.cost(link);
        if (quotient > ratio) {
          ratio = quotient;
          radius = near.cost(link);
        }
      }
    }
    return true;
  }

  /** Keeps the members in preorder, each with its path up to an ancestor of the one before. */
  double bound(int centre) {
    UncoveredSums sums = cover.sums;
    ratio = 0;
    radius = Offer.BOUND;
    vertices[0] = cover.tree.vertexOf(centre);
    int last = 0;
    for (int link = near.start(centre); link < near.end(centre); link++) {
      int vertex = cover.tree.vertexOf(near.target(link));
      int at = ++last;
      for (; at > 0 && vertices[at - 1] > vertex; at--) {
        vertices[at] = vertices[at - 1];
        climbs[at] = climbs[at - 1];
      }
      vertices[at] = vertex;
      if (at > 0) {
        climbs[at] = sums.climb(vertices[at - 1], vertex);
      }
      if (at < last) {
        climbs[at + 1] = sums.climb(vertex, vertices[at + 1]);
      }
      if (at == 0 || at == last) {
        climbs[0] = sums.close(vertices[0], vertices[last]);
      }
      double gain = 0;
      for (int i = 0; i <= last; i++) {
        gain += climbs[i];
      }
      if (gain > 0) {
        ratio = Math.max(ratio, gain * UncoveredSums.SAFETY / near.cost(link));
      }
    }
    return ratio;
  }
}
