package io.minpower.job.spark;

import io.minpower.job.report.Comparison;
import io.minpower.job.report.ReportFiles;
import io.minpower.job.report.Survey;
import io.minpower.job.result.ResultRow;
import io.minpower.job.result.SummaryRow;
import io.minpower.job.store.OutputFolder;
import io.minpower.job.store.Table;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.HashPartitioner;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Tuple2;

/** Boils the results table down on the executors, to what the report shows. */
public final class Reporting {
  private Reporting() {}

  /** Starts Spark for the report alone. */
  public static void run(SparkConf conf, OutputFolder output) throws IOException {
    try (JavaSparkContext spark = Session.start(conf)) {
      JobStorage storage = JobStorage.of(spark, output);
      // The stored summary is behind the results after a job that was cut short, and that of an
      // earlier format may hold passwords.
      write(
          spark, storage, Summarising.ordered(Summarising.rows(spark, storage).collect().stream()));
    }
  }

  static void write(JavaSparkContext spark, JobStorage storage, List<SummaryRow> summary)
      throws IOException {
    Survey survey = new Survey();
    summary.forEach(survey::add);
    Comparison comparison =
        storage
            .rows(spark, Table.RESULTS)
            .mapToPair(row -> new Tuple2<>(Comparison.key(row), row))
            .repartitionAndSortWithinPartitions(new HashPartitioner(2 * storage.resultPartitions()))
            .mapPartitions(sorted -> List.of(compare(survey, sorted)).iterator())
            .reduce(Comparison::merge);
    ReportFiles.write(storage.output(), comparison, summary);
  }

  private static Comparison compare(Survey survey, Iterator<Tuple2<String, ResultRow>> sorted) {
    Comparison comparison = new Comparison(survey);
    new SortedGroups<>(sorted, key -> key)
        .forEachRemaining(group -> comparison.add(JobStorage.stream(group._2()).toList()));
    return comparison;
  }
}
