package io.minpower.job.spark;

import io.minpower.job.files.Listing;
import io.minpower.job.files.Storage;
import io.minpower.job.input.CorpusTable;
import io.minpower.job.input.Source;
import io.minpower.job.input.TableFolders;
import io.minpower.job.pipeline.FileBatch;
import io.minpower.job.pipeline.ReadPlan;
import io.minpower.job.report.Pictures;
import io.minpower.job.report.SkippedList;
import io.minpower.job.result.SummaryRow;
import io.minpower.job.result.Versions;
import io.minpower.job.schedule.SourceBatch;
import io.minpower.job.schedule.TaskPlanner;
import io.minpower.job.store.Lease;
import io.minpower.job.store.OutputFolder;
import io.minpower.job.store.Part;
import io.minpower.job.store.Table;
import io.minpower.job.sweep.SideFiles;
import io.minpower.job.words.Words;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.CollectionAccumulator;

/** The driver: checks the call, lists, schedules, commits and summarises. */
public final class Job implements Closeable {
  private static final long COMMIT_INTERVAL_MILLIS = 250;

  private static final int MOST_NOTICES = 10;

  private final SparkConf conf;
  private final JavaSparkContext spark;
  private final JobRequest request;
  private final JobProgress progress;
  private final OutputFolder output;
  private final Lease lease;
  private final TableFolders folders;
  private final List<SourceBatch<Source>> batches = new ArrayList<>();

  private final TaskReport total = new TaskReport();

