package io.minpower.bench;

import io.minpower.job.files.Storage;
import io.minpower.job.input.raster.Rasters;
import io.minpower.job.memory.Budget;
import io.minpower.job.model.Ground;
import io.minpower.job.model.NetworkData;
import io.minpower.solver.Terrain;
import io.minpower.solver.radio.PathLoss;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Makes the shipped valley: its ground, its sites, and links as a survey might have measured them.
 * It lies in the open Pacific, so that nobody takes it for a real place.
 */
public final class Valley {
  private static final double SOUTH = -44.55;
  private static final double WEST = -150.1;
  private static final double CELL = 0.0008;
  private static final int COLUMNS = 270;
  private static final int ROWS = 140;
  private static final double KILOMETRES_NORTH = 111.195;
  private static final double KILOMETRES_EAST =
      KILOMETRES_NORTH * StrictMath.cos(Math.toRadians(44.5));

  /**
   * What the made-up survey finds: the loss over a metre, kappa, the ground's weight, and the
   * deviation.
   */
  private static final double[] TRUTH = {44, 2.1, 0.75, 5};

  /** In kilometres from the south-western corner; in metres and dBi. */
  private record Site(
      String id, double east, double north, double height, double gain, String role) {
    double latitude() {
      return Math.rint(1e5 * (SOUTH + north / KILOMETRES_NORTH)) / 1e5;
    }

    double longitude() {
      return Math.rint(1e5 * (WEST + east / KILOMETRES_EAST)) / 1e5;
    }
  }

  private Valley() {}

  /** Writes into the checkout that the argument names. */
  public static void main(String[] arguments) throws IOException {
    Path home = Path.of(arguments[0]);
    Path raster = Files.writeString(home.resolve("datasets/valley.asc"), raster());
    List<Site> sites = sites();
    Files.writeString(
        home.resolve("datasets/valley.csv"),
        sites.stream()
            .map(
                site ->
                    String.format(
                        Locale.ROOT,
                        "%s,%.5f,%.5f,%.0f,%.0f,%s,%s\n",
                        site.id,
                        site.latitude(),
                        site.longitude(),
                        site.height,
                        site.gain,
                        site.role.equals("gateway") ? "yes" : "no",
                        site.role.equals("client") ? "no" : "yes"))
            .collect(Collectors.joining("", "id,lat,lon,height,antenna_gain,gateway,relay\n", "")));
    Files.writeString(home.resolve("docs/valley-links.csv"), survey(sites, raster));
  }

  /** How far north the river runs. */
  private static double river(double east) {
    return 6.2 + 1.5 * StrictMath.sin(east / 2.1) + 0.4 * StrictMath.sin(east / 0.9 + 1);
  }

  private static double bump(double offset, double width) {
    return StrictMath.exp(-offset * offset / (width * width));
  }

  /** A winding trough with two side valleys, and folded slopes. */
  private static double height(double east, double north) {
    double aside = north - river(east);
    double walls = 1 - bump(aside, 1.9);
    double branch =
        aside > 0 ? bump(east - 10.3 - 0.35 * aside, 0.9) : bump(east - 4.6 + 0.3 * aside, 0.8);
    SplittableRandom random = new SplittableRandom(7);
    double folds = 0;
    for (double length = 5; length > 0.35; length *= 0.9) {
      double angle = random.nextDouble(Math.PI);
      double across =
          east * StrictMath.cos(angle)
              + north * StrictMath.sin(angle)
              + 0.12 * length * StrictMath.sin(5 * (north - east * angle) / length);
      folds +=
          13
              * length
              * (0.64 - Math.abs(StrictMath.sin(Math.PI * across / length + random.nextDouble(7))));
    }
    return 180 + 7 * east + (0.08 + walls) * (1 - 0.75 * branch) * (380 + folds);
  }

