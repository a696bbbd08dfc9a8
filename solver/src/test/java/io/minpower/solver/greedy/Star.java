package io.minpower.solver.greedy;

import io.minpower.solver.network.Network;
import java.util.List;
import java.util.stream.IntStream;

/** A chosen star, by the index of its centre in the instance. */
public record Star(int centre, double radius) {
  static List<Star> of(Greedy.Result result, Network network) {
    Choices stars = result.stars();
    return IntStream.range(0, stars.count())
        .mapToObj(i -> new Star(network.label(stars.centre(i)), stars.radius(i)))
        .toList();
  }
}