  /**
   * Throws if the call is wrong; nothing has been solved then. Else it holds Spark and the output
   * until it is closed.
   */
  public Job(SparkConf conf, JobRequest request, JobProgress progress) throws IOException {
    this.conf = conf;
    this.request = request;
    this.progress = progress;
    Storage storage = Storage.of(Session.hadoop(conf));
    output = new OutputFolder(storage.resolve(request.output()));
    for (String input : request.inputs()) {
      storage.resolve(input);
    }
    // YARN gives a driver 100 seconds to start Spark, and listing or waiting for the lease may take
    // longer.
    spark = Session.start(conf);
    try {
      Listing listing = Listing.of(storage, request.inputs());
      folders = new TableFolders(storage, listing, request.readings().flags());
      folders.sources().forEach(file -> batches.add(new FileBatch(file)));
      batches.addAll(request.generated());
      total.skipped.addAll(listing.skipped());
      output.claim();
      lease = Lease.take(output, progress::say);
    } catch (IOException | RuntimeException e) {
      spark.close();
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    try (lease) {
      spark.close();
    }
  }

  public OutputFolder output() {
    return output;
  }

  /** Whatever was committed before a failure stays, and the same call goes on from there. */
  public TaskReport run() throws IOException {
    try {
      JobStorage storage = JobStorage.of(spark, output);
      output.recover();
      boolean narrow = Compaction.isNarrow(output);
      output.restamp();
      if (narrow) {
        progress.say("upgrading " + output.root() + " to format " + Versions.FORMAT_VERSION);
        lease.commit(DoubledRuns.stage(spark, storage), List.of());
      }
      if (narrow || !output.parts(Table.RETIRED).isEmpty()) {
        compact(storage);
      }
      if (!output.parts(Table.RESULTS).isEmpty()) {
        progress.say(
            "adding to " + output.root() + ": only what is missing, failed or changed is solved");
      }
      solve(storage);
      total.tally().setRetired(Compaction.retiredRows(spark, storage));
      compact(storage);
      lease.commit(Summarising.stage(spark, storage), output.parts(Table.SUMMARY).keySet());
      lease.check();
      output.recover();
      SkippedList.write(output, total.skipped);
      List<SummaryRow> summary = new ArrayList<>();
      output.forEach(Table.SUMMARY, summary::add);
      Reporting.write(spark, storage, summary);
      return total;
    } catch (IOException e) {
      throw e;
    } catch (Exception e) {
      // Spark throws checked exceptions without declaring them.
      throw stopped(e);
    }
  }

  private static IOException stopped(Exception cause) {
    return new IOException(
        "the job stopped; what it committed stays, and the same command goes on from there. "
            + Session.cause(cause),
        cause);
  }

  private void solve(JobStorage storage) throws IOException {
    int threads = Session.threads(conf);
    int slots = Math.max(1, spark.defaultParallelism() / threads);
    TaskSolver solving =
        new TaskSolver(
            storage,
            request.readings().flags(),
            spark.broadcast(request.files()),
            request.assignments(),
            threads,
            Session.attempts(conf),
            Session.overhead(conf),
            batches.stream().mapToLong(SourceBatch::count).sum() <= Pictures.MOST_CASES);
    List<Part> earlier = List.copyOf(output.parts(Table.RESULTS).keySet());
    ReadPlan all = request.readings();
    execute(
        SolveStage.of(
            spark, TaskPlanner.plan(batches, all.settings(), slots), earlier, solving, true));
    if (!total.postponed.isEmpty()) {
      execute(
          SolveStage.of(
              spark, List.copyOf(total.postponed), earlier, knowing(total.radios, solving), false));
    }
    folders.notices(total.tableFiles).stream().limit(MOST_NOTICES).forEach(progress::say);
    List<CorpusTable> tables = folders.tables(total.tableFiles);
    if (!tables.isEmpty()) {
      progress.say("reading " + Words.count(tables.size(), "corpus table"));
      Map<String, String> neighbours = new HashMap<>(folders.neighbours(tables));
      all.forEachCut(
          reading -> new CorpusStage(spark, tables, reading, all.settings(), solving, slots),
          CorpusStage::holdsOnlyPlainPoints,
          (corpus, served) -> {
            corpus.sharedNames(neighbours).forEach(progress::say);
            // Once is enough.
            neighbours.clear();
            tables.stream()
                .filter(corpus::isBroken)
                .forEach(table -> table.files().forEach(file -> total.unread.add(file.name())));
            execute(corpus.solve(earlier, all, served, knowing(corpus.radios, solving)));
          });
    }
    if (!earlier.isEmpty() && !request.inputs().isEmpty()) {
      lease.commit(RegroupStage.stage(spark, storage, earlier, folders, tables, total), List.of());
    }
  }

  /** Reads some radios' files, and has them sent to the tasks. */
  private TaskSolver knowing(Set<SideFiles.Named> radios, TaskSolver solving) {
    radios.forEach(request.files()::addRadio);
    return radios.isEmpty() ? solving : solving.with(spark.broadcast(request.files()));
  }

  /**
   * All tasks are one Spark job, so no core waits for a batch to end; the driver commits them as
   * they finish.
   */
  private void execute(SolveStage stage) throws IOException {
    try {
      commitAsDone(stage);
    } catch (InterruptedException | ExecutionException e) {
      throw stopped(e);
    }
  }

  private void commitAsDone(SolveStage stage)
      throws IOException, InterruptedException, ExecutionException {
    // Spark counts the update of an action's task once, however often the task ran.
    CollectionAccumulator<TaskReport> finished = spark.sc().collectionAccumulator();
    JavaFutureAction<Void> action = stage.reports().foreachAsync(finished::add);
    int committed = 0;
    total.work = 0;
    for (boolean last = false; !last; ) {
      last = waitFor(action);
      List<TaskReport> all = finished.value();
      List<TaskReport> batch = all.subList(committed, all.size());
      lease.commit(batch.stream().flatMap(report -> report.parts.stream()).toList(), List.of());
      batch.forEach(total::add);
      committed = all.size();
      progress.advance(
          last && committed == stage.reports().getNumPartitions()
              ? 1
              : Math.min(0.99, total.work / stage.work()),
          total);
    }
    action.get();
  }

  private static boolean waitFor(JavaFutureAction<Void> action) throws InterruptedException {
    try {
      action.get(COMMIT_INTERVAL_MILLIS, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException | ExecutionException e) {
      return action.isDone();
    }
  }

  private void compact(JobStorage storage) throws IOException {
    Compaction compaction = Compaction.stage(spark, storage);
    lease.commit(compaction.added(), compaction.removed());
  }
}
