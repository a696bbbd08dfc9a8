package io.minpower.job.spark;

import io.minpower.job.report.Comparison;
import io.minpower.job.report.ReportFiles;
import io.minpower.job.report.Survey;
import io.minpower.job.result.ResultRow;
import io.minpower.job.result.SummaryRow;
import io.minpower.job.store.OutputFolder;
import io.minpower.job.store.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.HashPartitioner;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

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
    JavaRDD<ResultRow> rows = storage.rows(spark, Table.RESULTS);
    if (survey.hasRivals()) {
      rows =
          rows.keyBy(row -> Comparison.key(row).hashCode())
              .partitionBy(new HashPartitioner(rows.getNumPartitions()))
              .values();
    }
    Comparison comparison =
        rows.mapPartitions(own -> List.of(compare(survey, own)).iterator())
            .reduce(Comparison::merge);
    ReportFiles.write(storage.output(), comparison, summary);
  }

  private static Comparison compare(Survey survey, Iterator<ResultRow> rows) {
    Comparison comparison = new Comparison(survey);
    Map<String, List<ResultRow>> cases = new HashMap<>();
    rows.forEachRemaining(
        survey.hasRivals()
            ? row ->
                cases.computeIfAbsent(Comparison.key(row), unused -> new ArrayList<>()).add(row)
            : row -> comparison.add(List.of(row)));
    cases.values().forEach(comparison::add);
    return comparison;
  }
}
