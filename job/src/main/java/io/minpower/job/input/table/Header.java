package io.minpower.job.input.table;

import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.text.Angles;
import io.minpower.job.input.text.BadInput;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the one reading of a table's columns, or says why there is none. */
public final class Header {
  private static final Set<String> RADIO_ENDS = Set.of("tx", "sender", "transmitter");

  private final ColumnNames names;
  private final long line;

  public Header(List<String> names, long line, FirstRows rows) {
    this.names = new ColumnNames(names, rows);
    this.line = line;
  }

  /** Whether the columns hold coordinates or edges at all. */
  public boolean isMeaningful() {
    return hasPoints() || hasEnds();
  }

  public boolean hasPoints() {
    return names.has(ColumnRole.X)
        || names.has(ColumnRole.LAT)
        || names.has(ColumnRole.LON)
        || !PairColumn.find(names).isEmpty();
  }

  public boolean hasEnds() {
    return names.has(ColumnRole.SOURCE) && names.has(ColumnRole.TARGET);
  }

  /** Whether the first rows are plainly data, of whatever meaning. */
  public boolean hasNumbers() {
    return names.numeric().size() > 1;
  }

  public Optional<Integer> id() {
    return names.id();
  }

  /** Empty where {@link #layout} would refuse. */
  public Optional<NetworkData.Shape> shape(ReadOptions options) {
    try {
      return Optional.of(layout(options).shape());
    } catch (BadInput none) {
      return Optional.empty();
    }
  }

  public ColumnLayout layout(ReadOptions options) {
    LayoutDraft draft = new LayoutDraft(names.names);
    ColumnChoice choice = options.columns();
    if (choice != null && !follow(choice, options, draft)) {
      return overridden(choice);
    }
    if (ColumnLayout.shapeOf(draft.columns.keySet()).isEmpty()) {
      choose(options, draft);
    }
    if (draft.has(ColumnRole.RSSI) && names.has(ColumnRole.SENT)) {
      take(List.of(ColumnRole.SENT), draft);
    }
    if (!draft.has(ColumnRole.SOURCE)) {
      names
          .id()
          .filter(column -> !draft.columns.containsValue(column))
          .ifPresent(column -> draft.columns.putIfAbsent(ColumnRole.ID, column));
    }
    names.best(ColumnRole.INSTANCE).stream()
        .filter(column -> !draft.columns.containsValue(column))
        .findFirst()
        .ifPresent(column -> draft.columns.putIfAbsent(ColumnRole.INSTANCE, column));
    HeaderDoubts.watchFrame(names, draft);
    names.angles.complete(draft, ColumnRole.LAT);
    names.angles.complete(draft, ColumnRole.LON);
    return draft.build();
  }

  /**
   * Takes the columns that the user names; false if the list can only be meant column by column.
   */
  private boolean follow(ColumnChoice choice, ReadOptions options, LayoutDraft draft) {
    for (Map.Entry<ColumnRole, Integer> entry : choice.places().entrySet()) {
      ColumnRole role = entry.getKey();
      String name = choice.name(entry.getValue());
      List<Integer> found = names.named(name);
      boolean bare =
          found.isEmpty()
              && (choice.isBare(entry.getValue()) || name.equalsIgnoreCase(role.label()));
      if (bare) {
        found = role == ColumnRole.ID ? names.id().stream().toList() : names.best(role);
      }
      if (draft.has(role) || (role.isCoordinate() && takePair(found, bare, options, draft))) {
        continue;
      }
      if (found.size() == 1) {
        draft.columns.put(role, found.get(0));
      } else if (choice.byName() && !PairColumn.takePart(names, name, role, draft)) {
        throw new BadInput(
            line,
            "--columns names "
                + BadInput.quote(name)
                + ", which is not exactly one of "
                + names.listed());
      } else if (!choice.byName() && role != ColumnRole.ID) {
        return false;
      }
    }
    return true;
  }

  /** Where the column asked for is one of whole positions, or there is no other. */
  private boolean takePair(
      List<Integer> found, boolean bare, ReadOptions options, LayoutDraft draft) {
    List<PairColumn> pairs =
        (bare && found.isEmpty())
            ? PairColumn.find(names)
            : found.stream()
                .filter(
                    column ->
                        !names.rows.all(
                            column,
                            text -> TableNumbers.looksNumeric(text) && !text.contains(", ")))
                .flatMap(column -> PairColumn.at(names, column).stream())
                .toList();
    if (pairs.size() != 1 || !draft.columns.isEmpty()) {
      return false;
    }
    pairs.get(0).take(options, draft);
    return true;
  }

