package io.minpower.solver.greedy;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.solver.Algorithm;
import io.minpower.solver.RadioSample;
import io.minpower.solver.Sample;
import io.minpower.solver.Solution;
import io.minpower.solver.Solver;
import io.minpower.solver.greedy.cover.Cover;
import io.minpower.solver.greedy.cover.GrowingStar;
import io.minpower.solver.greedy.far.LineStars;
import io.minpower.solver.greedy.far.Offer;
import io.minpower.solver.greedy.far.Thresholds;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Metric;
import io.minpower.solver.network.Network;
import io.minpower.solver.network.Points;
import io.minpower.solver.tree.Forest;
import io.minpower.solver.tree.RootedTree;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GreedyTest {
  private static List<Star> stars(Sample sample, int threads) {
    try (Workers workers = new Workers(threads)) {
      Network network = sample.network(workers);
      Forest tree = Forest.of(network, workers, Deadline.NEVER);
      return Star.of(Greedy.run(network, tree, workers, Deadline.NEVER), network);
    }
  }

  private static Greedy greedy(Network network, Workers workers, Thresholds limits) {
    Forest tree = Forest.of(network, workers, Deadline.NEVER);
    return new Greedy(network, tree, workers, Deadline.NEVER, limits);
  }

  private static PlainGreedy plain(Sample sample) {
    return new PlainGreedy(sample.size(), (u, v) -> sample.cost()[u][v]);
  }

  @Test
  void equalsThePaperAsPrinted() {
    for (int seed = 0; seed < 30 * Sample.KINDS; seed++) {
      Sample sample = Sample.random(seed, 32);
      LiteralGreedy literal = new LiteralGreedy(sample);
      assertThat(
              Solver.solve(sample.instance(), sample.options().withAlgorithm(Algorithm.MST))
                  .powers())
          .as(sample.name())
          .isEqualTo(literal.powers());
      while (literal.step()) {
        assertThat(literal.stars).hasSizeLessThan(sample.size());
      }
      assertThat(stars(sample, 1)).as(sample.name()).isEqualTo(literal.stars);
      assertThat(plain(sample).stars).as(sample.name()).isEqualTo(literal.stars);
      assertThat(Solver.solve(sample.instance(), sample.options()).powers())
          .as(sample.name())
          .isEqualTo(literal.powers());
    }
  }

  @Test
  void withARadioItEqualsThePaperAsPrinted() {
    int stars = 0;
    for (int seed = 0; seed < 40 * RadioSample.KINDS; seed++) {
      RadioSample radio = RadioSample.random(seed, 40);
      Sample sample = radio.sample();
      LiteralGreedy literal = new LiteralGreedy(sample);
      assertThat(
              radio.extras(
                  Solver.solve(sample.instance(), sample.options().withAlgorithm(Algorithm.MST))
                      .powers()))
          .as(sample.name())
          .isEqualTo(literal.powers());
      while (literal.step()) {
        stars++;
      }
      assertThat(stars(sample, 1)).as(sample.name()).isEqualTo(literal.stars);
      Solution solution = Solver.solve(sample.instance(), sample.options());
      assertThat(radio.extras(solution.powers())).as(sample.name()).isEqualTo(literal.powers());
      assertThat(solution.totalPower()).isLessThanOrEqualTo(1.85 * solution.lowerBound());
    }
    assertThat(stars).isGreaterThan(500);
  }

  @Test
  void withARadioItEqualsThePlainScanOnAnyNumberOfThreads() {
    for (int seed = 0; seed < 6 * RadioSample.KINDS; seed++) {
      Sample sample = RadioSample.random(500 + seed, 700).sample();
      List<Star> plain = plain(sample).stars;
      assertThat(stars(sample, 1)).as(sample.name()).isEqualTo(plain);
      assertThat(stars(sample, 3)).as(sample.name()).isEqualTo(plain);
    }
  }

  @Test
  void withARadioSheddingProfilesChangesNoStar() {
    int shed = 0;
    for (int seed = 0; seed < 3 * RadioSample.KINDS; seed++) {
      Sample sample = RadioSample.random(500 + seed, 500).sample();
      Workers workers = new Workers(1);
      Network network = sample.network(workers);
      Greedy greedy = greedy(network, workers, new Thresholds(100_000, 500, 3000, 2000, 1000));
      assertThat(Star.of(greedy.run(), network)).as(sample.name()).isEqualTo(plain(sample).stars);
      shed += greedy.shedProfiles() ? 1 : 0;
    }
    assertThat(shed).as("samples that shed profiles").isGreaterThan(2);
  }

  @Test
  void lemmaThreeHoldsAfterEachStar() {
    for (int seed = 0; seed < 8 * Sample.KINDS; seed++) {
      Sample sample = Sample.random(seed, 22);
      Workers workers = new Workers(1);
      Network network = sample.network(workers);
      Forest tree = Forest.of(network, workers, Deadline.NEVER);
      Choices stars = Greedy.run(network, tree, workers, Deadline.NEVER).stars();
      Cover cover = new Cover(new RootedTree(tree));
      LiteralGreedy literal = new LiteralGreedy(sample);
      for (int round = 0; round < stars.count(); round++) {
        take(cover, network, stars.centre(round), stars.radius(round));
        literal.step();
        double[] power = new double[sample.size()];
        double[] byNode = cover.powers();
        IntStream.range(0, byNode.length)
            .forEach(node -> power[network.label(node)] = byNode[node]);
        assertThat(power).as(sample.name()).isEqualTo(literal.powers());
        assertThat(sample.connects(power)).as(sample.name()).isTrue();
        for (int node = 0; node < sample.size(); node++) {
          Set<Integer> part = literal.coveredComponent(node);
          assertThat(
                  literal.closure(
                      node, (u, v) -> part.contains(v) && sample.cost()[u][v] <= power[u]))
              .isEqualTo(part);
        }
      }
    }
  }

  private static void take(Cover cover, Network network, int centre, double radius) {
    Links members = new Links();
    network.within(centre, radius, members);
    GrowingStar walk = new GrowingStar(cover);
    walk.begin(centre);
    IntStream.range(0, members.size()).forEach(i -> walk.add(members.target(i)));
    cover.take(centre, radius, walk.edges());
  }

  @Test
  void equalsThePlainScanStarForStarOnAnyNumberOfThreads() {
    int largestStar = 0;
    for (int seed = 0; seed < Integer.getInteger("rounds", 6) * Sample.KINDS; seed++) {
      Sample sample = Sample.random(1200 + seed, seed % 5 == 0 ? 2400 : 700);
      PlainGreedy plain = plain(sample);
      assertThat(stars(sample, 1)).as(sample.name()).isEqualTo(plain.stars);
      assertThat(stars(sample, 4)).as(sample.name()).isEqualTo(plain.stars);
      assertThat(Solver.solve(sample.instance(), sample.options()).powers())
          .as(sample.name())
          .isEqualTo(plain.powers);
      for (Star star : plain.stars) {
        largestStar =
            Math.max(
                largestStar,
                (int)
                    Arrays.stream(sample.cost()[star.centre()])
                        .filter(cost -> cost <= star.radius())
                        .count());
      }
    }
    assertThat(largestStar).as("the samples reach heavy bands").isGreaterThan(1024);
  }

  @Test
  void givingUpOnBoundsChangesNoStar() {
    int gaveUp = 0;
    for (int seed = 0; seed < 4 * Sample.KINDS; seed++) {
      Sample sample = Sample.random(seed, 500);
      try (Workers workers = new Workers(2)) {
        Network network = sample.network(workers);
        Greedy greedy =
            greedy(network, workers, new Thresholds(8, Long.MAX_VALUE, 3000, 2000, 1000));
        assertThat(Star.of(greedy.run(), network)).as(sample.name()).isEqualTo(plain(sample).stars);
        gaveUp += greedy.gaveUpOnBounds() ? 1 : 0;
      }
    }
    assertThat(gaveUp).as("samples on which bounds were given up").isGreaterThan(7);
  }

  @Test
  void theLimitsChangeNoStar() {
    int searched = 0;
    int shed = 0;
    int cores = 0;
    for (int seed = 0; seed < Integer.getInteger("rounds", 6) * Sample.KINDS; seed++) {
      Sample sample = Sample.random(seed, 900, 1, 1, 1.5, 2);
      try (Workers workers = new Workers(1 + seed % 3)) {
        Network network = sample.network(workers);
        // Here a star of a few dozen members is a giant, and few bands are small.
        Greedy greedy =
            greedy(
                network,
                workers,
                new Thresholds(
                    100_000,
                    seed % 4 == 0 ? 2000 : Long.MAX_VALUE,
                    seed % 5 < 2 ? 20 : 3000,
                    seed % 5 % 2 == 0 ? 0 : 60,
                    20));
        assertThat(Star.of(greedy.run(), network)).as(sample.name()).isEqualTo(plain(sample).stars);
        searched += greedy.siftedGiants() ? 1 : 0;
        shed += greedy.shedProfiles() ? 1 : 0;
        cores += greedy.hadCore() ? 1 : 0;
      }
    }
    assertThat(searched).as("samples that had fans").isGreaterThan(10);
    assertThat(shed).as("samples that shed profiles").isGreaterThan(5);
    assertThat(cores).as("samples that had a core").isGreaterThan(5);
  }

  /** Slabs, floors, towers and blobs, on whole numbers with many ties and off them. */
  @Test
  void onShapesWhoseLargeStarsTieItEqualsThePlainScan() {
    int grouped = 0;
    for (int seed = 0; seed < 16; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double[] sides =
          List.of(
                  new double[] {150, 150, 40},
                  new double[] {200, 200, 4},
                  new double[] {25, 25, 400},
                  new double[] {30, 30, 30})
              .get(seed % 4);
      double[] xyz = new double[3 * 1800];
      for (int at = 0; at < xyz.length; at++) {
        double place =
            seed % 4 == 3
                ? 70 * (at / 3 % 5) + 12 * random.nextGaussian()
                : random.nextDouble(sides[at % 3]);
        xyz[at] =
            (seed % 4 == 1 && at % 3 == 2)
                ? 9 * Math.floor(place)
                : seed % 8 < 4 ? Math.rint(place) : 5e6 + place;
      }
      try (Workers workers = new Workers(1 + seed % 3)) {
        Metric metric = new Metric(false, seed < 12 ? 2 : 1.5);
        Points points = new Points(xyz, metric, workers, Deadline.NEVER);
        Greedy greedy = greedy(points, workers, Thresholds.of(points.size()));
        assertThat(Star.of(greedy.run(), points))
            .as("seed %d", seed)
            .isEqualTo(
                new PlainGreedy(xyz.length / 3, (u, v) -> metric.cost(span(xyz, u, v))).stars);
        grouped += greedy.ratedGroups() ? 1 : 0;
      }
    }
    assertThat(grouped).as("samples that had groups").isGreaterThan(10);
  }

  private static double span(double[] xyz, int u, int v) {
    double dx = xyz[3 * u] - xyz[3 * v];
    double dy = xyz[3 * u + 1] - xyz[3 * v + 1];
    double dz = xyz[3 * u + 2] - xyz[3 * v + 2];
    return dx * dx + dy * dy + dz * dz;
  }

  @Test
  void onALineAtKappaOneItEqualsThePlainScan() {
    for (int seed = 0; seed < 60; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int size = random.nextInt(2, 400);
      // Random places, whole numbers with many ties, tenths that nearly tie, and places far from 0.
      int kind = seed % 4;
      double[] places =
          IntStream.range(0, size)
              .mapToDouble(
                  node ->
                      kind == 0
                          ? random.nextDouble(-1, 1)
                          : kind == 1
                              ? random.nextInt(3 * size)
                              : kind == 2 ? node * 0.1 : 5e6 + random.nextDouble(100))
              .toArray();
      try (Workers workers = new Workers(1 + seed % 3)) {
        Points points =
            new Points(
                Arrays.stream(places).flatMap(y -> DoubleStream.of(7, y, 0)).toArray(),
                new Metric(false, 1),
                workers,
                Deadline.NEVER);
        Forest tree = Forest.of(points, workers, Deadline.NEVER);
        assertThat(LineStars.of(points, new Cover(new RootedTree(tree)))).isPresent();
        assertThat(Star.of(Greedy.run(points, tree, workers, Deadline.NEVER), points))
            .as("seed %d", seed)
            .isEqualTo(new PlainGreedy(size, (u, v) -> Math.abs(places[u] - places[v])).stars);
      }
    }
  }

  @Test
  void boundsOnNearStarsAreTight() {
    for (int seed = 0; seed < 9; seed++) {
      Workers workers = new Workers(1);
      Network network = Sample.random(seed, 400).network(workers);
      Cover cover = new Cover(new RootedTree(Forest.of(network, workers, Deadline.NEVER)));
      NearStars near = new NearStars(network, cover, new GrowingStar(cover));
      for (int centre = 0; centre < network.size(); centre++) {
        near.exact(centre);
        Offer best = near.offer(centre);
        assertThat(near.bound(centre)).isBetween(best.ratio(), best.ratio() * (1 + 1e-9));
        if (centre % 5 == 0) {
          take(cover, network, centre, best.radius());
          cover.sums.settle();
        }
      }
    }
  }

  @Test
  void stoppedEarlyItKeepsTheTree() {
    Workers workers = new Workers(1);
    Network network = Sample.random(0, 300).network(workers);
    Forest tree = Forest.of(network, workers, Deadline.NEVER);
    Greedy.Result result = Greedy.run(network, tree, workers, new Deadline(0));
    assertThat(result.finished()).isFalse();
    assertThat(result.powers().get()).isEqualTo(tree.powers());
  }
}
