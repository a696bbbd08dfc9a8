package io.minpower.job.report;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.minpower.job.export.CsvOutput;
import io.minpower.job.files.Location;
import io.minpower.job.files.Passwords;
import io.minpower.job.files.SkippedFiles;
import io.minpower.job.store.OutputFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The file in an output that names all that its last job passed over. */
public final class SkippedList {
  public static final String NAME = "skipped.csv";

  private SkippedList() {}

  public static void write(OutputFolder output, SkippedFiles skipped) throws IOException {
    Location file = output.root().child(NAME);
    if (skipped.count() == 0) {
      file.delete();
      return;
    }
    try (CsvOutput csv = new CsvOutput(file.create())) {
      csv.row(List.of("path", "reason"));
      skipped.all().forEach(entry -> csv.row(List.of(entry.getKey(), entry.getValue())));
    }
  }

  /** Its rows, each a path and a reason. */
  static List<List<String>> read(OutputFolder output) throws IOException {
    Location file = output.root().child(NAME);
    List<List<String>> rows = new ArrayList<>();
    if (file.exists()) {
      try (CsvReader<CsvRecord> csv =
          CsvReader.builder()
              .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
              .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
              .ofCsvRecord(file.open())) {
        csv.forEach(row -> rows.add(row.getFields()));
      } catch (CsvParseException e) {
        throw new IOException(file + ": " + e.getMessage(), e);
      }
    }
    // An earlier release wrote paths with their passwords.
    return rows.stream()
        .skip(1)
        .filter(row -> row.size() == 2)
        .map(row -> row.stream().map(cell -> Passwords.hideThatOf(row.get(0), cell)).toList())
        .toList();
  }
}