  /** Takes the user's list column by column, unless the header plainly says something else. */
  private ColumnLayout overridden(ColumnChoice choice) {
    boolean contradicted =
        choice.places().entrySet().stream()
            .anyMatch(
                entry ->
                    entry.getValue() < names.names.size()
                        && ColumnRole.of(names.words(entry.getValue()))
                            .filter(
                                own ->
                                    isMeaningful() && own.isNumber() != entry.getKey().isNumber())
                            .isPresent());
    if (choice.width() != names.names.size() || contradicted) {
      throw new BadInput(
          line,
          "--columns does not fit the header "
              + names.listed()
              + "; give each column's name after its meaning and an =");
    }
    return new ColumnLayout(choice.places(), names.names, List.of());
  }

  /** Completes the draft from the names. */
  private void choose(ReadOptions options, LayoutDraft draft) {
    List<List<ColumnRole>> readings = readings(options, draft);
    if (readings.size() > 1) {
      throw new BadInput(
          line,
          "the columns "
              + names.listed()
              + " are ambiguous: they have more than one reading; choose with "
              + readings.stream()
                  .map(roles -> advice(roles, draft))
                  .collect(Collectors.joining(" or ")));
    }
    if (readings.isEmpty()) {
      chooseOther(options, draft);
    } else {
      take(readings.get(0), draft);
    }
    takeMarkedDegrees(options, draft);
    HeaderDoubts.tell(names, options, draft);
  }

  private List<List<ColumnRole>> readings(ReadOptions options, LayoutDraft draft) {
    Predicate<ColumnRole> has = role -> draft.has(role) || names.has(role);
    ColumnRole value = linkValue(options.links().prefersDecibels(), draft);
    boolean earth = has.test(ColumnRole.LAT) && has.test(ColumnRole.LON);
    boolean plane = has.test(ColumnRole.X) && has.test(ColumnRole.Y);
    boolean graph = has.test(ColumnRole.SOURCE) && has.test(ColumnRole.TARGET) && has.test(value);
    if (options.asksForPoints() || options.asksForLinks()) {
      earth &= options.names(ColumnRole.LAT, ColumnRole.LON);
      plane &= options.names(ColumnRole.X, ColumnRole.Y, ColumnRole.Z);
      graph &= options.asksForLinks();
    } else {
      plane &= !(earth && names.fit(ColumnRole.X) == ColumnRole.Fit.FAINT);
      // A list of positions may well have columns tx and rx, of packets.
      graph =
          graph
              && !((earth || plane)
                  && RADIO_ENDS.containsAll(names.words(names.best(ColumnRole.SOURCE).get(0))));
      // Two of each coordinate are those of each edge's two ends.
      boolean ofEnds = graph && names.best(earth ? ColumnRole.LAT : ColumnRole.X).size() > 1;
      graph &= value == ColumnRole.WEIGHT || !(earth || plane) || ofEnds;
      earth &= !ofEnds;
      plane &= !ofEnds;
    }
    List<List<ColumnRole>> readings = new ArrayList<>();
    if (plane) {
      readings.add(
          hasDepth()
              ? List.of(ColumnRole.X, ColumnRole.Y, ColumnRole.Z)
              : List.of(ColumnRole.X, ColumnRole.Y));
    }
    if (earth) {
      readings.add(List.of(ColumnRole.LAT, ColumnRole.LON));
    }
    if (graph) {
      readings.add(List.of(ColumnRole.SOURCE, ColumnRole.TARGET, value));
    }
    return readings;
  }

  /** Whole positions in one column, or points on a line; else the refusal. */
  private void chooseOther(ReadOptions options, LayoutDraft draft) {
    boolean open = !options.asksForPoints() && !options.asksForLinks();
    List<PairColumn> pairs = open ? PairColumn.find(names) : List.of();
    if (pairs.size() == 1) {
      pairs.get(0).take(options, draft);
    } else if (hasEnds() && !options.asksForPoints()) {
      throw new BadInput(
          line,
          "the graph has no weights: none of "
              + names.listed()
              + " is named weight, cost, distance, loss, gain or rssi"
              + guess(List.of(ColumnRole.WEIGHT))
                  .map(flag -> "; name one, as in " + flag)
                  .orElse(""));
    } else if (pairs.size() > 1) {
      throw new BadInput(
          line,
          names.quoted(pairs.get(0).column())
              + " and "
              + names.quoted(pairs.get(1).column())
              + " are ambiguous: either may be the position; choose one, as in "
              + pairs.get(0).advice());
    } else if (open
        && names.fit(ColumnRole.X) == ColumnRole.Fit.WHOLE
        && names.names.size()
            == 1 + names.best(ColumnRole.ID).size() + names.best(ColumnRole.INSTANCE).size()) {
      take(List.of(ColumnRole.X), draft);
    } else {
      throw new BadInput(
          line,
          "the columns "
              + names.listed()
              + " hold neither x and y, nor latitude and longitude, nor source, target and weight; name them with "
              + guess(List.of(ColumnRole.X, ColumnRole.Y))
                  .map(flag -> "their meanings, as in " + flag)
                  .orElse("--columns"));
    }
  }

