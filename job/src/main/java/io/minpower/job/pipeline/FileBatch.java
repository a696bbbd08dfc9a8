package io.minpower.job.pipeline;

import io.minpower.job.input.FileSource;
import io.minpower.job.input.Source;
import io.minpower.job.schedule.SourceBatch;

/** One file, as the schedule sees it. */
public record FileBatch(FileSource file) implements SourceBatch<Source> {
  @Override
  public int count() {
    return 1;
  }

  @Override
  public Source source(int index) {
    return file;
  }

  @Override
  public SourceBatch<Source> slice(int from, int to) {
    return this;
  }

  @Override
  public double nodes() {
    return file.nodes();
  }
}
