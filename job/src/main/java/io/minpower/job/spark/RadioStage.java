package io.minpower.job.spark;

import io.minpower.job.input.corpus.Piece;
import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.memory.Reservation;
import io.minpower.job.pipeline.EquippedNetwork;
import io.minpower.job.pipeline.FileSource;
import io.minpower.job.pipeline.Loaded;
import io.minpower.job.pipeline.ReadPlan;
import io.minpower.job.sweep.SideFiles;
import io.minpower.job.words.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Finds the radios' files that the instances' own columns name, so that the driver can read each
 * once and send it along. The instances are read for that, before they are solved.
 */
final class RadioStage {
  private static final int TASKS_PER_SLOT = 4;

  private RadioStage() {}

  static List<SideFiles.Named> inFiles(
      JavaSparkContext spark, List<FileSource> files, ReadPlan all, TaskSolver solver) {
    ReadPlan wanted = all.only(setting -> setting.hasRadio() && setting.readsNodes());
    if (files.isEmpty() || wanted.settings().isEmpty()) {
      return List.of();
    }
    ReadOptions options = wanted.options();
    return spark
        .parallelize(
            new ArrayList<>(files),
            Math.min(files.size(), TASKS_PER_SLOT * spark.defaultParallelism()))
        .mapPartitions(
            own -> {
              Set<SideFiles.Named> named = new HashSet<>();
              while (own.hasNext()) {
                named.addAll(in(own.next(), options, solver));
              }
              return named.iterator();
            })
        .collect();
  }

  /** A fault of the file is recorded when it is solved. */
  private static List<SideFiles.Named> in(FileSource file, ReadOptions options, TaskSolver solver)
      throws IOException {
    return Reservation.around(
        file.heapBytes(),
        () ->
            solver.retried(
                        file::name,
                        () -> file.load(solver.storage().files(), options),
                        Loaded.Invalid::unread)
                    instanceof Loaded.Valid valid
                ? EquippedNetwork.radioFiles(valid.network())
                    .map(cell -> EquippedNetwork.radio(file.name(), cell))
                    .toList()
                : List.of());
  }

  /** Each piece goes with its table's name. */
  static List<SideFiles.Named> inTables(JavaPairRDD<String, byte[]> pieces) {
    return pieces
        .mapPartitions(
            own ->
                JobStorage.stream(own)
                    .flatMap(
                        piece ->
                            new Piece(piece._2())
                                .cells(ColumnRole.RADIO).stream()
                                    .filter(
                                        cell ->
                                            !Numbers.isMissing(cell) && !SideFiles.isPreset(cell))
                                    .map(cell -> EquippedNetwork.radio(piece._1(), cell)))
                    .distinct()
                    .iterator())
        .collect();
  }
}
