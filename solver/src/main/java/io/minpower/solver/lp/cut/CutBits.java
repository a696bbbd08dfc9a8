package io.minpower.solver.lp.cut;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Numbers of cuts, as the words of a bit set that are not empty. They are added in rising order.
 */
final class CutBits {
  private static final int[] NO_WORDS = {};
  private static final long[] NO_BITS = {};

  /** The first {@code size} hold each word's place in the whole set, and its bits. */
  int[] words = NO_WORDS;

  long[] bits = NO_BITS;
  int size;

  void add(int cut) {
    if (size == 0 || words[size - 1] != cut / Long.SIZE) {
      if (size == words.length) {
        words = Arrays.copyOf(words, 2 * size + 2);
        bits = Arrays.copyOf(bits, words.length);
      }
      words[size++] = cut / Long.SIZE;
    }
    bits[size - 1] |= 1L << cut;
  }

  CutBits copy() {
    CutBits copy = new CutBits();
    copy.words = Arrays.copyOf(words, size);
    copy.bits = Arrays.copyOf(bits, size);
    copy.size = size;
    return copy;
  }

  /** Tells of the cuts here that another set lacks. */
  void without(CutBits other, IntConsumer each) {
    for (int i = 0, at = 0; i < size; i++) {
      while (at < other.size && other.words[at] < words[i]) {
        at++;
      }
      long both = (at < other.size && other.words[at] == words[i]) ? other.bits[at] : 0;
      for (long left = bits[i] & ~both; left != 0; left &= left - 1) {
        each.accept(lowest(words[i], left));
      }
    }
  }

  /** The number of the lowest cut among some bits of a word. */
  static int lowest(int word, long bits) {
    return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
  }
}
