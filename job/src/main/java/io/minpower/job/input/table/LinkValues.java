package io.minpower.job.input.table;

import io.minpower.job.input.network.LinkOptions;
import io.minpower.job.input.network.Weights;
import io.minpower.job.input.text.Advice;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.Remark;
import io.minpower.job.words.BadInput;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Chooses the column that holds a link's value, by names, values and flags, and those that go with
 * it.
 */
final class LinkValues {
  /** Among equals the earlier wins: a loss needs no transmit power. */
  private static final List<ColumnRole> DECIBELS =
      List.of(ColumnRole.LOSS, ColumnRole.GAIN, ColumnRole.RSSI, ColumnRole.SNR);

  private static final Set<String> BACKWARDS =
      Set.of("remote", "reverse", "rev", "back", "return", "peer", "far", "ba");

  private static final double MOST_DBM = 40;

  /** A column in a role. */
  record Value(ColumnRole role, int column) {}

  private final ColumnNames names;
  private final LinkOptions options;
  private final LayoutDraft draft;

  /** The likeliest first. */
  private final List<Value> decibels;

  LinkValues(ColumnNames names, LinkOptions options, LayoutDraft draft) {
    this.names = names;
    this.options = options;
    this.draft = draft;
    List<Value> all =
        DECIBELS.stream()
            .filter(role -> !draft.has(ColumnRole.SENT) || unit(role).isReceived())
            .flatMap(role -> names.fitting(role).stream().map(column -> new Value(role, column)))
            .filter(value -> !draft.columns.containsValue(value.column))
            .toList();
    Map<Value, Integer> scores =
        all.stream().collect(Collectors.toMap(value -> value, value -> score(value, all)));
    decibels =
        all.stream().sorted(Comparator.<Value, Integer>comparing(scores::get).reversed()).toList();
  }

  private static Weights unit(ColumnRole role) {
    return role.unit().orElseThrow();
  }

  /**
   * Values count most, then the flags, then being no SNR, the forward direction, being no extreme,
   * and the name.
   */
  private int score(Value value, List<Value> all) {
    Double sent = options.measuredAt();
    boolean asked =
        value.role == ColumnRole.SNR
            ? options.noiseFloor() != null
            : sent != null
                && options.noiseFloor() == null
                && (value.role == ColumnRole.RSSI
                    || names.key(value.column).matches(".*(path|db|attenuation).*")
                    || all.stream()
                        .anyMatch(
                            other ->
                                other.role == ColumnRole.RSSI
                                    && Math.abs(offset(value, other) - sent) < 1));
    int fit =
        Stream.of(names.words(value.column), ColumnRole.ownWords(names.names.get(value.column)))
                .anyMatch(words -> value.role.fit(words) == ColumnRole.Fit.WHOLE)
            ? 1
            : 0;
    return isPlausible(value)
        ? (asked ? 32 : 0)
            + (value.role == ColumnRole.SNR ? 0 : 16)
            + (isBackwards(value) ? 0 : 8)
            + (isExtreme(value) ? 0 : 4)
            + fit
        : -1;
  }

  /** Lost packets and the gains of antennas go by the same names as those of a path. */
  private boolean isPlausible(Value value) {
    double median = names.rows.median(value.column);
    if (unit(value.role).isReceived()) {
      return !(names.key(value.column).equals("received") && median > 0);
    }
    return Double.isNaN(median)
        || (value.role == ColumnRole.LOSS ? median : -median) >= Weights.LEAST_LOSS;
  }

  private boolean isExtreme(Value value) {
    return names.words(value.column).stream()
        .anyMatch(word -> word.matches("m(in|ax)(imum)?|peak|best|worst"));
  }

  /** Whether the table is also about packets and their delays. */
  private boolean countsPackets() {
    return names
        .all()
        .anyMatch(
            column ->
                names
                        .key(column)
                        .matches(
                            "(packets?|pkts?)?(received|recv|lost|pdr|prr|latency|jitter|rtt)(ms)?|packets|pkts")
                    && !(names.rows.median(column) < 0));
  }

  private boolean isBackwards(Value value) {
    return ColumnRole.ownWords(names.names.get(value.column)).stream()
        .anyMatch(BACKWARDS::contains);
  }

