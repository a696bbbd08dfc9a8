package io.minpower.job.spark;

import io.minpower.job.files.Listing;
import io.minpower.job.files.Storage;
import io.minpower.job.input.TableFolders;
import io.minpower.job.pipeline.GivenAnswer;
import io.minpower.job.pipeline.Tally;
import io.minpower.job.report.SkippedList;
import io.minpower.job.result.Versions;
import io.minpower.job.store.Lease;
import io.minpower.job.store.OutputFolder;
import io.minpower.job.store.Table;
import io.minpower.job.sweep.SideFiles;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** The driver: checks the call, lists, schedules, commits and summarises. */
public final class Job implements Closeable {

  private final JavaSparkContext spark;
  private final JobRequest request;
  private final JobProgress progress;
  private final OutputFolder output;
  private final Lease lease;
  private final TableFolders folders;

  private final TaskReport total = new TaskReport();

  /**
   * Throws if the call is wrong; nothing has been solved then. Else it holds Spark and the output
   * until it is closed.
   */
  public Job(SparkConf conf, JobRequest request, JobProgress progress) throws IOException {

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

      total.skipped.addAll(listing.skipped());
      claimAnswers();
      output.claim();
      lease = Lease.take(output, progress::say);
    } catch (IOException | RuntimeException e) {
      spark.close();
      throw e;
    }
  }

  /** The instances of corpus tables follow once those have been read. */
  private void claimAnswers() {
    SideFiles files = request.files();
    if (!files.answerNames().isEmpty()) {
      folders.sources().forEach(file -> GivenAnswer.claim(file.origin(), files));
      request
          .generated()
          .forEach(
              batch ->
                  IntStream.range(0, batch.count())
                      .forEach(index -> GivenAnswer.claim(batch.source(index).origin(), files)));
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
      boolean narrow = output.isNarrow();
      output.restamp();
      if (narrow) {
        progress.say("upgrading " + output.root() + " to format " + Versions.FORMAT_VERSION);
        lease.commit(DoubledRuns.stage(spark, storage), List.of());
      }
      if (narrow || output.hasPending()) {
        Compaction.run(spark, storage, lease, new Tally());
      }
      if (!output.parts(Table.RESULTS).isEmpty()) {
        progress.say(
            "adding to " + output.root() + ": only what is missing, failed or changed is solved");
      }
      SettledInputs settled = new SettledInputs(spark, storage, request);
      new Solving(spark, storage, lease, request, folders, progress, total).run(settled);
      Compaction.run(spark, storage, lease, total.tally());
      SkippedList.write(output, total.skipped);
      if (!settled.isReported(total.skipped)) {
        Reporting reporting = new Reporting(spark, storage, true);
        reporting.commitTables(lease);
        lease.check();
        reporting.writeFiles();
      }
      lease.commit(settled.stage(total), output.parts(Table.SETTLED).keySet());
      output.recover();
      return total;
    } catch (IOException e) {
      throw e;
    } catch (Exception e) {
      // Spark throws checked exceptions without declaring them.
      throw stopped(e);
    }
  }

  static IOException stopped(Exception cause) {
    return new IOException(
        "the job stopped; what it committed stays, and the same command goes on from there. "
            + Session.cause(cause),
        cause);
  }
}
