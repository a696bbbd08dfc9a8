package io.minpower.job.input.text;

/** The largest input accepted; docs/formats.md lists these. */
public final class Limits {
  public static final int NODES = 50_000_000;
  static final int EDGES = 500_000_000;
  public static final int LINE_CHARACTERS = 1 << 24;
  public static final int COLUMNS = 16_384;
  public static final int NESTING = 64;
  public static final long UNPACKED_BYTES = 8L << 30;

  /**
   * No algorithm gets by on less, so reading stops here, well before it would fill the heap itself.
   */
  private static final int BYTES_PER_NODE = 550;

  private static final int BYTES_PER_EDGE = 150;
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  private Limits() {}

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
    if (count * bytesEach > HEAP) {
      throw new BadInput(
          line,
          "too large for this process's memory: "
              + count
              + " "
              + what
              + " need a heap of over "
              + ((count * bytesEach) >> 20)
              + " MiB and it has "
              + (HEAP >> 20)
              + " MiB; raise spark.executor.memory, or MINPOWER_MEMORY on one machine");
    }
    return (int) count;
  }

  public static BadInput unpackedTooLarge(long line) {
    return new BadInput(
        line, "the unpacked file is over the limit of " + (UNPACKED_BYTES >> 30) + " GiB");
  }

  public static BadInput longLine(long line) {
    return new BadInput(line, "the line is over the limit of " + LINE_CHARACTERS + " characters");
  }
}
