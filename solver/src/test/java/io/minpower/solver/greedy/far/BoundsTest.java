package io.minpower.solver.greedy.far;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.minpower.solver.Sample;
import io.minpower.solver.greedy.cover.Cover;
import io.minpower.solver.greedy.cover.GrowingStar;
import io.minpower.solver.greedy.cover.PreorderBoxes;
import io.minpower.solver.network.Boxes;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Points;
import io.minpower.solver.tree.Forest;
import io.minpower.solver.tree.RootedTree;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Profiles and fans against the stars that they stand for. */
final class BoundsTest {
  private static final int POINT_KINDS = 9;

  private final Workers workers = new Workers(1);

  private Points points(int seed, int size) {
    return (Points)
        Sample.random(seed / POINT_KINDS * Sample.KINDS + seed % POINT_KINDS, size)
            .network(workers);
  }

  private Cover cover(Points points) {
    return new Cover(new RootedTree(Forest.of(points, workers, Deadline.NEVER)));
  }

  private static FarStars far(Points points, PreorderBoxes index, Cover cover, int members) {
    return new FarStars(
        points,
        FarStars.cellHorizons(points),
        index,
        new NodesOutsideCore(points, cover),
        cover,
        new GrowingStar(cover),
        new Thresholds(0, 0, 3000, members, 0));
  }

  /** A band of one centre, or of a cell of any size. */
  private static Band band(Points points, SplittableRandom random, int trial) {
    int cell = 1 + random.nextInt(2 * points.cells().firstLeaf() - 1) / (1 + trial % 16);
    int from = points.cells().from(cell);
    double high = points.span(from, (from + 1 + random.nextInt(points.size() - 1)) % points.size());
    return trial % 3 == 0
        ? new Band(Band.NO_CELL, from, from + 1, high * 0.9, high, null)
        : new Band(
            cell, from, points.cells().to(cell), high * random.nextDouble(0.1, 1), high, null);
  }

  private static int takeAnyStar(Cover cover, Points points, SplittableRandom random) {
    int centre = random.nextInt(points.size());
    return takeStar(cover, points, centre, points.metric().cost(points.horizon(centre)));
  }

  /** Returns how many edges it covered. */
  private static int takeStar(Cover cover, Points points, int centre, double radius) {
    Links members = new Links();
    points.within(centre, radius, members);
    GrowingStar walk = new GrowingStar(cover);
    walk.begin(centre);
    for (int i = 0; i < members.size(); i++) {
      walk.add(members.target(i));
    }
    cover.take(centre, radius, walk.edges());
    cover.sums.settle();
    return walk.edges().size();
  }

  /**
   * Covers all edges but those from a node to the root, so that no other gain hides a missed one.
   */
  private static void leavePath(Cover cover, int node) {
    IntList edges = new IntList();
    for (int edge = 1; edge < cover.tree.size(); edge++) {
      if (!cover.tree.holds(edge, cover.tree.vertexOf(node)) && cover.sums.edge(edge) > 0) {
        edges.add(edge);
      }
    }
    cover.take(node, 0, edges);
    cover.sums.settle();
  }

  private static double bestRatio(Points points, Cover cover, Band band) {
    GrowingStar walk = new GrowingStar(cover);
    double best = 0;
    Links members = new Links();
    for (int centre = band.from(); centre < band.to(); centre++) {
      points.within(centre, points.metric().cost(band.high()), members);
      walk.begin(centre);
      for (int i = 0; i < members.size(); i++) {
        walk.add(members.target(i));
        best =
            members.cost(i) < points.metric().cost(band.low())
                ? best
                : Math.max(best, walk.gain() / members.cost(i));
      }
    }
    return best;
  }

