package io.minpower.solver.lp.cut;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A cut that is no set's: the arcs that skip a layer. */
public final class LayerCut extends Cut {
  private static final int LAYERS = 4;
  private final int[] layers;

  private LayerCut(int[] layers, boolean byTails) {
    super(
        IntStream.range(0, layers.length)
            .filter(node -> byTails == (layers[node] < LAYERS / 2))
            .toArray(),
        byTails);
    this.layers = layers;
  }

  /** With the first in the first layer and the last in the last. */
  public static Cut random(int size, SplittableRandom random) {
    int[] layers = random.ints(size, 0, LAYERS).toArray();
    layers[0] = 0;
    layers[size - 1] = LAYERS - 1;
    return new LayerCut(layers, random.nextBoolean());
  }

  @Override
  public boolean isCrossedBy(int tail, int head) {
    return layers[head] > layers[tail] + 1;
  }
}
