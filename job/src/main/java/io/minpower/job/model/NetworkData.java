package io.minpower.job.model;

import io.minpower.job.memory.Reservation;
import io.minpower.job.words.BadInput;
import io.minpower.solver.Instance;
import java.nio.DoubleBuffer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An instance with what the solver does not keep: its users' ids, and how it was read.
 *
 * @param places the shape of the positions: that of points, or of those that a list of nodes gives
 *     to a graph
 * @param coordinates {@code places.dimensions()} for each node
 * @param reading the format and, for a table, the columns taken
 * @param traits one for each node, or none
 */
public record NetworkData(
    Instance instance,
    List<String> ids,
    Shape shape,
    Shape places,
    DoubleBuffer coordinates,
    Edges edges,
    Scale scale,
    String reading,
    List<Remark> remarks,
    List<Traits> traits) {
  public static final int MOST_NODES = 50_000_000;

  /**
   * What the numbers are.
   *
   * @param unit empty if the file does not say
   * @param weights of a graph's links
   * @param metres in a unit of each coordinate, or of a graph's lengths; none if that is 1 or
   *     unknown
   * @param adjusted what was done to the measurements beyond what the reading describes, or empty
   */
  public record Scale(
      String unit, DoubleSummaryStatistics weights, List<Double> metres, String adjusted) {
    public Scale(String unit, DoubleSummaryStatistics weights) {
      this(unit, weights, List.of(), "");
    }

    public Scale inUnitsOf(List<Double> each) {
      return new Scale(
          unit,
          weights,
          Collections.frequency(each, 1.0) == each.size() ? List.of() : each,
          adjusted);
    }

    /** Whether more than its numbers' own columns may have made them what they are. */
    public boolean isAdjusted() {
      return !adjusted.isEmpty() || !metres.isEmpty();
    }

    public Scale adjusted(String more) {
      return new Scale(unit, weights, metres, adjusted.isEmpty() ? more : adjusted + ", " + more);
    }
  }

  /**
   * What a graph's file lists.
   *
   * @param symmetrized how directed costs were settled, if any had to be
   * @param nameTheNodes whether the file neither lists nor numbers its nodes
   * @param oneWay the pairs that are no link because they were heard in one direction only
   */
  public record Edges(
      int count, @Nullable Symmetrize symmetrized, boolean nameTheNodes, int oneWay) {
    static final Edges NONE = new Edges(0, null, false, 0);
  }

  /** What an instance is made of. */
  public enum Shape {
    GRAPH(0),
    /** A graph of losses in dB. */
    MEASURED(0),
    /** A list of nodes without positions, which is no instance. */
    NODES(0),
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

  public static NetworkData points(
      Shape shape,
      double[] coordinates,
      List<String> ids,
      String reading,
      String unit,
      List<Remark> remarks) {
    return new NetworkData(
        instance(shape, coordinates),
        ids,
        shape,
        shape,
        DoubleBuffer.wrap(coordinates).asReadOnlyBuffer(),
        Edges.NONE,
        new Scale(shape == Shape.EARTH ? "degrees" : unit, new DoubleSummaryStatistics()),
        reading,
        remarks,
        List.of());
  }

  private static Instance instance(Shape shape, double[] coordinates) {
    return shape == Shape.EARTH
        ? Instance.geographic(coordinates)
        : Instance.points(shape.dimensions(), coordinates);
  }

  /** Stands for a list of nodes, whose rows have gone to its {@code FileReading}. */
  public static NetworkData listed(String reading) {
    return new NetworkData(
        Instance.points(1, 0),
        List.of(),
        Shape.NODES,
        Shape.NODES,
        DoubleBuffer.allocate(0),
        Edges.NONE,
        new Scale("", new DoubleSummaryStatistics()),
        reading,
        List.of(),
        List.of());
  }

  /** The ids 1 to {@code count}, taking no memory. */
  public static List<String> numbered(int count) {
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
    long bytes = 0;
    for (String id : ids instanceof Numbered ? List.<String>of() : ids) {
      bytes += Reservation.bytesOf(id);
    }
    return bytes;
  }

  /** The same, as one of several that a file holds. */
  public NetworkData within(String part) {
    return described(part + ": " + reading);
  }

  public NetworkData described(String text) {
    return with(scale, text, remarks, traits);
  }

  public NetworkData with(List<Traits> own, List<Remark> told) {
    return with(scale, reading, told, own);
  }

  public NetworkData with(Scale other) {
    return with(other, reading, remarks, traits);
  }

  private NetworkData with(Scale other, String text, List<Remark> told, List<Traits> own) {
    return new NetworkData(
        instance, ids, shape, places, coordinates, edges, other, text, told, own);
  }

  /** With its positions in metres, as a radio needs them. A graph's lengths are read so. */
  public NetworkData inMetres() {
    if (!shape.isPoints() || scale.metres.isEmpty()) {
      return this;
    }
    double[] positions = new double[coordinates.capacity()];
    Arrays.setAll(positions, at -> coordinates.get(at) * scale.metres.get(at % shape.dimensions()));
    List<Remark> told = new ArrayList<>(remarks);
    told.add(Remark.note("converted the positions to metres"));
    return at(shape, positions)
        .with(new Scale("m", scale.weights, scale.metres, ""))
        .with(traits, told);
  }

  /** The same nodes, with the links of another instance. */
  public NetworkData with(Instance other) {
    return new NetworkData(
        other, ids, shape, places, coordinates, edges, scale, reading, remarks, traits);
  }

  /** Points move there; a graph keeps its links. */
  NetworkData at(Shape kind, double[] positions) {
    boolean moves = shape.isPoints();
    return new NetworkData(
        moves ? instance(kind, positions) : instance,
        ids,
        moves ? kind : shape,
        kind,
        DoubleBuffer.wrap(positions).asReadOnlyBuffer(),
        edges,
        (moves && kind != shape)
            ? new Scale(kind == Shape.EARTH ? "degrees" : "", scale.weights)
            : scale,
        reading,
        remarks,
        traits);
  }

  /** The ids of the first few of some nodes, for a message. */
  public String named(int... nodes) {
    return BadInput.quote(Arrays.stream(nodes).mapToObj(ids::get).toList());
  }

  public Traits traits(int node) {
    return traits.isEmpty() ? Traits.NONE : traits.get(node);
  }

  public DoubleStream axis(int axis) {
    return IntStream.range(0, ids.size()).mapToDouble(node -> coordinate(node, axis));
  }

  public DoubleSummaryStatistics range(int axis) {
    return axis(axis).summaryStatistics();
  }

  /** Between two nodes that have positions; in metres on the Earth. */
  public double distance(int a, int b) {
    IntToDoubleFunction step = axis -> coordinate(a, axis) - coordinate(b, axis);
    if (places != Shape.EARTH) {
      return Math.hypot(
          Math.hypot(step.applyAsDouble(0), step.applyAsDouble(1)), step.applyAsDouble(2));
    }
    double north = StrictMath.sin(Math.toRadians(step.applyAsDouble(0)) / 2);
    double east = StrictMath.sin(Math.toRadians(step.applyAsDouble(1)) / 2);
    double rings =
        StrictMath.cos(Math.toRadians(coordinate(a, 0)))
            * StrictMath.cos(Math.toRadians(coordinate(b, 0)));
    return 2
        * Instance.EARTH_RADIUS_METRES
        * StrictMath.asin(Math.min(1, Math.sqrt(north * north + rings * east * east)));
  }

  /** A point's coordinate; 0 on an axis that it lacks. */
  public double coordinate(int node, int axis) {
    return axis < places.dimensions() ? coordinates.get(node * places.dimensions() + axis) : 0;
  }
}
