package io.minpower.job.words;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Values of settings, from a flag or a file. A wrong one is an {@link IllegalArgumentException}
 * that names it.
 */
public final class Values {
  private Values() {}

  /** A constant's name as users write it. */
  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  public static <E extends Enum<E>> E choice(String what, String text, Class<E> type) {
    List<E> all = List.of(type.getEnumConstants());
    return all.get(place(what, text, all.stream().map(Values::label).toList()));
  }

  /** That of a word among some that are in lower case. */
  public static int place(String what, String text, List<String> known) {
    int place = known.indexOf(text.toLowerCase(Locale.ROOT));
    if (place < 0) {
      throw unknown(what, text, known);
    }
    return place;
  }

  /** An enum's constants, for a line of help. */
  public static String listed(Class<? extends Enum<?>> type) {
    return Stream.of(type.getEnumConstants()).map(Values::label).collect(Collectors.joining(", "));
  }

  public static IllegalArgumentException unknown(String what, String text, List<String> known) {
    return new IllegalArgumentException(
        "unknown "
            + what
            + " "
            + BadInput.quote(text)
            + "; expected one of "
            + String.join(", ", known));
  }

  public static double real(String what, String text) {
    if (!Numbers.isPlain(text) || Double.isInfinite(Double.parseDouble(text))) {
      throw new IllegalArgumentException(what + " must be a number, not " + BadInput.quote(text));
    }
    // Adding 0 makes one value of 0 and -0.
    return Double.parseDouble(text) + 0.0;
  }

  public static long whole(String what, String text, long least, long most) {
    String rule =
        what
            + " must be a whole number"
            + (least == Long.MIN_VALUE ? "" : " from " + least + " to " + most)
            + ", not "
            + BadInput.quote(text);
    try {
      long value = Long.parseLong(text);
      if (value >= least && value <= most) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(rule, e);
    }
    throw new IllegalArgumentException(rule);
  }

  public static boolean flag(String what, String text) {
    return place("value of " + what, text, List.of("true", "false", "yes", "no", "on", "off")) % 2
        == 0;
  }
}
