package io.minpower.job.input.format;

import io.minpower.job.input.network.EdgeList;
import io.minpower.job.input.table.ColumnLayout;
import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.FirstRows;
import io.minpower.job.input.table.Header;
import io.minpower.job.input.table.NetworkRows;
import io.minpower.job.input.table.NodeColumns;
import io.minpower.job.input.table.NodeFields;
import io.minpower.job.input.table.PairColumn;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.table.RecordTable;
import io.minpower.job.input.text.Xml;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Remark;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Numbers;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** GraphML: one flat graph with a weight on each edge, or else with a position on each node. */
final class GraphMl {
  static final Format FORMAT =
      Format.xml("graphml", (xml, reading) -> new GraphMl(xml, reading).read(), "graphml");

  private final Xml xml;
  private final FileReading reading;
  private final EdgeList edges;
  private final NodeFields nodeFields;
  private final GraphMlKeys nodeKeys = new GraphMlKeys();
  private final GraphMlKeys edgeKeys = new GraphMlKeys();
  private final BitSet declared = new BitSet();
  private final Map<Integer, BadInput> undeclared = new LinkedHashMap<>();
  private EdgeList.@Nullable Direction usual;
  private @Nullable String weight;

  /** Null unless the positions are read. */
  private @Nullable RecordTable positions;

  private @Nullable NetworkRows points;
  private long unreadEdges;

  private GraphMl(Xml xml, FileReading reading) {
    this.xml = xml;
    this.reading = reading;
    edges = reading.edges();
    nodeFields = new NodeFields(reading);
  }

  NetworkData read() {
    while (xml.nextRecord(1)) {
      switch (xml.name()) {
        case "key" -> key();
        case "graph" -> graph();
        case "node" -> node();
        case "edge" -> edge();
        case "hyperedge" -> throw xml.fault("hyperedges are not edges of a network");
        case "data" -> xml.content();
        default -> {}
      }
    }
    if (positions != null) {
      positions.finish();
    }
    if (points != null) {
      if (unreadEdges > 0 && !asksForNodes()) {
        reading.tell(
            Remark.note(
                "the edges have no weights and were left unread; --records nodes confirms that"));
      }
      return points.build();
    }
    if (!undeclared.isEmpty()) {
      throw undeclared.values().iterator().next();
    }
    edges.endNodes();
    return nodeFields.addTo(edges.build(weight == null ? "graphml" : "graphml weight=" + weight));
  }

  private void key() {
    String id = xml.attribute("id");
    String name = xml.attribute("attr.name");
    String owner = xml.attribute("for");
    String usualValue = null;
    for (int key = xml.depth(); xml.next(key); ) {
      usualValue = xml.name().equals("default") ? xml.content() : usualValue;
    }
    xml.keep();
    if (Set.of("", "all", "edge").contains(owner)) {
      edgeKeys.add(id, name, usualValue);
    }
    if (Set.of("", "all", "node").contains(owner)) {
      nodeKeys.add(id, name, usualValue);
    }
  }

  private boolean asksForNodes() {
    return reading.options.asksForPoints() || reading.options.records().contains("nodes");
  }

  private void graph() {
    if (usual != null) {
      throw xml.fault("the file has a second or a nested graph");
    }
    usual =
        switch (xml.attribute("edgedefault")) {
          case "directed" -> EdgeList.Direction.DIRECTED;
          case "undirected" -> EdgeList.Direction.UNDIRECTED;
          default -> EdgeList.Direction.UNSTATED;
        };
    Header nodes = new Header(nodeKeys.names(), xml.line(), FirstRows.none());
    boolean placed =
        nodes.hasPoints()
            || nodes.shape(reading.options).isPresent()
            || nodeKeys.names().stream().anyMatch(PairColumn::isNamed);
    if (placed
        && (asksForNodes() || (weightNames().isEmpty() && !reading.options.asksForLinks()))) {
      positions =
          new RecordTable("graphml", reading, head -> points = new NetworkRows(head, reading));
    }
  }

  private void node() {
    long line = xml.line();
    String id = xml.attribute("id");
    if (positions != null) {
      Map<String, Object> fields = nodeKeys.read(xml);
      fields.put("id", id);
      positions.add(fields, line);
      return;
    }
    int node = edges.node(id, line);
    if (declared.get(node)) {
      throw xml.fault("node " + BadInput.quote(id) + " is declared twice");
    }
    declared.set(node);
    undeclared.remove(node);
    if (nodeFields.areWanted()) {
      nodeFields.add(id, nodeKeys.read(xml), line);
    }
  }

  private int end(String side) {
    int node = edges.node(xml.attribute(side), xml.line());
    if (!declared.get(node)) {
      undeclared.computeIfAbsent(
          node,
          unused ->
              xml.fault("node " + BadInput.quote(xml.attribute(side)) + " is never declared"));
    }
    return node;
  }

  private void edge() {
    if (positions != null) {
      unreadEdges++;
      return;
    }
    long line = xml.line();
    int from = end("source");
    int to = end("target");
    EdgeList.Direction direction =
        switch (xml.attribute("directed")) {
          case "true", "1" -> EdgeList.Direction.DIRECTED;
          case "false", "0" -> EdgeList.Direction.UNDIRECTED;
          default -> Objects.requireNonNullElse(usual, EdgeList.Direction.UNSTATED);
        };
    weight = weight == null ? chooseWeight() : weight;
    String value = edgeKeys.read(xml).getOrDefault(weight, "").toString();
    edges.add(from, to, Numbers.weight(value, "the edge's weight", line), direction, line);
  }

  private Optional<String> namedWeight() {
    return reading.options.nameOf(ColumnRole.WEIGHT);
  }

  private List<String> weightNames() {
    return edgeKeys.names().stream()
        .filter(
            name ->
                ColumnRole.of(ColumnRole.words(name)).equals(Optional.of(ColumnRole.WEIGHT))
                    || name.equalsIgnoreCase(namedWeight().orElse("")))
        .toList();
  }

  /** The key is chosen as a table's column is. */
  private String chooseWeight() {
    if (weightNames().isEmpty() && namedWeight().isEmpty()) {
      throw xml.fault(
          "the graph has no weights: no key of its edges is named weight, cost or distance"
              + (edgeKeys.names().isEmpty()
                  ? ""
                  : "; if one of "
                      + BadInput.quote(edgeKeys.names())
                      + " is a cost, name it with --columns, in the form weight=NAME"));
    }
    List<String> names =
        Stream.concat(Stream.of("source", "target"), weightNames().stream()).toList();
    ColumnLayout layout =
        new Header(names, xml.line(), FirstRows.none())
            .layout(
                ReadOptions.DEFAULTS.withColumns(
                    namedWeight().isPresent()
                        ? reading.options.withNodes(NodeColumns.UNREAD).columns()
                        : null));
    layout.remarks().forEach(reading::tell);
    String name = names.get(layout.numbers()[0]);
    reading.take(List.of(name));
    return name;
  }
}