  @Test
  void noStarOfABandBeatsItsProfile() {
    for (int seed = 0; seed < POINT_KINDS; seed++) {
      Points points = points(seed, 1500);
      Cover cover = cover(points);
      PreorderBoxes index = new PreorderBoxes(points, cover.tree, workers);
      SplittableRandom random = new SplittableRandom(seed);
      for (int members : new int[] {0, 3000}) {
        FarStars far = far(points, index, cover, members);
        for (int trial = 0; trial < 40; trial++) {
          Band band = band(points, random, trial);
          Profile profile = far.profile(band);
          assertThat(profile.ratio()).isGreaterThanOrEqualTo(bestRatio(points, cover, band));
          takeAnyStar(cover, points, random);
          if (profile.keepsEdges()) {
            profile.update(cover.sums);
            assertThat(profile.ratio()).isGreaterThanOrEqualTo(bestRatio(points, cover, band));
          }
          if (members > 0) {
            assertThat(profile.ratio())
                .isCloseTo(far.profile(band).ratio(), withinPercentage(1e-6));
          }
        }
      }
    }
  }

  /** What a profile must hold at least: each node in reach, from the ring of its gap on. */
  private static double plainRatio(Points points, Cover cover, Band band, Boxes hull, Rings rings) {
    double[] gaps = new double[points.size()];
    hull.gaps(points.xyz(), 0, points.size(), gaps, 0);
    GrowingStar walk = new GrowingStar(cover);
    walk.begin(band.from());
    double best = 0;
    for (int ring = 0; ring < rings.count(); ring++) {
      for (int node = 0; node < points.size(); node++) {
        if (gaps[node] <= band.high() && rings.of(gaps[node]) == ring) {
          walk.add(node);
        }
      }
      best = Math.max(best, walk.gain() / points.metric().cost(rings.innerSpan(ring)));
    }
    return best;
  }

  @Test
  void theCoreAsOneMemberGivesTheProfileOfAllItsNodes() {
    int wide = 0;
    int reachedLate = 0;
    for (int seed = 0; seed < 2 * POINT_KINDS; seed++) {
      Points points = points(seed, 1500);
      Cover cover = cover(points);
      NodesOutsideCore outsideCore = new NodesOutsideCore(points, cover);
      MemberProfiler profiler =
          new MemberProfiler(
              points, outsideCore, cover, new GrowingStar(cover), Thresholds.of(points.size()));
      SplittableRandom random = new SplittableRandom(seed);
      takeStar(cover, points, 0, points.metric().cost(points.span(0, points.size() / 10)));
      outsideCore.centreOn(0);
      for (int trial = 0; trial < 60; trial++) {
        Band any = band(points, random, trial);
        Band band = any.between(any.high() / (2 + trial), any.high());
        Boxes hull = new Boxes(1);
        band.hull(points, hull);
        Rings rings = Rings.between(band.low(), band.high(), trial % 4 == 0 ? 0.01 : 0.1);
        Profile profile = profiler.profile(band, hull, rings);
        int coreRing = outsideCore.coreRing(hull, rings);
        outsideCore.covered(takeAnyStar(cover, points, random));
        profile.update(cover.sums);
        double beyond = rings.innerSpan(rings.count()) * 1.001;
        assertThat(profile.ratio())
            .as("seed %d, %s", seed, band)
            .isBetween(
                plainRatio(points, cover, band, hull, rings),
                plainRatio(points, cover, band.between(band.low(), beyond), hull, rings)
                    * (1 + 1e-9));
        wide += rings.count() > 64 ? 1 : 0;
        reachedLate += coreRing > 0 && coreRing < rings.count() ? 1 : 0;
      }
    }
    assertThat(wide).as("bands of many rings").isGreaterThan(20);
    assertThat(reachedLate).as("bands that reach the core in an outer ring").isGreaterThan(20);
  }

  /** The best offer among the stars that gain more than all smaller ones; null if it is below 1. */
  private static Offer plainScan(Points points, Cover cover, Band band) {
    Links members = new Links();
    points.within(band.from(), points.metric().cost(band.high()), members);
    GrowingStar walk = new GrowingStar(cover);
    walk.begin(band.from());
    Offer best = null;
    for (int i = 0; i < members.size(); i++) {
      int before = walk.edges().size();
      walk.add(members.target(i));
      double ratio = walk.gain() / members.cost(i);
      if (walk.edges().size() > before
          && members.cost(i) >= points.metric().cost(band.low())
          && ratio >= 1
          && (best == null || ratio > best.ratio())) {
        best =
            new Offer(
                ratio,
                members.cost(i),
                points.label(band.from()),
                band.from(),
                cover.version(),
                band);
      }
    }
    return best;
  }

