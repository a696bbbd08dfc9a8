package io.minpower.job.input;

import io.minpower.job.input.table.ReadOptions;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The readers' options as a user's flags give them. */
public final class Flags {
  private Flags() {}

  /** From keys and values, as in {@code "decimal=comma"}. */
  public static ReadOptions of(String... flags) {
    return ReaderSettings.of(
            Stream.of(flags)
                .map(flag -> flag.split("=", 2))
                .collect(Collectors.toMap(flag -> flag[0], flag -> flag[1])))
        .options;
  }
}
