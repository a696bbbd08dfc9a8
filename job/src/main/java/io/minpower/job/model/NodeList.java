package io.minpower.job.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.minpower.job.files.Hashes;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import java.io.Serializable;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Nodes that are described apart from their network, and joined to it by id. */
public final class NodeList implements Serializable {
  private static final long serialVersionUID = 1;

  /** So many of the rows that match no node are compared with the nodes that lack one. */
  private static final int MOST_COMPARED = 10_000;

  /**
   * One node.
   *
   * @param instance empty for a node of any
   * @param position empty if the row has none
   * @param part the file, where the list has several; else empty
   */
  public record Row(
      String instance, String id, List<Double> position, Traits traits, String part, long line)
      implements Serializable {
    public Row with(Traits other) {
      return new Row(instance, id, position, other, part, line);
    }

    public Row in(String file) {
      return new Row(instance, id, position, traits, file, line);
    }

    private String hash() {
      return Hashes.of(
          Stream.of(Stream.of(id), position.stream(), traits.values())
              .flatMap(values -> values)
              .toArray());
    }
  }

  /** A network with what the list says of it, and a hash of just that. */
  public record Joined(NetworkData network, String hash) {}

  private final String name;
  private final NetworkData.Shape shape;
  private final boolean loose;
  private final ArrayList<Remark> remarks;
  private final ArrayList<Double> metres;
  private final TreeMap<String, Map<String, Row>> byInstance = new TreeMap<>();

  /**
   * {@code shape} is that of the positions, and {@code metres} are in a unit of each coordinate;
   * with {@code loose}, ids that look alike match. Throws {@link BadInput} for a repeated id.
   */
  public NodeList(
      String name,
      List<Row> rows,
      NetworkData.Shape shape,
      List<Double> metres,
      boolean loose,
      List<Remark> remarks) {
    this.metres = new ArrayList<>(metres);
    this.name = name;
    this.shape = shape;
    this.loose = loose;
    this.remarks = new ArrayList<>(remarks);
    for (Row row : rows) {
      Row first =
          byInstance
              .computeIfAbsent(row.instance, unused -> new TreeMap<>())
              .putIfAbsent(key(row.id), row);
      if (first != null) {
        throw new BadInput(
            (row.part.isEmpty() ? "" : row.part + ": ")
                + "line "
                + row.line
                + ": node "
                + BadInput.quote(row.id)
                + " is listed on line "
                + first.line
                + (first.part.equals(row.part) ? "" : " of " + first.part)
                + " already; keep one row for each node");
      }
    }
  }

  private String key(String id) {
    return loose ? NodeIds.plain(id) : id;
  }

  /** Of its values, whatever their order and their spelling. */
  public String hash() {
    MessageDigest digest = Hashes.start();
    digest.update(Hashes.of(shape, loose).getBytes(UTF_8));
    if (metres.stream().anyMatch(unit -> unit != 1)) {
      digest.update(Hashes.of(metres.toArray()).getBytes(UTF_8));
    }
    byInstance.forEach(
        (instance, rows) ->
            rows.values()
                .forEach(row -> digest.update(Hashes.of(instance, row.hash()).getBytes(UTF_8))));
    return Hashes.finish(digest);
  }

  /**
   * The list wins over the network's own rows, and a row for one of its {@code names} over one for
   * any instance. Throws {@link BadInput} where positions do not go together.
   */
  public Joined join(NetworkData network, Collection<String> names) {
    List<Map<String, Row>> sources = sources(names);
    List<String> ids = network.ids();
    List<Traits> traits = new ArrayList<>();
    List<List<Double>> positions = new ArrayList<>();
    List<String> unlisted = new ArrayList<>();
    MessageDigest digest = Hashes.start();
    digest.update(shape.name().getBytes(UTF_8));
    for (int node = 0; node < ids.size(); node++) {
      Traits own = Traits.NONE;
      List<Double> position = List.of();
      boolean listed = false;
      for (Map<String, Row> source : sources) {
        Row row = source.get(key(ids.get(node)));
        if (row != null) {
          listed = true;
          own = own.over(row.traits);
          position = position.isEmpty() ? row.position : position;
          digest.update(row.hash().getBytes(UTF_8));
        }
      }
      traits.add(own.over(network.traits(node)));
      positions.add(position);
      if (!listed) {
        unlisted.add(ids.get(node));
      }
    }
    List<Remark> told = new ArrayList<>(remarks);
    tellOfUnmatched(ids, unlisted, sources, told);
    NetworkData placed = placed(network, positions, told);
    return new Joined(
        placed.with(
            traits,
            Stream.concat(
                    network.remarks().stream(),
                    told.stream().map(remark -> remark.reworded(text -> name + ": " + text)))
                .toList()),
        Hashes.finish(digest));
  }

