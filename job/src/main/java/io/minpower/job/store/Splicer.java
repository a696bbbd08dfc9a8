package io.minpower.job.store;

import io.minpower.job.files.Location;
import io.minpower.job.files.ParquetRows;
import java.io.IOException;
import java.util.List;
import org.apache.parquet.hadoop.ParquetFileReader;

/** Joins Parquet files of one table by copying their row groups, without decoding them. */
final class Splicer {
  private Splicer() {}

  static void join(List<Location> files, Table<?> table, Location target) throws IOException {
    try (TableFile joined = new TableFile(target, table.schema().columns())) {
      for (Location file : files) {
        try (ParquetFileReader reader = ParquetRows.open(file)) {
          reader.appendTo(joined.groups);
        }
      }
      joined.end();
    }
  }
}
