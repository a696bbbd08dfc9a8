package io.minpower.solver.lp.cut;

import io.minpower.solver.network.Links;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A list of cuts, arranged to tell which of them a star crosses as it grows. That is fastest if
 * cuts that overlap are added one after another, since they then share the words of a {@link
 * CutSet}.
 */
public final class CutIndex {
  /** Hears of a cut, by its place in the list, and of the least radius that crosses it. */
  public interface Crossed {
    void at(int cut, double radius);
  }

  /** A set of cuts that is emptied at no cost. */
  private static final class Marks {
    private int[] stamps = {};
    private long[] bits = {};
    private int stamp;

    Marks fresh(int cuts) {
      if (stamps.length <= cuts / Long.SIZE) {
        stamps = new int[2 * (cuts / Long.SIZE + 1)];
        bits = new long[stamps.length];
      }
      stamp++;
      return this;
    }

    /** Returns those of the bits that are new. */
    long add(int word, long more) {
      long before = stamps[word] == stamp ? bits[word] : 0;
      stamps[word] = stamp;
      bits[word] = before | more;
      return more & ~before;
    }
  }

  @SuppressWarnings("ThreadLocalUsage") // The scratch space is of this index, and goes with it.
  private final ThreadLocal<Marks> marks = ThreadLocal.withInitial(Marks::new);

  private final List<Cut> cuts = new ArrayList<>();
  private final CutSet[] leavingWith;
  private final CutSet[] enteringAt;

  public CutIndex(int size) {
    leavingWith = Stream.generate(CutSet::new).limit(size).toArray(CutSet[]::new);
    enteringAt = Stream.generate(CutSet::new).limit(size).toArray(CutSet[]::new);
  }

  public void add(Cut cut) {
    for (int node : cut.nodes) {
      (cut.leaving ? leavingWith : enteringAt)[node].add(cuts.size());
    }
    cuts.add(cut);
  }

  public List<Cut> cuts() {
    return cuts;
  }

  /** Tells of the cuts that the centre crosses through these links, in the links' order. */
  public void crossed(int centre, Links links, Crossed crossed) {
    Marks entered = marks.get().fresh(cuts.size());
    for (int i = 0; i < enteringAt[centre].size; i++) {
      entered.add(enteringAt[centre].words[i], enteringAt[centre].bits[i]);
    }
    CutSet holding = leavingWith[centre].copy();
    for (int link = 0; link < links.size(); link++) {
      double radius = links.cost(link);
      // Both lists rise, so one pass finds the cuts that hold this member too.
      CutSet own = leavingWith[links.target(link)];
      int kept = 0;
      for (int i = 0, at = 0; i < holding.size; i++) {
        int word = holding.words[i];
        while (at < own.size && own.words[at] < word) {
          at++;
        }
        long both = (at < own.size && own.words[at] == word) ? holding.bits[i] & own.bits[at] : 0;
        tell(word, holding.bits[i] & ~both, radius, crossed);
        holding.words[kept] = word;
        holding.bits[kept] = both;
        kept += both == 0 ? 0 : 1;
      }
      holding.size = kept;
      CutSet met = enteringAt[links.target(link)];
      for (int i = 0; i < met.size; i++) {
        tell(met.words[i], entered.add(met.words[i], met.bits[i]), radius, crossed);
      }
    }
  }

  private static void tell(int word, long bits, double radius, Crossed crossed) {
    for (long left = bits; left != 0; left &= left - 1) {
      crossed.at(CutSet.lowest(word, left), radius);
    }
  }

  /** The sum of the prices of the cuts that an arc crosses. */
  public double worth(int tail, int head, double[] prices) {
    double worth = 0;
    for (CutSet own : new CutSet[] {leavingWith[tail], enteringAt[head]}) {
      for (int i = 0; i < own.size; i++) {
        for (long left = own.bits[i]; left != 0; left &= left - 1) {
          int index = CutSet.lowest(own.words[i], left);
          Cut cut = cuts.get(index);
          worth += cut.holds(cut.leaving ? head : tail) ? 0 : prices[index];
        }
      }
    }
    return worth;
  }
}
