package io.minpower.job.cli;

import java.io.IOException;
import java.net.URI;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** Local files under the scheme "flaky", whose opens are counted and can be made to fail. */
public final class FlakyFileSystem extends RawLocalFileSystem {
  static final AtomicInteger OPENS = new AtomicInteger();
  static final AtomicInteger FAILURES_LEFT = new AtomicInteger();
  static final String SETTING = "spark.hadoop.fs.flaky.impl=" + FlakyFileSystem.class.getName();

  @Override
  public URI getUri() {
    return URI.create("flaky:///");
  }

  @Override
  public FSDataInputStream open(Path path, int bufferSize) throws IOException {
    OPENS.incrementAndGet();
    if (FAILURES_LEFT.getAndDecrement() > 0) {
      throw new IOException("connection reset");
    }
    return super.open(path, bufferSize);
  }
}
