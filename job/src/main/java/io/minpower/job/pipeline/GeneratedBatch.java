package io.minpower.job.pipeline;

import io.minpower.job.files.Hashes;
import io.minpower.job.files.Storage;
import io.minpower.job.generate.Recipe;
import io.minpower.job.generate.Series;
import io.minpower.job.input.Evidence;
import io.minpower.job.input.Loaded;
import io.minpower.job.input.ReaderSettings;
import io.minpower.job.input.Source;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.Origin;
import io.minpower.job.schedule.SourceBatch;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Setting;
import io.minpower.solver.AlgorithmInfo;
import io.minpower.solver.Bound;
import io.minpower.solver.Options;
import java.util.List;
import java.util.Optional;

/** The instances of a series from {@code first} on, made where they are solved. */
public record GeneratedBatch(Series series, int first, int count) implements SourceBatch<Source> {
  private record Generated(Series series, int index) implements Source {
    @Override
    public Origin origin() {
      return new Origin(series.name(index), series.family().label(), null, false);
    }

    @Override
    public long heapBytes() {
      return AlgorithmInfo.of("mst", Options.defaults().connectivity(), Bound.FAST)
          .bytes(series.nodes(), 0, false);
    }

    @Override
    public Loaded load(Storage storage, ReaderSettings settings, Reservation heap) {
      String hash = Hashes.of(name(), Series.VERSION);
      Optional<String> refusal = heap.budget.refusal(heapBytes());
      return refusal.isPresent()
          ? new Loaded.Invalid(
              name() + ": even for mst, " + refusal.get(), new Evidence.Refused(hash, null))
          : new Loaded.Valid(series.generate(index), hash);
    }
  }

  public static List<SourceBatch<Source>> of(List<Recipe> recipes, List<Long> seeds) {
    return Recipe.series(recipes, seeds).stream()
        .<SourceBatch<Source>>map(series -> new GeneratedBatch(series, 0, series.count()))
        .toList();
  }

  @Override
  public Source source(int index) {
    return new Generated(series, first + index);
  }

  @Override
  public SourceBatch<Source> slice(int from, int to) {
    return new GeneratedBatch(series, first + from, to - from);
  }

  @Override
  public double nodes() {
    return (double) series.nodes();
  }

  @Override
  public List<Setting> settings(List<Setting> all) {
    return series.followsSweep()
        ? all.stream().filter(setting -> setting.get(Axes.SEED) == series.seed()).toList()
        : all;
  }
}
