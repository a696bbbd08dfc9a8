package io.minpower.job.files;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.security.MessageDigest;
import java.util.stream.LongStream;
import java.util.zip.CRC32C;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSInputStream;

/** The hash of a file, and a checksum of each block, by which any later read of it is checked. */
public final class Seal implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int BLOCK_BYTES = 1 << 18;

  /** A read has found other bytes than those that were hashed. */
  public static final class Broken extends IOException {
    private static final long serialVersionUID = 1;

    Broken(String name) {
      super(name + " has changed since the work began; run it again");
    }
  }

  private final String name;
  private final String hash;
  private final long bytes;
  private final long[] sums;

  /** Reads all of it. */
  public Seal(Location file) throws IOException {
    name = file.name();
    MessageDigest digest = Hashes.start();
    LongStream.Builder all = LongStream.builder();
    byte[] block = new byte[BLOCK_BYTES];
    long length = 0;
    try (InputStream in = file.open()) {
      for (int count = in.readNBytes(block, 0, BLOCK_BYTES);
          count > 0;
          count = in.readNBytes(block, 0, BLOCK_BYTES)) {
        digest.update(block, 0, count);
        all.add(sum(block, count));
        length += count;
      }
    }
    hash = Hashes.finish(digest);
    bytes = length;
    sums = all.build().toArray();
  }

  private static long sum(byte[] block, int count) {
    CRC32C sum = new CRC32C();
    sum.update(block, 0, count);
    return sum.getValue();
  }

  public String hash() {
    return hash;
  }

  public long bytes() {
    return bytes;
  }

  /** It gives the bytes that were hashed, or throws {@link Broken}. */
  FSDataInputStream checked(FSDataInputStream in) {
    return new FSDataInputStream(new Checked(in));
  }

  private final class Checked extends FSInputStream {
    private final FSDataInputStream in;
    private final byte[] block = new byte[(int) Math.min(BLOCK_BYTES, bytes)];
    private long position;

    /** The block that is at hand. */
    private long start = -1;

    Checked(FSDataInputStream in) {
      this.in = in;
    }

    /** The bytes of the block from the present position on. */
    private int ready() throws IOException {
      long first = position - position % BLOCK_BYTES;
      int count = (int) Math.min(BLOCK_BYTES, bytes - first);
      if (position < bytes && first != start) {
        start = -1;
        in.seek(first);
        if (in.readNBytes(block, 0, count) < count
            || sum(block, count) != sums[(int) (first / BLOCK_BYTES)]) {
          throw new Broken(name);
        }
        start = first;
      }
      return (int) Math.max(0, first + count - position);
    }

    @Override
    public int read() throws IOException {
      return ready() == 0 ? -1 : block[(int) (position++ - start)] & 0xff;
    }

    @Override
    public int read(byte[] target, int offset, int wanted) throws IOException {
      int count = Math.min(wanted, ready());
      if (count == 0) {
        return wanted == 0 ? 0 : -1;
      }
      System.arraycopy(block, (int) (position - start), target, offset, count);
      position += count;
      return count;
    }

    @Override
    public void seek(long target) throws EOFException {
      if (target < 0) {
        throw new EOFException("a place before the file's start");
      }
      position = target;
    }

    @Override
    public long getPos() {
      return position;
    }

    @Override
    public boolean seekToNewSource(long target) {
      return false;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
