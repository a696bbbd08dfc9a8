package io.minpower.job.spark;

import io.minpower.job.result.ResultRow;
import io.minpower.job.resume.Resume;
import io.minpower.job.store.Part;
import io.minpower.job.store.StoredRow;
import io.minpower.job.store.Table;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Tuple2;

/**
 * Up to format 3, a file that was read under two passwords got rows for each. Without the passwords
 * those are rows of one run, so an upgrade retires all but the best.
 */
final class DoubledRuns {
  private static final Comparator<StoredRow> OLDEST_FIRST =
      Comparator.comparing(
          StoredRow::row,
          Comparator.<ResultRow>comparingLong(row -> row.versions().format())
              .thenComparingLong(row -> row.versions().algorithm())
              .thenComparing(ResultRow::runId));

  private DoubledRuns() {}

  /** Returns the staged parts. */
  static List<Part> stage(JavaSparkContext spark, JobStorage storage) throws IOException {
    JavaRDD<StoredRow> worse =
        storage
            .stored(spark, storage.slices(Table.RESULTS))
            .filter(stored -> stored.row().instance().contains("@"))
            .keyBy(stored -> stored.part() + stored.row().runId())
            // A job that was cut short may have left a replaced row beside the new one.
            .subtractByKey(
                storage
                    .rows(spark, Table.RETIRED)
                    .mapToPair(row -> new Tuple2<>(row.part() + row.runId(), true)))
            .values()
            .groupBy(stored -> stored.row().key().id(0, 0), storage.resultPartitions())
            .flatMap(run -> allButBest(run._2()).iterator());
    return storage.stage(worse.map(StoredRow::retired), Table.RETIRED);
  }

  private static List<StoredRow> allButBest(Iterable<StoredRow> run) {
    List<StoredRow> rows = JobStorage.stream(run.iterator()).sorted(OLDEST_FIRST).toList();
    StoredRow best =
        rows.stream()
            .reduce((older, newer) -> Resume.replaces(newer.row(), older.row()) ? newer : older)
            .orElseThrow();
    return rows.stream().filter(row -> !row.row().runId().equals(best.row().runId())).toList();
  }
}
