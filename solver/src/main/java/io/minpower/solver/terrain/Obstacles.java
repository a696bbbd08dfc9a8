package io.minpower.solver.terrain;

import io.minpower.solver.network.KdTree;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.PointIndex;
import io.minpower.solver.radio.Diffraction;
import io.minpower.solver.radio.PathLoss;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is known of the diffraction between nodes at one frequency. Only pairs that distance alone
 * leaves in reach are listed. A loss is found once; a pair that was blocked is looked at again only
 * if what is known of it no longer rules it out.
 */
public final class Obstacles {
  public static final long MOST_PAIRS = 10_000_000;
  private static final int NODES_PER_CHUNK = 4;

  /** A negative value stands for a loss of at least its size. */
  private static final double UNKNOWN = -Double.MIN_VALUE;

  /** The links that lose at most the budget, with diffraction at some weight. */
  public record Wanted(PathLoss loss, double weight, double budget) {}

  /** Links, and their whole losses in dB. */
  public interface Found<T> {
    T of(int[] from, int[] to, double[] losses);
  }

  /** Hears how many of the pairs are done, from any thread; it may throw. */
  public interface Listener {
    void passed(long pairs, long all);
  }

  private final Masts masts;
  private final Diffraction diffraction;
  private final PointIndex index;
  private final int[] placeOf;

  /** For each place of the index, the later ones within a span, rising; and their losses. */
  private final int[][] others;

  private final double[][] losses;
  private double listedSpan = -1;

  public Obstacles(Masts masts, double megahertz, Workers workers) {
    this.masts = masts;
    diffraction = new Diffraction(megahertz, Diffraction.USUAL_RADIUS, true);
    int size = masts.feet.length;
    index =
        new PointIndex(
            masts.xyz, IntStream.range(0, size).toArray(), masts.metres, workers, Deadline.NEVER);
    placeOf = new int[size];
    IntStream.range(0, size).forEach(place -> placeOf[index.label(place)] = place);
    others = new int[size][0];
    losses = new double[size][0];
  }

  /** In dB, whatever the distance; infinite for a pair that lacks ground. */
  public synchronized double between(int a, int b) {
    int low = Math.min(placeOf[a], placeOf[b]);
    int at = Arrays.binarySearch(others[low], Math.max(placeOf[a], placeOf[b]));
    double loss =
        (at >= 0 && losses[low][at] >= 0)
            ? losses[low][at]
            : new DiffractionSampler(masts, diffraction)
                .loss(a, b, masts.distance(a, b), Double.POSITIVE_INFINITY);
    return loss >= DiffractionSampler.NO_GROUND ? Double.POSITIVE_INFINITY : loss;
  }

  /** Whether too much ground in a row is not known between two nodes. */
  public static boolean lacksGround(
      Masts masts, int a, int b) { // Any frequency has the same samples.
    DiffractionSampler profiler =
        new DiffractionSampler(masts, new Diffraction(1000, Diffraction.USUAL_RADIUS, true));
    profiler.loss(a, b, masts.distance(a, b), Double.POSITIVE_INFINITY);
    return profiler.hasGap();
  }

  /**
   * Of the pairs that were surveyed, the ends of those that only their missing ground rules out.
   */
  public synchronized int[] withoutGround(Wanted wanted) {
    IntList ends = new IntList();
    for (int place = 0; place < others.length && wanted.weight > 0; place++) {
      for (int at = 0; at < others[place].length; at++) {
        double overSea = losses[place][at] - DiffractionSampler.NO_GROUND;
        if (overSea >= 0
            && wanted.loss.at(masts.metres.distance(index.span(place, others[place][at])))
                    + wanted.weight * overSea
                <= wanted.budget) {
          ends.add(index.label(place));
          ends.add(index.label(others[place][at]));
        }
      }
    }
    return ends.toArray();
  }

  private double span(Wanted wanted) {
    double reach = wanted.loss.reach(wanted.budget);
    return reach < 0 ? -1 : masts.metres.spanAbove(reach);
  }

