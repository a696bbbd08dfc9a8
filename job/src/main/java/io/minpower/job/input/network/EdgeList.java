package io.minpower.job.input.network;

import io.minpower.job.input.text.Limits;
import io.minpower.job.input.text.Lines;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.Measurement;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Remark;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Values;
import io.minpower.job.words.Words;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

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
  private final MeasuredLinks measured;
  private final List<Remark> remarks;
  private final WeightedLinks weighted = new WeightedLinks();
  private final NodeNames names;
  private final Reservation heap;
  private long charged;
  private int size;
  private long zeros;

  /** How many nodes the file has declared, if it declares them. */
  private int declared = Integer.MAX_VALUE;

  /** Measured arcs go to the {@code log} too, if there is one. */
  public EdgeList(
      LinkOptions options,
      Weights unit,
      List<Remark> remarks,
      @Nullable List<Measurement> log,
      Reservation heap) {
    this.heap = heap;
    this.options = options;
    this.unit = unit;
    this.remarks = remarks;
    names = new NodeNames(options.ids());
    measured = new MeasuredLinks(options, unit, log);
  }

  /** Sets the flags that make these values a loss or a gain, for messages. */
  public void adviseUnitsBy(UnaryOperator<String> advice) {
    measured.advice = advice;
  }

  /** Counts a link, and charges for what has been collected since the last. */
  private void count(long line) {
    Limits.edges(++size, line, heap);
    charge(line);
  }

  private void charge(long line) {
    long bytes =
        names.bytes() + (long) WeightedLinks.BYTES_PER_LINK * weighted.size() + measured.bytes();
    heap.keep(bytes - charged, line);
    charged = bytes;
  }

  /** The links added, with those that stand for none. */
  public int size() {
    return size;
  }

  /** The index of a named node, in the order of first mention. */
  public int node(String id, long line) {
    int known = names.names().size();
    int node = names.index(id, line);
    if (node == known) {
      Limits.nodes(node + 1L, line, heap);
      charge(line);
    }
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
      count(line);
      addUnheard(tail, head, Double.NaN, direction, line);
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
    count(line);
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
      remarks.add(
          Doubt.ZEROS.of(
              "zeros off the matrix's diagonal ("
                  + Words.whole(zeros)
                  + ") may be free edges or no links; --zeros none makes them no link, and --zeros free keeps them"));
    }
  }

  /**
   * Adds a value in decibels. {@code sent} is the transmit power that the file states for it, or
   * NaN.
   */
  public void measure(
      int tail, int head, double value, double sent, Direction direction, long line) {
    count(line);
    zeros += (value == 0 && tail != head && unit != Weights.RSSI) ? 1 : 0;
    measured.add(tail, head, value, sent, direction == Direction.UNDIRECTED, line);
  }

  /** Notes a cell that gives the share of an arc's packets which arrived. */
  public void deliver(int tail, int head, String column, String cell, long line) {
    if (options.minPdr() > 0) {
      measured.deliveries.add(tail, head, column, cell, line);
    }
  }

  /** Notes an arc that was listed without a value. */
  public void addUnheard(int tail, int head, double sent, Direction direction, long line) {
    measured.addUnheard(tail, head, sent, direction == Direction.UNDIRECTED);
    charge(line);
  }

  /** The graph of the nodes named through {@link #node}. */
  public NetworkData build(String description) {
    return build(names.names(), node -> node, declared == Integer.MAX_VALUE, description);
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
    return build(ids, node -> places[node], true, description);
  }

  /** The graph of nodes numbered from 1. */
  public NetworkData build(int nodes, String description) {
    return build(NetworkData.numbered(nodes), description);
  }

  public NetworkData build(List<String> ids, String description) {
    return build(ids, node -> node, false, description);
  }

  private NetworkData build(
      List<String> ids, IntUnaryOperator numbering, boolean namedByLinks, String description) {
    if (ids.isEmpty()) {
      throw new BadInput(1, "the file has no nodes");
    }

    String reading = description + (names.merged() ? ", ids=loose" : "");
    if (unit.inDecibels()) {
      heap.keep((long) WeightedLinks.BYTES_PER_LINK * measured.mostLinks(), 1);
      return measured.build(ids, numbering, size, reading, namedByLinks, remarks);
    }

    weighted.settle(ids, options.symmetrize());
    return new NetworkData(
        weighted.instance(ids.size(), unit),
        ids,
        NetworkData.Shape.GRAPH,
        NetworkData.Shape.GRAPH,
        DoubleBuffer.allocate(0),
        new NetworkData.Edges(
            weighted.size(), weighted.symmetrized() ? options.symmetrize() : null, namedByLinks, 0),
        new NetworkData.Scale(Values.label(unit) + "s", weighted.weights().summaryStatistics()),
        reading + ((zeros > 0 && options.zeros() == LinkOptions.Zeros.NONE) ? ", zeros=none" : ""),
        remarks,
        List.of());
  }
}
