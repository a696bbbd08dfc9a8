package io.minpower.job.input.table;

import io.minpower.job.input.text.Feet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What names say about lengths. */
public final class Lengths {
  private static final Map<String, Pattern> UNITS =
      Map.of(
          "mm", Pattern.compile("mm|millimet(er|re)s?"),
          "cm", Pattern.compile("cm|centimet(er|re)s?"),
          "m", Pattern.compile("m|met(er|re)s?"),
          "km", Pattern.compile("km|kilomet(er|re)s?"),
          "ft", Pattern.compile("ft|feet|foot"),
          "mi", Pattern.compile("mi|miles?"));

  private static final Map<String, Double> METRES =
      Map.of("mm", 1e-3, "cm", 1e-2, "km", 1e3, "ft", Feet.INTERNATIONAL, "mi", 1609.344);

  private Lengths() {}

  /** Those in a unit; 1 for none. */
  static double metres(String unit) {
    return METRES.getOrDefault(unit, 1.0);
  }

  /** The symbol of the unit that a name ends in; else empty. */
  public static String unit(String name) {
    List<String> words = ColumnRole.allWords(name);
    String last = words.isEmpty() ? "" : words.get(words.size() - 1);
    return UNITS.entrySet().stream()
        .filter(unit -> unit.getValue().matcher(last).matches())
        .map(Map.Entry::getKey)
        .findAny()
        .orElse("");
  }

  public static boolean isDistance(String name) {
    List<String> words = ColumnRole.ownWords(name);
    return !unit(name).isEmpty()
        || words.contains("distance")
        || words.contains("dist")
        || words.equals(List.of("length"));
  }
}
