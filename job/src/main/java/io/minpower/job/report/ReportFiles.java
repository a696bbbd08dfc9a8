package io.minpower.job.report;

import io.minpower.job.export.CsvOutput;
import io.minpower.job.files.Location;
import io.minpower.job.result.SummaryRow;
import io.minpower.job.result.SummarySchema;
import io.minpower.job.store.OutputFolder;
import java.io.IOException;
import java.util.List;

/** The files for people that stand beside an output's tables. */
public final class ReportFiles {
  private ReportFiles() {}

  public static Location page(OutputFolder output) {
    return output.root().child("report.html");
  }

  private static Location summary(OutputFolder output) {
    return output.root().child("summary.csv");
  }

  public static boolean exist(OutputFolder output) throws IOException {
    return page(output).exists() && summary(output).exists();
  }

  /** Writes the page, and the summary as CSV. */
  public static void write(OutputFolder output, Comparison comparison, List<SummaryRow> summary)
      throws IOException {
    page(output)
        .writeText(
            Page.of(
                comparison,
                summary,
                output.root().name(),
                SkippedList.read(output),
                Pictures.keep(output, comparison.pictures())));
    try (CsvOutput csv = new CsvOutput(summary(output).create())) {
      csv.row(SummarySchema.SCHEMA.names());
      summary.forEach(row -> csv.row(SummarySchema.SCHEMA.values(row)));
    }
  }
}
