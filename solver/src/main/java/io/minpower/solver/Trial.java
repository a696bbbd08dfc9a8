package io.minpower.solver;

import static java.util.Objects.requireNonNullElse;

import io.minpower.solver.work.Deadline;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of a {@link Heuristic}, of which nothing is taken on trust. */
final class Trial {
  private static final long POLL_MILLIS = 50;

  /** Java cannot end a thread, so one that hangs is left behind. */
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "minpower-heuristic");
            thread.setDaemon(true);
            return thread;
          });

  private final Problem problem;
  private final Heuristics.Entry heuristic;

  Trial(Problem problem, Heuristics.Entry heuristic) {
    this.problem = problem;
    this.heuristic = heuristic;
  }

  /**
   * Returns powers that pass the checks of all parts, or throws {@link UnsolvableException}. It is
   * given up at the {@code overtime}.
   */
  double[] run(List<Check> parts, Deadline deadline, Deadline overtime) {
    Task task = new Task(problem, deadline);
    try {
      double[] powers = valid(await(task, overtime));
      for (int node = 0; node < powers.length; node++) {
        double cost = task.afforded(node, powers[node] / (1 - problem.options.tolerance()));
        powers[node] = problem.costing.hasRadio() ? cost : Math.max(cost, powers[node]);
      }
      for (Check part : parts) {
        Optional<Breach> breach =
            new Check(part.problem, part.workers, Deadline.NEVER.orWhen(deadline::stopped))
                .breach(part.problem.own(powers), true);
        if (breach.isPresent()) {
          throw UnsolvableException.badAnswer(
              "the answer of " + heuristic.name() + " is no plan", breach.get());
        }
      }
      return powers;
    } finally {
      task.close();
    }
  }

  private double @Nullable [] await(Task task, Deadline overtime) {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    Future<double[]> answer =
        THREADS.submit(
            () -> {
              Thread.currentThread().setContextClassLoader(loader);
              return heuristic.maker().get().powers(task);
            });
    try {
      while (!overtime.passed()) {
        try {
          return answer.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillAtWork) {
          // The overtime may come early, by a signal to stop.
        }
      }
      throw fault("ran far past its deadline, and was given up");
    } catch (ExecutionException e) {
      Throwable cause = requireNonNullElse(e.getCause(), e);
      throw fault(
          "threw "
              + cause
              + Stream.of(cause.getStackTrace())
                  .filter(
                      frame ->
                          frame.getModuleName() == null
                              && !frame.getClassName().startsWith("io.minpower.solver."))
                  .findFirst()
                  .map(frame -> ", at " + frame)
                  .orElse(""));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while waiting for " + heuristic.name());
    } finally {
      answer.cancel(true);
    }
  }

  /** A copy, since the heuristic may still hold its own. */
  private double[] valid(double @Nullable [] answer) {
    if (answer == null || answer.length != problem.size()) {
      throw fault(
          "returned "
              + (answer == null ? "no" : answer.length)
              + " powers for "
              + problem.size()
              + " nodes");
    }
    double[] powers = answer.clone();
    for (int node = 0; node < powers.length; node++) {
      if (!(powers[node] >= 0 && powers[node] <= Double.MAX_VALUE / 2 / powers.length)) {
        throw UnsolvableException.badAnswer(
            heuristic.name() + " gave the power " + powers[node], node);
      }
    }
    return powers;
  }

  private UnsolvableException fault(String what) {
    return UnsolvableException.badAnswer(heuristic.name() + " " + what);
  }
}