  /**
   * How much more loss one column gives than another, if that is the same on all first rows; else
   * NaN.
   */
  private double offset(Value one, Value other) {
    DoubleSummaryStatistics gaps =
        names.rows.combined(
            one.column,
            other.column,
            (a, b) ->
                (one.role == ColumnRole.LOSS ? a : -a) - (other.role == ColumnRole.LOSS ? b : -b));
    return (gaps.getCount() > 1 && gaps.getMax() - gaps.getMin() <= 1)
        ? gaps.getAverage()
        : Double.NaN;
  }

  /** The likeliest column of decibels, if its values could be those of a path. */
  Optional<Value> inDecibels() {
    return decibels.stream().findFirst().filter(this::isPlausible);
  }

  /**
   * The one that the user named, or else decibels for a radio and costs without one, or else what
   * there is.
   */
  Optional<Value> best() {
    Optional<Value> cost =
        names.best(ColumnRole.WEIGHT).stream()
            .findFirst()
            .map(column -> new Value(ColumnRole.WEIGHT, column));
    boolean onlyDecibels = draft.has(ColumnRole.SENT) || draft.has(ColumnRole.REVERSE);
    boolean wanted = onlyDecibels || options.prefersDecibels() || cost.isEmpty();
    return named()
        .or(
            () ->
                (wanted && !decibels.isEmpty())
                    ? Optional.of(decibels.get(0))
                    : onlyDecibels ? Optional.empty() : cost);
  }

  /** Beside packets received, a column named only sent counts packets too. */
  private boolean hasPowerSent() {
    return names.best(ColumnRole.SENT).stream()
        .anyMatch(
            column ->
                !names.key(column).equals("sent")
                    || !(countsPackets() || names.rows.median(column) > MOST_DBM));
  }

  private Optional<Value> named() {
    return Stream.concat(Stream.of(ColumnRole.WEIGHT), DECIBELS.stream())
        .flatMap(role -> draft.own(role).stream().map(column -> new Value(role, column)))
        .findFirst();
  }

  /** The flags that read a column, with examples of those that it needs besides. */
  String advice(Value value, Map<ColumnRole, Integer> others) {
    Map<ColumnRole, Integer> columns = new LinkedHashMap<>(others);
    columns.put(value.role, value.column);
    double weakest =
        names.rows.combined(value.column, value.column, (own, same) -> Math.abs(own)).getMax();
    return names.advice(columns)
        + value
            .role
            .unit()
            .map(unit -> options.lackingFor(unit, hasPowerSent(), weakest))
            .orElse("");
  }

  /** Takes the best one, and tells of a second that neither the values nor the flags rule out. */
  void take(long line) {
    Value best = best().orElseThrow();
    if (named().isPresent()) {
      return;
    }
    boolean cost = best.role == ColumnRole.WEIGHT;
    List<Value> others =
        (cost
                ? names.best(best.role).stream()
                    .map(column -> new Value(best.role, column))
                    .toList()
                : decibels)
            .stream().filter(other -> !other.equals(best)).toList();
    for (Value other : others) {
      if (other.role == best.role && (cost || score(other, decibels) == score(best, decibels))) {
        throw new BadInput(
            line,
            names.quoted(best.column)
                + " and "
                + names.quoted(other.column)
                + " are ambiguous: either may be the "
                + best.role.label()
                + "; choose, as in "
                + advice(best, Map.of())
                + (cost
                    ? ""
                    : ", or if they are a link's two directions give "
                        + advice(best, Map.of(ColumnRole.REVERSE, other.column))));
      }
    }
    draft.columns.put(best.role, best.column);
    others.stream()
        .filter(
            other ->
                !cost
                    && isPlausible(other)
                    && other.role != ColumnRole.SNR
                    && !(isBackwards(other) && !isBackwards(best)))
        .filter(
            other ->
                other.role == best.role
                    ? !(Math.abs(offset(best, other)) < 1)
                    : Double.isNaN(offset(best, other))
                        && !(options.isMeasured() && unit(best.role).isReceived()))
        .findFirst()
        .ifPresent(
            other ->
                draft.remarks.add(
                    Doubt.COLUMNS.of(
                        names.quoted(best.column)
                            + " seems to be the links' "
                            + best.role.label()
                            + ", but "
                            + names.quoted(other.column)
                            + " does not agree with it; "
                            + advice(best, Map.of())
                            + " reads the first, and "
                            + advice(other, Map.of())
                            + " reads the other")));
    if (names.key(best.column).equals("loss")
        && countsPackets()
        && names.rows.median(best.column) >= Weights.LEAST_LOSS
        && others.stream().noneMatch(this::isPlausible)) {
      draft.remarks.add(
          Doubt.LOSSES.of(
              names.quoted(best.column)
                  + " stands among figures of packets, and may count lost ones; if it is a path's loss in dB, "
                  + advice(best, Map.of())
                  + " confirms that"));
    }
    if (best.role == ColumnRole.RSSI) {
      names.best(ColumnRole.SNR).stream()
          .findFirst()
          .ifPresent(column -> draft.columns.put(ColumnRole.OTHER_SNR, column));
    }
  }

