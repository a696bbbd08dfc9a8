package io.minpower.solver.greedy;

import io.minpower.solver.greedy.cover.Cover;
import io.minpower.solver.greedy.cover.GrowingStar;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.tree.Forest;
import io.minpower.solver.tree.RootedTree;
import java.util.stream.IntStream;

/** Stars taken as Greedy takes them, but chosen by someone else. */
public final class StarCover {
  private final Network network;
  private final Cover cover;
  private final GrowingStar walk;
  private final double[] taken;
  private final Links members = new Links();

  /** The tree must span the network. */
  public StarCover(Network network, Forest tree) {
    this.network = network;
    cover = new Cover(new RootedTree(tree));
    walk = new GrowingStar(cover);
    taken = new double[network.size()];
  }

  /**
   * Takes each node's star of this radius, unless it has one as large. Returns the powers of the
   * stars and the tree's remaining arcs: strongly connected, by Lemma 3.
   */
  public double[] take(double[] radii) {
    for (int centre = 0; centre < radii.length; centre++) {
      if (radii[centre] > taken[centre]) {
        taken[centre] = radii[centre];
        walk.begin(centre);
        network.within(centre, radii[centre], members);
        IntStream.range(0, members.size()).map(members::target).forEach(walk::add);
        cover.take(centre, radii[centre], walk.edges());
      }
    }
    return cover.powers();
  }
}