  /** A flag that gives these roles to the first columns of numbers that are no ids. */
  private Optional<String> guess(List<ColumnRole> roles) {
    List<Integer> free =
        names.numeric().stream()
            .filter(
                column ->
                    Stream.of(ColumnRole.ID, ColumnRole.SOURCE, ColumnRole.TARGET)
                        .noneMatch(role -> names.best(role).contains(column)))
            .toList();
    Map<ColumnRole, Integer> columns = new EnumMap<>(ColumnRole.class);
    IntStream.range(0, Math.min(roles.size(), free.size()))
        .forEach(place -> columns.put(roles.get(place), free.get(place)));
    return free.size() < roles.size() ? Optional.empty() : Optional.of(names.advice(columns));
  }

  /** Degree signs under x and y say what those are. */
  private void takeMarkedDegrees(ReadOptions options, LayoutDraft draft) {
    Optional<Integer> x = draft.own(ColumnRole.X);
    Optional<Integer> y = draft.own(ColumnRole.Y);
    if (x.isPresent()
        && y.isPresent()
        && !options.asksForPoints()
        && names.rows.all(
            x.get(), text -> Angles.isWritten(text) && text.matches(".*[\u00b0\u00baNSEW].*"))) {
      boolean latitudeFirst =
          "NS".indexOf(Angles.hemisphere(names.rows.values(x.get()).get(0))) >= 0;
      draft.columns.keySet().removeIf(ColumnRole::isCoordinate);
      draft.columns.put(ColumnRole.LAT, (latitudeFirst ? x : y).orElseThrow());
      draft.columns.put(ColumnRole.LON, (latitudeFirst ? y : x).orElseThrow());
    }
  }

  /**
   * The column that a link's value is in. A loss needs no transmit power, so it comes before a
   * strength.
   */
  private ColumnRole linkValue(boolean prefersDecibels, LayoutDraft draft) {
    Optional<ColumnRole> decibels =
        Stream.of(ColumnRole.LOSS, ColumnRole.GAIN, ColumnRole.RSSI)
            .filter(names::has)
            .max(Comparator.comparing(names::fit));
    return Stream.of(ColumnRole.WEIGHT, ColumnRole.LOSS, ColumnRole.GAIN, ColumnRole.RSSI)
        .filter(draft::has)
        .findFirst()
        .or(
            () ->
                draft.has(ColumnRole.SENT)
                    ? Optional.of(ColumnRole.RSSI)
                    : decibels.filter(role -> prefersDecibels || !names.has(ColumnRole.WEIGHT)))
        .orElse(ColumnRole.WEIGHT);
  }

  /**
   * A z within a longer name counts if that name is x's but for the letter: mote_z, not z_score.
   */
  private boolean hasDepth() {
    return names.fit(ColumnRole.Z) == ColumnRole.Fit.WHOLE
        || names.best(ColumnRole.Z).stream()
            .map(
                column ->
                    names.words(column).stream()
                        .map(word -> word.equals("z") ? "x" : word)
                        .toList())
            .anyMatch(
                asX -> names.best(ColumnRole.X).stream().map(names::words).anyMatch(asX::equals));
  }

  /** Gives each role that is still open the one column that fits it best. */
  private void take(List<ColumnRole> roles, LayoutDraft draft) {
    for (ColumnRole role : roles) {
      List<Integer> found = names.best(role);
      if (!draft.has(role) && found.size() > 1) {
        throw new BadInput(
            line,
            names.quoted(found.get(0))
                + " and "
                + names.quoted(found.get(1))
                + " are ambiguous: either may be the "
                + role.label()
                + "; choose, as in "
                + advice(roles, draft));
      }
      if (!draft.has(role) && draft.columns.containsValue(found.get(0))) {
        throw new BadInput(
            line,
            "--columns gives "
                + names.quoted(found.get(0))
                + " another meaning, and no column is left for the "
                + role.label());
      }
      draft.columns.computeIfAbsent(role, open -> found.get(0));
    }
  }

  /** The flag for the first columns that fit these roles. */
  private String advice(List<ColumnRole> roles, LayoutDraft draft) {
    Map<ColumnRole, Integer> columns = new LinkedHashMap<>();
    roles.forEach(
        role ->
            draft
                .own(role)
                .or(() -> names.best(role).stream().findFirst())
                .ifPresent(column -> columns.put(role, column)));
    return names.advice(columns);
  }
}
