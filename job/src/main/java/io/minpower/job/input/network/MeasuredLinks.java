package io.minpower.job.input.network;

import static java.util.Objects.requireNonNullElse;

import io.minpower.job.input.text.Limits;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.Measurement;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Remark;
import io.minpower.job.model.Symmetrize;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Values;
import io.minpower.job.words.Words;
import java.math.BigDecimal;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Settles the losses of measured links. An arc's measurements are averaged in dB, and a pair has
 * the loss of its worse direction. If any pair was measured both ways, silence in one direction
 * means that there is no link.
 */
final class MeasuredLinks {
  private static final int BYTES_PER_PAIR = 180;

  /** No radio hears less, in dBm; and no value in dB is so large. */
  private static final double FAINTEST = -200;

  private static final double ABSURD = 500;

  /** The flags that make these values a loss or a gain. */
  UnaryOperator<String> advice = name -> "--weights " + name;

  final Deliveries deliveries = new Deliveries();

  /** Over the single measurements, before those of an arc are averaged. */
  private final DoubleSummaryStatistics losses = new DoubleSummaryStatistics();

  /**
   * For each pair, the sum and the count from its lower end, and then those towards it; and the
   * sums of the powers sent.
   */
  private final Map<Long, double[]> pairs = new LinkedHashMap<>();

  private final SnrReadings snrs = new SnrReadings();

  /** The transmit powers that the file states. */
  private final DoubleSummaryStatistics stated = new DoubleSummaryStatistics();

  private final LinkOptions options;
  private final Weights unit;
  private boolean anyBothWays;
  private long placeholders;
  private double placeholder;
  private long zeros;

  /** The rows at a signed byte's least value, and the faintest of the others. */
  private long atLeastByte;

  private double faintest;

  /** Takes each arc in the end, if anybody asks for those. */
  private final @Nullable List<Measurement> log;

  /** Then also the arcs that were listed without a value, and the most that was sent on each. */
  private final Map<List<Integer>, Double> tried = new LinkedHashMap<>();

  MeasuredLinks(LinkOptions options, Weights unit, @Nullable List<Measurement> log) {
    this.log = log;
    this.options = options;
    this.unit = unit;
  }

  /** {@code sent} is the transmit power that the file states, or NaN. */
  void add(int tail, int head, double value, double sent, boolean bothWays, long line) {
    double power = power(sent);
    if ((unit.isReceived() && Double.isNaN(power))
        || (unit == Weights.SNR && options.noiseFloor() == null)) {
      throw new BadInput(
          line,
          (unit == Weights.SNR
                  ? "an SNR is no cost: it needs a radio, the receiver's noise floor,"
                  : "received strengths are no costs: they need a radio,")
              + " and the transmit power in dBm at which the links were measured; give your own values, as in"
              + options.lackingFor(unit, !Double.isNaN(sent), value));
    }
    if (tail == head || standsForNone(value)) {
      addUnheard(tail, head, sent, bothWays);
      return;
    }
    double signal =
        value + (unit == Weights.SNR ? requireNonNullElse(options.noiseFloor(), 0.0) : 0);
    double loss = unit == Weights.LOSS ? value : (unit.isReceived() ? power : 0) - signal;
    if (loss < 0) {
      throw new BadInput(
          line,
          "as "
              + Values.label(unit)
              + ", "
              + Words.number(value)
              + " makes a signal stronger than it was sent; "
              + likelyMeaning(value));
    }
    losses.accept(loss);
    if (unit == Weights.SNR) {
      snrs.add(value);
    }
    if (!Double.isNaN(sent)) {
      stated.accept(options.kind().sent(sent));
    }
    atLeastByte += (unit == Weights.RSSI && value == Byte.MIN_VALUE) ? 1 : 0;
    faintest = value == Byte.MIN_VALUE ? faintest : Math.min(faintest, value);
    double[] pair =
        pairs.computeIfAbsent(
            (long) Math.min(tail, head) * Limits.NODES + Math.max(tail, head),
            unused -> new double[6]);
    for (int side = 0; side < 4; side += 2) {
      if (bothWays || (side == 0) == (tail < head)) {
        pair[side] += loss;
        pair[side + 1]++;
        pair[4 + side / 2] += power;
      }
    }
  }

  long bytes() {
    return (long) BYTES_PER_PAIR * (pairs.size() + tried.size()) + deliveries.bytes();
  }

