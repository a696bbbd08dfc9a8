package io.minpower.bench;

import io.minpower.job.files.Storage;
import io.minpower.job.input.raster.Rasters;
import io.minpower.job.memory.Budget;
import io.minpower.job.model.Ground;
import io.minpower.job.model.NetworkData;
import io.minpower.solver.Coverage;
import io.minpower.solver.Instance;
import io.minpower.solver.Options;
import io.minpower.solver.Radio;
import io.minpower.solver.Terrain;
import io.minpower.solver.radio.PathLoss;
import io.minpower.solver.terrain.PlainTerrain;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The terrain kernel against its plain twin, on nodes over an SRTM tile. */
final class TerrainBenchmark {
  private static final int NODES = 1000;
  private static final Radio SX1262 = Radio.of(868, -124, 22);

  /** At its highest level and the usual margin. */
  private static final double BUDGET_DB = 136;

  private final double[][] nodes;
  private final double[] places;
  private final Ground ground;

  /** Uniform over a square of so many degrees in the middle of the tile; one in five has a mast. */
  private TerrainBenchmark(Path tile, double side) throws IOException {
    String name = String.valueOf(tile.getFileName());
    double south =
        Integer.parseInt(name.substring(1, 3)) * (name.charAt(0) == 'S' ? -1 : 1) + (1 - side) / 2;
    double west =
        Integer.parseInt(name.substring(4, 7)) * (name.charAt(3) == 'W' ? -1 : 1) + (1 - side) / 2;
    SplittableRandom random = new SplittableRandom(2);
    nodes =
        IntStream.range(0, NODES)
            .mapToObj(
                node ->
                    new double[] {
                      south + random.nextDouble(side),
                      west + random.nextDouble(side),
                      node % 5 == 0 ? 20 : 2
                    })
            .toArray(double[][]::new);
    places = Stream.of(nodes).flatMapToDouble(node -> Arrays.stream(node, 0, 2)).toArray();
    ground =
        Rasters.of(Storage.local(), tile.toString())
            .under(
                NetworkData.points(NetworkData.Shape.EARTH, places, ""),
                Storage.local(),
                Budget.OWN_PROCESS);
  }

  static void run(@Nullable Path tile) throws IOException {
    if (tile == null) {
      Measure.print("left out: it needs --tile FILE");
      return;
    }
    for (double side : new double[] {0.1, 0.3}) {
      new TerrainBenchmark(tile, side).compare(side);
    }
  }

  private Terrain surveyed(int threads) {
    Terrain terrain =
        Terrain.of(
            Instance.geographic(places),
            ground::height,
            ground.step(),
            Stream.of(nodes).mapToDouble(node -> node[2]).toArray());
    terrain.survey(Options.defaults().withRadio(SX1262).withThreads(threads), (power, bound) -> {});
    return terrain;
  }

  private void compare(double side) {
    double[] tuned = Measure.medians(5, () -> surveyed(1), () -> surveyed(2));
    PlainTerrain twin = new PlainTerrain(ground::height, true, ground.step(), SX1262.megahertz());
    PathLoss open = new PathLoss(PathLoss.freeSpace(SX1262.megahertz()), 2);
    int[][] links = new int[NODES][];
    double plain =
        Measure.seconds(
            () ->
                Arrays.setAll(
                    links,
                    a ->
                        IntStream.range(0, a)
                            .filter(
                                b -> {
                                  double loss = open.at(twin.distance(nodes[a], nodes[b]));
                                  return loss <= BUDGET_DB
                                      && loss + twin.loss(nodes[a], nodes[b]) <= BUDGET_DB;
                                })
                            .toArray()));
    Coverage full =
        new Coverage(
            surveyed(2),
            Options.defaults().withRadio(SX1262),
            DoubleStream.generate(() -> Double.MAX_VALUE).limit(NODES).toArray());
    boolean same =
        IntStream.range(0, NODES)
            .allMatch(
                a ->
                    Arrays.equals(
                        links[a], IntStream.of(full.reached(a)).filter(b -> b < a).toArray()));
    Measure.print(
        "%.1f degrees: %,d usable links, %s; plain %.1f s, one thread %.2f s (x %.1f), two %.2f s (x %.2f)",
        side,
        Stream.of(links).mapToInt(own -> own.length).sum(),
        same ? "the same" : "NOT THE SAME",
        plain,
        tuned[0],
        plain / tuned[0],
        tuned[1],
        tuned[0] / tuned[1]);
  }
}
