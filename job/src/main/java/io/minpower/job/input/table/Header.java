package io.minpower.job.input.table;

import io.minpower.job.input.network.LinkOptions;
import io.minpower.job.input.text.Angles;
import io.minpower.job.model.NetworkData;
import io.minpower.job.words.BadInput;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the one reading of a table's columns, or says why there is none. */
public final class Header {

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

  /** The same, or nodes by their ids where such a list is wanted. */
  public boolean isMeaningful(ReadOptions options) {
    return isMeaningful() || (options.isList() && names.names.size() > 1 && names.id().isPresent());
  }

  public boolean hasPoints() {
    return names.has(ColumnRole.X)
        || names.has(ColumnRole.LAT)
        || names.has(ColumnRole.LON)
        || !PairColumn.find(names).isEmpty();
  }

  public boolean hasEnds() {
    return hasPlainEnds()
        || hasMeasuredLinks()
        || (names.best(ColumnRole.WEIGHT).stream()
                .anyMatch(column -> names.key(column).matches(".*(weight|cost|dist).*"))
            && !Ends.all(names, new LayoutDraft(names.names)).isEmpty());
  }

  /** Whether the names alone say so. */
  public boolean hasPlainEnds() {
    return names.has(ColumnRole.SOURCE) && names.has(ColumnRole.TARGET);
  }

  public boolean hasMeasuredLinks() {
    LayoutDraft draft = new LayoutDraft(names.names);
    return new LinkValues(names, LinkOptions.DEFAULTS, draft).inDecibels().isPresent()
        && !Ends.all(names, draft).isEmpty();
  }

  /** Whether the first rows are plainly data, of whatever meaning. */
  public boolean hasNumbers() {
    return names.all().filter(column -> names.rows.all(column, TableNumbers::looksNumeric)).count()
        > 1;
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
    if (ColumnLayout.shapeOf(draft.columns.keySet()).isEmpty()
        && (!options.isList() || hasPoints() || options.asksForPoints())) {
      choose(options, draft);
    }
    if (draft.has(ColumnRole.SOURCE)) {
      new LinkValues(names, options.links(), draft).complete(line);
    } else {
      takeId(options, draft);
    }
    draft.watchFirst(ColumnRole.INSTANCE, names.best(ColumnRole.INSTANCE));
    names.angles.complete(draft, line);
    return draft.build();
  }

  /**
   * For a format that says which fields hold the position, and perhaps the id. Fields that the user
   * names come first.
   */
  ColumnLayout layout(ReadOptions options, Map<ColumnRole, String> stated) {
    LayoutDraft draft = new LayoutDraft(names.names);
    for (ColumnRole role : ColumnRole.values()) {
      List<Integer> named = options.nameOf(role).map(names::named).orElse(List.of());
      if (role.isCoordinate() && !named.isEmpty()) {
        draft.columns.put(role, named.get(0));
      }
    }
    boolean asked = ColumnLayout.shapeOf(draft.columns.keySet()).isPresent();
    draft.columns.keySet().removeIf(role -> !asked);
    String id = options.nameOf(ColumnRole.ID).orElse(null);
    if (id != null && !names.named(id).isEmpty()) {
      draft.columns.put(ColumnRole.ID, names.named(id).get(0));
    } else if (id != null && !id.equals("id")) {
      throw names.unknown(id, line);
    }
    stated.forEach(
        (role, name) -> {
          if (role.isCoordinate()
              ? !asked
              : draft.own(role).map(names.names::get).orElse(name).equals(name)) {
            draft.columns.put(role, names.names.indexOf(name));
            draft.stated.add(role);
          }
        });
    takeId(options, draft);
    return draft.build();
  }

