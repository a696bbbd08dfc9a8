package io.minpower.solver.greedy.far;

import io.minpower.solver.greedy.cover.Cover;
import io.minpower.solver.greedy.cover.GrowingStar;
import io.minpower.solver.network.GroupSearch;
import io.minpower.solver.network.KdTree;
import io.minpower.solver.network.StepPoints;
import io.minpower.solver.network.Steps;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All stars of points whose costs rise in steps. A gain depends only on which covered pieces of the
 * tree a star touches, so one member of each is all that is looked for; a band's bound is the gain
 * of all pieces in reach of any of its centres. One thread's scratch space.
 *
 * <p>Such stars tie in their thousands. A bound is summed as a gain is, so it can tie too, and it
 * carries its lowest label: the winner is then found without visiting the others.
 */
public final class StepStars implements BandStars {
  /** Steps that are this close to competing are refined along with those that do. */
  private static final double MARGIN = 0.7;

  /**
   * Centres are coarse, and split at once, if their diagonal's span is this part of their reach.
   */
  private static final double COARSE = 0.25;

  /** The least factor between the spans of the steps that are passed on together. */
  private static final double WIDTH = 4;

  private final StepPoints points;
  private final Steps steps;
  private final KdTree cells;
  private final Cover cover;
  private final GrowingStar walk;
  private final GroupSearch search;
  private final int[] lowestLabels;

  StepStars(
      StepPoints points, int[] lowestLabels, GroupSearch search, Cover cover, GrowingStar walk) {
    this.points = points;
    this.lowestLabels = lowestLabels;
    this.search = search;
    this.cover = cover;
    this.walk = walk;
    steps = points.steps();
    cells = points.cells();
  }

  /** One for each of the growing stars, and so for each thread. */
  public static List<BandStars> of(StepPoints points, Cover cover, List<GrowingStar> walks) {
    KdTree cells = points.cells();
    int[] lowest = new int[2 * cells.firstLeaf()];
    for (int cell = lowest.length - 1; cell >= 1; cell--) {
      lowest[cell] =
          cell < cells.firstLeaf()
              ? Math.min(lowest[2 * cell], lowest[2 * cell + 1])
              : IntStream.range(cells.from(cell), cells.to(cell))
                  .map(points::label)
                  .min()
                  .orElseThrow();
    }
    GroupSearch search = new GroupSearch(points, node -> cover.top(cover.tree.vertexOf(node)));
    return walks.stream()
        .<BandStars>map(walk -> new StepStars(points, lowest, search.copy(), cover, walk))
        .toList();
  }

  /** Step 0 is free, and gains nothing. */
  @Override
  public Band all() {
    return new Band(1, 0, points.size(), 1, steps.count() - 1, null);
  }

  @Override
  public Band whole(int centre) {
    return new Band(Band.NO_CELL, centre, centre + 1, 1, Double.POSITIVE_INFINITY, null);
  }

  @Override
  public void refresh(Band band, double threshold, boolean urgent, List<Offer> out) {
    int low = (int) band.low();
    int high = (int) Math.min(band.high(), steps.count() - 1);
    StepProfile profile = band.profile() instanceof StepProfile known ? known : profile(band, high);
    double[] ratios = profile.ratios(band.from(), high, steps, cover, walk);
    while (high >= low && ratios[high] < 1) {
      high--;
    }
    int edge = high;
    while (edge >= low && ratios[edge] < Math.max(1, MARGIN * threshold)) {
      edge--;
    }
    boolean split =
        edge >= low
            && !band.hasOneCentre()
            && ratios[best(ratios, low, high)] >= threshold
            && (urgent || cells.boxes().diagonal(band.cell()) > COARSE * steps.top(edge));
    // A sliver would cost as much to search as a wide band.
    while (split && edge < high && steps.top(edge) < WIDTH * steps.top(low)) {
      edge++;
    }
    offer(band, profile, ratios, split ? edge + 1 : low, high, out);
    if (split && band.cell() < cells.firstLeaf()) {
      for (int cell = 2 * band.cell(); cell <= 2 * band.cell() + 1; cell++) {
        refresh(
            new Band(cell, cells.from(cell), cells.to(cell), low, edge, null),
            threshold,
            false,
            out);
      }
    } else if (split) {
      for (int centre = band.from(); centre < band.to(); centre++) {
        refresh(new Band(Band.NO_CELL, centre, centre + 1, low, edge, null), threshold, false, out);
      }
    }
  }

  private StepProfile profile(Band band, int high) {
    search.oneOfEach(band.cell(), band.from(), band.to(), high);
    return new StepProfile(search, high);
  }

  private static int best(double[] ratios, int low, int high) {
    int best = low;
    for (int step = low + 1; step <= high; step++) {
      best = ratios[step] > ratios[best] ? step : best;
    }
    return best;
  }

  private void offer(
      Band band, StepProfile profile, double[] ratios, int low, int high, List<Offer> out) {
    if (low <= high) {
      int best = best(ratios, low, high);
      boolean one = band.hasOneCentre();
      out.add(
          new Offer(
              ratios[best],
              steps.costOf(best),
              one ? points.label(band.from()) : lowestLabels[band.cell()],
              one ? band.from() : Offer.NO_CENTRE,
              cover.version(),
              band.isWhole()
                  ? band
                  : new Band(band.cell(), band.from(), band.to(), low, high, profile)));
    }
  }
}
