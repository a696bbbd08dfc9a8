package io.minpower.job.pipeline;

import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.text.Reservation;
import io.minpower.job.schedule.MemoryBudget;
import io.minpower.job.sweep.Setting;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/**
 * The distinct readings that some settings need. A radio takes a table's decibels, and a run
 * without one its costs; positions are the same to both.
 */
public record Readings(ReadOptions options, List<Setting> settings) {
  /** Those with a radio first; each has one kind of setting. */
  public List<Readings> distinct() {
    return Stream.of(true, false)
        .map(
            radio ->
                new Readings(
                    options.withRadio(radio),
                    settings.stream().filter(setting -> setting.hasRadio() == radio).toList()))
        .filter(own -> !own.settings.isEmpty())
        .toList();
  }

  public boolean hasRadio() {
    return settings.stream().anyMatch(Setting::hasRadio);
  }

  /** Reads a source under some options. */
  public interface Loader {
    Loaded load(ReadOptions options) throws IOException;
  }

  /** Takes what a source holds, and the settings for which it holds that. */
  public interface Use {
    void of(Loaded loaded, Readings served) throws IOException;
  }

  /**
   * Loads once for each distinct reading, with room on the heap for that and for any of its
   * settings.
   */
  public void forEach(Source source, boolean roomToSolve, Loader loader, Use use)
      throws IOException {
    for (Readings own : distinct()) {
      boolean servedAll =
          Reservation.around(
              source.heapBytes(),
              () -> {
                Loaded loaded = loader.load(own.options);
                boolean servesAll =
                    loaded instanceof Loaded.Valid valid
                        ? valid.network().shape().isPoints() && own.hasRadio()
                        : !(loaded instanceof Loaded.Invalid);
                Readings served = servesAll ? this : own;
                Reservation.settle(
                    roomToSolve && loaded instanceof Loaded.Valid valid
                        ? MemoryBudget.forAll(valid.network(), served.settings)
                        : 0);
                use.of(loaded, served);
                return servesAll;
              });
      if (servedAll) {
        return;
      }
    }
  }
}