  private void takeId(ReadOptions options, LayoutDraft draft) {
    new TraitColumns(names, draft).take(options, line);
    names
        .id(column -> !draft.own(ColumnRole.GATEWAY).equals(Optional.of(column)))
        .ifPresent(column -> draft.watch(ColumnRole.ID, column));
    if (options.isList() && !draft.has(ColumnRole.ID)) {
      throw new BadInput(
          line,
          "none of "
              + names.listed()
              + " is known to hold the nodes' ids; name the column with --columns, in the form id=NAME");
    }
    HeaderDoubts.watch(names, options, draft);
    new UnreadTraits(names, options, draft).tell();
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
      if (role.isTrait() && choice.byName()) {
        continue;
      }
      if (draft.has(role) || (role.isCoordinate() && takePair(found, bare, options, draft))) {
        continue;
      }
      if (found.size() == 1) {
        draft.columns.put(role, found.get(0));
      } else if (choice.byName()
          && !PairColumn.takePart(names, name, role, draft)
          && !names.angles.takeScaled(name, role, draft)) {
        throw names.unknown(name, line);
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
        choice.places().entrySet().stream().anyMatch(own -> belies(own.getValue(), own.getKey()));
    if (choice.width() != names.names.size() || contradicted) {
      throw new BadInput(
          line,
          "--columns does not fit the header "
              + names.listed()
              + "; give each column's name after its meaning and an =");
    }
    return new ColumnLayout(choice.places(), names.names, List.of());
  }

  private boolean belies(int column, ColumnRole role) {
    return column < names.names.size()
        && ColumnRole.of(names.words(column))
            .filter(own -> isMeaningful() && own.isNumber() != role.isNumber())
            .isPresent();
  }

  /** Completes the draft from the names and the first values. */
  private void choose(ReadOptions options, LayoutDraft draft) {
    LinkValues values = new LinkValues(names, options.links(), draft);
    List<Ends> ends = Ends.all(names, draft);
    List<Map<ColumnRole, Integer>> readings = readings(options, ends, values, draft);
    if (readings.size() > 1) {
      throw new BadInput(
          line,
          "the columns "
              + names.listed()
              + " are ambiguous: they have more than one reading; choose with "
              + readings.stream().map(names::advice).collect(Collectors.joining(" or ")));
    }
    if (readings.isEmpty()) {
      chooseOther(options, ends, values, draft);
    } else if (readings.get(0).containsKey(ColumnRole.SOURCE)) {
      Ends.take(ends, names, draft, line);
      values.take(line);
    } else {
      names.take(List.copyOf(readings.get(0).keySet()), draft, line);
    }
    takeMarkedDegrees(options, draft);
    HeaderDoubts.tell(names, options, ends, values, draft);
  }

  private List<Map<ColumnRole, Integer>> readings(
      ReadOptions options, List<Ends> ends, LinkValues values, LayoutDraft draft) {
    Predicate<ColumnRole> has = role -> draft.has(role) || names.has(role);
    Optional<LinkValues.Value> value = values.best();
    boolean earth = has.test(ColumnRole.LAT) && has.test(ColumnRole.LON);
    boolean plane = has.test(ColumnRole.X) && has.test(ColumnRole.Y);
    boolean graph = !ends.isEmpty() && value.isPresent();
    if (options.asksForPoints() || options.asksForLinks()) {
      earth &= options.names(ColumnRole.LAT, ColumnRole.LON);
      plane &= options.names(ColumnRole.X, ColumnRole.Y, ColumnRole.Z);
      graph &= options.asksForLinks();
    } else {
      plane &= !(earth && names.fit(ColumnRole.X) == ColumnRole.Fit.FAINT);
      boolean cost = value.filter(own -> own.role() == ColumnRole.WEIGHT).isPresent();
      // Two of each coordinate are those of a link's ends; and a flag may say that the rows are
      // measurements.
      boolean ofLinks =
          graph
              && (names.best(earth ? ColumnRole.LAT : ColumnRole.X).size() > 1
                  || (!cost
                      && options.links().isMeasured()
                      && values.inDecibels().isPresent()
                      && ends.get(0).isLikely(names)));
      // A list of positions may well have a gateway, or packets under tx and rx.
      graph &=
          ofLinks
              || ((earth || plane)
                  ? cost
                      && hasPlainEnds()
                      && !names.key(ends.get(0).source()).matches("tx|sender|transmitter")
                  : hasPlainEnds() || (!hasPoints() && (hasEnds() || !cost)));
      earth &= !ofLinks;
      plane &= !ofLinks;
    }
    List<Map<ColumnRole, Integer>> readings = new ArrayList<>();
    if (plane) {
      readings.add(
          names.first(
              hasDepth()
                  ? List.of(ColumnRole.X, ColumnRole.Y, ColumnRole.Z)
                  : List.of(ColumnRole.X, ColumnRole.Y),
              draft));
    }
    if (earth) {
      readings.add(names.first(List.of(ColumnRole.LAT, ColumnRole.LON), draft));
    }
    if (graph) {
      readings.add(new LinkedHashMap<>(ends.get(0).columns()));
      readings.get(readings.size() - 1).put(value.get().role(), value.get().column());
    }
    return readings;
  }

  /** Whole positions in one column, or points on a line; else the refusal. */
  private void chooseOther(
      ReadOptions options, List<Ends> ends, LinkValues values, LayoutDraft draft) {
    boolean open = !options.asksForPoints() && !options.asksForLinks();
    List<PairColumn> pairs = open ? PairColumn.find(names) : List.of();
    if (pairs.size() == 1) {
      pairs.get(0).take(options, draft);
    } else if (!options.asksForPoints()
        && values.best().isEmpty()
        && ends.stream().anyMatch(pair -> pair.rank() > 0 || pair.credit() > 0)) {
      throw new BadInput(line, values.lack());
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
      names.take(List.of(ColumnRole.X), draft, line);
    } else {
      throw new BadInput(
          line,
          "the columns "
              + names.listed()
              + " hold neither a position nor a pair of ends with a weight; if they do, name them with --columns, in the form x=NAME,y=NAME or lat=NAME,lon=NAME or u=NAME,v=NAME,cost=NAME");
    }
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
}
