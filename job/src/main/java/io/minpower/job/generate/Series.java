package io.minpower.job.generate;

import io.minpower.job.model.NetworkData;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Instances of one family, size and seed, numbered from 0. Each depends on its own number alone, so
 * a longer series begins with a shorter one.
 *
 * @param followsSweep whether the seed is one of the sweep's, so that only settings with that seed
 *     apply
 */
public record Series(
    Family family, int size, double eps, long seed, int count, boolean followsSweep)
    implements Serializable {
  /** Rises whenever a name would come to mean other points. */
  public static final int VERSION = 1;

  public long nodes() {
    return family.nodes(size);
  }

  public String name(int index) {
    String stem = family.label() + "-n" + size;
    if (family.isRandom()) {
      return stem + "-s" + seed + "-" + index;
    }
    return family.usualEps().isPresent()
        ? stem + "-eps" + BigDecimal.valueOf(eps).stripTrailingZeros().toPlainString()
        : stem;
  }

  /** Its edges, if it is a graph. */
  public Optional<Wheel> graph() {
    return family == Family.WHEEL ? Optional.of(new Wheel(size, eps)) : Optional.empty();
  }

  public NetworkData generate(int index) {
    return graph().map(Wheel::network).orElseGet(() -> points(index));
  }

  private NetworkData points(int index) {
    long mixed = new SplittableRandom(seed).nextLong() + family.label().hashCode();
    mixed = new SplittableRandom(mixed).nextLong() + size;
    mixed = new SplittableRandom(mixed).nextLong() + index;
    double[] coordinates =
        family.coordinates(size, eps, new SplittableRandom(new SplittableRandom(mixed).nextLong()));
    return NetworkData.points(
        NetworkData.Shape.euclidean(family.dimensions()), coordinates, "generated");
  }
}
