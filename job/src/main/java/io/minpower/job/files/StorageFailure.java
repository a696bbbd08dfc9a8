package io.minpower.job.files;

import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * Storage has failed, and not the content. It is unchecked, so that no parser takes it for damage.
 */
public final class StorageFailure extends UncheckedIOException {
  private static final long serialVersionUID = 1;

  StorageFailure(IOException cause) {
    super(cause);
  }
}
