package io.minpower.job.input.network;

import io.minpower.job.input.text.Limits;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Remark;
import io.minpower.job.words.BadInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects points. Every one stays a node, whatever its id. */
public final class PointList {
  /** Its id and that in a set, and its coordinates with their copies. */
  private static final int BYTES_PER_POINT = 220;

  private final NetworkData.Shape shape;
  private final List<Remark> remarks;
  private final Reservation heap;
  private final List<String> ids = new ArrayList<>();
  private double[] coordinates = new double[48];

  public PointList(NetworkData.Shape shape, List<Remark> remarks, Reservation heap) {
    this.heap = heap;
    this.shape = shape;
    this.remarks = remarks;
  }

  public NetworkData.Shape shape() {
    return shape;
  }

  public int size() {
    return ids.size();
  }

  public void add(String id, double[] point, long line) {
    Limits.nodes(ids.size() + 1L, line, heap);
    heap.keep(BYTES_PER_POINT + Reservation.bytesOf(id), line);
    requireValid(point, line);
    int at = ids.size() * shape.dimensions();
    if (at == coordinates.length) {
      coordinates = Arrays.copyOf(coordinates, 2 * at);
    }
    System.arraycopy(point, 0, coordinates, at, shape.dimensions());
    ids.add(id);
  }

  public void requireValid(double[] point, long line) {
    if (shape == NetworkData.Shape.EARTH) {
      requireDegrees("latitude", point[0], -90, 90, line);
      requireDegrees("longitude", point[1], -180, 360, line);
    }
  }

  private static void requireDegrees(String what, double value, int low, int high, long line) {
    if (value < low || value > high) {
      throw new BadInput(
          line, "the " + what + " " + value + " is out of range (" + low + " to " + high + ")");
    }
  }

  /** Puts points whose ids are distinct whole numbers into the order of those. */
  public void orderByNumber() {
    long[] numbers = ids.stream().mapToLong(Long::parseLong).toArray();
    long[] sorted = numbers.clone();
    Arrays.sort(sorted);
    if (Arrays.equals(numbers, sorted)) {
      return;
    }
    List<String> oldIds = List.copyOf(ids);
    double[] old = coordinates.clone();
    for (int point = 0; point < numbers.length; point++) {
      int rank = Arrays.binarySearch(sorted, numbers[point]);
      ids.set(rank, oldIds.get(point));
      System.arraycopy(
          old,
          point * shape.dimensions(),
          coordinates,
          rank * shape.dimensions(),
          shape.dimensions());
    }
  }

  public NetworkData build(String description) {
    return build(description, "");
  }

  /** {@code unit} is that of plane coordinates, or empty. */
  public NetworkData build(String description, String unit) {
    if (ids.isEmpty()) {
      throw new BadInput(1, "the file has no nodes");
    }
    tellIdsApart();
    return NetworkData.points(
        shape,
        Arrays.copyOf(coordinates, ids.size() * shape.dimensions()),
        ids,
        description,
        unit,
        remarks);
  }

  private void tellIdsApart() {
    Set<String> taken = new HashSet<>(ids);
    if (taken.size() == ids.size() && !taken.contains("")) {
      return;
    }
    Map<String, Integer> uses = new HashMap<>();
    String example = "";
    int renamed = 0;
    for (int node = 0; node < ids.size(); node++) {
      String id = ids.get(node);
      if (uses.merge(id, 1, Integer::sum) > 1 || id.isEmpty()) {
        String fresh = id + "#" + uses.get(id);
        while (!taken.add(fresh)) {
          fresh = id + "#" + uses.merge(id, 1, Integer::sum);
        }
        ids.set(node, fresh);
        example = renamed++ == 0 ? fresh : example;
      }
    }
    String text =
        renamed
            + " repeated or empty ids were told apart by a suffix, as in "
            + BadInput.quote(example);
    remarks.add(
        (3L * renamed > ids.size() && !taken.contains(""))
            ? Doubt.LOG.of(
                renamed
                    + " rows repeat an id, as with "
                    + BadInput.quote(example)
                    + "; if this is a log of positions, keep one row for each node")
            : Remark.note(text));
  }
}
