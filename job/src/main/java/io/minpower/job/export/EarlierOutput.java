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

  /** Throws if the file holds anything that starts otherwise. */
  public static void require(Location file, List<String> starts) throws IOException {
    Optional<Location.Entry> there = file.entry();
    if (there.isPresent()
        && (there.get().folder()
            || (there.get().bytes() > 0
                && starts.stream()
                    .noneMatch(new String(file.read(LONGEST_START), UTF_8)::startsWith)))) {
      throw new IOException(
          file + " exists and is not an earlier output of this kind, so it is not overwritten");
    }
  }
}
