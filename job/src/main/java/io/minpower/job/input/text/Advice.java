package io.minpower.job.input.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Flags for messages, written so that they work as typed into a shell. */
public final class Advice {
  private static final Pattern SAFE = Pattern.compile("[\\p{L}\\d_.,=:+/@-]+");
  private static final int LONGEST = 300;

  private Advice() {}

  public static String flag(String name, String value) {
    if (value.length() > LONGEST) {
      return name;
    }
    return name
        + " "
        + (SAFE.matcher(value).matches() ? value : "'" + value.replace("'", "'\\''") + "'");
  }

  /** {@code --columns} for some meanings, each followed by its column's name. */
  public static String columns(String... meaningsAndNames) {
    return flag(
        "--columns",
        IntStream.range(0, meaningsAndNames.length / 2)
            .mapToObj(pair -> meaningsAndNames[2 * pair] + "=" + meaningsAndNames[2 * pair + 1])
            .collect(Collectors.joining(",")));
  }

  public static String records(List<String> names) {
    return flag("--records", String.join(",", names));
  }
}
