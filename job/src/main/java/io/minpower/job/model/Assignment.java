package io.minpower.job.model;

import io.minpower.job.files.Hashes;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.SpreadsheetText;
import io.minpower.job.words.Words;
import io.minpower.solver.Minimize;
import io.minpower.solver.Options;
import io.minpower.solver.Radio;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Powers or levels as a table gives them, before they meet their network. */
public final class Assignment implements Serializable {
  private static final long serialVersionUID = 1;

  /** How far a typed figure may be from a level's: in dB, or as a share of its cost. */
  private static final double TOLERANCE = 1e-4;

  private String[] nodes = new String[1];
  private double[] values = new double[1];

  /** How far rounding may have moved a power; NaN for a level in dBm. */
  private float[] roundings = new float[1];

  private long[] lines = new long[1];
  private int size;
  private double seconds = Double.NaN;
  private @Nullable String fault;

  private void add(String node, double value, float rounding, long line) {
    if (size == nodes.length) {
      int room = size + size / 2 + 1;
      nodes = Arrays.copyOf(nodes, room);
      values = Arrays.copyOf(values, room);
      roundings = Arrays.copyOf(roundings, room);
      lines = Arrays.copyOf(lines, room);
    }
    nodes[size] = node;
    values[size] = value;
    roundings[size] = rounding;
    lines[size++] = line;
  }

  public void addPower(String node, double power, double rounding, long line) {
    add(node, power, (float) rounding, line);
  }

  public void addLevel(String node, double dbm, long line) {
    add(node, dbm, Float.NaN, line);
  }

  /** Rows may repeat the time; the longest counts. */
  public void took(double time) {
    seconds = time <= seconds ? seconds : time;
  }

  /** One of its rows cannot be read. */
  public void spoil(BadInput cause) {
    fault = fault == null ? cause.getMessage() : fault;
  }

  public OptionalDouble seconds() {
    return Double.isNaN(seconds) ? OptionalDouble.empty() : OptionalDouble.of(seconds);
  }

  /** Above 0, and the same in any order of rows. */
  public long version() {
    Object[] rows =
        IntStream.range(0, size)
            .mapToObj(
                row ->
                    Double.doubleToLongBits(values[row])
                        + " "
                        + Float.floatToIntBits(roundings[row])
                        + " "
                        + nodes[row])
            .sorted()
            .toArray();
    return 1 + Long.parseLong(Hashes.of(Hashes.of(rows), seconds, fault).substring(0, 15), 16);
  }

  /** Takes each row with its node. */
  public interface Visitor {
    void visit(int row, int node);
  }

  /**
   * Goes through the rows in their order. Throws {@link BadInput} unless each node has just one.
   */
  public void forEach(List<String> ids, Visitor visitor) {
    if (fault != null) {
      throw new BadInput(fault);
    }
    Map<String, Integer> indexes = new HashMap<>();
    ids.forEach(id -> indexes.put(id, indexes.size()));
    BitSet given = new BitSet();
    for (int row = 0; row < size; row++) {
      Integer node =
          indexes.getOrDefault(SpreadsheetText.unguarded(nodes[row]), indexes.get(nodes[row]));
      if (node == null || given.get(node)) {
        throw new BadInput(
            lines[row],
            "node "
                + BadInput.quote(nodes[row])
                + (node == null ? " is not in the instance" : " is given twice"));
      }
      given.set(node);
      visitor.visit(row, node);
    }
    if (given.nextClearBit(0) < ids.size()) {
      throw new BadInput(
          "node " + BadInput.quote(ids.get(given.nextClearBit(0))) + " has no power");
    }
  }

  public boolean isLevel(int row) {
    return Float.isNaN(roundings[row]);
  }

  public double rounding(int row) {
    return isLevel(row) ? 0 : roundings[row];
  }

  /** A row's power, or the cost of its level; or throws {@link BadInput}. */
  public double power(int row, Options options, int node, RadioKind kind) {
    if (!isLevel(row)) {
      return values[row];
    }
    Radio radio =
        options
            .radioOf(node)
            .orElseThrow(() -> new BadInput(lines[row], "levels in dBm need --radio"));
    return costs(radio, options)[level(row, radio, options, kind)];
  }

  private static double[] costs(Radio radio, Options options) {
    return options.minimize() == Minimize.CURRENT ? radio.milliamperes() : radio.milliwatts();
  }

  /**
   * The number of the level that a row names by its dBm or its cost; or throws {@link BadInput}.
   */
  public int level(int row, Radio radio, Options options, RadioKind kind) {
    boolean inDbm = isLevel(row);
    double typed = values[row];
    double value = inDbm ? kind.sent(typed) : typed;
    double[] known = inDbm ? radio.dbm() : costs(radio, options);
    for (int level = known.length - 1; level >= 0; level--) {
      if (Math.abs(value - known[level]) <= TOLERANCE * (inDbm ? 1 : known[level])) {
        return level;
      }
    }
    throw new BadInput(
        lines[row],
        "node "
            + BadInput.quote(nodes[row])
            + ": "
            + (typed == value
                ? ""
                : "the setting " + Words.number(typed) + " means full power, and ")
            + Words.number(value)
            + (inDbm
                ? " dBm is no level of this radio, which has "
                : " is the cost of no level of this radio; those cost ")
            + Arrays.stream(known).mapToObj(Words::number).collect(Collectors.joining(", ")));
  }
}
