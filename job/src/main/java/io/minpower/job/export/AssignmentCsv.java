package io.minpower.job.export;

import io.minpower.job.pipeline.Answer;
import io.minpower.job.result.AssignmentRow;
import io.minpower.job.result.Column;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * An assignment as a table of {@code node}, {@code power}, for points {@code range}, and with a
 * radio {@code dbm}.
 */
public final class AssignmentCsv {
  private AssignmentCsv() {}

  public static void write(OutputStream out, Answer answer) throws IOException {
    List<String> absent =
        List.of(
            "run_id",
            answer.network().places().isPoints() ? "" : "range",
            answer.options().radio().isPresent() ? "" : "dbm");
    List<Column<AssignmentRow>> columns =
        AssignmentRow.SCHEMA.columns().stream()
            .filter(column -> !absent.contains(column.name()))
            .toList();
    try (CsvOutput csv = new CsvOutput(out)) {
      csv.row(columns.stream().map(Column::name).toList());
      for (AssignmentRow node : answer.nodes("")) {
        csv.row(columns.stream().map(column -> column.value().apply(node)).toList());
      }
    }
  }
}
