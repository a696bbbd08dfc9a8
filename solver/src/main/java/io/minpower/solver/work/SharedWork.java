package io.minpower.solver.work;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The results of steps that several solves have in common, with the time that each took. */
public final class SharedWork {
  private record Done(Object result, long nanos) {}

  private final Map<Class<?>, Done> steps = new HashMap<>();
  private volatile long savedNanos;

  /** Starts the account of another solve. */
  public void begin() {
    savedNanos = 0;
  }

  public long savedNanos() {
    return savedNanos;
  }

  /** A clock on which reused steps take their time again. */
  public long clock() {
    return System.nanoTime() + savedNanos;
  }

  /**
   * The step's earlier result, if the deadline would have let it end; else a fresh one, which is
   * kept if it is whole. A step is known by the type of its result.
   */
  public <T> T once(Class<T> type, Deadline deadline, Supplier<T> step, Predicate<T> whole) {
    Done done = steps.get(type);
    if (done != null && done.nanos() * 1e-9 < deadline.secondsLeft()) {
      savedNanos = savedNanos() + done.nanos();
      return type.cast(done.result());
    }
    long start = System.nanoTime();
    T result = step.get();
    if (whole.test(result)) {
      steps.put(type, new Done(result, System.nanoTime() - start));
    }
    return result;
  }
}
