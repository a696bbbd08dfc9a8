package io.minpower.job.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.minpower.job.files.Location;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Keeps a file from being overwritten, unless it is an earlier output of the same kind. */
public final class EarlierOutput {
  private static final int LONGEST_START = 1024;

  private EarlierOutput() {}

  /** Returns the file, or throws if it holds anything that starts otherwise. */
  public static Location require(Location file, List<String> starts) throws IOException {
    Optional<Location.Entry> there = file.entry();
    if (there.filter(entry -> entry.folder() || entry.bytes() > 0).isPresent()
        && !startsWith(file, starts)) {
      throw new IOException(
          file + " exists and is not an earlier output of this kind, so it is not overwritten");
    }
    return file;
  }

  /** Whether it is a file that starts in one of these ways. */
  public static boolean startsWith(Location file, List<String> starts) throws IOException {
    return file.entry().filter(entry -> !entry.folder()).isPresent()
        && starts.stream().anyMatch(new String(file.read(LONGEST_START), UTF_8)::startsWith);
  }
}
