package io.minpower.bench;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.LocatedFileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.RemoteIterator;
import org.apache.hadoop.util.functional.RemoteIterators;

/**
 * Local files under the scheme "far", with 20 ms added to each request. A rename is six, as on an
 * object store.
 */
public class FarFileSystem extends RawLocalFileSystem {
  private static final long MILLIS = 20;
  private static final int REQUESTS_PER_RENAME = 6;
  private static final int FILES_PER_PAGE = 1000;

  /** Answers at once, for what the local file system would ask of itself. */
  private final RawLocalFileSystem near = new RawLocalFileSystem();

  /** The same with a listing of a whole tree, a page of files to a request. */
  public static final class Flat extends FarFileSystem {
    @Override
    public RemoteIterator<LocatedFileStatus> listFiles(Path folder, boolean recursive)
        throws IOException {
      List<LocatedFileStatus> files;
      try (Stream<java.nio.file.Path> all = Files.walk(pathToFile(folder).toPath())) {
        files =
            all.filter(Files::isRegularFile)
                .map(
                    file ->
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
                            null))
                .toList();
      }
      await(1 + files.size() / FILES_PER_PAGE);
      return RemoteIterators.remoteIteratorFromIterable(files);
    }
  }

  static void await(int requests) throws IOException {
    try {
      Thread.sleep(requests * MILLIS);
    } catch (InterruptedException e) {
      throw new IOException(e);
    }
  }

  @Override
  public void initialize(URI uri, Configuration conf) throws IOException {
    super.initialize(uri, conf);
    near.initialize(URI.create("file:///"), conf);
  }

  @Override
  public URI getUri() {
    return URI.create("far:///");
  }

  private Path asked(Path path, int requests) throws IOException {
    await(requests);
    return new Path(pathToFile(path).toURI());
  }

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    return near.getFileStatus(asked(path, 1));
  }

  @Override
  public FileStatus[] listStatus(Path path) throws IOException {
    FileStatus[] entries = near.listStatus(asked(path, 1));
    await(entries.length / FILES_PER_PAGE);
    Stream.of(entries)
        .forEach(
            entry -> entry.setPath(makeQualified(new Path(entry.getPath().toUri().getPath()))));
    return entries;
  }

  @Override
  public FSDataOutputStream create(Path path, boolean overwrite) throws IOException {
    java.nio.file.Path file = java.nio.file.Path.of(asked(path, 2).toUri());
    Files.createDirectories(file.getParent());
    return new FSDataOutputStream(Files.newOutputStream(file), null);
  }

  @Override
  public boolean mkdirs(Path path) throws IOException {
    return near.mkdirs(asked(path, 1));
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    return near.rename(asked(from, REQUESTS_PER_RENAME), asked(to, 0));
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    return near.delete(asked(path, 2), recursive);
  }
}
