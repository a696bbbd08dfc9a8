package io.minpower.job.store;

import io.minpower.job.files.Location;
import io.minpower.job.result.Column;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.CodecFactory;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/**
 * Writes rows to one Parquet file as they come, so that no table is ever held whole. The tables are
 * flat, so values go straight to their columns; Parquet's writer of records, which serves nested
 * ones too, takes three times as long.
 *
 * @param <R> a row
 */
public final class TableWriter<R> implements Closeable {
  /** A row group ends once it takes this much of the heap. */
  private static final long GROUP_BYTES = 8 << 20;

  private final List<Column<R>> columns;
  private final TableFile file;
  private final ColumnChunk[] chunks;
  private int rows;
  private long bytes;

  /** A row or a group was left half written, so the file must get no footer. */
  private boolean torn;

  public TableWriter(Location target, List<Column<R>> columns) throws IOException {
    this.columns = columns;
    file = new TableFile(target, columns);
    chunks = new ColumnChunk[columns.size()];
    beginGroup();
  }

  public void write(R row) throws IOException {
    if (torn) {
      throw new IOException("an earlier row could not be written");
    }
    torn = true;
    for (int index = 0; index < chunks.length; index++) {
      bytes += chunks[index].add(columns.get(index).value().apply(row));
    }
    rows++;
    bytes++;
    if (bytes >= GROUP_BYTES) {
      endGroup();
      beginGroup();
    }
    torn = false;
  }

  private void beginGroup() {
    List<ColumnDescriptor> descriptors = file.schema.getColumns();
    Arrays.setAll(
        chunks, index -> new ColumnChunk(columns.get(index).type(), descriptors.get(index)));
    rows = 0;
    bytes = 0;
  }

  private void endGroup() throws IOException {
    CompressionCodecFactory codecs =
        new CodecFactory(new Configuration(false), ParquetWriter.DEFAULT_PAGE_SIZE);
    try {
      file.groups.startBlock(rows);
      for (ColumnChunk chunk : chunks) {
        chunk.writeTo(file.groups, codecs.getCompressor(CompressionCodecName.SNAPPY));
      }
      file.groups.endBlock();
    } finally {
      codecs.release();
    }
  }

  @Override
  public void close() throws IOException {
    try (file) {
      if (torn) {
        throw new IOException("the table is incomplete, since a row could not be written");
      }
      if (rows > 0) {
        endGroup();
      }
      file.end();
    }
  }
}
