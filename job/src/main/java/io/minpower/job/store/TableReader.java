package io.minpower.job.store;

import io.minpower.job.files.Location;
import io.minpower.job.files.ParquetRows;
import io.minpower.job.result.Schema;
import io.minpower.job.store.legacy.OlderColumns;
import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads one file of a table, of this format or an earlier one. It closes itself at the last row.
 *
 * @param <R> a row
 */
public final class TableReader<R> implements Iterator<R>, Closeable {
  private final ParquetRows rows;
  private final Function<@Nullable Object[], R> reader;

  public TableReader(Location file, Schema<R> schema) throws IOException {
    this(file, schema, ParquetRows.Share.ALL);
  }

  /** The schema may have only some of the file's columns. */
  public TableReader(Location file, Schema<R> schema, ParquetRows.Share share) throws IOException {
    rows =
        new ParquetRows(file, ParquetRows.Meter.NONE, Set.copyOf(schema.names())::contains, share);
    reader = OlderColumns.reader(schema, rows.names());
  }

  @Override
  public boolean hasNext() {
    return rows.hasNext();
  }

  @Override
  public R next() {
    return reader.apply(rows.next());
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
