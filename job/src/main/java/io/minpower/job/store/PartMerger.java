package io.minpower.job.store;

import io.minpower.job.files.Location;
import io.minpower.job.files.ParquetRows;
import io.minpower.job.result.ResultRow;
import io.minpower.job.result.Revision;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.parquet.hadoop.ParquetFileReader;

/**
 * Joins parts into one for each table, revising their runs and adding the columns that they lack.
 */
public final class PartMerger {
  private PartMerger() {}

  /**
   * Returns the staged parts.
   *
   * @param revisions by the names of their parts and the ids of their runs
   */
  public static List<Part> merge(
      OutputFolder output, List<Part> parts, Map<String, Map<String, Revision>> revisions)
      throws IOException {
    Map<Table<?>, List<Location>> files = new LinkedHashMap<>();
    boolean narrow = output.isNarrow();
    for (Part part : parts) {
      Map<String, Revision> own = revisions.getOrDefault(part.name(), Map.of());
      Predicate<String> stays = id -> !own.containsKey(id) || !own.get(id).retires();
      Location file = output.committed(part);
      if (part.table().equals(Table.RESULTS) && (narrow || !own.isEmpty())) {
        UnaryOperator<ResultRow> revised =
            row -> own.containsKey(row.runId()) ? own.get(row.runId()).applyTo(row) : row;
        file = copy(output, Table.RESULTS, file, row -> stays.test(row.runId()), revised);
      } else if (narrow || !own.keySet().stream().allMatch(stays)) {
        file = copy(output, Table.ASSIGNMENTS, file, row -> stays.test(row.runId()), row -> row);
      }
      files.computeIfAbsent(part.table(), unused -> new ArrayList<>()).add(file);
    }
    String name = Part.freshName();
    for (Map.Entry<Table<?>, List<Location>> own : files.entrySet()) {
      join(own.getValue(), output.staged(new Part(own.getKey(), name)), own.getKey());
    }
    return files.keySet().stream().map(table -> new Part(table, name)).toList();
  }

  /** Row groups are copied without being decoded. */
  private static void join(List<Location> files, Location target, Table<?> table)
      throws IOException {
    try (TableFile joined = new TableFile(target, table.schema().columns())) {
      for (Location file : files) {
        try (ParquetFileReader reader = ParquetRows.open(file)) {
          reader.appendTo(joined.groups);
        }
      }
      joined.end();
    }
  }

  private static <R> Location copy(
      OutputFolder output,
      Table<R> table,
      Location file,
      Predicate<R> kept,
      UnaryOperator<R> change)
      throws IOException {
    Location copy = output.staged(new Part(table, Part.freshName()));
    try (TableWriter<R> writer = new TableWriter<>(copy, table.schema().columns());
        TableReader<R> rows = new TableReader<>(file, table.schema())) {
      while (rows.hasNext()) {
        R row = rows.next();
        if (kept.test(row)) {
          writer.write(change.apply(row));
        }
      }
    }
    return copy;
  }
}
