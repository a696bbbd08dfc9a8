package io.minpower.job.input.text;

import static java.util.Objects.requireNonNullElse;

import io.minpower.job.words.BadInput;
import io.minpower.job.words.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Latitudes and longitudes as people write them: with a degree sign, a hemisphere, or minutes and
 * seconds.
 */
public final class Angles {
  private static final int LONGEST = 80;
  private static final String NUMBER = "\\d++(?:[.,]\\d*+)?+";
  private static final String SIDE = "north|south|east|west|[nsew]";
  private static final Pattern ANGLE =
      Pattern.compile(
          "(?i)(?<before>"
              + SIDE
              + ")?\\h*+(?<sign>[-+\u2212])?(?<degrees>"
              + NUMBER
              + "(?:e[-+]\\d{1,2})?+)\\h*+(?:[\u00b0\u00ba\u02da:-]|deg)?\\h*+(?:(?<minutes>"
              + NUMBER
              + ")\\h*+['\u2032\u2019\u00b4:-]?\\h*+(?:(?<seconds>"
              + NUMBER
              + ")\\h*+(?:[\"\u2033\u201d]|['\u2032\u2019]{2})?)?)?\\h*+(?<after>"
              + SIDE
              + ")?");

  /** Here an s is for seconds, not for south. */
  private static final Pattern LETTERED =
      Pattern.compile("(?<=\\d)d(\\h*+\\d++)m(\\h*+[\\d.,]++)s");

  private static final Pattern BARE = Pattern.compile("[-+\u2212]?[\\d.,]*+([eE][-+]?\\d++)?");

  private Angles() {}

  private static Optional<Matcher> match(String text) {
    if (text.length() > LONGEST || Numbers.isPlain(text) || BARE.matcher(text).matches()) {
      return Optional.empty();
    }
    return Optional.of(ANGLE.matcher(LETTERED.matcher(text).replaceFirst("\u00b0$1'$2\"")))
        .filter(Matcher::matches);
  }

  /** Whether the text is an angle and more than a bare number. */
  public static boolean isWritten(String text) {
    return match(text).isPresent();
  }

  /** The angle's N, S, E or W; else a blank. */
  public static char hemisphere(String text) {
    return match(text).map(Angles::hemisphere).orElse(' ');
  }

  private static char hemisphere(Matcher angle) {
    String side =
        requireNonNullElse(angle.group("before"), requireNonNullElse(angle.group("after"), " "));
    return Character.toUpperCase(side.charAt(0));
  }

  /** The degrees of an angle that {@link #isWritten}. */
  public static double degrees(String text, boolean latitude, String what, long line) {
    Matcher angle = match(text).orElseThrow();
    char side = hemisphere(angle);
    boolean negative = angle.group("sign") != null && !angle.group("sign").equals("+");
    String fault = null;
    if ((latitude ? " NS" : " EW").indexOf(side) < 0) {
      fault = "is no " + (latitude ? "latitude" : "longitude") + "; are the columns swapped?";
    } else if ((negative && (side == 'N' || side == 'E'))
        || (angle.group("before") != null && angle.group("after") != null)) {
      fault = "names two hemispheres";
    }
    double sum = 0;
    double unit = 1;
    boolean fractional = false;
    for (String name : List.of("degrees", "minutes", "seconds")) {
      if (angle.group(name) != null) {
        double part = Double.parseDouble(angle.group(name).replace(',', '.'));
        fault =
            (fractional || (unit > 1 && part > 60))
                ? "is not in degrees, minutes and seconds"
                : fault;
        fractional = part != Math.rint(part);
        sum += part / unit;
        unit *= 60;
      }
    }
    if (fault != null) {
      throw new BadInput(line, what + " " + BadInput.quote(text) + " " + fault);
    }
    return (negative || side == 'S' || side == 'W') ? -sum : sum;
  }
}
