package io.minpower.job.input;

import io.minpower.job.files.Storage;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.Origin;

/**
 * A corpus table whose fault is not that of one instance.
 *
 * @param empty whether it was read whole, and has no rows
 */
record BrokenTable(Origin origin, String error, boolean empty) implements Source {
  @Override
  public Loaded load(Storage storage, ReaderSettings settings, Reservation heap) {
    return empty ? new Loaded.Invalid(error, new Evidence.Gone()) : Loaded.Invalid.unread(error);
  }
}
