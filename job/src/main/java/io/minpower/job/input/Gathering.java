package io.minpower.job.input;

import io.minpower.job.memory.Spool;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The pieces of a table's instances, gathered in one process. */
final class Gathering {
  private final Spool spool;
  private final Map<String, List<Supplier<byte[]>>> pieces = new LinkedHashMap<>();
  private final Map<String, TableTally> tallies = new HashMap<>();

  Gathering(Spool spool) {
    this.spool = spool;
  }

  void add(String instance, byte[] piece) {
    pieces.computeIfAbsent(instance, unused -> new ArrayList<>()).add(spool.keep(piece));
    tallies.merge(instance, new TableTally(piece), TableTally::and);
  }

  Set<String> instances() {
    return pieces.keySet();
  }

  List<Supplier<byte[]>> pieces(String instance) {
    return pieces.getOrDefault(instance, List.of());
  }

  /** Of all rows, if there are any; to be asked for once. */
  Optional<TableTally> tally() {
    return tallies.values().stream().map(TableTally::whole).reduce(TableTally::and);
  }
}
