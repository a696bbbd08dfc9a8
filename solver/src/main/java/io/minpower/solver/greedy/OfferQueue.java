package io.minpower.solver.greedy;

import io.minpower.solver.greedy.far.Band;
import io.minpower.solver.greedy.far.BandBounds;
import io.minpower.solver.greedy.far.Offer;
import io.minpower.solver.work.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Offers by ratio, in buckets a few percent wide. Only the open bucket is kept in exact order; the
 * others wait, unsorted, to be refreshed all at once when their turn comes.
 */
final class OfferQueue {
  /**
   * Leaves the exponent and the four highest bits of the fraction: sixteen buckets to a doubling.
   */
  private static final int SHIFT = 48;

  private static final long ONE = Double.doubleToRawLongBits(1);

  /** Stands for a bucket's bands until it has some. */
  private static final List<Band> NONE = Collections.emptyList();

  private final @Nullable IntList[] centres;
  private final List<List<Band>> bands = new ArrayList<>();
  private final PriorityQueue<Offer> open = new PriorityQueue<>();
  private final int highest;
  private final long mostWaitingBytes;
  private int current;
  private long bandCount;
  private long openBytes;
  private long waitingBytes;
  private boolean shed;

  /**
   * No tree edge on a star's paths is dearer than its radius, so no ratio exceeds the node count.
   */
  OfferQueue(int nodes, long mostWaitingBytes) {
    this.mostWaitingBytes = mostWaitingBytes;
    highest = (int) ((Double.doubleToRawLongBits(nodes) - ONE) >> SHIFT);
    centres = new IntList[highest + 1];
    for (int bucket = 0; bucket <= highest; bucket++) {
      bands.add(NONE);
    }
    current = highest + 1;
  }

  /** The least ratio of the open bucket. */
  double threshold() {
    return current > highest
        ? Double.POSITIVE_INFINITY
        : Double.longBitsToDouble(ONE + ((long) current << SHIFT));
  }

  /** Opens the next bucket that holds anything; false if there is none. */
  boolean advance() {
    do {
      current--;
    } while (current >= 0 && centres[current] == null && bands.get(current).isEmpty());
    return current >= 0;
  }

  /** Hands out the centres that waited in the open bucket. */
  int[] drainCentres() {
    IntList waiting = centres[current];
    centres[current] = null;
    int[] sorted = waiting == null ? new int[0] : waiting.toArray();
    // In the order of the nodes, one finds in the cache much of what the one before it read.
    Arrays.sort(sorted);
    return sorted;
  }

  /** Hands out the bands that waited in the open bucket. */
  List<Band> drainBands() {
    List<Band> waiting = bands.set(current, NONE);
    bandCount -= waiting.size();
    waiting.forEach(band -> waitingBytes -= bytes(band));
    waiting.sort(Comparator.comparingInt(Band::from));
    return waiting;
  }

  void add(Offer offer) {
    Band band = offer.band();
    if (offer.ratio() >= threshold()) {
      open.add(offer);
      openBytes += bytes(band);
      bandCount += band == null ? 0 : 1;
    } else if (band == null) {
      defer(offer.centre(), offer.ratio());
    } else {
      int bucket = bucket(offer.ratio());
      if (bands.get(bucket).isEmpty()) {
        bands.set(bucket, new ArrayList<>());
      }
      bands.get(bucket).add(band);
      bandCount++;
      waitingBytes += bytes(band);
      if (waitingBytes > mostWaitingBytes) {
        shedProfiles();
      }
    }
  }

  /** Frees a quarter of the room, from the bands whose turn comes last. They are profiled anew. */
  private void shedProfiles() {
    shed = true;
    for (int bucket = 0; bucket < current && waitingBytes > mostWaitingBytes / 4 * 3; bucket++) {
      bands
          .get(bucket)
          .replaceAll(
              band -> {
                waitingBytes -= bytes(band);
                return bytes(band) == 0 ? band : band.with(null);
              });
    }
  }

  boolean hasShedProfiles() {
    return shed;
  }

  /** Files a centre whose ratio is below the threshold; below 1 it can never win (Fact 2). */
  void defer(int centre, double ratio) {
    if (ratio >= 1) {
      int bucket = bucket(ratio);
      IntList waiting = centres[bucket];
      if (waiting == null) {
        waiting = new IntList();
        centres[bucket] = waiting;
      }
      waiting.add(centre);
    }
  }

  private int bucket(double ratio) {
    return (int) Math.min(highest, (Double.doubleToRawLongBits(ratio) - ONE) >> SHIFT);
  }

  @Nullable Offer peek() {
    return open.peek();
  }

  void pop() {
    Offer first = open.remove();
    bandCount -= first.band() == null ? 0 : 1;
    openBytes -= bytes(first.band());
  }

  private static long bytes(@Nullable Band band) {
    BandBounds profile = band == null ? null : band.profile();
    return profile == null ? 0 : profile.bytes();
  }

  /** The memory of the profiles in the open bucket, where bands that all tie pile up. */
  long openBytes() {
    return openBytes;
  }

  long bandCount() {
    return bandCount;
  }

  void dropBands() {
    open.removeIf(offer -> offer.band() != null);
    bands.replaceAll(waiting -> NONE);
    bandCount = 0;
    openBytes = 0;
    waitingBytes = 0;
  }
}
