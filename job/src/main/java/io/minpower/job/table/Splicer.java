package io.minpower.job.table;

import io.minpower.job.storage.Location;
import java.io.IOException;
import java.util.List;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetFileWriter;

/** Joins Parquet files of one table by copying their row groups, without decoding them. */
public final class Splicer {
  private Splicer() {}

  @SuppressWarnings(
      "deprecation") // The one constructor that all supported versions of Parquet have.
  public static void join(List<Location> files, List<Column> columns, Location target)
      throws IOException {
    ParquetFileWriter writer =
        new ParquetFileWriter(
            ParquetFiles.output(target),
            TableWriter.schema(columns),
            ParquetFileWriter.Mode.CREATE,
            TableWriter.ROW_GROUP_BYTES,
            0);
    writer.start();
    for (Location file : files) {
      try (ParquetFileReader reader = TableReader.open(file)) {
        reader.appendTo(writer);
      }
    }
    writer.end(TableWriter.METADATA);
  }
}