  @Test
  void aScanBesideTheCoreFindsWhatOneOfAllNodesDoes() {
    int offered = 0;
    int coreOnTheRim = 0;
    for (int seed = 0; seed < 2 * POINT_KINDS; seed++) {
      Points points = points(seed, 700);
      Cover cover = cover(points);
      NodesOutsideCore outsideCore = new NodesOutsideCore(points, cover);
      CentreScan scan = new CentreScan(points, outsideCore, cover, new GrowingStar(cover));
      SplittableRandom random = new SplittableRandom(seed);
      takeStar(cover, points, 0, points.metric().cost(points.span(0, points.size() / 10)));
      outsideCore.centreOn(0);
      for (int trial = 0; trial < 100; trial++) {
        int centre = random.nextInt(points.size());
        double high =
            Math.max(points.horizon(centre), points.span(centre, random.nextInt(points.size())));
        Band band =
            new Band(
                Band.NO_CELL,
                centre,
                centre + 1,
                trial % 2 == 0 ? points.horizon(centre) : high / 4,
                high,
                null);
        List<Offer> offers = new ArrayList<>();
        scan.offer(band, offers);
        assertThat(offers)
            .as("seed %d", seed)
            .isEqualTo(Stream.ofNullable(plainScan(points, cover, band)).toList());
        Boxes hull = new Boxes(1);
        band.hull(points, hull);
        double core = outsideCore.coreGap(hull, 0, high);
        offered += offers.size();
        coreOnTheRim += !offers.isEmpty() && band.low() < core && core < high ? 1 : 0;
      }
    }
    assertThat(offered).as("bands with an offer").isGreaterThan(200);
    assertThat(coreOnTheRim)
        .as("of those, with the core among the outer members")
        .isGreaterThan(20);
  }

  @Test
  void aBoxCountedWholeBringsThePathsOfAllItsNodes() {
    for (int seed = 0; seed < 2 * POINT_KINDS; seed++) {
      Points points = points(seed, 1500);
      RootedTree tree = cover(points).tree;
      PreorderBoxes index = new PreorderBoxes(points, tree, workers);
      SplittableRandom random = new SplittableRandom(seed);
      for (int trial = 0; trial < 300; trial++) {
        Band band = band(points, random, trial);
        Cover cover = new Cover(tree);
        leavePath(cover, band.from());
        Boxes hull = new Boxes(1);
        band.hull(points, hull);
        Rings rings = Rings.between(band.low(), band.high(), 0.1);
        assertThat(
                new BandProfiler(points.metric(), index, cover, 3000)
                    .profile(band, hull, rings)
                    .ratio())
            .as("seed %d, %s", seed, band)
            .isGreaterThanOrEqualTo(plainRatio(points, cover, band, hull, rings));
      }
    }
  }

  @Test
  void aFansOffersStandForEveryStarOfItsBand() {
    int split = 0;
    int trimmed = 0;
    for (int seed = 0; seed < Integer.getInteger("rounds", 3) * POINT_KINDS; seed++) {
      Points points = points(seed, 700);
      Cover changing = cover(points);
      PreorderBoxes index = new PreorderBoxes(points, changing.tree, workers);
      GiantStars reused = new GiantStars(points, index, changing, 0);
      SplittableRandom random = new SplittableRandom(seed);
      for (int trial = 0; trial < 30; trial++) {
        Band band = band(points, random, trial);
        Cover cover = changing;
        GiantStars giants = reused;
        if (trial % 5 == 0) {
          cover = new Cover(changing.tree);
          leavePath(cover, band.from());
          giants = new GiantStars(points, index, cover, 0);
        }
        List<Offer> offers = new ArrayList<>();
        giants.sift(
            band,
            Math.max(1, bestRatio(points, cover, band) * random.nextDouble(0.8, 1.3)),
            offers);
        for (int centre = band.from(); centre < band.to(); centre++) {
          assertStoodFor(points, cover, centre, band, offers);
        }
        split += offers.stream().anyMatch(offer -> offer.band().to() < band.to()) ? 1 : 0;
        trimmed += offers.stream().anyMatch(offer -> offer.band().high() < band.high()) ? 1 : 0;
        takeAnyStar(changing, points, random);
      }
    }
    assertThat(split).as("bands whose centres were split").isGreaterThan(50);
    assertThat(trimmed).as("bands whose radii were").isGreaterThan(50);
  }

