package io.minpower.job.pipeline;

import io.minpower.job.files.Storage;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.text.Reservation;
import io.minpower.job.result.Origin;
import io.minpower.job.schedule.MemoryBudget;
import io.minpower.job.sweep.Setting;
import java.io.IOException;
import java.util.List;

/** Where one instance comes from. */
public interface Source {
  Origin origin();

  /** Throws {@link IOException} only where storage fails and trying again may help. */
  Loaded load(Storage storage, ReadOptions options) throws IOException;

  /** A guess at the heap that loading takes; it asks for more if it must. */
  default long heapBytes() {
    return 0;
  }

  /** Takes what a source holds. */
  interface Use {
    void of(Loaded loaded) throws IOException;
  }

  /**
   * Loads, and uses the result, with room on the heap for both the reading and any of the settings.
   */
  default void withRoom(List<Setting> settings, Reservation.Work<Loaded> load, Use use)
      throws IOException {
    Reservation.around(
        heapBytes(),
        () -> {
          Loaded loaded = load.run();
          Reservation.settle(
              loaded instanceof Loaded.Valid valid
                  ? MemoryBudget.forAll(valid.network(), settings)
                  : 0);
          use.of(loaded);
          return loaded;
        });
  }

  /** The value of the column {@code instance}. */
  default String name() {
    return origin().instance();
  }
}
