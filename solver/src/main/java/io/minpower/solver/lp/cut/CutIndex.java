package io.minpower.solver.lp.cut;

import io.minpower.solver.network.Links;
import io.minpower.solver.work.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A list of cuts, arranged to tell which of them a star crosses as it grows. That is fastest if
 * cuts that overlap are added one after another, since they then share the words of a {@link
 * CutBits}.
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

    boolean has(int cut) {
      return stamps[cut / Long.SIZE] == stamp && (bits[cut / Long.SIZE] & 1L << cut) != 0;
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
  private final CutBits[] leavingWith;
  private final CutBits[] enteringAt;

  /** For each node, the cuts that hold it and must be asked, being no {@link SetCut}. */
  private final Map<Integer, IntList> asked = new HashMap<>();

  private boolean @Nullable [] sinks;

  public CutIndex(int size) {
    leavingWith = Stream.generate(CutBits::new).limit(size).toArray(CutBits[]::new);
    enteringAt = Stream.generate(CutBits::new).limit(size).toArray(CutBits[]::new);
  }

  public void add(Cut cut) {
    sinks = (cut instanceof SetCut set && set.sinks != null) ? set.sinks : sinks;
    for (int node : cut.nodes) {
      if (cut instanceof SetCut) {
        (cut.leaving ? leavingWith : enteringAt)[node].add(cuts.size());
      } else {
        asked.computeIfAbsent(node, unused -> new IntList()).add(cuts.size());
      }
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
    CutBits holding = leavingWith[centre].copy();
    for (int link = 0; link < links.size(); link++) {
      double radius = links.cost(link);
      // Both lists rise, so one pass finds the cuts that hold this member too.
      CutBits own = isSink(links.target(link)) ? holding : leavingWith[links.target(link)];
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
      CutBits met = enteringAt[links.target(link)];
      for (int i = 0; i < met.size; i++) {
        tell(met.words[i], entered.add(met.words[i], met.bits[i]), radius, crossed);
      }
      if (!asked.isEmpty()) {
        ask(
            centre,
            links.target(link),
            entered::has,
            cut -> tell(cut / Long.SIZE, entered.add(cut / Long.SIZE, 1L << cut), radius, crossed));
      }
    }
  }

  private boolean isSink(int node) {
    return sinks != null && sinks[node];
  }

  private static void tell(int word, long bits, double radius, Crossed crossed) {
    for (long left = bits; left != 0; left &= left - 1) {
      crossed.at(CutBits.lowest(word, left), radius);
    }
  }

  /** Tells of the cuts without an index that an arc crosses. */
  private void ask(int tail, int head, IntPredicate known, IntConsumer crossed) {
    for (int end : new int[] {tail, head}) {
      IntList own = asked.get(end);
      for (int i = 0; own != null && i < own.size(); i++) {
        Cut cut = cuts.get(own.get(i));
        if (!known.test(own.get(i))
            && cut.leaving == (end == tail)
            && cut.isCrossedBy(tail, head)) {
          crossed.accept(own.get(i));
        }
      }
    }
  }

  /** Tells of the cuts that one arc crosses. */
  public void crossed(int tail, int head, IntConsumer crossed) {
    leavingWith[tail].without(leavingWith[isSink(head) ? tail : head], crossed);
    enteringAt[head].without(enteringAt[tail], crossed);
    if (!asked.isEmpty()) {
      ask(tail, head, cut -> false, crossed);
    }
  }
}
