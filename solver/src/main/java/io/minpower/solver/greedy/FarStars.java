package io.minpower.solver.greedy;

import io.minpower.solver.network.Boxes;
import io.minpower.solver.network.KdTree;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Metric;
import io.minpower.solver.network.Points;
import java.util.List;

/**
 * The stars beyond the near lists, kept as bands with upper bounds. A band is halved, by centres or
 * by radii, only while its bound competes, and is scanned exactly once it is one centre with few
 * radii. One thread's scratch space.
 */
final class FarStars {
  /** A band with more nodes in reach could split into very many, so it goes one step at a time. */
  private static final int LIGHT_MEMBERS = Integer.getInteger("LM", 256);

  private static final int SCANNED_MEMBERS = Integer.getInteger("SM", 48);
  private static final double SCANNED_RADII = 4;

  /** Radii are halved when their spread exceeds this part of the diagonal of the centres. */
  private static final double SPREAD = Double.parseDouble(System.getProperty("SP", "0.5"));

  /** The part of a band's own coarseness by which its region may be overstated. */
  private static final double GENEROSITY = Double.parseDouble(System.getProperty("GE", "0.25"));

  private final Points points;
  private final KdTree cells;
  private final Metric metric;
  private final Cover cover;
  private final Walk walk;
  private final RegionGain region;
  private final double[] cellHorizon;
  private final Boxes centres = new Boxes(1);
  private final Links members = new Links();
  private final Links rim = new Links();

  FarStars(Points points, double[] cellHorizon, PreorderBoxes index, Cover cover, Walk walk) {
    this.points = points;
    this.cellHorizon = cellHorizon;
    this.cover = cover;
    this.walk = walk;
    cells = points.cells();
    metric = points.metric();
    region = new RegionGain(index, cover);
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

  /** The band of all far stars. */
  Band all() {
    return new Band(1, 0, points.size(), cellHorizon[1], cells.boxes().diagonal(1));
  }

  /** All far stars of one centre, as a band that is scanned and never split. */
  Band whole(int centre) {
    return new Band(
        Band.NO_CELL, centre, centre + 1, points.horizon(centre), Double.POSITIVE_INFINITY);
  }

  /**
   * Replaces a band by fresh offers that stand for the same stars, refining those that reach {@code
   * threshold}. Stars with a ratio below 1 never win and are dropped.
   *
   * @param urgent whether to refine even a heavy band by one step
   */
  void refresh(Band band, double threshold, boolean urgent, List<Offer> out) {
    if (band.low() > band.high() || band.low() == Double.POSITIVE_INFINITY) {
      return;
    }
    if (band.high() == Double.POSITIVE_INFINITY) {
      scan(band, out);
      return;
    }
    if (band.cell() == Band.NO_CELL) {
      centres.fit(0, points.xyz(), band.from(), band.to());
    } else {
      centres.copy(0, cells.boxes(), band.cell());
    }
    double diagonal = Math.sqrt(centres.diagonal(0));
    double outer = Math.sqrt(band.high());
    double spread = outer - Math.sqrt(band.low());
    double generous = outer + GENEROSITY * (spread + diagonal * SPREAD);
    double gain = region.measure(centres, band.high(), generous * generous);
    double ratio = gain / metric.cost(band.low());
    if (ratio < 1) {
      return;
    }
    int count = region.members();
    if (ratio < threshold || (count > LIGHT_MEMBERS && !urgent)) {
      out.add(Offer.bound(ratio, cover.version(), band));
    } else if (band.hasOneCentre()
        && (count <= SCANNED_MEMBERS || count * spread <= SCANNED_RADII * outer)) {
      scan(band, out);
    } else if (spread > SPREAD * diagonal) {
      splitRadii(band, gain, threshold, out);
    } else {
      splitCentres(band, threshold, out);
    }
  }

  private void splitRadii(Band band, double gain, double threshold, List<Offer> out) {
    double high = Math.min(band.high(), metric.spanAbove(gain));
    double middle = Math.sqrt(band.low()) * Math.sqrt(high);
    refresh(band.withSpans(band.low(), Math.max(middle, band.low())), threshold, false, out);
    Band upper = band.withSpans(middle, high);
    double ratio = gain / metric.cost(middle);
    if (ratio >= threshold && high < band.high()) {
      refresh(upper, threshold, false, out);
    } else if (ratio >= 1) {
      // The region is the same as before, so its bound is known.
      out.add(Offer.bound(ratio, cover.version(), upper));
    }
  }

  private void splitCentres(Band band, double threshold, List<Offer> out) {
    int middle = (band.from() + band.to()) >>> 1;
    boolean hasCells = band.cell() != Band.NO_CELL && band.cell() < cells.firstLeaf();
    refresh(
        part(band, hasCells ? 2 * band.cell() : Band.NO_CELL, band.from(), middle),
        threshold,
        false,
        out);
    refresh(
        part(band, hasCells ? 2 * band.cell() + 1 : Band.NO_CELL, middle, band.to()),
        threshold,
        false,
        out);
  }

  private Band part(Band band, int cell, int from, int to) {
    double horizon = cell == Band.NO_CELL ? horizon(points, from, to) : cellHorizon[cell];
    return new Band(cell, from, to, Math.max(band.low(), horizon), band.high());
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
