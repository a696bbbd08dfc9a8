package io.minpower.solver;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Pairs of nodes with a value each way, which is infinite where there is no such arc. It keeps the
 * arrays.
 */
final class Pairs {
  final int[] from;
  final int[] to;
  final double[] forth;
  final double[] back;

  /** The new value of an arc. */
  interface Mapping {
    double of(int tail, int head, double value);
  }

  Pairs(int[] from, int[] to, double[] forth, double[] back) {
    this.from = from;
    this.to = to;
    this.forth = forth;
    this.back = back;
  }

  /** With {@code alike}, both directions have one value, which is computed once. */
  Pairs map(Mapping mapping, boolean alike) {
    double[] there = new double[from.length];
    double[] home = alike ? there : new double[from.length];
    for (int pair = 0; pair < from.length; pair++) {
      there[pair] = mapping.of(from[pair], to[pair], forth[pair]);
      home[pair] = alike ? there[pair] : mapping.of(to[pair], from[pair], back[pair]);
    }
    return new Pairs(from, to, there, home);
  }

  static long key(int tail, int head, int nodes) {
    return (long) tail * nodes + head;
  }

  /** The least value of each arc, by its {@link #key}. */
  Map<Long, Double> least(int nodes) {
    Map<Long, Double> least = new HashMap<>();
    for (int pair = 0; pair < from.length; pair++) {
      least.merge(key(from[pair], to[pair], nodes), forth[pair], Math::min);
      least.merge(key(to[pair], from[pair], nodes), back[pair], Math::min);
    }
    return least;
  }

  /** Takes each pair for one arc, from its first end, and gives it the cheapest that answers it. */
  Pairs directed(int nodes) {
    double[] answers = new double[from.length];
    Arrays.fill(answers, Double.POSITIVE_INFINITY);
    Map<Long, Double> least = new Pairs(from, to, forth, answers).least(nodes);
    Arrays.setAll(answers, pair -> requireNonNull(least.get(key(to[pair], from[pair], nodes))));
    // An arc that is answered stands in the pair of the one that rises.
    int[] kept =
        IntStream.range(0, from.length)
            .filter(pair -> from[pair] <= to[pair] || Double.isInfinite(answers[pair]))
            .toArray();
    return new Pairs(from, to, forth, answers).only(kept, node -> node);
  }

  /** Some of them, with their nodes renumbered. */
  Pairs only(int[] kept, IntUnaryOperator number) {
    double[] there = Arrays.stream(kept).mapToDouble(pair -> forth[pair]).toArray();
    return new Pairs(
        Arrays.stream(kept).map(pair -> number.applyAsInt(from[pair])).toArray(),
        Arrays.stream(kept).map(pair -> number.applyAsInt(to[pair])).toArray(),
        there,
        back == forth ? there : Arrays.stream(kept).mapToDouble(pair -> back[pair]).toArray());
  }
}
