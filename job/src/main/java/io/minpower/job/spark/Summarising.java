package io.minpower.job.spark;

import io.minpower.job.result.ResultRow;
import io.minpower.job.result.SummaryGroup;
import io.minpower.job.result.SummaryRow;
import io.minpower.job.store.Part;
import io.minpower.job.store.Table;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Tuple2;

/** Rewrites the summary table from the stored results, so that no run is solved for it again. */
final class Summarising {
  private Summarising() {}

  static JavaRDD<SummaryRow> rows(JavaSparkContext spark, JobStorage storage) throws IOException {
    return storage
        .rows(spark, Table.RESULTS)
        .mapPartitionsToPair(Summarising::groups)
        .reduceByKey(SummaryGroup::merge, storage.resultPartitions())
        .values()
        .map(SummaryGroup::row);
  }

  private static Iterator<Tuple2<String, SummaryGroup>> groups(Iterator<ResultRow> slice) {
    Map<SummaryRow.Key, SummaryGroup> groups = new HashMap<>();
    slice.forEachRemaining(
        row -> groups.computeIfAbsent(SummaryRow.Key.of(row), SummaryGroup::new).add(row));
    return groups.entrySet().stream()
        .map(own -> new Tuple2<>(own.getKey().text(), own.getValue()))
        .iterator();
  }

  /** Returns the staged parts. */
  static List<Part> stage(JavaSparkContext spark, JobStorage storage) throws IOException {
    return storage.stage(
        rows(spark, storage).mapPartitions(own -> ordered(JobStorage.stream(own)).iterator()),
        Table.SUMMARY);
  }

  static List<SummaryRow> ordered(Stream<SummaryRow> rows) {
    return rows.sorted(Comparator.comparing(SummaryRow::key, SummaryRow.Key.ORDER)).toList();
  }
}
