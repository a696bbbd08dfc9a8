package io.minpower.job.input.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.minpower.job.input.text.TypedNumber;
import java.nio.ByteBuffer;

/** A buffer that grows, and the form that texts and cells have in it. */
final class Bytes {
  /** In place of a text's length: a double follows, or else a number and the text that it was. */
  private static final int REAL = -1;

  private static final int WRITTEN = -2;
  private static final int FIRST_BYTES = 128;

  ByteBuffer buffer;

  Bytes() {
    this(FIRST_BYTES);
  }

  Bytes(int capacity) {
    buffer = ByteBuffer.allocate(capacity);
  }

  /** The buffer, with room for so many bytes more. */
  ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer = ByteBuffer.allocate(2 * buffer.position() + bytes).put(buffer.flip());
    }
    return buffer;
  }

  void put(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    room(Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes);
  }

  /** A cell keeps the type that its file gave it. */
  void putCell(Object cell) {
    if (!(cell instanceof String)) {
      room(Integer.BYTES + Double.BYTES)
          .putInt(cell instanceof Double ? REAL : WRITTEN)
          .putDouble(TypedNumber.valueOf(cell));
    }
    if (!(cell instanceof Double)) {
      put(cell.toString());
    }
  }

  static String text(ByteBuffer in) {
    int length = in.getInt();
    in.position(in.position() + length);
    return new String(in.array(), in.arrayOffset() + in.position() - length, length, UTF_8);
  }

  static Object cell(ByteBuffer in) {
    if (in.getInt(in.position()) >= 0) {
      return text(in);
    }
    boolean real = in.getInt() == REAL;
    double value = in.getDouble();
    return real ? Double.valueOf(value) : new TypedNumber(text(in), value);
  }
}
