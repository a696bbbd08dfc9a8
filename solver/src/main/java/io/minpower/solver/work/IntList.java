package io.minpower.solver.work;

import java.util.Arrays;
import java.util.BitSet;

/** A growing array of ints. */
public final class IntList {
  private int[] items = new int[8];
  private int size;

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size * 2);
    }
    items[size++] = item;
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int item) {
    items[index] = item;
  }

  public boolean contains(int item) {
    for (int index = 0; index < size; index++) {
      if (items[index] == item) {
        return true;
      }
    }
    return false;
  }

  public int pop() {
    return items[--size];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }

  /** The items must be distinct, from 0 and below the bound. */
  public int[] toRising(int bound) {
    if (size < bound / Long.SIZE) {
      int[] rising = toArray();
      Arrays.sort(rising);
      int kept = 0;
      for (int item : rising) {
        if (kept == 0 || item != rising[kept - 1]) {
          rising[kept++] = item;
        }
      }
      return kept == size ? rising : Arrays.copyOf(rising, kept);
    }
    BitSet present = new BitSet(bound);
    for (int place = 0; place < size; place++) {
      present.set(get(place));
    }
    int[] rising = new int[present.cardinality()];
    for (int place = 0, item = -1; place < rising.length; place++) {
      item = present.nextSetBit(item + 1);
      rising[place] = item;
    }
    return rising;
  }
}
