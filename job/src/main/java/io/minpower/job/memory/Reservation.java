package io.minpower.job.memory;

import static java.util.Objects.requireNonNull;

import io.minpower.job.input.text.Limits;
import io.minpower.job.words.BadInput;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The heap that one thread has set aside for an instance. All text counts from when it is decoded
 * until its parser lets go of it, and so does each node and link. So the heap does not run out:
 * YARN kills an executor for that, whoever catches the error.
 */
public final class Reservation {
  private static final long MEBIBYTE = 1 << 20;

  /** The rest is for Spark, for Parquet's buffers and for the collector to work in. */
  private static final double USABLE_SHARE = 0.8;

  private static final long RESERVED = 64 * MEBIBYTE;

  /** Java counts a heap without one of its survivor spaces. */
  private static final double COUNTED_SHARE = 0.88;

  /** For a parser's growing buffer, and the values that it makes of it. */
  private static final long BYTES_PER_CHARACTER = 10;

  /** So much of what passes through is covered by the share that is not usable. */
  private static final long UNCOUNTED = 4 * MEBIBYTE;

  private static final long USABLE =
      Math.max(MEBIBYTE, (long) (Runtime.getRuntime().maxMemory() * USABLE_SHARE) - RESERVED);
  private static final HeapPool POOL = new HeapPool(USABLE);
  private static final ThreadLocal<@Nullable Reservation> CURRENT = new ThreadLocal<>();

  /** Work that can be begun again, up to its call of {@link #settle}. */
  public interface Work<T> {
    T run() throws IOException;
  }

  /** Unwinds a read that must make way for another. */
  public static final class Crowded extends RuntimeException {
    private static final long serialVersionUID = 1;

    Crowded() {
      super(null, null, false, false);
    }
  }

  private long granted;
  private long wanted;
  private long kept;
  private long passing;

  /** The bytes read from storage, and the characters decoded since the last node, link or row. */
  private long stored;

  private long barren;

  private Reservation() {}

  /** Waits for room for the estimate, and runs the work; again with more, if it was crowded out. */
  public static <T> T around(long estimate, Work<T> work) throws IOException {
    Reservation own = new Reservation();
    for (long bytes = estimate; ; bytes = 2 * own.wanted) {
      long first = Math.min(USABLE, Math.max(MEBIBYTE, bytes));
      POOL.take(first);
      own.granted = first;
      own.kept = 0;
      own.passing = 0;
      own.stored = 0;
      own.barren = 0;
      CURRENT.set(own);
      try {
        return work.run();
      } catch (Crowded again) {
        // All that was read is dropped.
      } finally {
        CURRENT.remove();
        POOL.give(own.granted);
      }
    }
  }

  /** Announces bytes that stay in use until the file is read. */
  public static void keep(long bytes, long line) {
    Reservation own = CURRENT.get();
    if (own != null) {
      own.kept += bytes;
      own.cover(line);
    }
  }

  public static void stored(long bytes) {
    Reservation own = CURRENT.get();
    if (own != null) {
      own.stored += bytes;
    }
  }

  public static void decoded(long characters, long line) {
    Reservation own = CURRENT.get();
    if (own != null) {
      own.passing += BYTES_PER_CHARACTER * characters;
      own.barren += characters;
      Limits.barren(own.barren, own.stored, line);
      own.cover(line);
    }
  }

  /** Of all that was decoded, the parser now holds only so many bytes. */
  public static void parsed(long held, long line) {
    Reservation own = CURRENT.get();
    if (own != null) {
      own.passing = held;
      own.cover(line);
    }
  }

  /** The text has yielded a node, a link or a corpus's row. */
  public static void yielded() {
    Reservation own = CURRENT.get();
    if (own != null) {
      own.barren = 0;
    }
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

  private void cover(long line) {
    long needed = kept + Math.max(0, passing - UNCOUNTED);
    if (needed > granted) {
      refusal(needed, "over")
          .ifPresent(
              cause -> {
                throw new BadInput(line, cause);
              });
      resize(Math.min(USABLE, needed + needed / 8));
    }
  }

  /**
   * Reading is over, and this much is needed from now on; it must not be {@link #refusal refused}.
   */
  public static void settle(long bytes) {
    requireNonNull(CURRENT.get()).resize(bytes);
  }

  private void resize(long bytes) {
    wanted = bytes;
    if (bytes < granted) {
      POOL.give(granted - bytes);
    } else if (bytes > granted && !POOL.takeMore(bytes - granted)) {
      throw new Crowded();
    }
    granted = bytes;
  }

  /** The most bytes that can be had here. */
  public static long most() {
    return USABLE;
  }

  /** Why so many bytes can never be had here, if they cannot. */
  public static Optional<String> refusal(long bytes) {
    return refusal(bytes, "about");
  }

  public static Optional<String> refusal(long bytes, String qualifier) {
    return bytes <= USABLE
        ? Optional.empty()
        : Optional.of(
            "too large for this process's memory: it needs a heap of "
                + qualifier
                + " "
                + (long) ((bytes + RESERVED) / USABLE_SHARE / COUNTED_SHARE / MEBIBYTE)
                + " MiB, and the limit is "
                + Runtime.getRuntime().maxMemory() / MEBIBYTE
                + " MiB; raise spark.executor.memory, or MINPOWER_MEMORY on one machine");
  }
}
