package io.minpower.job.spark;

import io.minpower.job.report.Comparison;
import io.minpower.job.report.ReportFiles;
import io.minpower.job.report.Survey;
import io.minpower.job.result.RatedRun;
import io.minpower.job.result.SummaryGroup;
import io.minpower.job.result.SummaryRow;
import io.minpower.job.store.Lease;
import io.minpower.job.store.OutputFolder;
import io.minpower.job.store.Part;
import io.minpower.job.store.PartWriter;
import io.minpower.job.store.Table;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Tuple2;

/**
 * What follows from the stored results: the gaps, the summary, and what the report shows. One pass
 * on the executors gives them all.
 */
public final class Reporting {
  /** Stands beside the keys of the summary's groups. */
  private static final String DIGEST = "";

  /**
   * What some tasks have made beside the summary: the comparison, and the staged parts of the gaps.
   */
  record Digest(Comparison comparison, List<Part> parts) implements Serializable {
    Digest and(Digest other) {
      return new Digest(
          comparison.merge(other.comparison),
          Stream.concat(parts.stream(), other.parts.stream()).toList());
    }
  }

  private final OutputFolder output;
  private final Digest digest;
  private final List<SummaryRow> summary;

  /** The gaps are staged only if the {@code tables} are to be written. */
  Reporting(JavaSparkContext spark, JobStorage storage, boolean tables) throws IOException {
    output = storage.output();
    Rating rating = Rating.of(spark, storage);
    Survey survey = rating.survey();
    JavaRDD<RatedRun> runs = rating.runs();
    if (survey.hasRivals()) {
      runs =
          runs.keyBy(run -> Comparison.key(run.row()).hashCode())
              .partitionBy(new HashPartitioner(runs.getNumPartitions()))
              .values();
    }
    List<Object> all =
        runs.mapPartitionsToPair(own -> digest(own, survey, storage, tables))
            .reduceByKey(
                (one, other) ->
                    one instanceof Digest own
                        ? own.and((Digest) other)
                        : ((SummaryGroup) one).merge((SummaryGroup) other),
                storage.resultPartitions())
            .values()
            .map(own -> own instanceof SummaryGroup group ? group.row() : own)
            .collect();
    digest = only(Digest.class, all).findFirst().orElseThrow();
    summary =
        only(SummaryRow.class, all)
            .sorted(Comparator.comparing(SummaryRow::key, SummaryRow.Key.ORDER))
            .toList();
  }

  private static <T> Stream<T> only(Class<T> type, List<Object> all) {
    return all.stream().filter(type::isInstance).map(type::cast);
  }

  /** Starts Spark for the report alone. */
  public static void run(SparkConf conf, OutputFolder output) throws IOException {
    try (JavaSparkContext spark = Session.start(conf)) {
      new Reporting(spark, JobStorage.of(spark, output), false).writeFiles();
    }
  }

  private static Iterator<Tuple2<String, Object>> digest(
      Iterator<RatedRun> runs, Survey survey, JobStorage storage, boolean tables)
      throws IOException {
    Comparison comparison = new Comparison(survey);
    Map<SummaryRow.Key, SummaryGroup> groups = new HashMap<>();
    Map<String, List<RatedRun>> cases = new HashMap<>();
    List<Tuple2<String, Object>> made = new ArrayList<>();
    try (PartWriter writer = new PartWriter(storage.output())) {
      while (runs.hasNext()) {
        RatedRun run = runs.next();
        groups.computeIfAbsent(SummaryRow.Key.of(run.row()), SummaryGroup::new).add(run);
        if (tables && run.row().isSolved()) {
          writer.of(Table.GAPS).write(run.gap());
        }
        if (survey.hasRivals()) {
          cases.computeIfAbsent(Comparison.key(run.row()), unused -> new ArrayList<>()).add(run);
        } else {
          comparison.add(List.of(run));
        }
      }
      cases.values().forEach(comparison::add);
      made.add(new Tuple2<>(DIGEST, new Digest(comparison, writer.parts())));
    }
    groups.forEach((key, group) -> made.add(new Tuple2<>(key.text(), group)));
    return made.iterator();
  }

  /** The gaps and the summary take the place of the earlier ones together. */
  void commitTables(Lease lease) throws IOException {
    List<Part> added = new ArrayList<>(digest.parts);
    try (PartWriter writer = new PartWriter(output)) {
      for (SummaryRow row : summary) {
        writer.of(Table.SUMMARY).write(row);
      }
      added.addAll(writer.parts());
    }
    lease.commit(
        added,
        Stream.concat(
                output.parts(Table.GAPS).keySet().stream(),
                output.parts(Table.SUMMARY).keySet().stream())
            .toList());
  }

  void writeFiles() throws IOException {
    ReportFiles.write(output, digest.comparison, summary);
  }
}
