package io.minpower.job.store;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A task's staged files. Each is opened at its first row, so a task with nothing to say leaves
 * none.
 */
public final class PartWriter implements Closeable {
  private final OutputFolder output;
  private final String name = Part.freshName();
  private final Map<String, TableWriter<?>> writers = new HashMap<>();

  public PartWriter(OutputFolder output) {
    this.output = output;
  }

  @SuppressWarnings("unchecked") // A table's name leads to a writer of its rows.
  public <R> TableWriter<R> of(Table<R> table) throws IOException {
    TableWriter<?> writer = writers.get(table.name());
    if (writer == null) {
      writer = new TableWriter<>(output.staged(new Part(table, name)), table.schema().columns());
      writers.put(table.name(), writer);
    }
    return (TableWriter<R>) writer;
  }

  /** Runs that come with changes to stored ones wait for those. */
  public List<Part> parts() {
    return Table.ALL.stream()
        .filter(table -> writers.containsKey(table.name()))
        .map(table -> new Part(table, name))
        .map(part -> writers.containsKey(Table.RETIRED.name()) ? part.heldBack() : part)
        .toList();
  }

  @Override
  public void close() throws IOException {
    for (TableWriter<?> writer : writers.values()) {
      writer.close();
    }
  }
}
