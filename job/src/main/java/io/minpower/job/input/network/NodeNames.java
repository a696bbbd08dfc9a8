package io.minpower.job.input.network;

import io.minpower.job.memory.Reservation;
import io.minpower.job.model.NodeIds;
import io.minpower.job.words.BadInput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The nodes of a graph by their ids, in the order of first mention. */
public final class NodeNames {
  private static final int BYTES_PER_NAME = 200;

  private final LinkOptions.@Nullable Ids rule;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private boolean merged;
  private long bytes;

  NodeNames(LinkOptions.@Nullable Ids rule) {
    this.rule = rule;
  }

  int index(String id, long line) {
    if (id.isEmpty()) {
      throw new BadInput(line, "a node's id is missing");
    }
    boolean loose = rule == LinkOptions.Ids.LOOSE;
    Integer known = indexes.putIfAbsent(loose ? NodeIds.plain(id) : id, names.size());
    if (known != null) {
      merged |= loose && !names.get(known).equals(id);
      return known;
    }
    // A second spelling is kept, or is made for the search for twins.
    bytes += BYTES_PER_NAME + Reservation.bytesOf(id) * (NodeIds.plain(id).equals(id) ? 1 : 2);
    names.add(id);
    return names.size() - 1;
  }

  List<String> names() {
    return names;
  }

  /** Whether ids that differ have been taken for one node. */
  boolean merged() {
    return merged;
  }

  long bytes() {
    return bytes;
  }
}
