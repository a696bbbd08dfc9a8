package io.minpower.job.files;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.commons.io.function.Uncheck;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.VersionInfo;

/** The way to every file, local or not, through the Hadoop client. */
public final class Storage {
  private static final Pattern SCHEME =
      Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/.*", Pattern.DOTALL);
  private static final Connection LOCAL = new Connection(new PlainLocalFileSystem());

  private final Supplier<Configuration> configuration;
  private final boolean localByDefault;

  /** Hadoop's usual local file system adds checksum files, and fails on a colon in a name. */
  private static final class PlainLocalFileSystem extends RawLocalFileSystem {
    PlainLocalFileSystem() {
      Uncheck.run(() -> initialize(URI.create("file:///"), new Configuration(false)));
    }

    /** The umask serves; Hadoop would start a chmod process for every file. */
    @Override
    public void setPermission(Path path, FsPermission permission) {}
  }

  private Storage(Supplier<Configuration> configuration, boolean localByDefault) {
    this.configuration = configuration;
    this.localByDefault = localByDefault;
  }

  /** For commands without Spark: a path without a scheme is local. */
  public static Storage local() {
    return new Storage(Configuration::new, true);
  }

  /** For the job: a path without a scheme is on the cluster's default file system. */
  public static Storage of(Configuration configuration) {
    return new Storage(
        () -> configuration, "file".equals(FileSystem.getDefaultUri(configuration).getScheme()));
  }

  /** A path as a user typed it, taken literally. */
  public Location resolve(String text) throws IOException {
    if (text.isEmpty()) {
      throw new FileNotFoundException("an empty path names no file");
    }
    if (SCHEME.matcher(text).matches()) {
      return locate(new Path(Passwords.take(text)));
    }
    if (localByDefault) {
      return at(new File(text).getAbsolutePath());
    }
    // The default file system may be named with a password too.
    Location location = locate(new Path(null, null, text.startsWith("/") ? text : "./" + text));
    return at(Passwords.take(location.name()));
  }

  /** The location that has this {@link Location#name}. */
  public Location at(String name) throws IOException {
    return locate(name.startsWith("/") ? new Path("file", null, name) : new Path(name));
  }

  private Location locate(Path path) throws IOException {
    Connection connection = "file".equals(path.toUri().getScheme()) ? LOCAL : connect(path);
    return new Location(
        connection, connection.shown(connection.ask(path, FileSystem::makeQualified)));
  }

  private Connection connect(Path path) throws IOException {
    try {
      return Connection.to(path, configuration.get());
    } catch (UnsupportedFileSystemException | RuntimeException | NoClassDefFoundError e) {
      if (e instanceof RuntimeException && !(e.getCause() instanceof ClassNotFoundException)) {
        throw Passwords.hidden(new IOException(path + ": " + e.getMessage(), e));
      }
      throw new IOException(path + ": " + missing(String.valueOf(path.toUri().getScheme())), e);
    } catch (IOException e) {
      throw Passwords.shows(e) ? Passwords.hidden(e) : e;
    }
  }

  private static String missing(String scheme) {
    if (scheme.equals("s3") || scheme.equals("s3n")) {
      return "write s3a:// for S3";
    }
    String module = scheme.equals("s3a") ? "aws" : scheme.matches("(abfs|wasb)s?") ? "azure" : "";
    return "there is no connector for "
        + scheme
        + "://; add "
        + (module.isEmpty()
            ? "its jars, by spark-submit --jars"
            : "org.apache.hadoop:hadoop-"
                + module
                + ":"
                + VersionInfo.getVersion()
                + " and what it depends on, by spark-submit --packages")
        + " or, for bin/minpower, in MINPOWER_JARS";
  }
}
