package io.minpower.job.files;

import java.io.IOException;

/** Work on files, which gives a value. */
public interface Step<T> {
  T run() throws IOException;
}