  @Test
  void aGroupBoundsEachCentreAndSliceAndClosesInOnTheBest() {
    int rated = 0;
    int tight = 0;
    for (int seed = 0; seed < 2 * POINT_KINDS; seed++) {
      Points points = points(seed, 700);
      Cover cover = cover(points);
      GroupStars groups =
          new GroupStars(
              points,
              cover,
              new CentreScan(
                  points, new NodesOutsideCore(points, cover), cover, new GrowingStar(cover)));
      SplittableRandom random = new SplittableRandom(seed);
      for (int trial = 0; trial < 12; trial++) {
        Band band = band(points, random, 3 * trial + 1);
        for (int round = 0; round < 2 && groups.suit(band); round++) {
          double best = bestRatio(points, cover, band);
          List<Offer> offers = new ArrayList<>();
          groups.refresh(band, Math.max(1, best * random.nextDouble(0.5, 1.2)), false, offers);
          assertThat(offers).hasSizeBetween(best < 1 ? 0 : 1, 1);
          if (!offers.isEmpty()) {
            band = offers.get(0).band();
            List<Offer> slices = slices((Group) band.profile(), band);
            for (int centre = band.from(); centre < band.to(); centre++) {
              int own = centre;
              assertStoodFor(
                  points,
                  cover,
                  centre,
                  band,
                  slices.stream().filter(slice -> slice.centre() == own).toList());
            }
            rated++;
            tight += offers.get(0).ratio() < 1.1 * best ? 1 : 0;
          }
          takeAnyStar(cover, points, random);
        }
      }
    }
    assertThat(rated).as("groups that were rated").isGreaterThan(50);
    assertThat(2 * tight).as("twice those within a tenth of their best star").isGreaterThan(rated);
  }

  private static List<Offer> slices(Group group, Band band) {
    return IntStream.range(0, group.bounds.length)
        .mapToObj(
            place -> {
              int centre = band.from() + place / group.slices;
              int ring = group.ring(place % group.slices);
              return Offer.bound(
                  group.bounds[place],
                  0,
                  new Band(
                      Band.NO_CELL,
                      centre,
                      centre + 1,
                      group.span(ring),
                      group.span(ring + Group.SLICE),
                      null));
            })
        .toList();
  }

  private static void assertStoodFor(
      Points points, Cover cover, int centre, Band band, List<Offer> offers) {
    Links members = new Links();
    points.within(centre, points.metric().cost(band.high()), members);
    GrowingStar walk = new GrowingStar(cover);
    walk.begin(centre);
    for (int i = 0; i < members.size(); i++) {
      walk.add(members.target(i));
      double span = points.span(centre, members.target(i));
      double ratio = walk.gain() / members.cost(i);
      if (span >= band.low()
          && span <= band.high()
          && ratio >= 1
          && offers.stream()
              .noneMatch(offer -> offer.ratio() >= ratio && holds(offer.band(), centre, span))) {
        fail(
            "no offer stands for the star of centre %d at span %s, with ratio %s: %s",
            centre, span, ratio, offers);
      }
    }
  }

  private static boolean holds(Band band, int centre, double span) {
    return band.from() <= centre && centre < band.to() && band.low() <= span && span <= band.high();
  }
}
