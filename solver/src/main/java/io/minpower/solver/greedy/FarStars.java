package io.minpower.solver.greedy;

import io.minpower.solver.network.Boxes;
import io.minpower.solver.network.KdTree;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Metric;
import io.minpower.solver.network.Points;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The stars beyond the near lists, kept as bands with upper bounds. While a band's bound competes,
 * its competing radii pass to the two halves of its centres; a single centre is scanned exactly.
 * One thread's scratch space.
 */
final class FarStars implements BandStars {
  /** Rings that are this close to competing are refined along with those that do. */
  private static final double MARGIN = 0.7;

  /** The width of a ring, as a part of the blur that the spread of the centres causes anyway. */
  private static final double RING_SHARE = 0.25;

  /** Centres are coarse if their diagonal's span is this part of the band's outer one. */
  private static final double COARSE = 0.1;

  /**
   * A coarse band without its edges is split at this part of the threshold. Bounds fall about as
   * fast as the threshold does, so one kept just below it would be profiled again and again.
   */
  private static final double EAGERNESS = 0.6;

  /**
   * A search for giant stars goes down to this part of the threshold, so that it need not soon be
   * repeated.
   */
  private static final double DEPTH = 0.8;

  private static final double HOLDS_ALL = 1.01;

  private final Points points;
  private final KdTree cells;
  private final Metric metric;
  private final Cover cover;
  private final Walk walk;

  private final Profiler profiler;
  private final Supplier<GiantStars> search;

  /** Made when first needed, which for most networks is never. */
  private @Nullable GiantStars giants;

  private final double[] cellHorizon;
  private final Boxes centres = new Boxes(1);
  private final Links members = new Links();
  private final Links rim = new Links();

  FarStars(
      Points points,
      double[] cellHorizon,
      Profiler profiler,
      Cover cover,
      Walk walk,
      Supplier<GiantStars> search) {
    this.search = search;
    this.points = points;
    this.cellHorizon = cellHorizon;
    this.cover = cover;
    this.walk = walk;
    cells = points.cells();
    metric = points.metric();
    this.profiler = profiler;
  }

  /** For each k-d cell, the least horizon of its nodes. */
  static double[] cellHorizons(Points points) {
    KdTree cells = points.cells();
    double[] least = new double[2 * cells.firstLeaf()];
    for (int cell = least.length - 1; cell >= 1; cell--) {
      least[cell] =
          cell < cells.firstLeaf()
              ? Math.min(least[2 * cell], least[2 * cell + 1])
              : horizon(points, cells.from(cell), cells.to(cell));
    }
    return least;
  }

  private static double horizon(Points points, int from, int to) {
    double least = Double.POSITIVE_INFINITY;
    for (int node = from; node < to; node++) {
      least = Math.min(least, points.horizon(node));
    }
    return least;
  }

  @Override
  public Band all() {
    return new Band(1, 0, points.size(), cellHorizon[1], cells.boxes().diagonal(1), null);
  }

  @Override
  public Band whole(int centre) {
    return new Band(
        Band.NO_CELL, centre, centre + 1, points.horizon(centre), Double.POSITIVE_INFINITY, null);
  }

