package io.minpower.job.cli;

import io.minpower.job.words.Words;
import io.minpower.solver.Progress;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Shows how a long solve is doing. On Ctrl-C it stops the solve, and keeps the program alive until
 * it is closed, so that the best so far can be printed and written.
 */
final class Watch implements Progress, AutoCloseable {
  /**
   * The first line comes after this long; later ones at a tenth of the time spent, if that is
   * longer.
   */
  private static final long LEAST_MILLIS = 2000;

  /** One for all solves, most of which end before their first line. */
  private static final ScheduledThreadPoolExecutor TICKER =
      new ScheduledThreadPoolExecutor(
          1,
          task -> {
            Thread thread = new Thread(task, "minpower-progress");
            thread.setDaemon(true);
            return thread;
          });

  static {
    TICKER.setRemoveOnCancelPolicy(true);
  }

  private final long start = System.nanoTime();
  private volatile @Nullable Future<?> next;
  private @Nullable State shown;
  private final Consumer<String> say;
  private final Thread hook = new Thread(this::interrupt);
  private final CountDownLatch closed = new CountDownLatch(1);
  private volatile @Nullable State state;
  private volatile boolean stopped;
  private volatile long pairsDone;
  private volatile long pairs;

  private record State(double power, double bound) {}

  private Watch(Consumer<String> say) {
    this.say = say;
  }

  static Watch start(Consumer<String> say) {
    Watch watch = new Watch(say);
    watch.unlessEnding(() -> Runtime.getRuntime().addShutdownHook(watch.hook));
    watch.next = TICKER.schedule(watch::tick, LEAST_MILLIS, TimeUnit.MILLISECONDS);
    return watch;
  }

  @Override
  public void update(double power, double lowerBound) {
    state = new State(power, Math.min(power, lowerBound));
  }

  @Override
  public void surveyed(long done, long all) {
    pairsDone = done;
    pairs = all;
  }

  @Override
  public boolean stopped() {
    return stopped;
  }

  private void tick() {
    if (closed.getCount() > 0) {
      long spent = (System.nanoTime() - start) / 1_000_000;
      next = TICKER.schedule(this::tick, Math.max(LEAST_MILLIS, spent / 10), TimeUnit.MILLISECONDS);
      State now = state;
      if (now == null && pairsDone < pairs) {
        say.accept(
            "after %s s: terrain of %s of %s pairs"
                .formatted(spent / 1000, Words.whole(pairsDone), Words.whole(pairs)));
      } else if (now != null && now.bound() > 0 && !now.equals(shown)) {
        say.accept(
            String.format(
                Locale.ROOT,
                "after %d s: power %s, lower bound %s, gap %.3f%%",
                spent / 1000,
                Words.number(now.power()),
                Words.number(now.bound()),
                100 * (now.power() / now.bound() - 1)));
        shown = now;
      }
    }
  }

  private void interrupt() {
    stopped = true;
    say.accept("interrupted: finishing with the best so far");
    try {
      closed.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    closed.countDown();
    Optional.ofNullable(next).ifPresent(tick -> tick.cancel(false));
    unlessEnding(() -> Runtime.getRuntime().removeShutdownHook(hook));
  }

  private void unlessEnding(Runnable changeOfHooks) {
    try {
      changeOfHooks.run();
    } catch (IllegalStateException e) {
      stopped = true;
    }
  }
}
