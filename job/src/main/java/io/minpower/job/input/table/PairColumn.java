package io.minpower.job.input.table;

import static java.util.Objects.requireNonNullElse;

import io.minpower.job.input.network.CoordinateSystem;
import io.minpower.job.input.text.Advice;
import io.minpower.job.input.text.Angles;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.Remark;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Numbers;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column with all of a position in each cell: a WKT point, or two or three values. Its parts are
 * named NAME.1 and on.
 */
public final class PairColumn {
  private static final int LONGEST = 200;
  private static final Pattern LATITUDE_FIRST =
      Pattern.compile(".*lat(itude)?(and)?lo?ng?.*|.*lat(itude)?(and)?lon.*");
  private static final Pattern LONGITUDE_FIRST =
      Pattern.compile(".*l(on|ng|ong|ongitude)(and)?lat.*");
  private static final Set<String> PLANE = Set.of("pos", "xy", "xyz");
  private static final Pattern POSITION =
      Pattern.compile(
          "position|loc(ation)?|coord(inate)?s?|point|geom(etry)?|wkt|shape|gps|geo(location|point)?");
  private static final Pattern WKT =
      Pattern.compile("(?i)(?:SRID=(\\d{1,9});\\s*)?POINT\\s*(Z?M?)\\s*(?:\\(([^()]*)\\)|EMPTY)");
  private static final List<Pattern> BETWEEN =
      Stream.of(
              "\\s*[;/]\\s*",
              ",\\s+",
              "(?<=[NSEW]),?\\s*(?=[-\\d])|,?\\s+(?=[NSEW]\\s*\\d)",
              "\\s+",
              ",")
          .map(Pattern::compile)
          .toList();
  private static final Pattern PART = Pattern.compile("(.+)\\.([123])");

  /**
   * Degrees are usually those of one region; what spreads further, from near the origin, may be a
   * plane.
   */
  private static final double REGION = 5;

  private final int column;
  private final String name;
  private final List<String> cells;
  private final List<List<String>> pairs;

  private PairColumn(ColumnNames names, int column) {
    this.column = column;
    name = names.names.get(column);
    cells = names.rows.values(column);
    pairs = cells.stream().map(PairColumn::split).filter(pair -> !pair.isEmpty()).toList();
  }

  /** Whether a field of this name may hold a whole position. */
  public static boolean isNamed(String name) {
    List<String> words = ColumnRole.allWords(name);
    String key = String.join("", words);
    return words.stream().anyMatch(word -> POSITION.matcher(word).matches() || PLANE.contains(word))
        || LATITUDE_FIRST.matcher(key).matches()
        || LONGITUDE_FIRST.matcher(key).matches();
  }

  /** Those that hold positions by their names and their first values. */
  static List<PairColumn> find(ColumnNames names) {
    return names
        .all()
        .filter(column -> isNamed(names.names.get(column)))
        .boxed()
        .flatMap(column -> at(names, column).stream())
        .toList();
  }

  static Optional<PairColumn> at(ColumnNames names, int column) {
    // 1,5 is more likely one number.
    return Optional.of(new PairColumn(names, column))
        .filter(
            own ->
                2 * own.pairs.size() > own.cells.size()
                    && !own.cells.stream().allMatch(cell -> cell.matches("-?\\d+[, ]\\d+")));
  }

  /**
   * Gives a role to the part that a name such as location.2 stands for; false if it stands for
   * none.
   */
  static boolean takePart(ColumnNames names, String name, ColumnRole role, LayoutDraft draft) {
    Matcher part = PART.matcher(name);
    List<Integer> found = part.matches() ? names.named(part.group(1)) : List.of();
    if (found.size() == 1) {
      new PairColumn(names, found.get(0)).take(role, Integer.parseInt(part.group(2)) - 1, draft);
    }
    return found.size() == 1;
  }

  /** Empty unless the text is two or three coordinates. */
  private static List<String> split(String cell) {
    if (cell.length() > LONGEST) {
      return List.of();
    }
    Matcher wkt = WKT.matcher(cell);
    if (wkt.matches()) {
      List<String> values = List.of(requireNonNullElse(wkt.group(3), "").trim().split("\\s+", -1));
      int count = Math.min(values.size(), wkt.group(2).equalsIgnoreCase("M") ? 2 : 3);
      return (count > 1 && values.stream().allMatch(Numbers::isPlain))
          ? values.subList(0, count)
          : List.of();
    }
    String inner =
        cell.matches("[(\\[].*[)\\]]") ? cell.substring(1, cell.length() - 1).trim() : cell;
    return BETWEEN.stream()
        .map(between -> List.of(between.split(inner, -1)))
        .filter(values -> values.size() == 2 || values.size() == 3)
        .filter(
            values ->
                values.stream()
                    .allMatch(
                        value ->
                            Numbers.isPlain(value.replace(',', '.')) || Angles.isWritten(value)))
        .findFirst()
        .orElse(List.of());
  }

  /** A cell that is no pair stays whole, to be refused as no number. */
  private static String part(String cell, int place) {
    List<String> values = split(cell);
    if (values.isEmpty()) {
      return cell.matches("(?i)POINT\\s+EMPTY|\\[[, ]*]|,")
          ? ""
          : Numbers.isPlain(cell) ? "[" + cell + "]" : cell;
    }
    return place < values.size() ? values.get(place) : "";
  }

  private void take(ColumnRole role, int place, LayoutDraft draft) {
    draft.derive(role, name + "." + (place + 1), row -> part(row.text(column), place));
  }

  int column() {
    return column;
  }

  /** The flag that reads this column. */
  String advice() {
    return holdsDegrees() ? Advice.columns("lat", name, "lon", name) : plane();
  }

