package io.minpower.job.format;

/** The largest input accepted; docs/formats.md lists these. */
public final class Limits {
  public static final int NODES = 50_000_000;
  static final int EDGES = 500_000_000;
  static final int LINE_CHARACTERS = 1 << 24;
  static final int COLUMNS = 16_384;
  static final int NESTING = 64;
  static final long UNPACKED_BYTES = 8L << 30;

  private Limits() {}

  static int nodes(long count, long line) {
    return check(count, NODES, "nodes", line);
  }

  static int edges(long count, long line) {
    return check(count, EDGES, "edges", line);
  }

  private static int check(long count, int limit, String what, long line) {
    if (count > limit) {
      throw new BadInput(line, count + " " + what + " are over the limit of " + limit);
    }
    return (int) count;
  }

  static BadInput longLine(long line) {
    return new BadInput(line, "the line is over the limit of " + LINE_CHARACTERS + " characters");
  }
}
