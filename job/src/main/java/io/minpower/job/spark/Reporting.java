package io.minpower.job.spark;

import io.minpower.job.report.Comparison;
import io.minpower.job.report.ReportFiles;
import io.minpower.job.report.Survey;
import io.minpower.job.table.OutputFolder;
import io.minpower.job.table.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.HashPartitioner;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import scala.Tuple2;

/** Boils the results table down on the executors, to what the report shows. */
public final class Reporting {
  private Reporting() {}

  /** Starts Spark for the report alone. */
  public static void run(SparkConf conf, OutputFolder output) throws IOException {
    try (JavaSparkContext spark = new JavaSparkContext(conf)) {
      write(
          spark,
          new Site(
              new SerializableConfiguration(spark.hadoopConfiguration()), output.root().name()));
    }
  }

  static void write(JavaSparkContext spark, Site site) throws IOException {
    JavaRDD<Result> results = site.results(spark);
    Survey survey = results.aggregate(new Survey(), Survey::add, Survey::merge);
    Comparison comparison =
        results
            .filter(Result::isSolved)
            .mapToPair(row -> new Tuple2<>(Comparison.key(row), row))
            .repartitionAndSortWithinPartitions(new HashPartitioner(2 * site.resultPartitions()))
            .mapPartitions(sorted -> List.of(compare(survey, sorted)).iterator())
            .reduce(Comparison::merge);
    ReportFiles.write(site.output(), comparison);
  }

  private static Comparison compare(Survey survey, Iterator<Tuple2<String, Result>> sorted) {
    Comparison comparison = new Comparison(survey);
    List<Result> rows = new ArrayList<>();
    Tuple2<String, Result> next = sorted.hasNext() ? sorted.next() : null;
    while (next != null) {
      String key = next._1();
      rows.clear();
      for (;
          next != null && next._1().equals(key);
          next = sorted.hasNext() ? sorted.next() : null) {
        rows.add(next._2());
      }
      comparison.add(rows);
    }
    return comparison;
  }
}
