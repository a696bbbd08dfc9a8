package io.minpower.job.input.format;

import io.minpower.job.input.table.DelimitedRows;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.RowSink;
import io.minpower.job.input.text.Advice;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.NetworkData;
import io.minpower.job.words.BadInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An Excel workbook, of which the one sheet with a table or a matrix is read. The reader is our
 * own, since each of the two libraries that were tried fails on workbooks that it reads.
 */
final class Xlsx {
  private Xlsx() {}

  static Optional<NetworkData> pass(Archive archive, FileReading reading, RowSink.Opener rows)
      throws IOException {
    Workbook book = new Workbook(archive, reading.heap);
    if (book.sheets.isEmpty()) {
      throw new BadInput(1, "the workbook is damaged: it lists no sheet");
    }
    if (book.sheets.size() == 1 && book.sheets.get(0).visible()) {
      return DelimitedRows.pass(
          new Worksheet(book, book.sheets.get(0), reading), "xlsx", reading, rows);
    }
    Workbook.Entry sheet = choose(book, reading);
    try {
      return DelimitedRows.pass(
          new Worksheet(book, sheet, reading),
          book.sheets.size() == 1 ? "xlsx" : "xlsx (" + sheet.name() + ")",
          reading,
          rows);
    } catch (BadInput e) {
      throw e.ofOneAmong(sheet.name());
    }
  }

  private static Workbook.Entry choose(Workbook book, FileReading reading) throws IOException {
    List<String> asked = reading.options.records();
    List<Workbook.Entry> named =
        book.sheets.stream().filter(sheet -> asked.contains(sheet.name())).toList();
    if (named.isEmpty() && !asked.isEmpty()) {
      throw new BadInput(1, "--records names none of the sheets, which are " + quoted(book.sheets));
    }
    List<Workbook.Entry> filled = new ArrayList<>();
    List<Workbook.Entry> readable = new ArrayList<>();
    // Each with the advice that reads it.
    Map<Workbook.Entry, String> unread = new LinkedHashMap<>();
    for (Workbook.Entry entry : named.isEmpty() ? book.sheets : named) {
      Worksheet sheet = new Worksheet(book, entry, new FileReading(reading.options, reading.heap));
      boolean open = !sheet.head().isEmpty() && (entry.visible() || !named.isEmpty());
      Optional<BadInput> refusal = DelimitedRows.refusal(sheet, reading.options);
      boolean network = refusal.isEmpty();
      String flag = Advice.records(List.of(entry.name()));
      if (open) {
        (network ? readable : filled).add(entry);
      }
      if (named.isEmpty() && (network || sheet.holdsData())) {
        unread.put(
            entry,
            refusal
                .map(
                    fault ->
                        BadInput.quote(entry.name())
                            + " cannot be read as it stands: "
                            + String.valueOf(fault.getMessage())
                                .replace("--columns", flag + " --columns"))
                .orElse(flag + " reads that one instead"));
      }
    }
    if (readable.size() > 1) {
      throw new BadInput(
          1,
          "the sheets "
              + quoted(readable)
              + " are ambiguous: each holds a network; choose one, as in "
              + Advice.records(List.of(readable.get(0).name())));
    }
    Workbook.Entry chosen =
        Stream.of(readable, filled, named)
            .flatMap(List::stream)
            .findFirst()
            .orElseThrow(BadInput::empty);
    unread.remove(chosen);
    if (!unread.isEmpty()) {
      reading.tell(
          Doubt.RECORDS.of(
              "besides the sheet "
                  + BadInput.quote(chosen.name())
                  + ", "
                  + quoted(List.copyOf(unread.keySet()))
                  + " holds data; "
                  + Advice.records(List.of(chosen.name()))
                  + " leaves that out, and "
                  + unread.values().iterator().next()));
    }
    return chosen;
  }

  private static String quoted(List<Workbook.Entry> sheets) {
    return BadInput.quote(sheets.stream().map(Workbook.Entry::name).toList());
  }
}
