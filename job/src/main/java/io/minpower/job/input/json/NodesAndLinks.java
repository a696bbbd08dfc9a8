package io.minpower.job.input.json;

import static java.util.Objects.requireNonNull;

import io.minpower.job.input.network.EdgeList;
import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.FirstRows;
import io.minpower.job.input.table.Header;
import io.minpower.job.input.table.NetworkRows;
import io.minpower.job.input.table.NodeFields;
import io.minpower.job.input.table.RowSink;
import io.minpower.job.input.table.TableHead;
import io.minpower.job.input.text.Limits;
import io.minpower.job.input.text.TableRow;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.NetworkData;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A graph that lists its nodes beside its links, as networkx, NetJSON and D3 do. */
final class NodesAndLinks implements RowSink.Opener {
  private final FileReading reading;
  private final RecordList links;
  private final List<String> ids = new ArrayList<>();
  private final Optional<String> idField;
  private final NodeFields fields;
  private @Nullable NetworkRows rows;

  /**
   * Whether links give the nodes' places in their list, and not their ids; the first link tells.
   */
  private @Nullable Boolean byPlace;

  NodesAndLinks(RecordList nodes, RecordList links, FileReading reading) {
    this.reading = reading;
    this.links = links;
    fields = new NodeFields(reading);
    List<String> names =
        nodes.flatFirst().stream().flatMap(own -> own.keySet().stream()).distinct().toList();
    Optional<String> named = new Header(names, nodes.line(), FirstRows.none()).id().map(names::get);
    // Failing its name, the id is the field whose values the links have for their ends.
    Set<String> ends =
        links.flatFirst().stream()
            .flatMap(link -> link.values().stream())
            .filter(String.class::isInstance)
            .map(String::valueOf)
            .collect(Collectors.toSet());
    Predicate<String> isUsed =
        name -> {
          List<String> values =
              nodes.flatFirst().stream().map(own -> own.getOrDefault(name, "").toString()).toList();
          return !values.contains("")
              && Set.copyOf(values).size() == values.size()
              && values.stream().filter(ends::contains).count() > 1;
        };
    idField =
        nodes.form() == RecordList.Form.KEYED
            ? Optional.of("key")
            : named
                .filter(isUsed)
                .or(() -> names.stream().filter(isUsed).findFirst())
                .or(() -> named);
  }

  /** The list of nodes that stands beside some links. */
  static Optional<RecordList> nodesOf(RecordList links, RecordLists lists) {
    return lists.all.stream()
        .filter(
            list ->
                Set.of("nodes", "vertices").contains(list.word())
                    && !list.nested()
                    && !list.flatFirst().isEmpty())
        .filter(
            list ->
                list.path().size() == links.path().size()
                    && list.parent().keySet().equals(links.parent().keySet()))
        .findFirst();
  }

  int size() {
    return ids.size();
  }

  void addNode(Object record, long line) {
    if (!(record instanceof Map<?, ?> node)) {
      throw new BadInput(line, "expected a node like the first");
    }
    String id =
        idField
            .map(name -> JsonValues.flat(node).getOrDefault(name, "").toString())
            .orElse(Integer.toString(ids.size()));
    if (id.isEmpty()) {
      throw new BadInput(line, "a node's id is missing");
    }
    reading.heap.keep(Long.BYTES * 8L + Reservation.bytesOf(id), line);
    ids.add(id);
    if (fields.areWanted()) {
      fields.add(id, JsonValues.flat(node), line);
    }
    Limits.nodes(ids.size(), line, reading.heap);
  }

  @Override
  public RowSink open(TableHead head) {
    NetworkRows graph = new NetworkRows(head, reading);
    rows = graph;
    Object directed = links.parent().get("directed");
    graph.declare(
        ids,
        "true".equals(directed)
            ? EdgeList.Direction.DIRECTED
            : "false".equals(directed)
                ? EdgeList.Direction.UNDIRECTED
                : EdgeList.Direction.UNSTATED,
        links.line());
    int source = head.layout().column(ColumnRole.SOURCE);
    int target = head.layout().column(ColumnRole.TARGET);
    return (row, line) -> {
      if (byPlace == null) {
        byPlace =
            ids.stream().noneMatch(Numbers::isPlain)
                && isPlace(row.text(source))
                && isPlace(row.text(target));
      }
      graph.add(byPlace ? withIds(row, source, target) : row, line);
    };
  }

  private boolean isPlace(String text) {
    return text.matches("\\d{1,9}") && Integer.parseInt(text) < ids.size();
  }

  private TableRow withIds(TableRow row, int source, int target) {
    return column ->
        ((column == source || column == target) && isPlace(row.text(column)))
            ? ids.get(Integer.parseInt(row.text(column)))
            : row.cell(column);
  }

  NetworkData build() {
    return fields.addTo(requireNonNull(rows).build());
  }
}
