package io.minpower.job.input.table;

import io.minpower.job.input.text.Advice;
import io.minpower.job.input.text.TableRow;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Numbers;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Latitudes and longitudes that take more than reading one number: minutes, seconds or a hemisphere
 * in columns of their own, and whole ten-millionths of a degree, as Meshtastic writes them.
 */
final class AngleColumns {
  private static final String STEM = "(.*?(?:(lat)(?:itude)?|l(?:on|ng|ong|ongitude)))";
  private static final Pattern NOT_LETTERS = Pattern.compile("[^a-z0-9]+");
  private static final Pattern MINUTES = Pattern.compile(STEM + "(m|mins?|minutes?)");
  private static final Pattern SIDE =
      Pattern.compile(STEM + "(ns|ew|dir|direction|ref|hem|hemi|hemisphere)");
  private static final Pattern ANY_SIDE =
      Pattern.compile("ns|ew|we|sn|nors|eorw|northsouth|eastwest|hem|hemi|hemisphere");
  private static final Pattern LONG_TEXT =
      Pattern.compile(".*long(name|desc|description|text|label|title)");
  private static final Pattern SCALED = Pattern.compile(STEM + "(i|e7)");
  private static final Pattern WHOLE = Pattern.compile("-?\\d{1,10}(\\.0)?");
  private static final Pattern FRACTION = Pattern.compile("[.,]\\d*[1-9]");
  private static final Pattern DIVIDED = Pattern.compile("(.+)/1e([1-9])");
  private static final int SCALE = 7;

  /** No northing in metres is so large. */
  private static final double BEYOND_METRES = 1e7;

  private final List<String> names;
  private final List<String> keys;
  private final FirstRows rows;

  /** For a column of degrees, those of its minutes and perhaps its seconds. */
  private final Map<Integer, List<Integer>> parts = new HashMap<>();

  private final Map<Integer, List<String>> words = new HashMap<>();

  AngleColumns(List<String> names, FirstRows rows) {
    this.names = names;
    this.rows = rows;
    keys =
        names.stream()
            .map(name -> NOT_LETTERS.matcher(name.toLowerCase(Locale.ROOT)).replaceAll(""))
            .toList();
    for (int column = 0; column < keys.size(); column++) {
      String key = keys.get(column);
      Matcher minutes = MINUTES.matcher(key);
      if (minutes.matches() && !keys.contains(minutes.group(1) + "max")) {
        int degrees = find(minutes.group(1), "d", "deg", "degs", "degree", "degrees", "");
        if (join(
            degrees, column, find(minutes.group(1), "s", "sec", "secs", "second", "seconds"))) {
          words.put(degrees, List.of(minutes.group(2) == null ? "lon" : "lat"));
        }
      } else if (key.equals("min") || key.equals("minutes")) {
        join(
            column - 1,
            column,
            (column + 1 < keys.size() && keys.get(column + 1).startsWith("sec")) ? column + 1 : -1);
      } else if (LONG_TEXT.matcher(key).matches()
          || (SIDE.matcher(key).matches()
              && rows.all(column, text -> !TableNumbers.looksNumeric(text)))) {
        words.put(column, List.of());
      }
    }
  }

  private int find(String stem, String... endings) {
    return Stream.of(endings)
        .mapToInt(ending -> keys.indexOf(stem + ending))
        .filter(column -> column >= 0)
        .findFirst()
        .orElse(-1);
  }

  private boolean join(int degrees, int minutes, int seconds) {
    if (degrees < 0
        || rows.most(degrees, FRACTION.asPredicate())
        || !rows.most(minutes, TableNumbers::looksNumeric)) {
      return false;
    }
    List<Integer> own = seconds < 0 ? List.of(minutes) : List.of(minutes, seconds);
    parts.put(degrees, own);
    own.forEach(column -> words.put(column, List.of()));
    return true;
  }

  /** What a column's name should count as, where its own words would mislead. */
  Optional<List<String>> words(int column) {
    return Optional.ofNullable(words.get(column));
  }

