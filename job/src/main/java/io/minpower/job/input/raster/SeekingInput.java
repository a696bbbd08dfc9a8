package io.minpower.job.input.raster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import javax.imageio.stream.ImageInputStreamImpl;
import org.apache.hadoop.fs.FSDataInputStream;

/**
 * A part of a file in storage behind some other bytes, for the image library. Failures of storage
 * leave it unchecked, which tells them from faults of the content.
 */
final class SeekingInput extends ImageInputStreamImpl {
  private static final int BUFFER = 1 << 15;

  private final FSDataInputStream in;
  private final byte[] head;
  private final long offset;
  private final long end;
  private final long stated;
  private final byte[] buffer;
  private long start;
  private int filled;

  /** A whole file; the caller closes it. */
  SeekingInput(FSDataInputStream in, long bytes) {
    this(in, new byte[0], 0, bytes, bytes);
  }

  private SeekingInput(FSDataInputStream in, byte[] head, long from, long bytes, long stated) {
    this.in = in;
    this.head = head;
    this.stated = head.length + Math.max(bytes, stated);
    offset = from - head.length;
    end = head.length + bytes;
    buffer = new byte[(int) Math.min(BUFFER, end)];
  }

  /**
   * It states the length that they have once unpacked, or the library would refuse flat ground for
   * packing too well.
   */
  SeekingInput behind(byte[] header, long from, long bytes, long unpacked) {
    return new SeekingInput(in, header, from, bytes, unpacked);
  }

  /** The bytes of the buffer from the present position on. */
  private int ready() {
    bitOffset = 0;
    if (streamPos >= end) {
      return 0;
    }
    if (streamPos < start || streamPos >= start + filled) {
      start = streamPos;
      filled = (int) Math.min(buffer.length, (start < head.length ? head.length : end) - start);
      fill();
    }
    return (int) (start + filled - streamPos);
  }

  private void fill() {
    if (start < head.length) {
      ByteBuffer.wrap(buffer).put(head, (int) start, filled);
      return;
    }
    try {
      in.seek(start + offset);
      in.readFully(buffer, 0, filled);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public int read() {
    return ready() == 0 ? -1 : buffer[(int) (streamPos++ - start)] & 0xff;
  }

  /** Java's own reading of a number takes a short read for the end. */
  @Override
  public int read(byte[] target, int first, int wanted) {
    int done = 0;
    while (done < wanted && ready() > 0) {
      int count = Math.min(wanted - done, ready());
      ByteBuffer.wrap(buffer).get((int) (streamPos - start), target, first + done, count);
      streamPos += count;
      done += count;
    }
    return (done == 0 && wanted > 0) ? -1 : done;
  }

  @Override
  public long length() {
    return stated;
  }
}
