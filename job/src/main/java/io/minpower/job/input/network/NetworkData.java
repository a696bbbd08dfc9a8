package io.minpower.job.input.network;

import io.minpower.job.input.text.Reservation;
import io.minpower.solver.Instance;
import java.nio.DoubleBuffer;
import java.util.AbstractList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An instance with what the solver does not keep: its users' ids, and how it was read.
 *
 * @param coordinates of the points, {@code shape.dimensions()} each; empty for a graph
 * @param edges as listed; 0 for points
 * @param reading the format and, for a table, the columns taken
 * @param symmetrized how directed costs were settled, if any had to be
 * @param namedByLinks whether it is a graph that neither lists nor numbers its nodes
 * @param oneWay the pairs that are no link because they were heard in one direction only
 */
public record NetworkData(
    Instance instance,
    List<String> ids,
    Shape shape,
    DoubleBuffer coordinates,
    int edges,
    Scale scale,
    String reading,
    @Nullable Symmetrize symmetrized,
    List<String> warnings,
    boolean namedByLinks,
    int oneWay) {
  /**
   * What the numbers are.
   *
   * @param unit empty if the file does not say
   * @param weights of a graph's links
   */
  public record Scale(String unit, DoubleSummaryStatistics weights) {}

  /** What an instance is made of. */
  public enum Shape {
    GRAPH(0),
    /** A graph of losses in dB. */
    MEASURED(0),
    LINE(1),
    PLANE(2),
    SPACE(3),
    /** Latitude, then longitude. */
    EARTH(2);

    private final int dimensions;

    Shape(int dimensions) {
      this.dimensions = dimensions;
    }

    public int dimensions() {
      return dimensions;
    }

    public boolean isPoints() {
      return dimensions > 0;
    }

    public static Shape euclidean(int dimensions) {
      return dimensions == 1 ? LINE : dimensions == 2 ? PLANE : SPACE;
    }
  }

  /** Points that are numbered from 1. */
  public static NetworkData points(Shape shape, double[] coordinates, String reading) {
    return points(
        shape,
        coordinates,
        numbered(coordinates.length / shape.dimensions()),
        reading,
        "",
        List.of());
  }

  static NetworkData points(
      Shape shape,
      double[] coordinates,
      List<String> ids,
      String reading,
      String unit,
      List<String> warnings) {
    Instance instance =
        shape == Shape.EARTH
            ? Instance.geographic(coordinates)
            : Instance.points(shape.dimensions(), coordinates);
    return new NetworkData(
        instance,
        ids,
        shape,
        DoubleBuffer.wrap(coordinates).asReadOnlyBuffer(),
        0,
        new Scale(shape == Shape.EARTH ? "degrees" : unit, new DoubleSummaryStatistics()),
        reading,
        null,
        warnings,
        false,
        0);
  }

  /** The ids 1 to {@code count}, taking no memory. */
  static List<String> numbered(int count) {
    return new Numbered(count);
  }

  private static final class Numbered extends AbstractList<String> {
    private final int count;

    Numbered(int count) {
      this.count = count;
    }

    @Override
    public String get(int index) {
      return Integer.toString(Objects.checkIndex(index, count) + 1);
    }

    @Override
    public int size() {
      return count;
    }
  }

  /** What the text of the ids takes. */
  public long idBytes() {
    return ids instanceof Numbered ? 0 : ids.stream().mapToLong(Reservation::bytesOf).sum();
  }

  /** The same, as one of several that a file holds. */
  public NetworkData within(String part) {
    return new NetworkData(
        instance,
        ids,
        shape,
        coordinates,
        edges,
        scale,
        part + ": " + reading,
        symmetrized,
        warnings,
        namedByLinks,
        oneWay);
  }

  public DoubleStream axis(int axis) {
    return IntStream.range(0, ids.size()).mapToDouble(node -> coordinate(node, axis));
  }

  public DoubleSummaryStatistics range(int axis) {
    return axis(axis).summaryStatistics();
  }

  /** A point's coordinate; 0 on an axis that it lacks. */
  public double coordinate(int node, int axis) {
    return axis < shape.dimensions() ? coordinates.get(node * shape.dimensions() + axis) : 0;
  }
}