  /** Gives a role to what a name such as lat/1e6 stands for; false if it stands for nothing. */
  boolean takeScaled(String name, ColumnRole role, LayoutDraft draft) {
    Matcher divided = DIVIDED.matcher(name);
    int column = divided.matches() ? names.indexOf(divided.group(1)) : -1;
    if (column >= 0) {
      int digits = Integer.parseInt(divided.group(2));
      draft.derive(role, name, row -> unscaled(row.text(column), digits));
    }
    return column >= 0;
  }

  /** Replaces the draft's latitude and longitude by all that belongs to them. */
  void complete(LayoutDraft draft, long line) {
    complete(draft, ColumnRole.LAT);
    complete(draft, ColumnRole.LON);
    List<Integer> own =
        Stream.of(ColumnRole.LAT, ColumnRole.LON)
            .flatMap(role -> draft.own(role).stream())
            .filter(column -> rows.all(column, WHOLE.asMatchPredicate()))
            .toList();
    double latitude = own.size() == 2 ? Math.abs(rows.median(own.get(0))) : 0;
    if (latitude >= BEYOND_METRES) {
      String scale =
          (latitude > 90e6 || Math.abs(rows.median(own.get(1))) > 180e6) ? "/1e7" : "/1e6";
      throw new BadInput(
          line,
          "the latitudes are out of range, and look like "
              + (scale.endsWith("7") ? "ten-" : "")
              + "millionths of degrees; "
              + Advice.columns(
                  "lat", names.get(own.get(0)) + scale, "lon", names.get(own.get(1)) + scale)
              + " reads them so");
    }
  }

  private void complete(LayoutDraft draft, ColumnRole role) {
    int column = draft.own(role).orElse(-1);
    if (column < 0) {
      return;
    }
    List<Integer> more = parts.getOrDefault(column, List.of());
    int side = hemisphere(role, more.isEmpty() ? column : more.get(more.size() - 1));
    if (SCALED.matcher(keys.get(column)).matches()
        && rows.all(column, WHOLE.asMatchPredicate())
        && !rows.all(column, text -> Math.abs(Double.parseDouble(text)) <= 360)) {
      draft.derive(role, names.get(column) + "/1e7", row -> unscaled(row.text(column), SCALE));
    } else if (!more.isEmpty() || side >= 0) {
      draft.derive(
          role,
          Stream.concat(Stream.of(column), more.stream())
              .map(names::get)
              .collect(Collectors.joining("+")),
          row -> written(row, column, more, side));
    }
  }

  private static String unscaled(String text, int digits) {
    return WHOLE.matcher(text).matches()
        ? new BigDecimal(text).movePointLeft(digits).toPlainString()
        : text;
  }

  /**
   * North and east add nothing, so that a file with no other hemisphere is read as it would be
   * without the column.
   */
  private static String written(TableRow row, int column, List<Integer> more, int side) {
    StringBuilder angle = new StringBuilder(row.text(column));
    if (Numbers.standsForNone(row.text(column))) {
      return angle.toString();
    }
    more.forEach(part -> angle.append(' ').append(row.text(part).isEmpty() ? "0" : row.text(part)));
    String letter = side < 0 ? "" : row.text(side);
    return (Numbers.standsForNone(letter) || letter.matches("(?i)n|north|e|east"))
        ? angle.toString()
        : angle + " " + letter;
  }

  /**
   * The column of N and S, or of E and W, that is named so or stands next to the angle; else -1.
   */
  private int hemisphere(ColumnRole role, int last) {
    Predicate<String> letter =
        Pattern.compile(role == ColumnRole.LAT ? "(?i)n|s|north|south" : "(?i)e|w|east|west")
            .asMatchPredicate();
    return IntStream.range(0, keys.size())
        .filter(
            column ->
                (SIDE.matcher(keys.get(column)).matches()
                        || ANY_SIDE.matcher(keys.get(column)).matches())
                    ? rows.values(column).stream().anyMatch(letter)
                    : column == last + 1 && rows.most(column, letter))
        .findFirst()
        .orElse(-1);
  }
}
