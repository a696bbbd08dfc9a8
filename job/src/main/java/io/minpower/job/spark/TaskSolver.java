package io.minpower.job.spark;

import io.minpower.job.files.Storage;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.memory.Reservation;
import io.minpower.job.pipeline.Loaded;
import io.minpower.job.pipeline.ReadPlan;
import io.minpower.job.pipeline.Run;
import io.minpower.job.pipeline.Source;
import io.minpower.job.pipeline.Update;
import io.minpower.job.report.Pictures;
import io.minpower.job.schedule.EngineGuard;
import io.minpower.job.store.PartWriter;
import io.minpower.job.sweep.SideFiles;
import java.io.IOException;
import java.io.Serializable;
import java.util.Iterator;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.broadcast.Broadcast;

/** The executor's side of the job: load each source once, solve what is missing, stage the rows. */
record TaskSolver(
    JobStorage storage,
    ReadOptions reading,
    Broadcast<SideFiles> sides,
    boolean assignments,
    int threads,
    int attempts,
    long overhead,
    boolean draws)
    implements Serializable {
  private static final int READS_PER_ATTEMPT = 3;
  private static final long PAUSE_MILLIS = 200;

  TaskSolver with(Broadcast<SideFiles> more) {
    return new TaskSolver(storage, reading, more, assignments, threads, attempts, overhead, draws);
  }

  TaskReport solve(Iterator<Update.Order> orders, double work) throws IOException {
    EngineGuard.allow(overhead);
    TaskReport receipt = new TaskReport();
    receipt.work = work;
    Storage files = storage.files();
    SideFiles named = sides.value().readingFrom(files);
    try (PartWriter writer = new PartWriter(storage.output())) {
      // A corpus table may turn out to hold many cases.
      AtomicInteger drawn = new AtomicInteger();
      Update.Best best =
          (row, answer) -> {
            if (draws && drawn.getAndIncrement() < Pictures.MOST_CASES) {
              Pictures.draw(storage.output(), row, answer);
            }
          };
      Update update = new Update(files, named, threads, assignments, writer, receipt.tally(), best);
      while (orders.hasNext()) {
        Update.Order order = orders.next();
        Source source = order.source();
        new ReadPlan(reading, order.settings())
            .forEach(
                source,
                named,
                (valid, settings) -> Run.room(source, valid, settings, named),
                options ->
                    retried(
                        source::name, () -> source.load(files, options), Loaded.Invalid::unread),
                (loaded, served) -> {
                  receipt.note(source, loaded);
                  update.fulfil(order.only(served), loaded, TaskSolver::stopIfKilled);
                });
      }
      receipt.parts.addAll(writer.parts());
    }
    return receipt;
  }

  private static void stopIfKilled() {
    if (TaskContext.get().isInterrupted()) {
      throw new TaskKilledException();
    }
  }

  /**
   * A read is tried a few times, since a task holds too many files to start over for each hiccup.
   * Then the task fails, for Spark to retry; only its last attempt records the failure, so that the
   * rest go on.
   */
  <T> T retried(Supplier<String> file, Reservation.Work<T> read, Function<String, T> failure)
      throws IOException {
    for (int tries = 1; ; tries++) {
      try {
        return read.run();
      } catch (IOException e) {
        if (tries < READS_PER_ATTEMPT) {
          LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(tries * PAUSE_MILLIS));
        } else if (TaskContext.get().attemptNumber() + 1 < attempts) {
          throw e;
        } else {
          return failure.apply(
              file.get() + ": storage kept failing, so it was not read: " + e.getMessage());
        }
      }
    }
  }
}
