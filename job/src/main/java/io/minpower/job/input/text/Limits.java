package io.minpower.job.input.text;

import io.minpower.job.memory.Reservation;
import io.minpower.job.model.NetworkData;
import io.minpower.job.words.BadInput;

/** The largest input accepted; docs/formats.md lists these. */
public final class Limits {
  public static final int NODES = NetworkData.MOST_NODES;
  static final int EDGES = 500_000_000;
  public static final int LINE_CHARACTERS = 1 << 24;
  public static final int COLUMNS = 16_384;
  public static final int NESTING = 64;
  public static final long UNPACKED_BYTES = 8L << 30;

  /** No algorithm gets by on less, so there is no point in reading on. */
  private static final int BYTES_PER_NODE = 300;

  private static final int BYTES_PER_EDGE = 40;

  private Limits() {}

  /** The last resort, for memory that nobody counted. All that the reading held is free again. */
  public static BadInput outOfMemory() {
    return new BadInput(
        "reading it ran over the limit of this process's memory; raise spark.executor.memory, or MINPOWER_MEMORY on one machine");
  }

  public static void columns(int count, long line) {
    if (count > COLUMNS) {
      throw new BadInput(line, "the row is over the limit of " + COLUMNS + " columns");
    }
  }

  public static int nodes(long count, long line, Reservation heap) {
    return check(count, NODES, BYTES_PER_NODE, "nodes", line, heap);
  }

  public static int edges(long count, long line, Reservation heap) {
    return check(count, EDGES, BYTES_PER_EDGE, "edges", line, heap);
  }

  private static int check(
      long count, int limit, int bytesEach, String what, long line, Reservation heap) {
    if (count > limit) {
      throw new BadInput(line, count + " " + what + " are over the limit of " + limit);
    }
    heap.yielded(count * bytesEach, line);
    return (int) count;
  }

  public static BadInput unpackedTooLarge(long line) {
    return new BadInput(
        line, "the unpacked file is over the limit of " + (UNPACKED_BYTES >> 30) + " GiB");
  }

  public static BadInput longLine(long line) {
    return new BadInput(
        line, "the line or row is over the limit of " + LINE_CHARACTERS + " characters");
  }
}
