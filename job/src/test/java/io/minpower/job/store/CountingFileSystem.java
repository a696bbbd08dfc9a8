package io.minpower.job.store;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.LocatedFileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.RemoteIterator;
import org.apache.hadoop.util.functional.CallableRaisingIOE;
import org.apache.hadoop.util.functional.RemoteIterators;

/** Local files under the scheme "counting", whose requests are counted. */
public class CountingFileSystem extends RawLocalFileSystem {
  static final AtomicInteger REQUESTS = new AtomicInteger();
  static final Set<Thread> THREADS = ConcurrentHashMap.newKeySet();

  /** The local file system calls itself. */
  private static final ThreadLocal<Boolean> INSIDE = ThreadLocal.withInitial(() -> false);

  /** The same with a listing of its own for a whole tree. */
  public static final class Flat extends CountingFileSystem {
    @Override
    public RemoteIterator<LocatedFileStatus> listFiles(Path folder, boolean recursive)
        throws IOException {
      return counted(
          () -> {
            List<LocatedFileStatus> files = new ArrayList<>();
            try (Stream<java.nio.file.Path> all = Files.walk(pathToFile(folder).toPath())) {
              all.filter(Files::isRegularFile)
                  .forEach(
                      file ->
                          files.add(
                              new LocatedFileStatus(
                                  1,
                                  false,
                                  1,
                                  1,
                                  0,
                                  0,
                                  null,
                                  "",
                                  "",
                                  null,
                                  makeQualified(new Path(file.toString())),
                                  Set.of(),
                                  null)));
            }
            return RemoteIterators.remoteIteratorFromIterable(files);
          });
    }
  }

  static <T> T counted(CallableRaisingIOE<T> request) throws IOException {
    if (INSIDE.get()) {
      return request.apply();
    }
    REQUESTS.incrementAndGet();
    THREADS.add(Thread.currentThread());
    INSIDE.set(true);
    try {
      return request.apply();
    } finally {
      INSIDE.set(false);
    }
  }

  @Override
  public URI getUri() {
    return URI.create("counting:///");
  }

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    return counted(() -> super.getFileStatus(path));
  }

  @Override
  public FileStatus[] listStatus(Path path) throws IOException {
    return counted(() -> super.listStatus(path));
  }

  @Override
  public FSDataOutputStream create(Path path, boolean overwrite) throws IOException {
    return counted(() -> super.create(path, overwrite));
  }

  @Override
  public boolean mkdirs(Path path) throws IOException {
    return counted(() -> super.mkdirs(path));
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    return counted(() -> super.rename(from, to));
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    return counted(() -> super.delete(path, recursive));
  }
}
