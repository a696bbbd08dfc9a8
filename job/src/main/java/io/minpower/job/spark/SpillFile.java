package io.minpower.job.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.minpower.job.memory.Spool;
import java.io.Closeable;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.function.Supplier;
import scala.Tuple2;

/**
 * A corpus file's pieces, in a temporary file of the task. So none is passed on before the whole
 * file has proved sound, and no table is held in memory. They leave in blocks, which cost Spark far
 * less than single pieces.
 */
final class SpillFile implements Iterator<byte[]>, Closeable {
  private static final int BLOCK_BYTES = 1 << 18;

  private final Spool spool = new Spool();
  private final Queue<Supplier<byte[]>> blocks = new ArrayDeque<>();
  private ByteBuffer block = ByteBuffer.allocate(0);

  SpillFile() {
    JobStorage.closeWithTask(this);
  }

  void add(String key, byte[] piece) {
    byte[] name = key.getBytes(UTF_8);
    int bytes = 2 * Integer.BYTES + name.length + piece.length;
    if (block.remaining() < bytes) {
      endBlock();
      block = ByteBuffer.allocate(Math.max(BLOCK_BYTES, bytes));
    }
    block.putInt(name.length).put(name).putInt(piece.length).put(piece);
  }

  private void endBlock() {
    if (block.position() > 0) {
      blocks.add(spool.keep(Arrays.copyOf(block.array(), block.position())));
      block.clear();
    }
  }

  @Override
  public boolean hasNext() {
    endBlock();
    return !blocks.isEmpty();
  }

  @Override
  public byte[] next() {
    return blocks.remove().get();
  }

  /** Those of a block, by their keys. */
  static Iterator<Tuple2<String, byte[]>> pieces(byte[] block) {
    List<Tuple2<String, byte[]>> pieces = new ArrayList<>();
    for (ByteBuffer in = ByteBuffer.wrap(block); in.hasRemaining(); ) {
      pieces.add(new Tuple2<>(new String(part(in), UTF_8), part(in)));
    }
    return pieces.iterator();
  }

  private static byte[] part(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return bytes;
  }

  /** It may be filled again, by another attempt. */
  @Override
  public void close() {
    spool.close();
    blocks.clear();
    block.clear();
  }
}