  /** Lists the pairs in reach; false, with nothing changed, if they are too many. */
  public synchronized boolean list(Wanted wanted, Workers workers) {
    double span = span(wanted);
    if (span <= listedSpan) {
      return true;
    }
    IntList found = new IntList();
    long pairs = 0;
    for (int place = 0; place < others.length; place++) {
      found.clear();
      gather(1, place, span, found);
      pairs += found.size();
      if (pairs > MOST_PAIRS) {
        return false;
      }
    }
    workers.forChunks(
        others.length,
        NODES_PER_CHUNK,
        (worker, first, last) -> IntStream.range(first, last).forEach(place -> widen(place, span)));
    listedSpan = span;
    return true;
  }

  private void gather(int cell, int place, double span, IntList found) {
    KdTree cells = index.cells();
    if (cells.to(cell) <= place + 1 || index.gap(place, cell) > span) {
      return;
    }
    if (cell < cells.firstLeaf()) {
      gather(2 * cell, place, span, found);
      gather(2 * cell + 1, place, span, found);
      return;
    }
    for (int other = Math.max(place + 1, cells.from(cell)); other < cells.to(cell); other++) {
      if (index.span(place, other) <= span) {
        found.add(other);
      }
    }
  }

  private void widen(int place, double span) {
    IntList found = new IntList();
    gather(1, place, span, found);
    double[] known = new double[found.size()];
    for (int at = 0, old = 0; at < known.length; at++) {
      known[at] =
          (old < others[place].length && others[place][old] == found.get(at))
              ? losses[place][old++]
              : UNKNOWN;
    }
    others[place] = found.toArray();
    losses[place] = known;
  }

  /** Of the listed pairs among some nodes, which rise and are numbered from 0 in the result. */
  public synchronized <T> T links(
      Wanted wanted, int[] nodes, Workers workers, Listener listener, Found<T> found) {
    int[] places = IntStream.of(nodes).map(node -> placeOf[node]).sorted().toArray();
    long all = IntStream.of(places).mapToLong(place -> others[place].length).sum();
    AtomicLong done = new AtomicLong();
    Links[] rows = new Links[places.length];
    workers.forChunks(
        places.length,
        NODES_PER_CHUNK,
        (worker, first, last) -> {
          DiffractionSampler profiler = new DiffractionSampler(masts, diffraction);
          for (int row = first; row < last; row++) {
            rows[row] = linksOf(places[row], wanted, nodes, profiler);
            listener.passed(done.addAndGet(others[places[row]].length), all);
          }
        });
    int[] from = new int[Stream.of(rows).mapToInt(Links::size).sum()];
    int[] to = new int[from.length];
    double[] whole = new double[from.length];
    for (int row = 0, edge = 0; row < rows.length; row++) {
      Arrays.fill(
          from,
          edge,
          edge + rows[row].size(),
          Arrays.binarySearch(nodes, index.label(places[row])));
      for (int link = 0; link < rows[row].size(); link++) {
        to[edge] = rows[row].target(link);
        whole[edge++] = rows[row].cost(link);
      }
    }
    return found.of(from, to, whole);
  }

  private Links linksOf(int place, Wanted wanted, int[] nodes, DiffractionSampler profiler) {
    Links links = new Links();
    double[] known = losses[place];
    for (int at = 0; at < known.length; at++) {
      int other = index.label(others[place][at]);
      int number = nodes.length == others.length ? other : Arrays.binarySearch(nodes, other);
      if (number < 0) {
        continue;
      }
      double length = masts.metres.distance(index.span(place, others[place][at]));
      double open = wanted.loss.at(length);
      double allowed = (wanted.budget - open) / wanted.weight;
      if (known[at] < 0 && -known[at] <= allowed && wanted.weight > 0) {
        known[at] = profiler.loss(index.label(place), other, length, allowed);
      }
      double whole = open + wanted.weight * Math.abs(known[at]);
      if (whole <= wanted.budget && (known[at] >= 0 || wanted.weight == 0)) {
        links.add(number, whole);
      }
    }
    return links;
  }
}