  int mostLinks() {
    return pairs.size() * ((options.isDirected() || options.keepsBothWays()) ? 2 : 1);
  }

  private boolean isDirected() {
    return options.isDirected() || (options.keepsBothWays() && anyBothWays);
  }

  private double power(double sent) {
    return requireNonNullElse(options.measuredAt(), options.kind().sent(sent));
  }

  void addUnheard(int tail, int head, double sent, boolean bothWays) {
    if (log != null && tail != head) {

      Stream.of(List.of(tail, head), List.of(head, tail))
          .limit(bothWays ? 2 : 1)
          .forEach(
              arc ->
                  tried.merge(
                      arc,
                      power(sent),
                      (one, other) -> (one.isNaN() || other > one) ? other : one));
    }
  }

  private void fill(List<Measurement> all, IntUnaryOperator numbering) {
    pairs.forEach(
        (ends, sums) -> {
          for (int side = 0; side < 4; side += 2) {
            int tail = (int) (side == 0 ? ends / Limits.NODES : ends % Limits.NODES);
            int head = (int) (side == 0 ? ends % Limits.NODES : ends / Limits.NODES);
            if (sums[side + 1] > 0) {
              tried.remove(List.of(tail, head));
              all.add(
                  new Measurement(
                      numbering.applyAsInt(tail),
                      numbering.applyAsInt(head),
                      sums[side] / sums[side + 1],
                      sums[4 + side / 2] / sums[side + 1]));
            }
          }
        });
    tried.forEach(
        (arc, sent) ->
            all.add(
                new Measurement(
                    numbering.applyAsInt(arc.get(0)),
                    numbering.applyAsInt(arc.get(1)),
                    Double.NaN,
                    sent)));
  }

  /**
   * Counts the values that drivers and tools write where they have no reading. An SNR may well be
   * 0.
   */
  private boolean standsForNone(double value) {
    if (value == 0 && options.zeros() != null) {
      zeros += options.zeros() == LinkOptions.Zeros.NONE ? 1 : 0;
      return options.zeros() == LinkOptions.Zeros.NONE;
    }
    boolean none =
        Math.abs(value) >= ABSURD
            || (unit.isReceived() && value == Byte.MAX_VALUE)
            || (unit == Weights.RSSI
                ? value == 0 || value == 255 || value <= FAINTEST
                : unit == Weights.SNR && SnrReadings.isUnknown(value, options.kind()));
    placeholder = (none && placeholders++ == 0) ? value : placeholder;
    return none;
  }

  private String likelyMeaning(double value) {
    if (unit.isReceived()) {
      return value > Byte.MAX_VALUE
          ? "it looks like an unsigned byte: subtract 256 from such values in the file"
          : "convert the file's values to dBm, or check the transmit power";
    }
    return Math.abs(value) < Weights.LEAST_LOSS
        ? "so small a value is an antenna's or a placeholder, and not a path's"
        : "if it is a path's "
            + (unit == Weights.LOSS ? "gain" : "loss")
            + ", give "
            + advice.apply(unit == Weights.LOSS ? "gain" : "loss");
  }

  /** Takes the arcs that deliver too little for not listed, and returns their number. */
  private int dropUnreliable() {
    int dropped = 0;
    for (Map.Entry<Long, double[]> pair : pairs.entrySet()) {
      int[] ends = {(int) (pair.getKey() / Limits.NODES), (int) (pair.getKey() % Limits.NODES)};
      for (int side = 0; side < 2; side++) {
        double[] sums = pair.getValue();
        if (sums[2 * side + 1] > 0
            && deliveries.isBelow(ends[side], ends[1 - side], options.minPdr())) {
          Arrays.fill(sums, 2 * side, 2 * side + 2, 0);
          tried.remove(List.of(ends[side], ends[1 - side]));
          dropped++;
        }
      }
    }
    pairs.values().removeIf(sums -> sums[1] + sums[3] == 0);
    return dropped;
  }

  private boolean isLink(double[] pair) {
    return !anyBothWays || (pair[1] > 0 && pair[3] > 0);
  }

