package io.minpower.job.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.generate.Recipe;
import io.minpower.job.input.ReaderSettings;
import io.minpower.job.input.Source;
import io.minpower.job.pipeline.GeneratedBatch;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Grid;
import io.minpower.job.sweep.SideFiles;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TaskPlannerTest {
  @Test
  void giantsGoFirstAndSpreadAndEveryRunIsPlannedOnce() {
    Grid grid = new Grid(SideFiles.local(ReaderSettings.DEFAULTS));
    grid.set(Axes.KAPPA, List.of("2", "4"));
    List<SourceBatch<Source>> batches =
        GeneratedBatch.of(
            List.of(
                Recipe.parse("uniform:size=100,count=50000"), Recipe.parse("grid:size=3000000")),
            grid.values(Axes.SEED));
    List<TaskPlan<Source>> packs =
        TaskPlanner.plan(batches, grid.settings(ReaderSettings.DEFAULTS, message -> {}), 4);
    assertThat(packs.subList(0, 2))
        .allSatisfy(
            pack ->
                assertThat(pack.shares())
                    .singleElement()
                    .matches(
                        share -> share.batch().nodes() == 3e6 && share.settings().size() == 1));
    assertThat(packs).hasSizeLessThan(100);
    assertThat(packs.get(packs.size() - 1).seconds()).isLessThan(1);
    List<String> runs =
        packs.stream()
            .flatMap(pack -> pack.shares().stream())
            .flatMap(
                share ->
                    IntStream.range(0, share.batch().count())
                        .boxed()
                        .flatMap(
                            index ->
                                share.settings().stream()
                                    .map(
                                        setting ->
                                            share.batch().source(index).name()
                                                + "/"
                                                + setting.get(Axes.KAPPA))))
            .toList();
    assertThat(runs).hasSize(2 * 50_001);
    assertThat(new HashSet<>(runs)).hasSameSizeAs(runs);
  }
}
