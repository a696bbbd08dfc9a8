package io.minpower.job.input.table;

import io.minpower.job.model.NetworkData;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a table as one instance, unless it turns out to belong to a corpus. */
public final class SingleTable implements RowSink.Opener {
  private final FileReading reading;
  private @Nullable NetworkRows rows;

  public SingleTable(FileReading reading) {
    this.reading = reading;
  }

  @Override
  public RowSink open(TableHead head) {
    if (head.namesInstances() || reading.isPart) {
      throw new CorpusFound();
    }
    rows = new NetworkRows(head, reading);
    return rows;
  }

  /** Empty if there was no row. */
  public Optional<NetworkData> build() {
    if (rows == null && reading.isPart) {
      throw new CorpusFound();
    }
    return Optional.ofNullable(rows).filter(own -> !own.isEmpty()).map(NetworkRows::build);
  }
}
