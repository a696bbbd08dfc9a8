package io.minpower.job.memory;

import io.minpower.job.words.BadInput;

/**
 * The part of a {@link Budget} that one thread holds for an instance. Text counts from when it is
 * decoded until its parser lets go of it, and each node and link from when it arrives.
 */
public final class Reservation implements AutoCloseable {
  /** For a parser's growing buffer, and the values that it makes of it. */
  private static final long BYTES_PER_CHARACTER = 10;

  /** So much of what passes through is covered by the heap that is outside the budget. */
  private static final long UNCOUNTED = 4 * Budget.MEBIBYTE;

  /** And so much of what stays, so that small instances do not queue for the pool's lock. */
  static final long SMALL = Budget.MEBIBYTE / 8;

  /** Text without a node or a link: so many characters, and so many more for each stored byte. */
  private static final int BARREN_CHARACTERS = 1 << 25;

  private static final int BARREN_PER_BYTE = 100;

  /** Unwinds a read that must make way for another. */
  public static final class Crowded extends RuntimeException {
    private static final long serialVersionUID = 1;
    final long wanted;

    Crowded(long wanted) {
      super(null, null, false, false);
      this.wanted = wanted;
    }
  }

  public final Budget budget;
  private long granted;
  private long kept;
  private long passing;

  /** The bytes read from storage, and the characters decoded since the last node, link or row. */
  private long stored;

  private long barren;

  /** Waits until it has so many bytes. */
  Reservation(Budget budget, long bytes) {
    this.budget = budget;
    if (pooled(bytes) > 0) {
      budget.pool.take(bytes);
    }
    granted = bytes;
  }

  private static long pooled(long bytes) {
    return bytes <= SMALL ? 0 : bytes;
  }

  /** For a small side file: it waits for no other, and refuses only what the heap cannot hold. */
  public static Reservation apart() {
    return new Reservation(new Budget(1), 0);
  }

  /** Announces bytes that stay in use until the file is read. */
  public void keep(long bytes, long line) {
    kept += bytes;
    cover(line);
  }

  public void stored(long bytes) {
    stored += bytes;
  }

  public void decoded(long characters, long line) {
    passing += BYTES_PER_CHARACTER * characters;
    barren += characters;
    if (barren > BARREN_CHARACTERS + BARREN_PER_BYTE * stored) {
      throw new BadInput(
          line,
          "the unpacked text without a node or a link is over the limit of %s characters and %s times the file's size"
              .formatted(BARREN_CHARACTERS, BARREN_PER_BYTE));
    }
    cover(line);
  }

  /** Of all that was decoded, the parser now holds only so many bytes. */
  public void parsed(long held, long line) {
    passing = held;
    cover(line);
  }

  /** The text has yielded a node, a link or a row, and will need at least so many bytes in all. */
  public void yielded(long least, long line) {
    barren = 0;
    require(least, line);
  }

  /** What a text takes, beyond its object. */
  public static long bytesOf(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) > 0xff) {
        return 2L * text.length();
      }
    }
    return text.length();
  }

  private void require(long bytes, long line) {
    if (bytes > budget.most()) {
      throw new BadInput(line, budget.refusal(bytes, "over").orElseThrow());
    }
  }

  private void cover(long line) {
    long needed = kept + Math.max(0, passing - UNCOUNTED);
    if (needed > granted) {
      require(needed, line);
      settle(Math.min(budget.most(), needed + needed / 8));
    }
  }

  /** This much is needed from now on; the budget must not refuse it. */
  public void settle(long bytes) {
    long more = pooled(bytes) - pooled(granted);
    if (more < 0) {
      budget.pool.give(-more);
    } else if (more > 0 && !budget.pool.takeMore(more)) {
      throw new Crowded(bytes);
    }
    granted = bytes;
  }

  @Override
  public void close() {
    settle(0);
  }
}
