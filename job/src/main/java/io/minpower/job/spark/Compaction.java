package io.minpower.job.spark;

import io.minpower.job.store.OutputFolder;
import io.minpower.job.store.Part;
import io.minpower.job.store.PartMerger;
import io.minpower.job.store.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Tuple2;

/**
 * Takes retired rows out of the tables, joins small files, and gives the files of an earlier format
 * the columns of this one.
 *
 * @param added the staged files
 * @param removed the files that they replace
 */
record Compaction(List<Part> added, List<Part> removed) {
  private static final long SMALL_BYTES = 32 << 20;
  private static final long TARGET_BYTES = 128 << 20;

  static Compaction stage(JavaSparkContext spark, JobStorage storage) throws IOException {
    OutputFolder output = storage.output();
    Map<Part, Long> parts = new HashMap<>(output.parts(Table.RESULTS));
    parts.putAll(output.parts(Table.ASSIGNMENTS));
    List<Part> removed = new ArrayList<>(output.parts(Table.RETIRED).keySet());
    JavaPairRDD<String, String> retired =
        storage.rows(spark, Table.RETIRED).mapToPair(row -> new Tuple2<>(row.part(), row.runId()));
    Set<String> dirty =
        removed.isEmpty() ? Set.of() : Set.copyOf(retired.keys().distinct().collect());
    Map<String, Integer> groupOf =
        group(
            parts,
            isNarrow(output)
                ? parts.keySet().stream().map(Part::name).collect(Collectors.toSet())
                : dirty);
    if (groupOf.isEmpty()) {
      return new Compaction(List.of(), removed);
    }
    List<Part> replaced =
        parts.keySet().stream().filter(part -> groupOf.containsKey(part.name())).toList();
    removed.addAll(replaced);
    int groups = Collections.max(groupOf.values()) + 1;
    JavaRDD<Tuple2<String, String>> byGroup =
        dirty.isEmpty()
            ? spark.parallelize(new ArrayList<>(), groups)
            : retired
                .filter(row -> groupOf.containsKey(row._1()))
                .mapToPair(row -> new Tuple2<>(groupOf.get(row._1()), row))
                .partitionBy(new HashPartitioner(groups))
                .values();
    return new Compaction(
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
  static long retiredRows(JavaSparkContext spark, JobStorage storage) throws IOException {
    return storage.output().parts(Table.RETIRED).isEmpty()
        ? 0
        : storage
            .rows(spark, Table.RETIRED)
            .map(row -> row.part() + row.runId())
            .distinct()
            .count();
  }

  static boolean isNarrow(OutputFolder output) throws IOException {
    return output.isNarrow(Table.RESULTS) || output.isNarrow(Table.ASSIGNMENTS);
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
      JobStorage storage, List<Part> parts, Iterator<Tuple2<String, String>> retired)
      throws IOException {
    Map<String, Set<String>> runs =
        JobStorage.stream(retired)
            .collect(
                Collectors.groupingBy(
                    Tuple2::_1, Collectors.mapping(Tuple2::_2, Collectors.toSet())));
    return PartMerger.merge(storage.output(), parts, runs);
  }
}
