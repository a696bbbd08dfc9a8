package io.minpower.job.memory;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * Shares some bytes among the tasks of a process, in the order in which they ask.
 *
 * <p>Only one task at a time may wait for more while it holds some. Any other that lacks room must
 * give back all it has and queue again, so no two ever wait for each other.
 */
final class HeapPool {
  private final Deque<Object> queue = new ArrayDeque<>();
  private long free;
  private boolean holderWaits;

  HeapPool(long bytes) {
    free = bytes;
  }

  /** For a task that holds nothing. */
  synchronized void take(long bytes) {
    Object ticket = new Object();
    queue.add(ticket);
    try {
      await(() -> !holderWaits && ticket.equals(queue.peek()) && free >= bytes);
      free -= bytes;
    } finally {
      queue.remove(ticket);
      notifyAll();
    }
  }

  /** For a task that holds some; false if it must give that back. */
  synchronized boolean takeMore(long bytes) {
    if (holderWaits) {
      return false;
    }
    holderWaits = true;
    try {
      await(() -> free >= bytes);
      free -= bytes;
      return true;
    } finally {
      holderWaits = false;
      notifyAll();
    }
  }

  synchronized void give(long bytes) {
    free += bytes;
    notifyAll();
  }

  private synchronized void await(BooleanSupplier ready) {
    try {
      while (!ready.getAsBoolean()) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while waiting for memory");
    }
  }
}
