package io.minpower.job.memory;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.function.IOFunction;

/**
 * The heap that the instances in one process may take together. They stay within it, so the heap
 * does not run out: YARN kills an executor for that, whoever catches the error.
 */
public final class Budget {
  static final long MEBIBYTE = 1 << 20;

  /** The rest is for Spark, for Parquet's buffers and for the collector to work in. */
  private static final double USABLE_SHARE = 0.8;

  private static final long RESERVED = 64 * MEBIBYTE;

  /** Java counts a heap without one of its survivor spaces. */
  private static final double COUNTED_SHARE = 0.88;

  /** Of a process that runs nothing but our commands, under our own settings of Spark. */
  public static final Budget OWN_PROCESS = new Budget(1);

  private static final Map<Double, Budget> AS_GUEST = new ConcurrentHashMap<>();

  final HeapPool pool;
  private final double share;
  private final long most;

  /** Where to find more heap. */
  private final String advice;

  /** Within this share of the heap. */
  public Budget(double share) {
    this(share, "or MINPOWER_MEMORY on one machine");
  }

  /**
   * Of a user's own Spark, which keeps this {@code fraction} of the heap for itself. All calls
   * there share it.
   */
  public static Budget besideSpark(double fraction) {
    return AS_GUEST.computeIfAbsent(
        fraction, unused -> new Budget(1 - fraction, "or spark.driver.memory in local mode"));
  }

  private Budget(double share, String advice) {
    this.advice = advice;
    this.share = share * USABLE_SHARE;
    most = Math.max(MEBIBYTE, (long) (Runtime.getRuntime().maxMemory() * this.share) - RESERVED);
    pool = new HeapPool(most);
  }

  /**
   * Waits for room for the estimate, and runs the work; again with more, if it is crowded out
   * before it has {@link Reservation#settle settled}.
   */
  public <T> T around(long estimate, IOFunction<Reservation, T> work) throws IOException {
    for (long bytes = estimate; ; ) {
      try (Reservation own =
          new Reservation(this, Math.min(most, Math.max(Reservation.SMALL, bytes)))) {
        return work.apply(own);
      } catch (Reservation.Crowded dropped) {
        bytes = 2 * dropped.wanted;
      }
    }
  }

  /** The most bytes that can be had. */
  public long most() {
    return most;
  }

  /** Why so many bytes can never be had, if they cannot. */
  public Optional<String> refusal(long bytes) {
    return refusal(bytes, "about");
  }

  Optional<String> refusal(long bytes, String qualifier) {
    return bytes <= most
        ? Optional.empty()
        : Optional.of(
            "too large for this process's memory: it needs a heap of %s %s MiB, and the limit is %s MiB; raise spark.executor.memory, %s"
                .formatted(
                    qualifier,
                    (long) ((bytes + RESERVED) / share / COUNTED_SHARE / MEBIBYTE),
                    Runtime.getRuntime().maxMemory() / MEBIBYTE,
                    advice));
  }
}
