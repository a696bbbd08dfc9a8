package io.minpower.job.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocatedFileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;
import org.jspecify.annotations.Nullable;

/** A file or folder. Its name is literal: no character in it is special. */
public final class Location {
  /** What a listing tells of a location. */
  public record Entry(Location location, boolean folder, long bytes) {}

  static final Comparator<Entry> BY_NAME =
      Comparator.comparing(entry -> entry.location().fileName());

  private final Connection connection;
  private final Path path;

  private final @Nullable Seal seal;

  Location(Connection connection, Path path) {
    this(connection, path, null);
  }

  private Location(Connection connection, Path path, @Nullable Seal seal) {
    this.seal = seal;
    this.connection = connection;
    this.path = path;
  }

  private boolean isLocal() {
    return "file".equals(path.toUri().getScheme());
  }

  /** The absolute path of a local file, and the full address of any other, without its password. */
  public String name() {
    return isLocal() ? path.toUri().getPath() : path.toString();
  }

  public String fileName() {
    return path.getName();
  }

  /** Empty at the root. */
  public Optional<Location> parent() {
    return Optional.ofNullable(path.getParent()).map(parent -> new Location(connection, parent));
  }

  public Location child(String name) {
    return new Location(connection, new Path(path, new Path(null, null, "./" + name)));
  }

  /** Empty if nothing is there. */
  public Optional<Entry> entry() throws IOException {
    try {
      FileStatus status = connection.ask(path, FileSystem::getFileStatus);
      return Optional.of(new Entry(this, status.isDirectory(), status.getLen()));
    } catch (FileNotFoundException absent) {
      return Optional.empty();
    }
  }

  public boolean exists() throws IOException {
    return entry().isPresent();
  }

  /** A folder's entries by name; none if it does not exist. */
  public List<Entry> list() throws IOException {
    List<Entry> entries = new ArrayList<>();
    if (isLocal()) {
      // Hadoop's listing drops a broken link without a word; here it stays, to fail when it is
      // read.
      try (Stream<java.nio.file.Path> files = Files.list(new File(name()).toPath())) {
        files
            .map(java.nio.file.Path::toFile)
            .forEach(
                file ->
                    entries.add(
                        new Entry(child(file.getName()), file.isDirectory(), file.length())));
      } catch (NoSuchFileException absent) {
        return List.of();
      }
    } else {
      try {
        for (FileStatus status : connection.<FileStatus[]>ask(path, FileSystem::listStatus)) {
          entries.add(listed(status));
        }
      } catch (FileNotFoundException absent) {
        return List.of();
      }
    }
    entries.sort(BY_NAME);
    return entries;
  }

  /**
   * Whether the store has a way of its own to list a whole tree, as S3 does; Hadoop's goes folder
   * by folder.
   */
  boolean listsFlat() {
    try {
      return !connection
          .connector()
          .getMethod("listFiles", Path.class, boolean.class)
          .getDeclaringClass()
          .equals(FileSystem.class);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("every file system has listFiles", e);
    }
  }

  /** The files in this folder and below it, at any depth. */
  List<Entry> filesBelow() throws IOException {
    return connection.ask(
        path,
        (system, folder) -> {
          List<Entry> files = new ArrayList<>();
          for (RemoteIterator<LocatedFileStatus> all = system.listFiles(folder, true);
              all.hasNext(); ) {
            files.add(listed(all.next()));
          }
          return files;
        });
  }

  private Entry listed(FileStatus status) {
    return new Entry(
        new Location(connection, connection.shown(status.getPath())),
        status.isDirectory(),
        status.getLen());
  }

  /** Hadoop's convention: a leading point or underscore. */
  public boolean isHidden() {
    return fileName().startsWith(".") || fileName().startsWith("_");
  }

  /** The same for all paths that lead here through links. */
  public String identity() throws IOException {
    return isLocal() ? new File(name()).getCanonicalPath() : name();
  }

  public FSDataInputStream open() throws IOException {
    return seal == null ? connection.open(path) : seal.checked(connection.open(path));
  }

  /** The same file, whose every read is checked. */
  public Location sealed(Seal by) {
    return new Location(connection, path, by);
  }

  /** Replaces any file here, and makes the folders above. */
  public FSDataOutputStream create() throws IOException {
    return connection.create(path);
  }

  /** At most the first {@code limit} bytes. */
  public byte[] read(int limit) throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(limit);
    }
  }

  public String readText() throws IOException {
    return new String(read(Integer.MAX_VALUE), UTF_8);
  }

  public void writeText(String text) throws IOException {
    try (OutputStream out = create()) {
      out.write(text.getBytes(UTF_8));
    }
  }

  /** Makes this folder and those above it, unless they exist. */
  public void makeFolder() throws IOException {
    connection.ask(path, FileSystem::mkdirs);
  }

  /**
   * Moves one file into a folder that exists. Even where that is a copy, as on object stores, the
   * target appears whole.
   */
  public void moveTo(Location target) throws IOException {
    if (!connection.rename(path, target.path)) {
      throw new IOException("cannot move " + name() + " to " + target.name());
    }
  }

  /** Deletes the file, or the folder with all in it, if it exists. */
  public void delete() throws IOException {
    if (!connection.ask(path, (system, target) -> system.delete(target, true)) && exists()) {
      throw new IOException("cannot delete " + name());
    }
  }

  @Override
  public String toString() {
    return name();
  }
}