  /** {@code numbering} gives each node's final place. */
  NetworkData build(
      List<String> ids,
      IntUnaryOperator numbering,
      int rows,
      String description,
      boolean namedByLinks,
      List<Remark> remarks) {
    int unreliable = dropUnreliable();
    NetworkData.Scale scale = new NetworkData.Scale("dB of loss", losses);
    if (unreliable > 0) {
      scale = scale.adjusted("min-pdr " + Words.number(options.minPdr()));
      remarks.add(
          Remark.note(
              "left out "
                  + Words.count(unreliable, "arc")
                  + " with a delivery ratio below "
                  + Words.number(options.minPdr())
                  + "; --min-pdr sets that limit"));
    }
    anyBothWays = pairs.values().stream().anyMatch(pair -> pair[1] > 0 && pair[3] > 0);
    int oneWay = (int) pairs.values().stream().filter(pair -> !isLink(pair)).count();
    boolean keep = options.oneWay() == LinkOptions.OneWay.KEEP;
    if (oneWay > 0 && options.oneWay() == null && !isDirected()) {
      remarks.add(
          Remark.note(
              Words.count(oneWay, "pair")
                  + " heard in one direction only did not count as a link; --one-way keep counts such pairs, and --one-way drop confirms that they do not"));
    }
    tellOfValues(remarks);
    if (log != null) {
      fill(log, numbering);
    }
    WeightedLinks links = links(numbering, keep);
    String reading =
        description
            + (unit == options.weights() ? ", as " + Values.label(unit) : "")
            + inDbm(", measured at ", unit.isReceived() ? options.measuredAt() : null)
            + inDbm(", noise floor ", unit == Weights.SNR ? options.noiseFloor() : null)
            + (placeholders + zeros > 0
                ? ", " + (placeholders + zeros) + " placeholders left out"
                : "")
            + ((keep && oneWay > 0) ? ", one-way=keep" : "");
    return new NetworkData(
        links.instance(ids.size(), unit),
        ids,
        NetworkData.Shape.MEASURED,
        NetworkData.Shape.MEASURED,
        DoubleBuffer.allocate(0),
        new NetworkData.Edges(
            rows,
            isDirected() ? Symmetrize.NONE : null,
            namedByLinks,
            (keep || isDirected()) ? 0 : oneWay),
        scale,
        reading,
        remarks,
        List.of());
  }

  private void tellOfValues(List<Remark> remarks) {
    // LoRa does hear so little, but then it also hears a little more.
    if (atLeastByte > 0 && faintest > Byte.MIN_VALUE + 25) {
      remarks.add(
          Doubt.PLACEHOLDER.of(
              "-128, in "
                  + Words.count(atLeastByte, "row")
                  + ", lies far below all other strengths and may be a placeholder for no reading; if it is one, empty those cells"));
    }
    if (placeholders > 0) {
      remarks.add(
          Remark.note(
              "left out "
                  + Words.count(placeholders, "value")
                  + " such as "
                  + Words.number(placeholder)
                  + ", which is a placeholder for no reading"
                  + (placeholder == 0 ? "; --zeros none confirms that" : "")));
    }
    snrs.remark(options.kind(), true).ifPresent(remarks::add);
    if (options.measuredAt() != null && stated.getMin() < stated.getMax()) {
      remarks.add(
          Doubt.TX_POWER.of(
              "the file's own tx_power varies from "
                  + Words.number(stated.getMin())
                  + " to "
                  + Words.number(stated.getMax())
                  + " dBm, but --measured-at gives all rows one; leave that flag out, and each row has its own"));
    }
  }

  /** An edge for each pair that is a link, or an arc for each direction that was heard. */
  private WeightedLinks links(IntUnaryOperator numbering, boolean keep) {
    WeightedLinks links = new WeightedLinks();
    pairs.forEach(
        (ends, sums) -> {
          int low = numbering.applyAsInt((int) (ends / Limits.NODES));
          int high = numbering.applyAsInt((int) (ends % Limits.NODES));
          double worse = Math.max(sums[0] / Math.max(1, sums[1]), sums[2] / Math.max(1, sums[3]));
          if (!isDirected() && (keep || isLink(sums))) {
            links.add(low, high, worse, EdgeList.Direction.UNDIRECTED, 1);
          }
          for (int side = 0; isDirected() && side < 4; side += 2) {
            boolean heard = sums[side + 1] > 0;
            if (heard || (keep && anyBothWays)) {
              links.add(
                  side == 0 ? low : high,
                  side == 0 ? high : low,
                  heard ? sums[side] / sums[side + 1] : worse,
                  EdgeList.Direction.DIRECTED,
                  1);
            }
          }
        });
    return links;
  }

  private static String inDbm(String label, @Nullable Double value) {
    return value == null
        ? ""
        : label + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() + " dBm";
  }
}
