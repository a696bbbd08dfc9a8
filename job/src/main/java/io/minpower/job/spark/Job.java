package io.minpower.job.spark;

import io.minpower.job.pipeline.FileSource;
import io.minpower.job.pipeline.Lot;
import io.minpower.job.storage.Listing;
import io.minpower.job.storage.Storage;
import io.minpower.job.table.OutputFolder;
import io.minpower.job.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;

/** The driver: checks the call, lists, schedules, commits and summarises. */
public final class Job {
  private final SparkConf conf;
  private final Request request;
  private final Progress progress;
  private final OutputFolder output;
  private final List<Lot> lots = new ArrayList<>();
  private final Receipt total = new Receipt();

  /** Throws if the call is wrong; nothing has been started then. */
  public Job(SparkConf conf, Request request, Progress progress) throws IOException {
    this.conf = conf;
    this.request = request;
    this.progress = progress;
    Storage storage = Storage.of(Session.hadoop(conf));
    output = new OutputFolder(storage.resolve(request.output()));
    Listing listing =
        Listing.of(storage, request.inputs(), folder -> folder.name().equals(output.root().name()));
    listing.files().forEach(file -> lots.add(FileSource.of(file)));
    lots.addAll(request.generated());
    total.skipped = listing.skipped();
    if (output.isStamped()) {
      throw new IOException(output.root() + " already holds a job's output");
    }
    output.claim();
  }

  public OutputFolder output() {
    return output;
  }

  public Receipt run() throws IOException {
    try (JavaSparkContext spark = new JavaSparkContext(conf)) {
      Site site =
          new Site(
              new SerializableConfiguration(spark.hadoopConfiguration()), output.root().name());
      int threads = Session.threads(conf);
      Solving solving =
          new Solving(
              site, request.reading(), request.assignments(), threads, Session.attempts(conf));
      List<Pack> packs =
          Planner.plan(lots, request.settings(), Math.max(1, spark.defaultParallelism() / threads));
      progress.say(packs.size() + " tasks");
      for (Receipt receipt : spark.parallelize(packs, packs.size()).map(solving::solve).collect()) {
        output.commit(receipt.parts, List.of());
        total.add(receipt);
      }
      output.commit(Summarising.stage(spark, site), output.parts(Table.SUMMARY).keySet());
      output.recover();
    }
    return total;
  }
}
