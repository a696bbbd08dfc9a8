package io.minpower.job.store;

import io.minpower.job.files.Location;
import io.minpower.job.files.ParquetRows;
import io.minpower.job.result.AssignmentRow;
import io.minpower.job.result.ResultRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.parquet.hadoop.ParquetFileReader;

/**
 * Joins parts into one for each table, leaving out retired runs and adding the columns that they
 * lack.
 */
public final class PartMerger {
  private PartMerger() {}

  /**
   * Returns the staged parts.
   *
   * @param retired the ids of the runs to leave out, by the names of their parts
   */
  public static List<Part> merge(
      OutputFolder output, List<Part> parts, Map<String, Set<String>> retired) throws IOException {
    String name = Part.freshName();
    List<Part> written = new ArrayList<>();
    merge(output, Table.ASSIGNMENTS, AssignmentRow::runId, parts, retired, name)
        .ifPresent(written::add);
    merge(output, Table.RESULTS, ResultRow::runId, parts, retired, name).ifPresent(written::add);
    return written;
  }

  private static <R> Optional<Part> merge(
      OutputFolder output,
      Table<R> table,
      Function<R, String> runId,
      List<Part> parts,
      Map<String, Set<String>> retired,
      String name)
      throws IOException {
    List<Location> files = new ArrayList<>();
    boolean narrow = output.isNarrow(table);
    for (Part part : parts) {
      if (part.table().equals(table)) {
        Set<String> gone = retired.getOrDefault(part.name(), Set.of());
        files.add(
            gone.isEmpty() && !narrow
                ? output.committed(part)
                : copy(output, table, part, row -> !gone.contains(runId.apply(row))));
      }
    }
    if (files.isEmpty()) {
      return Optional.empty();
    }
    Part merged = new Part(table, name);
    // Row groups are copied without being decoded.
    try (TableFile joined = new TableFile(output.staged(merged), table.schema().columns())) {
      for (Location file : files) {
        try (ParquetFileReader reader = ParquetRows.open(file)) {
          reader.appendTo(joined.groups);
        }
      }
      joined.end();
    }
    return Optional.of(merged);
  }

  private static <R> Location copy(
      OutputFolder output, Table<R> table, Part part, Predicate<R> kept) throws IOException {
    Location copy = output.staged(new Part(table, Part.freshName()));
    try (TableWriter<R> writer = new TableWriter<>(copy, table.schema().columns());
        TableReader<R> rows = new TableReader<>(output.committed(part), table.schema())) {
      while (rows.hasNext()) {
        R row = rows.next();
        if (kept.test(row)) {
          writer.write(row);
        }
      }
    }
    return copy;
  }
}
