package io.minpower.job.input.network;

import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Words;
import java.util.Arrays;
import java.util.List;

/** Collects the points of a list that people keep, in which some nodes may have no position. */
public final class Places {
  private final PointList points;
  private final List<String> warnings;
  private final boolean skipUnplaced;
  private long skipped;

  public Places(NetworkData.Shape shape, boolean skipUnplaced, List<String> warnings) {
    points = new PointList(shape, warnings);
    this.warnings = warnings;
    this.skipUnplaced = skipUnplaced;
  }

  public NetworkData.Shape shape() {
    return points.shape();
  }

  public boolean isEmpty() {
    return points.size() + skipped == 0;
  }

  /** The id of the next node, if the file gives none. */
  public String nextNumber() {
    return Long.toString(points.size() + skipped + 1);
  }

  public void add(String id, double[] point, long line) {
    if (skipUnplaced && point.length > 1 && Arrays.stream(point).allMatch(value -> value == 0)) {
      skipped++;
    } else {
      points.add(id, point, line);
    }
  }

  /** Takes a node without a position; {@code fault} says what it lacks. */
  public void addUnplaced(BadInput fault) {
    if (!skipUnplaced) {
      throw new BadInput(
          fault.getMessage() + "; --skip-unplaced leaves out nodes without a position");
    }
    skipped++;
  }

  /** {@code unit} is that of plane coordinates, or empty. */
  public NetworkData build(String description, String unit) {
    if (skipped > 0 && points.size() == 0) {
      throw new BadInput(1, "no node has a position");
    }
    if (skipped > 0) {
      warnings.add("left out " + Words.count(skipped, "node") + " with no position or at 0,0");
    }
    return points.build(description + (skipped > 0 ? ", unplaced left out" : ""), unit);
  }
}
