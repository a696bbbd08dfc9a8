package io.minpower.job.store;

import io.minpower.job.result.Column;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.column.values.ValuesWriter;
import org.apache.parquet.column.values.dictionary.IntList;
import org.apache.parquet.column.values.plain.BooleanPlainValuesWriter;
import org.apache.parquet.column.values.plain.PlainValuesWriter;
import org.apache.parquet.column.values.rle.RunLengthBitPackingHybridEncoder;
import org.apache.parquet.column.values.rle.RunLengthBitPackingHybridValuesWriter;
import org.apache.parquet.compression.CompressionCodecFactory.BytesInputCompressor;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.io.api.Binary;
import org.jspecify.annotations.Nullable;

/**
 * One column of a row group, as one page from Parquet's encoders. Text goes through a dictionary,
 * and is encoded and ranked only when it is new: a run's id stands on every one of its nodes.
 */
final class ColumnChunk {
  private static final int FIRST_BYTES = 64;
  private static final int SLAB_BYTES = 1 << 20;

  /** What a word takes on the heap, beside its letters. */
  private static final int WORD_BYTES = 100;

  private final Column.Type type;
  private final ColumnDescriptor descriptor;
  private final Statistics<?> statistics;
  private final ValuesWriter present =
      new RunLengthBitPackingHybridValuesWriter(
          1, FIRST_BYTES, SLAB_BYTES, HeapByteBufferAllocator.getInstance());

  /** The values; of text, the dictionary. */
  private final ValuesWriter plain;

  private final Map<String, Integer> dictionary = new HashMap<>();
  private final IntList words = new IntList();
  private int count;

  ColumnChunk(Column.Type type, ColumnDescriptor descriptor) {
    this.type = type;
    this.descriptor = descriptor;
    statistics = Statistics.createStats(descriptor.getPrimitiveType());
    plain =
        type == Column.Type.FLAG
            ? new BooleanPlainValuesWriter()
            : new PlainValuesWriter(FIRST_BYTES, SLAB_BYTES, HeapByteBufferAllocator.getInstance());
  }

  /** Returns about the bytes of heap that the value takes here. */
  long add(@Nullable Object value) {
    count++;
    present.writeInteger(value == null ? 0 : 1);
    if (value == null) {
      statistics.incrementNumNulls();
      return 1;
    }
    switch (type) {
      case TEXT -> {
        return addText((String) value);
      }
      case WHOLE -> {
        plain.writeLong((Long) value);
        statistics.updateStats((Long) value);
      }
      case REAL -> {
        plain.writeDouble((Double) value);
        statistics.updateStats((Double) value);
      }
      case FLAG -> {
        plain.writeBoolean((Boolean) value);
        statistics.updateStats((Boolean) value);
      }
    }
    return Long.BYTES;
  }

  private long addText(String text) {
    Integer known = dictionary.get(text);
    if (known != null) {
      words.add(known);
      return Integer.BYTES;
    }
    Binary bytes = Binary.fromString(text);
    words.add(dictionary.size());
    dictionary.put(text, dictionary.size());
    plain.writeBytes(bytes);
    statistics.updateStats(bytes);
    return WORD_BYTES + 2L * bytes.length();
  }

  void writeTo(ParquetFileWriter file, BytesInputCompressor compressor) throws IOException {
    file.startColumn(descriptor, count, compressor.getCodecName());
    BytesInput values = plain.getBytes();
    if (!dictionary.isEmpty()) {
      file.writeDictionaryPage(
          new DictionaryPage(
              compressor.compress(values),
              Math.toIntExact(values.size()),
              dictionary.size(),
              Encoding.PLAIN));
      values = packedWords();
    }
    BytesInput page = BytesInput.concat(present.getBytes(), values);
    file.writeDataPage(
        count,
        Math.toIntExact(page.size()),
        compressor.compress(page),
        statistics,
        count,
        Encoding.RLE,
        Encoding.RLE,
        dictionary.isEmpty() ? Encoding.PLAIN : Encoding.RLE_DICTIONARY);
    file.endColumn();
  }

  private BytesInput packedWords() throws IOException {
    int bits = BytesUtils.getWidthFromMaxInt(dictionary.size() - 1);
    RunLengthBitPackingHybridEncoder packed =
        new RunLengthBitPackingHybridEncoder(
            bits, FIRST_BYTES, SLAB_BYTES, HeapByteBufferAllocator.getInstance());
    for (IntList.IntIterator word = words.iterator(); word.hasNext(); ) {
      packed.writeInt(word.next());
    }
    return BytesInput.concat(BytesInput.from(new byte[] {(byte) bits}), packed.toBytes());
  }
}
