package io.minpower.solver.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one solve. The caller is one of them, so {@code count} threads use that many
 * cores.
 */
public final class Workers implements AutoCloseable {
  /**
   * Work on the items {@code from} to {@code to}, exclusive; {@code worker} indexes scratch space.
   */
  @FunctionalInterface
  public interface Chunk {
    void run(int worker, int from, int to);
  }

  private final int count;
  private @Nullable ExecutorService pool;

  public Workers(int count) {
    this.count = count;
  }

  public int count() {
    return count;
  }

  /** Runs the items in chunks whose limits do not depend on the number of threads. */
  public void forChunks(int items, int chunkSize, Chunk chunk) {
    int chunks = Math.floorDiv(items - 1, chunkSize) + 1;
    int helpers = Math.min(count, chunks) - 1;
    if (helpers <= 0) {
      for (int c = 0; c < chunks; c++) {
        chunk.run(0, c * chunkSize, (int) Math.min(items, (c + 1L) * chunkSize));
      }
      return;
    }
    AtomicInteger next = new AtomicInteger();
    IntConsumer drain =
        worker -> {
          try {
            for (int c = next.getAndIncrement(); c < chunks; c = next.getAndIncrement()) {
              chunk.run(worker, c * chunkSize, (int) Math.min(items, (c + 1L) * chunkSize));
            }
          } finally {
            // After a failure the other threads stop at their next chunk.
            next.set(chunks);
          }
        };

    List<Future<?>> running = new ArrayList<>(helpers);
    for (int helper = 1; helper <= helpers; helper++) {
      int worker = helper;
      running.add(pool().submit(() -> drain.accept(worker)));
    }
    try {
      drain.accept(0);
    } finally {
      running.forEach(Workers::await);
    }
  }

  private ExecutorService pool() {
    if (pool == null) {
      pool = Executors.newFixedThreadPool(count - 1, Workers::daemon);
    }
    return pool;
  }

  /** A thread that does not keep the program alive. */
  public static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "minpower-solver");
    thread.setDaemon(true);
    return thread;
  }

  private static void await(Future<?> future) {
    try {
      future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while solving");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      if (e.getCause() instanceof Error cause) {
        throw cause;
      }
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdownNow();
    }
  }
}
