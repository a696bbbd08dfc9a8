package io.minpower.job.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.minpower.job.files.Location;
import io.minpower.job.files.ParquetFiles;
import io.minpower.job.result.Column;
import io.minpower.job.result.Versions;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/**
 * Writes rows to one Parquet file as they come, so that no table is ever held whole.
 *
 * @param <R> a row
 */
public final class TableWriter<R> implements Closeable {
  static final Map<String, String> METADATA =
      Map.of("minpower.format_version", Long.toString(Versions.FORMAT_VERSION));
  static final long ROW_GROUP_BYTES = 8 << 20;

  private final ParquetWriter<R> writer;

  public TableWriter(Location file, List<Column<R>> columns) throws IOException {
    Builder<R> builder =
        new Builder<>(file, columns)
            .withConf(new Configuration(false))
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .withRowGroupSize(ROW_GROUP_BYTES);
    columns.stream()
        .filter(column -> column.type() == Column.Type.REAL)
        .forEach(column -> builder.withDictionaryEncoding(column.name(), false));
    writer = builder.build();
  }

  public void write(R row) throws IOException {
    writer.write(row);
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }

  static <R> MessageType schema(List<Column<R>> columns) {
    return new MessageType("minpower", columns.stream().map(TableWriter::type).toList());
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

  private static final class Builder<R> extends ParquetWriter.Builder<R, Builder<R>> {
    private final List<Column<R>> columns;

    Builder(Location file, List<Column<R>> columns) {
      super(ParquetFiles.output(file));
      this.columns = columns;
    }

    @Override
    protected Builder<R> self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // Its successor is missing from the Parquet of Spark 3.5.
    protected WriteSupport<R> getWriteSupport(Configuration configuration) {
      return new Support<>(columns);
    }
  }

  private static final class Support<R> extends WriteSupport<R> {
    private final List<Column<R>> columns;

    /** Each column's last text with its bytes: a run's id stands on every one of its nodes. */
    private final String[] lastText;

    private final Binary[] lastBytes;
    private @Nullable RecordConsumer consumer;

    Support(List<Column<R>> columns) {
      this.columns = columns;
      lastText = new String[columns.size()];
      lastBytes = new Binary[columns.size()];
    }

    @Override
    @SuppressWarnings("deprecation") // Its successor is missing from the Parquet of Spark 3.5.
    public WriteContext init(Configuration configuration) {
      return new WriteContext(schema(columns), METADATA);
    }

    @Override
    public void prepareForWrite(RecordConsumer target) {
      consumer = target;
    }

    @Override
    public void write(R row) {
      RecordConsumer out = requireNonNull(consumer);
      out.startMessage();
      for (int index = 0; index < columns.size(); index++) {
        Column<R> column = columns.get(index);
        Object value = column.value().apply(row);
        if (value != null) {
          out.startField(column.name(), index);
          switch (column.type()) {
            case TEXT -> out.addBinary(bytes(index, (String) value));
            case WHOLE -> out.addLong((Long) value);
            case REAL -> out.addDouble((Double) value);
            case FLAG -> out.addBoolean((Boolean) value);
          }
          out.endField(column.name(), index);
        }
      }
      out.endMessage();
    }

    private Binary bytes(int index, String text) {
      if (!text.equals(lastText[index])) {
        lastText[index] = text;
        lastBytes[index] = Binary.fromConstantByteArray(text.getBytes(UTF_8));
      }
      return lastBytes[index];
    }
  }
}
