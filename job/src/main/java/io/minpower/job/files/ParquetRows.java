package io.minpower.job.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.column.statistics.DoubleStatistics;
import org.apache.parquet.column.statistics.FloatStatistics;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.ColumnPath;
import org.apache.parquet.hadoop.util.HadoopCodecs;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** Reads the flat columns of a Parquet file row by row. It closes itself at the last row. */
public final class ParquetRows implements Iterator<@Nullable Object[]>, Closeable {
  private static final Pattern PRINTABLE =
      Pattern.compile("(?!0x[0-9a-f]*+$|\\p{Z})\\P{C}*+(?<!\\p{Z})");

  /** Hears of memory before it is taken, and may throw. */
  public interface Meter {
    Meter NONE = (bytes, cell) -> {};

    /** So many bytes of pages are about to be held, and a cell of so many to be decoded. */
    void expect(long bytes, int cell);
  }

  /** One of so many stretches of a file's groups of rows. */
  public record Share(int index, int count) implements Serializable {
    public static final Share ALL = new Share(0, 1);
  }

  private final Meter meter;
  private final ParquetFileReader file;
  private final MessageType projection;
  private final List<String> names;

  /** Null for a column that has one value, or none, in all of this group of rows. */
  private final @Nullable ColumnReader[] readers;

  /** A column's last text and its value, since most repeat the one above. */
  private final @Nullable Binary[] lastTexts;

  private final @Nullable Object[] lastValues;

  /** A row with the values of the columns that have no reader. */
  private final @Nullable Object[] constants;

  private final int endGroup;
  private int group;
  private long leftInGroup;
  private boolean closed;

  /** The largest group of rows, as stored. */
  private final long storedBytes;

  /** The unpacked pages of the current group so far. */
  private long pageBytes;

  private long largestPage;

  public ParquetRows(Location location) throws IOException {
    this(location, Meter.NONE, name -> true, Share.ALL);
  }

  /** Of the wanted columns alone. */
  public ParquetRows(Location location, Meter meter, Predicate<String> wanted, Share share)
      throws IOException {
    this.meter = meter;
    Configuration none = new Configuration(false);
    file =
        ParquetFileReader.open(
            ParquetFiles.input(location),
            HadoopReadOptions.builder(none)
                .withCodecFactory(new MeteredCodecs(HadoopCodecs.newFactory(none, 0), this::unpack))
                .build());
    projection =
        new MessageType(
            "projection",
            flatFields(file).stream().filter(field -> wanted.test(field.getName())).toList());
    names = projection.getFields().stream().map(Type::getName).toList();
    file.setRequestedSchema(projection);
    readers = new ColumnReader[names.size()];
    lastTexts = new Binary[readers.length];
    lastValues = new Object[readers.length];
    constants = new Object[readers.length];
    long groups = file.getRowGroups().size();
    endGroup = (int) (groups * (share.index + 1) / share.count);
    for (; group < groups * share.index / share.count; group++) {
      file.skipNextRowGroup();
    }
    storedBytes =
        file.getRowGroups().stream().mapToLong(BlockMetaData::getCompressedSize).max().orElse(0);
  }

  public static ParquetFileReader open(Location location) throws IOException {
    return ParquetFileReader.open(
        ParquetFiles.input(location), HadoopReadOptions.builder(new Configuration(false)).build());
  }

  private static List<Type> flatFields(ParquetFileReader file) {
    return file.getFileMetaData().getSchema().getFields().stream()
        .filter(field -> field.isPrimitive() && !field.isRepetition(Type.Repetition.REPEATED))
        .toList();
  }

