package io.minpower.job.files;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import org.apache.commons.io.function.IOBiFunction;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.io.function.IOSupplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file system, and the only way to it. Where it has a password, paths get that on their way in,
 * and paths and failures lose it on their way out.
 */
final class Connection {

  /** The root of a file system, without its password and with it. */
  private static final class Login {
    final URI shown;
    final URI full;

    Login(URI address, String password) throws IOException {
      shown = address;
      String authority = address.getAuthority();
      int host = authority.lastIndexOf('@');
      try {
        String user =
            new URI(null, authority.substring(0, host) + ":" + password, "host", -1, "", null, null)
                .getRawUserInfo();
        full = new URI(address.getScheme() + "://" + user + authority.substring(host) + "/");
      } catch (URISyntaxException e) {
        throw new IOException(new Path(address) + ": " + e.getReason());
      }
    }
  }

  private final FileSystem system;
  private final @Nullable Login login;

  Connection(FileSystem system) {
    this(system, null);
  }

  private Connection(FileSystem system, @Nullable Login login) {
    this.system = system;
    this.login = login;
  }

  /** Throws what {@link Path#getFileSystem} throws, which may show the password. */
  static Connection to(Path path, Configuration configuration) throws IOException {
    String password = Passwords.of(path.toUri());
    if (password == null) {
      return new Connection(path.getFileSystem(configuration));
    }
    PasswordFilter.install();
    Login login = new Login(path.toUri(), password);
    // The connectors for FTP write the login into the settings, which Spark shows and others share.
    return new Connection(FileSystem.get(login.full, new Configuration(configuration)), login);
  }

  Class<?> connector() {
    return system.getClass();
  }

  <T> T ask(Path path, IOBiFunction<FileSystem, Path, T> request) throws IOException {
    return login == null
        ? request.apply(system, path)
        : hiding(() -> request.apply(system, full(path)));
  }

  boolean rename(Path from, Path to) throws IOException {
    return ask(from, (files, source) -> files.rename(source, full(to)));
  }

  private Path full(Path path) {
    if (login == null) {
      return path;
    }
    // Hadoop loses the host of a path that has a second @, but takes a path without a host.
    return String.valueOf(login.full.getUserInfo()).contains("@")
        ? new Path(null, null, "/" + path.toUri().getPath())
        : new Path(
            URI.create(
                login.full.getScheme()
                    + "://"
                    + login.full.getRawAuthority()
                    + path.toUri().getRawPath()));
  }

  /** A path that the file system gave, as the program knows it. */
  Path shown(Path path) {
    return login == null
        ? path
        : new Path(login.shown.getScheme(), login.shown.getAuthority(), path.toUri().getPath());
  }

  private static <T> T hiding(IOSupplier<T> step) throws IOException {
    try {
      return step.get();
    } catch (IOException e) {
      throw Passwords.shows(e) ? Passwords.hidden(e) : e;
    } catch (RuntimeException e) {
      // A refused login is unchecked in the connectors for FTP.
      throw Passwords.hidden(e.getCause() instanceof IOException cause ? cause : e);
    }
  }

  private static void change(IORunnable change) throws IOException {
    hiding(
        () -> {
          change.run();
          return true;
        });
  }

  FSDataInputStream open(Path path) throws IOException {
    FSDataInputStream in = ask(path, FileSystem::open);
    return login == null ? in : new FSDataInputStream(new Input(in));
  }

  FSDataOutputStream create(Path path) throws IOException {
    FSDataOutputStream out = ask(path, (files, target) -> files.create(target, true));
    return login == null ? out : new FSDataOutputStream(new Output(out), null);
  }

  private static final class Input extends FSInputStream {
    private final FSDataInputStream in;

    Input(FSDataInputStream in) {
      this.in = in;
    }

    @Override
    public int read() throws IOException {
      return hiding(in::read);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      return hiding(() -> in.read(target, offset, length));
    }

    @Override
    public long skip(long count) throws IOException {
      return hiding(() -> in.skip(count));
    }

    @Override
    public int available() throws IOException {
      return hiding(in::available);
    }

    @Override
    public void seek(long position) throws IOException {
      change(() -> in.seek(position));
    }

    @Override
    public long getPos() throws IOException {
      return hiding(in::getPos);
    }

    @Override
    public boolean seekToNewSource(long position) throws IOException {
      return hiding(() -> in.seekToNewSource(position));
    }

    @Override
    public void close() throws IOException {
      change(in::close);
    }
  }

  private static final class Output extends OutputStream {
    private final OutputStream out;
    private boolean closed;

    Output(OutputStream out) {
      this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
      change(() -> out.write(value));
    }

    @Override
    public void write(byte[] source, int offset, int length) throws IOException {
      change(() -> out.write(source, offset, length));
    }

    @Override
    public void flush() throws IOException {
      change(out::flush);
    }

    @Override
    public void close() throws IOException {
      // The connector for FTP fails on a second close.
      if (!closed) {
        closed = true;
        change(out::close);
      }
    }
  }
}
