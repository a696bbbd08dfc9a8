package io.minpower.job.spark;

import io.minpower.job.table.Part;
import io.minpower.job.table.Table;
import io.minpower.job.table.TableWriter;
import io.minpower.job.table.Tally;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Tuple2;

/** Rewrites the summary table from the stored results, so that no run is solved for it again. */
final class Summarising {
  private Summarising() {}

  /** Returns the staged parts. */
  static List<Part> stage(JavaSparkContext spark, Site site) throws IOException {
    return site.results(spark)
        .mapToPair(result -> new Tuple2<>(Tally.key(result), result))
        .combineByKey(Tally::new, Tally::add, Tally::merge, site.resultPartitions())
        .values()
        .mapPartitions(tallies -> write(site, tallies).iterator())
        .collect();
  }

  private static List<Part> write(Site site, Iterator<Tally> tallies) throws IOException {
    List<Tally> sorted = new ArrayList<>();
    tallies.forEachRemaining(sorted::add);
    sorted.sort(Tally.ORDER);
    try (PartWriter writer = new PartWriter(site.output())) {
      TableWriter summary = writer.of(Table.SUMMARY);
      for (Tally tally : sorted) {
        summary.write(tally.row());
      }
      return writer.parts();
    }
  }
}
