package io.minpower.job.input.table;

import io.minpower.job.input.text.Limits;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.NodeList;
import io.minpower.job.model.Traits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a graph that lists its nodes says of each, in the fields of their records. */
public final class NodeFields {
  private static final String ID = "node id";

  private final FileReading reading;
  private final FileReading list;
  private final RecordTable table;
  private final Map<String, Boolean> wanted = new LinkedHashMap<>();
  private final Set<String> named = new HashSet<>();
  private @Nullable NetworkRows rows;

  public NodeFields(FileReading reading) {
    this.reading = reading;
    List<String> choice = new ArrayList<>(List.of("id=" + ID));
    for (ColumnRole role : ColumnRole.values()) {
      reading
          .options
          .nameOf(role)
          .filter(name -> role.isTrait())
          .ifPresent(
              name -> {
                named.add(name);
                choice.add(role.label() + "=" + name);
              });
    }
    list =
        new FileReading(
            ReadOptions.DEFAULTS
                .withNodes(NodeColumns.LIST)
                .withColumns(new ColumnChoice(String.join(",", choice), NodeColumns.LIST)),
            reading.heap);
    table = new RecordTable("", list, head -> rows = new NetworkRows(head, list));
  }

  /** Whether the fields are of any use. */
  public boolean areWanted() {
    return reading.options.nodes() != NodeColumns.UNREAD;
  }

  public void add(String id, Map<String, Object> fields, long line) {
    if (!areWanted()) {
      return;
    }
    Map<String, Object> own = new LinkedHashMap<>(fields);
    own.keySet()
        .removeIf(
            name ->
                wanted.size() >= Limits.COLUMNS
                    || !wanted.computeIfAbsent(
                        name, unused -> named.contains(name) || TraitColumns.of(name).isPresent()));
    own.put(ID, id);
    table.add(own, line);
  }

  public NetworkData addTo(NetworkData graph) {
    table.finish();
    if (rows == null) {
      return graph;
    }
    String columns = rows.build().reading().replace("id=" + ID, "");
    list.remarks().forEach(reading::tell);
    Map<String, Traits> byId =
        list.listed().stream()
            .collect(Collectors.toMap(NodeList.Row::id, NodeList.Row::traits, Traits::over));
    return graph
        .with(
            graph.ids().stream().map(id -> byId.getOrDefault(id, Traits.NONE)).toList(),
            graph.remarks())
        .described(graph.reading() + columns);
  }
}