  private List<Map<String, Row>> sources(Collection<String> names) {
    return Stream.concat(names.stream(), Stream.of(""))
        .map(byInstance::get)
        .filter(Objects::nonNull)
        .toList();
  }

  /** Those of some nodes to which it gives a position, as points; empty if there are none. */
  public Optional<NetworkData> points(List<String> ids, Collection<String> names) {
    List<Map<String, Row>> sources = sources(names);
    Map<String, List<Double>> positions = new LinkedHashMap<>();
    for (String id : ids) {
      sources.stream()
          .flatMap(rows -> Stream.ofNullable(rows.get(key(id))))
          .filter(row -> !row.position.isEmpty())
          .findFirst()
          .ifPresent(row -> positions.put(id, row.position));
    }
    return positions.isEmpty()
        ? Optional.empty()
        : Optional.of(
            NetworkData.points(
                shape,
                positions.values().stream()
                    .flatMap(List::stream)
                    .mapToDouble(value -> value)
                    .toArray(),
                List.copyOf(positions.keySet()),
                name,
                "",
                List.of()));
  }

  private void tellOfUnmatched(
      List<String> ids, List<String> unlisted, List<Map<String, Row>> sources, List<Remark> told) {
    Set<String> keys = ids.stream().map(this::key).collect(Collectors.toSet());
    // A list for a whole corpus is not gone through for each instance.
    long strangers =
        sources.stream()
            .mapToLong(rows -> rows.size() - keys.stream().filter(rows::containsKey).count())
            .sum();
    List<String> examples =
        sources.stream()
            .flatMap(rows -> rows.values().stream())
            .map(Row::id)
            .filter(id -> !keys.contains(key(id)))
            .limit(BadInput.MOST_QUOTED + 1)
            .toList();
    if (!unlisted.isEmpty()) {
      String text =
          "no row for " + Words.count(unlisted.size(), "node") + ": " + BadInput.quote(unlisted);
      Set<String> spellings =
          sources.stream()
              .flatMap(rows -> rows.keySet().stream())
              .filter(id -> !keys.contains(id))
              .limit(MOST_COMPARED)
              .map(NodeIds::plain)
              .collect(Collectors.toSet());
      told.add(
          unlisted.stream().map(NodeIds::plain).anyMatch(spellings::contains)
              ? Doubt.IDS.of(text + ", though its ids look like those; --ids loose matches them")
              : unlisted.size() == ids.size()
                  ? Doubt.UNLISTED.of(
                      text
                          + "; the list must have the same ids as the instance, and any column instance its name")
                  : Remark.note(text));
    }
    if (strangers > 0) {
      told.add(
          Remark.note(
              "no node for " + Words.count(strangers, "row") + ": " + BadInput.quote(examples)));
    }
  }

  private NetworkData placed(NetworkData network, List<List<Double>> positions, List<Remark> told) {
    int lacking = positions.indexOf(List.of());
    if (positions.stream().allMatch(List::isEmpty)) {
      return network;
    }
    NetworkData.Scale scale = network.scale().inUnitsOf(metres);
    if (lacking >= 0 && (network.shape() != shape || !scale.equals(network.scale()))) {
      String node = "node " + BadInput.quote(network.ids().get(lacking));
      if (network.shape().isPoints()) {
        throw new BadInput(
            name
                + " has positions of another kind or unit than the instance's, but none for "
                + node
                + "; give it one");
      }
      told.add(Remark.note(node + " has no position, so none is used"));
      return network;
    }
    double[] coordinates = new double[positions.size() * shape.dimensions()];
    Arrays.setAll(
        coordinates,
        at -> {
          int node = at / shape.dimensions();
          int axis = at % shape.dimensions();
          return positions.get(node).isEmpty()
              ? network.coordinate(node, axis)
              : positions.get(node).get(axis);
        });
    NetworkData placed = network.at(shape, coordinates);
    if (network.shape().isPoints()) {
      return placed.with(placed.scale().inUnitsOf(metres));
    }
    // They only show a graph, whose lengths are in metres.
    Arrays.setAll(
        coordinates,
        at -> coordinates[at] * (metres.isEmpty() ? 1 : metres.get(at % shape.dimensions())));
    return placed;
  }
}
