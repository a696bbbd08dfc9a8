package io.minpower.job.plan;

import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Plan;
import io.minpower.solver.Shortfall;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a map shows.
 *
 * @param plan at full power where there is none
 * @param shortfall null unless there is none
 * @param places north and then east for each node
 * @param commands what sets each node, or none
 */
record Scene(
    Plan plan,
    MapLinks links,
    @Nullable Shortfall shortfall,
    DoubleBuffer places,
    @Nullable Relief relief,
    double usualHeight,
    List<String> commands) {
  static final String NO_MEMORY = "the links were not drawn in this memory; raise MINPOWER_MEMORY";

  /** Longitudes run on across the date line. */
  static double[] places(NetworkData network, MapLinks links) {
    int size = network.ids().size();
    if (!network.places().isPoints()) {
      return Sketch.of(size, links.listed().stream().filter(links::isDrawn).toList());
    }
    double first = Math.IEEEremainder(network.coordinate(0, 1), 360);
    return IntStream.range(0, size)
        .boxed()
        .flatMapToDouble(
            node ->
                network.places() == NetworkData.Shape.EARTH
                    ? DoubleStream.of(
                        network.coordinate(node, 0),
                        first + Math.IEEEremainder(network.coordinate(node, 1) - first, 360))
                    : DoubleStream.of(network.coordinate(node, 1), network.coordinate(node, 0)))
        .toArray();
  }
}
