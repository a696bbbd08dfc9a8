package io.minpower.job.cli;

import java.io.IOException;
import java.net.URI;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.SparkEnv;

/** Local files under the scheme "flaky", whose opens are counted and can be made to fail. */
public final class FlakyFileSystem extends RawLocalFileSystem {
  static final AtomicInteger OPENS = new AtomicInteger();
  static final AtomicInteger FAILURES_LEFT = new AtomicInteger();

  /**
   * The same for reads that start beyond a file's first bytes, and only for files whose names end
   * so.
   */
  static final AtomicInteger RESETS_LEFT = new AtomicInteger();

  static volatile String resetEnding = "";

  /** Runs after each file has been moved or deleted, and before each is opened. */
  static volatile Runnable afterChange = () -> {};

  static volatile Consumer<String> beforeOpen = name -> {};

  /** For each listing, whether Spark was running. */
  static final Set<Boolean> SPARK_AT_LISTING = ConcurrentHashMap.newKeySet();

  public static final String SETTING =
      "spark.hadoop.fs.flaky.impl=" + FlakyFileSystem.class.getName();

  @Override
  public URI getUri() {
    return URI.create("flaky:///");
  }

  @Override
  public FSDataInputStream open(Path path, int bufferSize) throws IOException {
    OPENS.incrementAndGet();
    beforeOpen.accept(path.getName());
    if (FAILURES_LEFT.getAndDecrement() > 0) {
      throw new IOException("connection reset");
    }
    FSDataInputStream in = super.open(path, bufferSize);
    return new FSDataInputStream(
        new FSInputStream() {
          @Override
          public int read(byte[] target, int offset, int length) throws IOException {
            if (getPos() > 0
                && path.getName().endsWith(resetEnding)
                && RESETS_LEFT.getAndDecrement() > 0) {
              throw new IOException("connection reset");
            }
            return in.read(target, offset, length);
          }

          @Override
          public int read() throws IOException {
            return in.read();
          }

          @Override
          public void seek(long position) throws IOException {
            in.seek(position);
          }

          @Override
          public long getPos() throws IOException {
            return in.getPos();
          }

          @Override
          public boolean seekToNewSource(long position) {
            return false;
          }

          @Override
          public void close() throws IOException {
            in.close();
          }
        });
  }

  @Override
  public FileStatus[] listStatus(Path folder) throws IOException {
    SPARK_AT_LISTING.add(SparkEnv.get() != null);
    return super.listStatus(folder);
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    synchronized (FlakyFileSystem.class) {
      boolean done = super.rename(from, to);
      afterChange.run();
      return done;
    }
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    synchronized (FlakyFileSystem.class) {
      boolean done = super.delete(path, recursive);
      afterChange.run();
      return done;
    }
  }
}
