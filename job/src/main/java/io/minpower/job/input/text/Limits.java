package io.minpower.job.input.text;

import io.minpower.job.memory.Reservation;
import io.minpower.job.words.BadInput;
import java.util.Optional;

/** The largest input accepted; docs/formats.md lists these. */
public final class Limits {
  public static final int NODES = 50_000_000;
  static final int EDGES = 500_000_000;
  public static final int LINE_CHARACTERS = 1 << 24;
  public static final int COLUMNS = 16_384;
  public static final int NESTING = 64;
  public static final long UNPACKED_BYTES = 8L << 30;

  /** No algorithm gets by on less, so there is no point in reading on. */
  private static final int BYTES_PER_NODE = 300;

  private static final int BYTES_PER_EDGE = 40;

  /** Text without a node or a link: so many characters, and so many more for each stored byte. */
  private static final int BARREN_CHARACTERS = 1 << 25;

  private static final int BARREN_PER_BYTE = 100;

  private Limits() {}

  public static void barren(long characters, long storedBytes, long line) {
    if (characters > BARREN_CHARACTERS + BARREN_PER_BYTE * storedBytes) {
      throw new BadInput(
          line,
          "the unpacked text without a node or a link is over the limit of "
              + BARREN_CHARACTERS
              + " characters and "
              + BARREN_PER_BYTE
              + " times the file's size");
    }
  }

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

  public static int nodes(long count, long line) {
    return check(count, NODES, BYTES_PER_NODE, "nodes", line);
  }

  public static int edges(long count, long line) {
    return check(count, EDGES, BYTES_PER_EDGE, "edges", line);
  }

  private static int check(long count, int limit, int bytesEach, String what, long line) {
    if (count > limit) {
      throw new BadInput(line, count + " " + what + " are over the limit of " + limit);
    }
    Optional<String> refusal = Reservation.refusal(count * bytesEach, "over");
    if (refusal.isPresent()) {
      throw new BadInput(line, refusal.get());
    }
    Reservation.yielded();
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
