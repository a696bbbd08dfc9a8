package io.minpower.job.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.minpower.job.result.Column;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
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
import org.apache.parquet.column.values.plain.BooleanPlainValuesWriter;
import org.apache.parquet.column.values.rle.RunLengthBitPackingHybridEncoder;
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
  private final Runs present = new Runs();

  /** The flags; else the values, or of text the dictionary. */
  private final ValuesWriter flags = new BooleanPlainValuesWriter();

  private ByteBuffer plain = ByteBuffer.allocate(FIRST_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private final Map<String, Integer> dictionary = new HashMap<>();
  private final Runs words = new Runs();
  private @Nullable String lastText;
  private int lastWord;
  private int count;
  private int nulls;

  /** Whole numbers, each with how often it repeats; most columns seldom change. */
  private static final class Runs {
    private int[] values = new int[1];
    private int[] lengths = new int[1];
    private int last;

    void add(int value) {
      if (value != values[last]) {
        if (++last == values.length) {
          values = Arrays.copyOf(values, 2 * last);
          lengths = Arrays.copyOf(lengths, 2 * last);
        }
        values[last] = value;
      }
      lengths[last]++;
    }

    BytesInput packed(int bits) throws IOException {
      RunLengthBitPackingHybridEncoder packed =
          new RunLengthBitPackingHybridEncoder(
              bits, FIRST_BYTES, SLAB_BYTES, HeapByteBufferAllocator.getInstance());
      for (int run = 0; run <= last; run++) {
        for (int left = lengths[run]; left > 0; left--) {
          packed.writeInt(values[run]);
        }
      }
      return packed.toBytes();
    }
  }

  ColumnChunk(Column.Type type, ColumnDescriptor descriptor) {
    this.type = type;
    this.descriptor = descriptor;
    statistics = Statistics.createStats(descriptor.getPrimitiveType());
  }

  /** Returns about the bytes of heap that the value takes here. */
  long add(@Nullable Object value) {
    count++;
    present.add(value == null ? 0 : 1);
    if (value == null) {
      nulls++;
      return 0;
    }
    switch (type) {
      case TEXT -> {
        return addText((String) value);
      }
      case WHOLE -> {
        room(Long.BYTES).putLong((Long) value);
        statistics.updateStats((Long) value);
      }
      case REAL -> {
        room(Double.BYTES).putDouble((Double) value);
        statistics.updateStats((Double) value);
      }
      case FLAG -> {
        flags.writeBoolean((Boolean) value);
        statistics.updateStats((Boolean) value);
      }
    }
    return Long.BYTES;
  }

  private ByteBuffer room(int bytes) {
    if (plain.remaining() < bytes) {
      plain =
          ByteBuffer.allocate(plain.position() * 3 / 2 + bytes)
              .order(ByteOrder.LITTLE_ENDIAN)
              .put(plain.flip());
    }
    return plain;
  }

  private long addText(String text) {
    long bytes = 0;
    if (!text.equals(lastText)) {
      bytes = Long.BYTES;
      Integer known = dictionary.get(text);
      lastText = text;
      lastWord = known == null ? dictionary.size() : known;
      if (known == null) {
        byte[] letters = text.getBytes(UTF_8);
        dictionary.put(text, lastWord);
        room(Integer.BYTES + letters.length).putInt(letters.length).put(letters);
        statistics.updateStats(Binary.fromConstantByteArray(letters));
        bytes += WORD_BYTES + 2L * letters.length;
      }
    }
    words.add(lastWord);
    return bytes;
  }

  void writeTo(ParquetFileWriter file, BytesInputCompressor compressor) throws IOException {
    file.startColumn(descriptor, count, compressor.getCodecName());
    statistics.incrementNumNulls(nulls);
    BytesInput values =
        type == Column.Type.FLAG
            ? flags.getBytes()
            : BytesInput.from(plain.array(), 0, plain.position());
    if (!dictionary.isEmpty()) {
      file.writeDictionaryPage(
          new DictionaryPage(
              compressor.compress(values),
              Math.toIntExact(values.size()),
              dictionary.size(),
              Encoding.PLAIN));
      int bits = BytesUtils.getWidthFromMaxInt(dictionary.size() - 1);
      values = BytesInput.concat(BytesInput.from(new byte[] {(byte) bits}), words.packed(bits));
    }
    BytesInput levels = present.packed(1);
    BytesInput page =
        BytesInput.concat(BytesInput.fromInt(Math.toIntExact(levels.size())), levels, values);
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
}
