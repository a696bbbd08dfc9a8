package io.minpower.job.result;

import static java.util.Objects.requireNonNull;

import java.util.List;

/**
 * An input whose runs are all stored, so that the same call has nothing to do on the same bytes.
 *
 * @param terms a hash of the call, of the input's files as they were listed, and of the output
 * @param content a hash of those files' bytes
 * @param noted how many of its instances have notes
 * @param notes the first few of those, one a line
 */
public record SettledInput(
    String input, String terms, String content, long runs, long noted, String notes) {
  public static final Schema<SettledInput> SCHEMA =
      new Schema<>(
          List.of(
              Column.text("input", SettledInput::input),
              Column.text("terms", SettledInput::terms),
              Column.text("content", SettledInput::content),
              Column.whole("runs", SettledInput::runs),
              Column.whole("noted", SettledInput::noted),
              Column.text("notes", SettledInput::notes)),
          cells ->
              new SettledInput(
                  requireNonNull(cells.text("input")),
                  requireNonNull(cells.text("terms")),
                  requireNonNull(cells.text("content")),
                  requireNonNull(cells.whole("runs")),
                  requireNonNull(cells.whole("noted")),
                  requireNonNull(cells.text("notes"))));
}