  /**
   * A fine band too large to keep its edges could split into very many, so it is refined only when
   * {@code urgent}, at the head of the queue, and by one step.
   */
  @Override
  public void refresh(Band band, double threshold, boolean urgent, List<Offer> out) {
    if (band.low() > band.high() || band.low() == Double.POSITIVE_INFINITY) {
      return;
    }
    if (band.isWhole()) {
      scan(band, out);
      return;
    }
    Profile profile = (Profile) band.profile();
    if (profile != null && profile.keepsEdges()) {
      profile.update(cover.sums);
    } else if (profile == null || !urgent) {
      profile = profile(band);
    }
    double ratio = profile.ratio();
    boolean coarse =
        band.cell() != Band.NO_CELL && cells.boxes().diagonal(band.cell()) > COARSE * band.high();
    double bar = coarse && !profile.keepsEdges() ? Math.max(1, threshold * EAGERNESS) : threshold;
    if (ratio < bar || !(urgent || coarse || profile.keepsEdges())) {
      keep(band.with(profile), ratio, out);
    } else if (band.hasOneCentre()) {
      scan(band, out);
    } else if (coarse || profile.keepsEdges() || !searchGiants(band, threshold, out)) {
      double edge = profile.surrender(bar * MARGIN);
      keep(
          new Band(band.cell(), band.from(), band.to(), edge, band.high(), profile),
          profile.ratio(),
          out);
      int middle = (band.from() + band.to()) >>> 1;
      boolean hasCells = band.cell() != Band.NO_CELL && band.cell() < cells.firstLeaf();
      refresh(
          part(band, hasCells ? 2 * band.cell() : Band.NO_CELL, band.from(), middle, edge),
          threshold,
          false,
          out);
      refresh(
          part(band, hasCells ? 2 * band.cell() + 1 : Band.NO_CELL, middle, band.to(), edge),
          threshold,
          false,
          out);
    }
  }

  /** False if the band is left to be split. */
  private boolean searchGiants(Band band, double threshold, List<Offer> out) {
    centres.fit(0, points.xyz(), band.from(), band.to());
    // From here on, each star holds all the centres.
    double edge = Math.max(band.low(), centres.diagonal(0) * HOLDS_ALL);
    if (edge >= band.high() / 2) {
      return false;
    }
    giants = giants == null ? search.get() : giants;
    Optional<List<Offer>> found =
        giants.search(
            new Band(band.cell(), band.from(), band.to(), edge, band.high(), null),
            Math.max(1, threshold * DEPTH));
    found.ifPresent(out::addAll);
    if (found.isPresent() && edge > band.low()) {
      refresh(
          new Band(band.cell(), band.from(), band.to(), band.low(), edge, null),
          threshold,
          false,
          out);
    }
    return found.isPresent();
  }

  Profile profile(Band band) {
    if (band.cell() == Band.NO_CELL) {
      centres.fit(0, points.xyz(), band.from(), band.to());
    } else {
      centres.copy(0, cells.boxes(), band.cell());
    }
    double blur = Math.sqrt((centres.diagonal(0) + points.horizon(band.from()) / 16) / band.high());
    return profiler.profile(
        band, centres, Rings.between(band.low(), band.high(), RING_SHARE * blur));
  }

  private void keep(Band band, double ratio, List<Offer> out) {
    if (ratio >= 1) {
      out.add(Offer.bound(ratio, cover.version(), band));
    }
  }

  private Band part(Band band, int cell, int from, int to, double edge) {
    double horizon = cell == Band.NO_CELL ? horizon(points, from, to) : cellHorizon[cell];
    return new Band(
        cell, from, to, Math.max(band.low(), horizon), Math.min(band.high(), edge), null);
  }

  private void scan(Band band, List<Offer> out) {
    int centre = band.from();
    double least = metric.cost(band.low());
    points.gather(centre, metric.cost(band.high()), members);
    walk.begin(centre);
    rim.clear();
    for (int i = 0; i < members.size(); i++) {
      if (members.cost(i) < least) {
        walk.add(members.target(i));
      } else {
        rim.add(members.target(i), members.cost(i));
      }
    }
    rim.sort();
    double ratio = 0;
    double radius = 0;
    for (int i = 0; i < rim.size(); i++) {
      walk.add(rim.target(i));
      double quotient = walk.gain() / rim.cost(i);
      if (quotient > ratio) {
        ratio = quotient;
        radius = rim.cost(i);
      }
    }
    if (ratio >= 1) {
      out.add(new Offer(ratio, radius, points.label(centre), centre, cover.version(), band));
    }
  }
}
