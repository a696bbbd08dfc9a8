package io.minpower.job.pipeline;

import io.minpower.job.files.Storage;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.model.Origin;
import io.minpower.job.resume.Evidence;

/**
 * A corpus table whose fault is not that of one instance.
 *
 * @param empty whether it was read whole, and has no rows
 */
public record BrokenTable(Origin origin, String error, boolean empty) implements Source {
  @Override
  public Loaded load(Storage storage, ReadOptions options) {
    return empty ? new Loaded.Invalid(error, new Evidence.Gone()) : Loaded.Invalid.unread(error);
  }
}
