package io.minpower.job.spark;

import io.minpower.job.input.Source;
import io.minpower.job.pipeline.Update;
import io.minpower.job.schedule.SourceBatch;
import io.minpower.job.schedule.TaskPlan;
import io.minpower.job.store.StoredRow;
import io.minpower.job.sweep.Setting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Tuple2;

/**
 * Tasks that each solve something and yield one report.
 *
 * @param work the sum of their estimates
 */
record SolveStage(JavaRDD<TaskReport> reports, double work) {
  /**
   * Solves packs. Stored rows reach the task of their instance by a join, never through the driver.
   */
  static SolveStage of(
      JavaSparkContext spark,
      List<TaskPlan<Source>> packs,
      Optional<JavaRDD<StoredRow>> earlier,
      TaskSolver solving,
      boolean mayPostpone)
      throws IOException {
    JavaRDD<TaskPlan<Source>> planned = spark.parallelize(new ArrayList<>(packs), packs.size());
    double work = packs.stream().mapToDouble(TaskPlan::seconds).sum();
    if (earlier.isEmpty()) {
      return new SolveStage(
          planned.map(pack -> solve(solving, pack, Collections.emptyIterator(), mayPostpone)),
          work);
    }
    JavaRDD<StoredRow> stored =
        planned
            .mapPartitionsWithIndex(
                (task, own) ->
                    own.next().shares().stream()
                        .flatMap(share -> sources(share.batch()))
                        .map(source -> new Tuple2<>(source.name(), task))
                        .iterator(),
                false)
            .mapToPair(entry -> entry)
            .join(
                earlier
                    .get()
                    .flatMapToPair(
                        row -> row.names().map(name -> new Tuple2<>(name, row)).iterator())
                    .filter(row -> isFor(row._1(), row._2())),
                4 * solving.storage().resultPartitions())
            .mapToPair(Tuple2::_2)
            .partitionBy(new HashPartitioner(packs.size()))
            .values();
    return new SolveStage(
        planned.zipPartitions(
            stored,
            (own, rows) -> List.of(solve(solving, own.next(), rows, mayPostpone)).iterator()),
        work);
  }

  /** A row of a corpus table is judged with that table. */
  private static boolean isFor(String name, StoredRow stored) {
    return stored.row().subject().origin().isWhole() || !name.equals(stored.row().instance());
  }

  private static Stream<Source> sources(SourceBatch<Source> batch) {
    return IntStream.range(0, batch.count()).mapToObj(batch::source);
  }

  private static TaskReport solve(
      TaskSolver solving, TaskPlan<Source> pack, Iterator<StoredRow> rows, boolean mayPostpone)
      throws IOException {
    // A row that has moved may have come under both its names.
    Map<String, Set<StoredRow>> stored = new HashMap<>();
    rows.forEachRemaining(
        row ->
            row.names()
                .forEach(
                    name ->
                        stored
                            .computeIfAbsent(name, unused -> new TreeSet<>(StoredRow.ORDER))
                            .add(row)));
    // Settings of one instance that were spread may have met again in this pack.
    Map<SourceBatch<Source>, List<Setting>> asked = new LinkedHashMap<>();
    for (TaskPlan.Share<Source> share : pack.shares()) {
      asked.computeIfAbsent(share.batch(), batch -> new ArrayList<>()).addAll(share.settings());
    }
    BiFunction<Source, List<Setting>, Update.Order> order =
        (source, settings) ->
            new Update.Order(
                source, settings, List.copyOf(stored.getOrDefault(source.name(), Set.of())));
    Stream<Update.Order> orders =
        asked.entrySet().stream()
            .flatMap(
                share -> sources(share.getKey()).map(own -> order.apply(own, share.getValue())));
    return solving.solve(orders.iterator(), pack.seconds(), mayPostpone);
  }
}