  /**
   * Adds what goes with decibels: the power sent, the other direction, and whether a packet was
   * relayed.
   */
  void complete(long line) {
    Value value = named().orElseThrow();
    if (value.role == ColumnRole.WEIGHT) {
      return;
    }
    if (unit(value.role).isReceived() && hasPowerSent()) {
      names.take(List.of(ColumnRole.SENT), draft, line);
    }
    decibels.stream()
        .filter(
            other ->
                other.role == value.role
                    && isBackwards(other)
                    && !isBackwards(value)
                    && isPlausible(other)
                    && !draft.has(ColumnRole.REVERSE))
        .findFirst()
        .ifPresent(
            other -> {
              draft.columns.put(ColumnRole.REVERSE, other.column);
              draft.remarks.add(
                  Remark.note(
                      names.quoted(other.column)
                          + " was read as the other direction of each link"));
            });
    names.best(ColumnRole.HOPS).stream()
        .filter(column -> !names.key(column).equals("hops"))
        .findFirst()
        .ifPresent(column -> draft.columns.putIfAbsent(ColumnRole.HOPS, column));
    draft.watchFirst(ColumnRole.DELIVERY, names.best(ColumnRole.DELIVERY));
    names
        .all()
        .filter(
            column ->
                !draft.has(ColumnRole.HOPS)
                    && names.key(column).matches(".*hop(s|count|limit)?")
                    && names.rows.varies(column))
        .findFirst()
        .ifPresent(
            column ->
                draft.remarks.add(
                    Doubt.HOPS.of(
                        "the rows differ in "
                            + names.quoted(column)
                            + ", and a relayed packet measures its last relay and not the pair; if 0 means direct, "
                            + Advice.columns("hops", names.names.get(column))
                            + " leaves the others out, and else remove them from the file")));
  }

  /**
   * Why a table of links has no value to read; it offers only a column that name and values both
   * speak for.
   */
  String lack() {
    return "the graph has no weights: none of "
        + names.listed()
        + " is named weight, cost, distance, loss, gain, rssi or snr"
        + names
            .all()
            .boxed()
            .flatMap(column -> remark(column).stream())
            .limit(3)
            .collect(Collectors.joining())
        + "; if another is a cost, name it with --columns, in the form weight=NAME";
  }

  private Optional<String> remark(int column) {
    String name = names.names.get(column);
    String key = names.key(column);
    if (key.matches(".*(" + ColumnRole.NO_SIGNAL + ").*")) {
      return Optional.of("; " + names.quoted(column) + " is not the strength of the link");
    }
    if (key.matches(".*(level|signal|dbm|power).*")
        && names.rows.median(column) < -2 * Weights.LEAST_LOSS) {
      return Optional.of(
          "; "
              + advice(new Value(ColumnRole.RSSI, column), Map.of())
              + " reads "
              + names.quoted(column)
              + " as received strengths");
    }
    if (key.matches("etx|ett|metric|latency(ms)?|delay(ms)?|energy|price")) {
      return Optional.of(
          "; "
              + advice(new Value(ColumnRole.WEIGHT, column), Map.of())
              + " takes "
              + names.quoted(column));
    }
    return ColumnRole.isQuality(name)
        ? Optional.of("; " + names.quoted(column) + " is no cost, since higher is better")
        : key.matches(".*(loss|gain).*")
            ? Optional.of("; " + names.quoted(column) + " is not a path's, in dB")
            : Optional.empty();
  }
}
