package io.minpower.job.spark;

import io.minpower.job.files.Storage;
import io.minpower.job.input.FileSource;
import io.minpower.job.input.Loaded;
import io.minpower.job.input.Source;
import io.minpower.job.memory.Budget;
import io.minpower.job.model.Answer;
import io.minpower.job.model.Origin;
import io.minpower.job.pipeline.FileBatch;
import io.minpower.job.pipeline.ReadPlan;
import io.minpower.job.pipeline.Update;
import io.minpower.job.report.Pictures;
import io.minpower.job.result.ResultRow;
import io.minpower.job.schedule.EngineGuard;
import io.minpower.job.schedule.TaskPlan;
import io.minpower.job.store.PartWriter;
import io.minpower.job.sweep.SideFiles;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.io.function.IOBiConsumer;
import org.apache.commons.io.function.IOSupplier;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.broadcast.Broadcast;
import scala.Tuple2;

/** The executor's side of the job: load each source once, solve what is missing, stage the rows. */
record TaskSolver(
    JobStorage storage,
    ReadPlan readings,
    Broadcast<SideFiles> sides,
    boolean assignments,
    int threads,
    int attempts,
    long overhead,
    boolean draws)
    implements Serializable {
  private static final int READS_PER_ATTEMPT = 3;
  private static final long PAUSE_MILLIS = 200;

  /** Only a small job is drawn. */
  TaskSolver forCases(long count) {
    return new TaskSolver(
        storage,
        readings,
        sides,
        assignments,
        threads,
        attempts,
        overhead,
        draws && count <= Pictures.MOST_CASES);
  }

  TaskSolver with(Broadcast<SideFiles> more) {
    return new TaskSolver(storage, readings, more, assignments, threads, attempts, overhead, draws);
  }

  /**
   * If it {@code mayPostpone}, a file whose nodes name radios that the driver has not read is
   * handed back.
   */
  TaskReport solve(Iterator<Update.Order> orders, double work, boolean mayPostpone)
      throws IOException {
    EngineGuard.allow(overhead);
    TaskReport report = new TaskReport();
    report.work = work;
    Storage files = storage.files();
    List<TaskPlan.Share<Source>> postponed = new ArrayList<>();
    SideFiles named = sides.value().readingFrom(files, Budget.OWN_PROCESS);
    try (PartWriter writer = new PartWriter(storage.output())) {
      // A sweep makes several cases of each instance.
      AtomicInteger drawn = new AtomicInteger();
      IOBiConsumer<ResultRow, Answer> best =
          (row, answer) -> {
            if (draws && drawn.getAndIncrement() < Pictures.MOST_CASES) {
              Pictures.draw(storage.output(), row, answer);
            }
          };
      ReadPlan plan = readings;
      Update update = new Update(files, named, threads, assignments, writer, report.tally(), best);
      while (orders.hasNext()) {
        Update.Order order = orders.next();
        Source source = order.source();
        plan = plan.of(order.settings());
        boolean radio = plan.hasRadio();
        plan.forEach(
            source,
            named,
            true,
            (settings, heap) -> {
              IOSupplier<Loaded> load = () -> source.load(files, settings, heap);
              Loaded loaded = retried(source::name, load, Loaded.Invalid::unread);
              return (radio && report.lacksRadios(source, loaded, named) && mayPostpone)
                  ? new Loaded.Postponed()
                  : loaded;
            },
            (loaded, served) -> {
              if (loaded instanceof Loaded.Postponed) {
                postponed.add(
                    new TaskPlan.Share<>(new FileBatch((FileSource) source), served.settings()));
              } else {
                report.note(source, loaded);
                update.fulfil(order, served, loaded, report.of(source), TaskSolver::stopIfKilled);
              }
            });
      }
      report.parts.addAll(writer.parts());
    }
    if (!postponed.isEmpty()) {
      report.postponed.add(new TaskPlan<>(postponed, work));
    }
    return report;
  }

  /** Each instance's place under each hash that its stored rows may have; nothing is solved. */
  List<Tuple2<String, Origin>> identify(Iterator<Update.Order> orders) throws IOException {
    Storage files = storage.files();
    SideFiles named = sides.value().readingFrom(files, Budget.OWN_PROCESS);
    List<Tuple2<String, Origin>> found = new ArrayList<>();
    while (orders.hasNext()) {
      stopIfKilled();
      Update.Order order = orders.next();
      Source source = order.source();
      readings
          .of(order.settings())
          .forEach(
              source,
              named,
              false,
              (settings, heap) -> source.load(files, settings, heap),
              (loaded, served) ->
                  loaded.hashes().forEach(hash -> found.add(new Tuple2<>(hash, source.origin()))));
    }
    return found;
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
  <T> T retried(Supplier<String> file, IOSupplier<T> read, Function<String, T> failure)
      throws IOException {
    for (int tries = 1; ; tries++) {
      try {
        return read.get();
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