  private static String raster() {
    return String.format(
            Locale.ROOT,
            "ncols %d\nnrows %d\nxllcenter %s\nyllcenter %s\ncellsize %.4f\n",
            COLUMNS,
            ROWS,
            WEST,
            SOUTH,
            CELL)
        + IntStream.range(0, ROWS)
            .mapToObj(
                row ->
                    IntStream.range(0, COLUMNS)
                        .mapToObj(
                            column ->
                                Long.toString(
                                    Math.round(
                                        height(
                                            column * CELL * KILOMETRES_EAST,
                                            (ROWS - 1 - row) * CELL * KILOMETRES_NORTH))))
                        .collect(Collectors.joining(" ", "", "\n")))
            .collect(Collectors.joining());
  }

  private static List<Site> sites() {
    SplittableRandom random = new SplittableRandom(3);
    List<Site> sites =
        new ArrayList<>(
            List.of(
                new Site("town", 2.2, river(2.2), 20, 5, "gateway"),
                new Site("dam", 14.9, river(14.9), 15, 5, "gateway")));
    double[][] masts = {{3.6, -1.7}, {6.4, 1.9}, {8.3, -1.5}, {12.6, 1.7}, {13.4, -1.8}};
    for (double[] mast : masts) {
      sites.add(
          new Site(
              "mast-" + (sites.size() - 1), mast[0], river(mast[0]) + mast[1], 12, 3, "relay"));
    }
    for (int farm = 1; farm <= 15; farm++) {
      double east = 2.2 + 0.79 * farm;
      sites.add(
          new Site(
              "farm-" + farm,
              east,
              river(east) + (farm % 2 == 0 ? 1 : -1) * random.nextDouble(0.15, 0.7),
              random.nextInt(4, 8),
              2,
              "relay"));
    }
    for (int hut = 1; hut <= 6; hut++) {
      double aside = hut <= 3 ? 0.7 + 0.75 * hut : -0.6 - 0.7 * (hut - 3);
      double east =
          (hut <= 3 ? 10.3 + 0.35 * aside : 4.6 - 0.3 * aside) + (hut % 2 == 0 ? 0.25 : -0.2);
      sites.add(new Site("hut-" + hut, east, river(east) + aside, 10, 3, "relay"));
    }
    for (int sensor = 1; sensor <= 12; sensor++) {
      double east = 1.2 + 1.15 * sensor;
      sites.add(
          new Site(
              "gauge-" + sensor,
              east,
              river(east) + (sensor % 2 == 0 ? -1 : 1) * random.nextDouble(0.8, 1.5),
              2,
              0,
              "client"));
    }
    return sites;
  }

  /** Every site sent at 14 dBm to the gateways and the masts, which hear down to -124 dBm. */
  private static String survey(List<Site> sites, Path raster) throws IOException {
    double[] places =
        sites.stream()
            .flatMapToDouble(site -> DoubleStream.of(site.latitude(), site.longitude()))
            .toArray();
    NetworkData network = NetworkData.points(NetworkData.Shape.EARTH, places, "");
    Ground ground =
        Rasters.of(Storage.local(), raster.toString())
            .under(network, Storage.local(), Budget.OWN_PROCESS);
    Terrain terrain =
        Terrain.of(
            network.instance(),
            ground::height,
            ground.step(),
            sites.stream().mapToDouble(Site::height).toArray());
    Random random = new Random(5);
    StringBuilder rows = new StringBuilder("source,target,rssi\n");
    for (int from = 0; from < sites.size(); from++) {
      for (int to = 0; sites.get(to).height > 10; to++) {
        double signal =
            14
                + sites.get(from).gain
                + sites.get(to).gain
                + TRUTH[3] * random.nextGaussian()
                - new PathLoss(TRUTH[0], TRUTH[1]).at(network.distance(from, to))
                - TRUTH[2] * terrain.diffractionDb(from, to, 868);
        rows.append(
            from == to
                ? ""
                : sites.get(from).id
                    + ","
                    + sites.get(to).id
                    + ","
                    + (signal < -124 ? "" : Long.toString(Math.round(signal)))
                    + "\n");
      }
    }
    return rows.toString();
  }
}