  /** The names of the ways in which its columns are compressed. */
  public Set<String> codecs() {
    return chunks()
        .map(chunk -> chunk.getCodec().name())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private void unpack(int bytes) {
    pageBytes += bytes;
    largestPage = Math.max(largestPage, bytes);
    meter.expect(heldBytes(), 0);
  }

  /** A column holds its dictionary and one page. */
  private long heldBytes() {
    return storedBytes + Math.min(pageBytes, 2 * largestPage * readers.length);
  }

  private Stream<ColumnChunkMetaData> chunks() {
    return file.getRowGroups().stream().flatMap(group -> group.getColumns().stream());
  }

  /** In the order of a row's values. */
  public List<String> names() {
    return names;
  }

  @Override
  public boolean hasNext() {
    try {
      while (leftInGroup == 0 && !closed) {
        nextGroup();
      }
      return leftInGroup > 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void nextGroup() throws IOException {
    pageBytes = 0;
    meter.expect(storedBytes, 0);
    if (group == endGroup) {
      close();
      return;
    }
    BlockMetaData rows = file.getRowGroups().get(group++);
    if (rows.getRowCount() == 0) {
      file.skipNextRowGroup();
      return;
    }
    Map<ColumnPath, Statistics<?>> statistics = new HashMap<>();
    rows.getColumns().forEach(chunk -> statistics.put(chunk.getPath(), chunk.getStatistics()));
    PageReadStore pages = file.readNextRowGroup();
    List<ColumnDescriptor> columns = projection.getColumns();
    ColumnReadStoreImpl store =
        new ColumnReadStoreImpl(
            pages,
            new GroupRecordConverter(projection).getRootConverter(),
            projection,
            file.getFileMetaData().getCreatedBy());
    for (int index = 0; index < readers.length; index++) {
      ColumnDescriptor column = columns.get(index);
      Statistics<?> known = statistics.get(ColumnPath.get(column.getPath()));
      ColumnReader reader =
          (known != null && known.getNumNulls() == rows.getRowCount())
              ? null
              : store.getColumnReader(column);
      constants[index] =
          (reader != null && known != null && isConstant(known)) ? value(reader, index) : null;
      readers[index] = constants[index] == null ? reader : null;
    }
    leftInGroup = pages.getRowCount();
  }

  /**
   * Another library's statistics may be cut short, and those of floating-point numbers leave out
   * NaN and the sign of a zero.
   */
  private boolean isConstant(Statistics<?> column) {
    return String.valueOf(file.getFileMetaData().getCreatedBy()).startsWith("parquet-mr")
        && column.getNumNulls() == 0
        && column.hasNonNullValue()
        && !(column instanceof DoubleStatistics || column instanceof FloatStatistics)
        && column.genericGetMin().equals(column.genericGetMax());
  }

  @Override
  public @Nullable Object[] next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    @Nullable Object[] row = constants.clone();
    for (int index = 0; index < row.length; index++) {
      ColumnReader reader = readers[index];
      if (reader != null) {
        row[index] =
            reader.getCurrentDefinitionLevel() == reader.getDescriptor().getMaxDefinitionLevel()
                ? value(reader, index)
                : null;
        reader.consume();
      }
    }
    leftInGroup--;
    return row;
  }

  private @Nullable Object value(ColumnReader reader, int column) {
    PrimitiveType type = reader.getDescriptor().getPrimitiveType();
    if (type.getPrimitiveTypeName() != PrimitiveType.PrimitiveTypeName.BINARY) {
      return value(reader, type);
    }
    Binary text = reader.getBinary();
    if (text.isBackingBytesReused() || !text.equals(lastTexts[column])) {
      meter.expect(heldBytes(), text.length());
      lastTexts[column] = text;
      lastValues[column] = value(reader, type);
    }
    return lastValues[column];
  }

  private static Object value(ColumnReader reader, PrimitiveType type) {
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    boolean unsigned =
        meaning instanceof LogicalTypeAnnotation.IntLogicalTypeAnnotation whole
            && !whole.isSigned();
    Object value =
        switch (type.getPrimitiveTypeName()) {
          case BOOLEAN -> reader.getBoolean();
          case INT32 ->
              unsigned ? Integer.toUnsignedLong(reader.getInteger()) : (long) reader.getInteger();
          case INT64 ->
              unsigned
                  ? new BigInteger(Long.toUnsignedString(reader.getLong()))
                  : (Object) reader.getLong();
          case FLOAT -> (double) reader.getFloat();
          case DOUBLE -> reader.getDouble();
          case BINARY ->
              meaning instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation
                  ? reader.getBinary().getBytes()
                  : text(reader.getBinary(), meaning != null);
          case FIXED_LEN_BYTE_ARRAY, INT96 -> reader.getBinary().getBytes();
        };
    if (meaning instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation decimal) {
      return value instanceof byte[] bytes
          ? new BigDecimal(new BigInteger(bytes), decimal.getScale())
          : BigDecimal.valueOf((Long) value, decimal.getScale());
    }
    // Opaque bytes, such as a UUID, can serve as an id; the prefix keeps them from passing for a
    // number.
    return value instanceof byte[] bytes ? "0x" + HexFormat.of().formatHex(bytes) : value;
  }

  /**
   * Text, or else the bytes. Some writers do not declare their text, so what is printable counts as
   * such, unless it could be mistaken for other bytes. Distinct values stay distinct.
   */
  private static Object text(Binary value, boolean declared) {
    String text = value.toStringUsingUTF8();
    boolean isText =
        text.indexOf('\ufffd') < 0
            ? declared || PRINTABLE.matcher(text).matches()
            : declared && Binary.fromString(text).equals(value);
    return isText ? text : value.getBytes();
  }

  @Override
  public void close() throws IOException {
    if (!closed) {
      closed = true;
      leftInGroup = 0;
      file.close();
    }
  }
}
