package io.minpower.job.store;

import io.minpower.job.files.Location;
import io.minpower.job.files.ParquetFiles;
import io.minpower.job.result.Column;
import io.minpower.job.result.Versions;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;

/**
 * A Parquet file that is being written, one row group after another. It is whole once it has ended.
 */
final class TableFile implements Closeable {
  final MessageType schema;
  final ParquetFileWriter groups;
  private final FSDataOutputStream stream;

  @SuppressWarnings(
      "deprecation") // The one constructor that all supported versions of Parquet have.
  <R> TableFile(Location file, List<Column<R>> columns) throws IOException {
    schema = new MessageType("minpower", columns.stream().map(TableFile::type).toList());
    stream = file.create();
    groups =
        new ParquetFileWriter(
            ParquetFiles.output(stream),
            schema,
            ParquetFileWriter.Mode.CREATE,
            ParquetWriter.DEFAULT_BLOCK_SIZE,
            0);
    groups.start();
  }

  private static Type type(Column<?> column) {
    return switch (column.type()) {
      case TEXT ->
          Types.optional(PrimitiveTypeName.BINARY)
              .as(LogicalTypeAnnotation.stringType())
              .named(column.name());
      case WHOLE -> Types.optional(PrimitiveTypeName.INT64).named(column.name());
      case REAL -> Types.optional(PrimitiveTypeName.DOUBLE).named(column.name());
      case FLAG -> Types.optional(PrimitiveTypeName.BOOLEAN).named(column.name());
    };
  }

  void end() throws IOException {
    groups.end(Map.of("minpower.format_version", Long.toString(Versions.FORMAT_VERSION)));
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
