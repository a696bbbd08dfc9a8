package io.minpower.job.input.network;

import static java.util.Objects.requireNonNullElse;

import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Limits;
import io.minpower.job.input.text.Lines;
import io.minpower.job.input.text.Values;
import io.minpower.job.input.text.Words;
import java.math.BigDecimal;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/** Collects the nodes and links of a graph, be they weighted or measured. */
public final class EdgeList {
  /** What a file says about the direction of a link. */
  public enum Direction {
    UNDIRECTED,
    /** It needs a reverse of the same cost. */
    DIRECTED,
    /**
     * The format does not say: an edge, unless a reverse of another cost shows that direction
     * matters.
     */
    UNSTATED
  }

  private final LinkOptions options;
  private final Weights unit;
  private final MeasuredLinks measured = new MeasuredLinks();
  private final List<String> warnings;
  private final WeightedLinks weighted = new WeightedLinks();
  private final NodeNames names;
  private int size;
  private long zeros;

  /** How many nodes the file has declared, if it declares them. */
  private int declared = Integer.MAX_VALUE;

  private UnaryOperator<String> unitAdvice = name -> "--weights " + name;

  public EdgeList(LinkOptions options, Weights unit, List<String> warnings) {
    this.options = options;
    this.unit = unit;
    this.warnings = warnings;
    names = new NodeNames(options.ids());
  }

  /** Sets the flags that make these values a loss or a gain, for messages. */
  public void adviseUnitsBy(UnaryOperator<String> advice) {
    unitAdvice = advice;
  }

  /** The links added, with those that stand for none. */
  public int size() {
    return size;
  }

  /** The index of a named node, in the order of first mention. */
  public int node(String id, long line) {
    int node = names.index(id, line);
    if (node >= declared) {
      throw new BadInput(line, "node " + BadInput.quote(id) + " is never declared");
    }
    return node;
  }

  /** From now on, no link may name a new node. */
  public void endNodes() {
    declared = names.names().size();
  }

  public void add(int tail, int head, double weight, Direction direction, long line) {
    if (unit.inDecibels() && Double.isInfinite(weight)) {
      Limits.edges(++size, line);
      return;
    }
    if (unit.inDecibels()) {
      measure(tail, head, weight, Double.NaN, direction, line);
      return;
    }
    if (weight < 0) {
      throw new BadInput(
          line,
          "negative cost "
              + weight
              + (options.radio()
                  ? "; for decibels, give --weights gain or --weights rssi --measured-at 0"
                  : ""));
    }
    Limits.edges(++size, line);
    boolean zero = weight == 0 && tail != head;
    zeros += zero ? 1 : 0;
    weighted.add(
        tail,
        head,
        (zero && options.zeros() == LinkOptions.Zeros.NONE) ? WeightedLinks.NONE : weight,
        direction,
        line);
  }

  /**
   * Adds the edge that a line's words from {@code first} on give: two node numbers and a weight.
   */
  public void addNumbered(Lines lines, int first, int nodes, Direction direction) {
    if (lines.count() == first + 2) {
      throw lines.fault(
          "the weight is missing: the graph has no weights, or the file is truncated");
    }
    lines.expect(first + 3, (first > 0 ? lines.word(0) + " " : "") + "FROM TO WEIGHT");
    add(
        lines.node(first, nodes),
        lines.node(first + 1, nodes),
        lines.weight(first + 2),
        direction,
        lines.number());
  }

  /** For a matrix that has a value for every pair, where 0 often stands for no link. */
  public void doubtZeros() {
    if (zeros > 0 && options.zeros() == null) {
      warnings.add(
          "zeros off the matrix's diagonal ("
              + Words.whole(zeros)
              + ") were read as free edges; --zeros none makes them no link, and --zeros free keeps them");
    }
  }

  /**
   * Adds a value in decibels. {@code sent} is the transmit power that the file states for it, or
   * NaN.
   */
  public void measure(
      int tail, int head, double value, double sent, Direction direction, long line) {
    double power = requireNonNullElse(options.measuredAt(), sent);
    if (unit == Weights.RSSI && Double.isNaN(power)) {
      throw new BadInput(
          line,
          "received strengths are no costs: they need a radio, and the transmit power in dBm at which they were measured, as in --radio cc2420 --measured-at 0");
    }
    double loss = unit == Weights.LOSS ? value : (unit == Weights.RSSI ? power : 0) - value;
    if (tail != head && loss < 0) {
      String other = unit == Weights.LOSS ? "gain" : "loss";
      throw new BadInput(
          line,
          "as "
              + Values.label(unit)
              + ", "
              + Words.number(value)
              + " makes a signal stronger than it was sent; if it is a "
              + other
              + ", give "
              + unitAdvice.apply(other));
    }
    Limits.edges(++size, line);
    measured.add(tail, head, loss, direction == Direction.UNDIRECTED, line);
  }

  /** The graph of the nodes named through {@link #node}. */
  public NetworkData build(String description) {
    return build(names.names(), description);
  }

  /**
   * The same for measured links, with the nodes in the order of their ids if those are whole
   * numbers.
   */
  public NetworkData buildByNumber(String description) {
    List<String> ids = new ArrayList<>(names.names());
    if (ids.stream().allMatch(id -> id.matches("\\d{1,18}"))) {
      ids.sort(Comparator.comparingLong(Long::parseLong));
    }
    int[] places = new int[ids.size()];
    for (int place = 0; place < places.length; place++) {
      places[names.index(ids.get(place), 1)] = place;
    }
    measured.renumber(node -> places[node]);
    return build(ids, description);
  }

  /** The graph of nodes numbered from 1. */
  public NetworkData build(int nodes, String description) {
    return build(NetworkData.numbered(nodes), description);
  }

  public NetworkData build(List<String> ids, String description) {
    if (ids.isEmpty()) {
      throw new BadInput(1, "the file has no nodes");
    }
    if (declared == Integer.MAX_VALUE) {
      names.doubt().ifPresent(warnings::add);
    }
    String reading = description + (names.merged() ? ", ids=loose" : "");
    return unit.inDecibels() ? buildMeasured(ids, reading) : buildWeighted(ids, reading);
  }

  private NetworkData buildMeasured(List<String> ids, String description) {
    String reading =
        description
            + (unit == options.weights() ? ", as " + Values.label(unit) : "")
            + ((unit == Weights.RSSI && options.measuredAt() != null)
                ? ", measured at "
                    + BigDecimal.valueOf(options.measuredAt()).stripTrailingZeros().toPlainString()
                    + " dBm"
                : "");
    return new NetworkData(
        measured.build(ids.size(), warnings::add),
        ids,
        NetworkData.Shape.MEASURED,
        DoubleBuffer.allocate(0),
        size,
        new NetworkData.Scale("dB of loss", measured.losses()),
        reading,
        null,
        warnings);
  }

  private NetworkData buildWeighted(List<String> ids, String description) {
    boolean asDistances = unit == Weights.DISTANCE;
    weighted.settle(ids, options.symmetrize());
    return new NetworkData(
        weighted.instance(ids.size(), asDistances),
        ids,
        NetworkData.Shape.GRAPH,
        DoubleBuffer.allocate(0),
        weighted.size(),
        new NetworkData.Scale(Values.label(unit) + "s", weighted.weights().summaryStatistics()),
        description
            + ((zeros > 0 && options.zeros() == LinkOptions.Zeros.NONE) ? ", zeros=none" : ""),
        weighted.symmetrized() ? options.symmetrize() : null,
        warnings);
  }
}