  boolean holdsDegrees() {
    return looksLikeDegrees() || Angles.isWritten(pairs.get(0).get(0));
  }

  /** Whether its first two parts are the values of two other columns, in either order. */
  boolean repeats(FirstRows rows, List<Integer> others, double tolerance) {
    BiPredicate<String, String> holds =
        (pair, value) ->
            split(pair).isEmpty()
                || split(pair).stream().anyMatch(part -> isNear(part, value, tolerance));
    return others.stream().allMatch(other -> rows.share(column, other, holds) == 1);
  }

  /** Also where either is no number. */
  private static boolean isNear(String part, String value, double tolerance) {
    return !(Math.abs(TableNumbers.roughly(part) - TableNumbers.roughly(value)) > tolerance);
  }

  private DoubleSummaryStatistics range(int place) {
    return pairs.stream()
        .map(pair -> pair.get(place).replace(',', '.'))
        .filter(Numbers::isPlain)
        .mapToDouble(Double::parseDouble)
        .summaryStatistics();
  }

  private double size(int place) {
    return Math.max(range(place).getMax(), -range(place).getMin());
  }

  private boolean looksLikeDegrees() {
    double larger = Math.max(size(0), size(1));
    return larger > 1
        && larger <= 180
        && Math.min(size(0), size(1)) <= 90
        && pairs.stream().anyMatch(pair -> pair.get(0).matches(".*[.,]\\d\\d.*"))
        && ColumnRole.allWords(name).stream().noneMatch(PLANE::contains);
  }

  /**
   * Reads the column as degrees or as plane coordinates, whichever is asked for or else seems
   * meant.
   */
  void take(ReadOptions options, LayoutDraft draft) {
    Matcher wkt = WKT.matcher(cells.stream().filter(WKT.asMatchPredicate()).findFirst().orElse(""));
    String system = wkt.matches() ? requireNonNullElse(wkt.group(1), "") : "";
    String key = String.join("", ColumnRole.allWords(name));
    boolean stated =
        options.names(ColumnRole.LAT)
            || new CoordinateSystem("EPSG:" + system).isGeographic()
            || LATITUDE_FIRST.matcher(key).matches()
            || LONGITUDE_FIRST.matcher(key).matches()
            || pairs.stream().anyMatch(pair -> Angles.isWritten(pair.get(0)));
    if (system.equals("3857") && !options.names(ColumnRole.X)) {
      unproject(ColumnRole.LON, 0, CoordinateSystem::mercatorLongitude, draft);
      unproject(ColumnRole.LAT, 1, CoordinateSystem::mercatorLatitude, draft);
    } else if (options.names(ColumnRole.X)
        || !(stated || (system.isEmpty() && looksLikeDegrees()))) {
      take(ColumnRole.X, 0, draft);
      take(ColumnRole.Y, 1, draft);
      if (options.names(ColumnRole.X) ? options.names(ColumnRole.Z) : pairs.get(0).size() > 2) {
        take(ColumnRole.Z, 2, draft);
      }
      if (!system.isEmpty()) {
        new CoordinateSystem("EPSG:" + system)
            .asPlane(options.names(ColumnRole.X), plane())
            .ifPresent(draft.remarks::add);
      }
    } else {
      takeDegrees(wkt.matches(), key, draft);
      new CoordinateSystem("EPSG:" + system).onTerrain().ifPresent(draft.remarks::add);
      if (!stated
          && Stream.of(range(0), range(1))
              .allMatch(
                  axis ->
                      axis.getMax() - axis.getMin()
                          > Math.max(REGION, Math.max(axis.getMin(), -axis.getMax())))) {
        draft.remarks.add(
            Doubt.DEGREES.of(
                BadInput.quote(name)
                    + " may be degrees or a plane's coordinates; "
                    + Advice.columns("lat", name + ".1", "lon", name + ".2")
                    + " reads degrees with the latitude first, and "
                    + plane()
                    + " reads plane coordinates"));
      }
    }
  }

  private String plane() {
    return Advice.columns("x", name + ".1", "y", name + ".2");
  }

  private void unproject(
      ColumnRole role, int place, DoubleUnaryOperator inverse, LayoutDraft draft) {
    draft.derive(
        role,
        name + " in EPSG:3857",
        row -> {
          String text = part(row.text(column), place);
          return Numbers.isPlain(text)
              ? Double.toString(inverse.applyAsDouble(Double.parseDouble(text)))
              : text;
        });
  }

  /** WKT and JSON's arrays put the longitude first, and people the latitude. */
  private void takeDegrees(boolean isWkt, String key, LayoutDraft draft) {
    char letter = Angles.hemisphere(pairs.get(0).get(0));
    boolean first =
        letter == 'N'
            || letter == 'S'
            || (letter == ' ' && (LATITUDE_FIRST.matcher(key).matches() || size(1) > 90));
    boolean second =
        letter == 'E' || letter == 'W' || LONGITUDE_FIRST.matcher(key).matches() || size(0) > 90;
    int latitude = isWkt ? 1 : first ? 0 : (second || cells.get(0).startsWith("[")) ? 1 : 0;
    take(ColumnRole.LAT, latitude, draft);
    take(ColumnRole.LON, 1 - latitude, draft);
    if (!isWkt && !first && !second) {
      String one = name + "." + (latitude + 1);
      String other = name + "." + (2 - latitude);
      draft.remarks.add(
          Remark.note(
              BadInput.quote(name)
                  + " was read with the "
                  + (latitude == 0 ? "latitude" : "longitude")
                  + " first; "
                  + Advice.columns("lat", other, "lon", one)
                  + " turns it round"));
    }
  }
}
