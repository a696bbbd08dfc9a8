package io.minpower.job.schedule;

import io.minpower.solver.AlgorithmInfo;
import io.minpower.solver.Progress;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the LP engine, whose memory is outside the heap, from getting the process killed. When the
 * process nears its limit, the largest run that uses the engine is stopped as by a time limit; the
 * others go on in what that frees.
 */
public final class EngineGuard {
  private static final long POLL_MILLIS = 20;

  /**
   * An engine takes a moment to stop, and goes on growing; this share of the overhead is left for
   * that.
   */
  private static final double MARGIN = 0.2;

  private static final double MACHINE_SHARE = 0.85;
  private static final Set<Ward> RUNNING = ConcurrentHashMap.newKeySet();
  private static final ScheduledExecutorService WATCH =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "minpower-memory");
            thread.setDaemon(true);
            return thread;
          });

  private static volatile long overhead;

  /** A run's progress, which the guard may stop too. */
  public static final class Ward implements Progress, AutoCloseable {
    private final Progress inner;
    private final int nodes;
    private volatile @Nullable String cause;
    private @Nullable Future<?> polls;

    private Ward(Progress inner, int nodes) {
      this.inner = inner;
      this.nodes = nodes;
    }

    @Override
    public void update(double power, double lowerBound) {
      inner.update(power, lowerBound);
      // From the first solution on, there is one to stop with.
      if (polls != null) {
        RUNNING.add(this);
      }
    }

    @Override
    public boolean stopped() {
      return cause != null || inner.stopped();
    }

    /** Why the guard stopped it, if it did. */
    public Optional<String> cause() {
      return Optional.ofNullable(cause);
    }

    @Override
    public void close() {
      if (cause != null) {
        ProcessMemory.trim();
      }
      if (polls != null) {
        polls.cancel(false);
        RUNNING.remove(this);
      }
    }
  }

  private EngineGuard() {}

  /** Sets the bytes that this process may take beside its heap; 0 for all that the machine has. */
  public static void allow(long bytes) {
    overhead = bytes;
  }

  public static Ward watch(AlgorithmInfo method, int nodes, Progress progress) {
    Ward ward = new Ward(progress, nodes);
    if (method.needsEngine()) {
      ward.polls =
          WATCH.scheduleWithFixedDelay(
              EngineGuard::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }
    return ward;
  }

  private static void poll() {
    long own = overhead;
    long limit = own > 0 ? Sizes.HEAP + (long) (own * (1 - MARGIN)) : Sizes.MACHINE;
    if (ProcessMemory.residentBytes() <= limit) {
      return;
    }
    ProcessMemory.trim();
    long resident = ProcessMemory.residentBytes();
    // One that is stopping has yet to free its share; the next goes only if half the margin is used
    // up meanwhile.
    boolean stopping = RUNNING.stream().anyMatch(ward -> ward.cause != null);
    if (resident > limit + (stopping ? (long) (own * MARGIN / 2) : 0)) {
      RUNNING.stream()
          .filter(ward -> ward.cause == null)
          .max(Comparator.comparingInt(ward -> ward.nodes))
          .ifPresent(
              ward ->
                  ward.cause =
                      "stopped with the best so far, since the process had grown to "
                          + (resident >> 20)
                          + " MiB with the LP engine; "
                          + (own > 0
                              ? "raise spark.executor.memoryOverhead"
                              : "leave more of the machine's memory outside the heap"));
    }
  }

  /** Asked for only where an engine runs. */
  private static final class Sizes {
    static final long HEAP = ProcessMemory.heapBytes();
    static final long MACHINE = (long) (MACHINE_SHARE * ProcessMemory.machineBytes());
  }
}
