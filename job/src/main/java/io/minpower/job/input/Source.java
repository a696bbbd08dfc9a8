package io.minpower.job.input;

import io.minpower.job.files.Storage;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.Origin;
import java.io.IOException;

/** Where one instance comes from. */
public interface Source {
  Origin origin();

  /** Throws {@link IOException} only where storage fails and trying again may help. */
  Loaded load(Storage storage, ReaderSettings settings, Reservation heap) throws IOException;

  /** Whether its hash is of the columns that were taken, and not of a file. */
  default boolean isOfColumns() {
    return false;
  }

  /** A guess at the heap that loading takes; it asks for more if it must. */
  default long heapBytes() {
    return 0;
  }

  /** The value of the column {@code instance}. */
  default String name() {
    return origin().instance();
  }
}
