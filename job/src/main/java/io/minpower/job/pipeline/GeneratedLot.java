package io.minpower.job.pipeline;

import io.minpower.job.format.ReadOptions;
import io.minpower.job.generate.Recipe;
import io.minpower.job.generate.Series;
import io.minpower.job.storage.Storage;
import io.minpower.job.sweep.Hashes;
import io.minpower.job.sweep.Setting;
import java.util.List;

/** The instances of a series from {@code first} on, made where they are solved. */
public record GeneratedLot(Series series, int first, int count) implements Lot {
  private record Generated(Series series, int index) implements Source {
    @Override
    public String name() {
      return series.name(index);
    }

    @Override
    public String family() {
      return series.family().label();
    }

    @Override
    public Loaded load(Storage storage, ReadOptions options) {
      return new Loaded.Valid(series.generate(index), Hashes.of(name(), Series.VERSION));
    }
  }

  public static List<Lot> of(List<Recipe> recipes, List<Long> seeds) {
    return Recipe.series(recipes, seeds).stream()
        .<Lot>map(series -> new GeneratedLot(series, 0, series.count()))
        .toList();
  }

  @Override
  public Source source(int index) {
    return new Generated(series, first + index);
  }

  @Override
  public Lot slice(int from, int to) {
    return new GeneratedLot(series, first + from, to - from);
  }

  @Override
  public double nodes() {
    return (double) series.nodes();
  }

  @Override
  public List<Setting> settings(List<Setting> all) {
    return series.followsSweep()
        ? all.stream().filter(setting -> setting.seed() == series.seed()).toList()
        : all;
  }
}
