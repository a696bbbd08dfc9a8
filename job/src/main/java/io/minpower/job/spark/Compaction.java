package io.minpower.job.spark;

import io.minpower.job.pipeline.Tally;
import io.minpower.job.result.Revision;
import io.minpower.job.store.Lease;
import io.minpower.job.store.OutputFolder;
import io.minpower.job.store.Part;
import io.minpower.job.store.PartMerger;
import io.minpower.job.store.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Tuple2;

/**
 * Revises stored runs, lets in those that waited for that, joins small files, and gives the files
 * of an earlier format the columns of this one.
 */
final class Compaction {
  private static final long SMALL_BYTES = 32 << 20;
  private static final long TARGET_BYTES = 128 << 20;

  private Compaction() {}

  /** All of it is one commit. The tally hears how many rows were taken out. */
  static void run(JavaSparkContext spark, JobStorage storage, Lease lease, Tally tally)
      throws IOException {
    tally.retire(retiredRows(spark, storage));
    OutputFolder output = storage.output();
    Map<Part, Long> parts = new HashMap<>(output.parts(Table.RESULTS));
    parts.putAll(output.parts(Table.ASSIGNMENTS));
    List<Part> removed = new ArrayList<>(output.parts(Table.RETIRED).keySet());
    JavaRDD<Revision> revisions = storage.rows(spark, Table.RETIRED);
    Set<String> dirty =
        new HashSet<>(
            removed.isEmpty() ? List.of() : revisions.map(Revision::part).distinct().collect());
    parts.putAll(output.parts(Table.RESULTS, true));
    parts.putAll(output.parts(Table.ASSIGNMENTS, true));
    boolean narrow = output.isNarrow();
    parts.keySet().stream()
        .filter(part -> narrow || part.waiting())
        .forEach(part -> dirty.add(part.name()));
    Map<String, Integer> groupOf = group(parts, dirty);
    if (groupOf.isEmpty()) {
      lease.commit(List.of(), removed);
      return;
    }
    List<Part> replaced =
        parts.keySet().stream().filter(part -> groupOf.containsKey(part.name())).toList();
    removed.addAll(replaced);
    int groups = Collections.max(groupOf.values()) + 1;
    JavaRDD<Revision> byGroup =
        output.parts(Table.RETIRED).isEmpty()
            ? spark.parallelize(new ArrayList<>(), groups)
            : revisions
                .filter(row -> groupOf.containsKey(row.part()))
                .mapToPair(row -> new Tuple2<>(groupOf.get(row.part()), row))
                .partitionBy(new HashPartitioner(groups))
                .values();
    lease.commit(
        byGroup
            .mapPartitionsWithIndex(
                (group, rows) ->
                    rewrite(
                            storage,
                            replaced.stream()
                                .filter(part -> group.equals(groupOf.get(part.name())))
                                .toList(),
                            rows)
                        .iterator(),
                false)
            .collect(),
        removed);
  }

  /** How many rows wait to be taken out. */
  private static long retiredRows(JavaSparkContext spark, JobStorage storage) throws IOException {
    return storage.output().parts(Table.RETIRED).isEmpty()
        ? 0
        : storage
            .rows(spark, Table.RETIRED)
            .filter(Revision::retires)
            .map(row -> row.part() + row.runId())
            .distinct()
            .count();
  }

  /** The task of each name that is to be rewritten. */
  private static Map<String, Integer> group(Map<Part, Long> parts, Set<String> dirty) {
    Map<String, Long> sizes = new TreeMap<>();
    parts.forEach((part, bytes) -> sizes.merge(part.name(), bytes, Long::sum));
    sizes
        .entrySet()
        .removeIf(entry -> entry.getValue() >= SMALL_BYTES && !dirty.contains(entry.getKey()));
    Map<String, Integer> groupOf = new HashMap<>();
    if (sizes.size() > 1 || !dirty.isEmpty()) {
      int group = 0;
      long filled = 0;
      for (Map.Entry<String, Long> entry : sizes.entrySet()) {
        if (filled >= TARGET_BYTES) {
          group++;
          filled = 0;
        }
        groupOf.put(entry.getKey(), group);
        filled += entry.getValue();
      }
    }
    return groupOf;
  }

  private static List<Part> rewrite(
      JobStorage storage, List<Part> parts, Iterator<Revision> revisions) throws IOException {
    Map<String, Map<String, Revision>> runs =
        JobStorage.stream(revisions)
            .collect(
                Collectors.groupingBy(
                    Revision::part, Collectors.toMap(Revision::runId, row -> row, Revision::and)));
    return PartMerger.merge(storage.output(), parts, runs);
  }
}
