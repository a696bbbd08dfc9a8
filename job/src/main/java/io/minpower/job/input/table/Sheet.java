package io.minpower.job.input.table;

import io.minpower.job.input.text.Separator;
import io.minpower.job.input.text.Text;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** Rows of cells in which a table is yet to be found: delimited text, or a spreadsheet's sheet. */
public interface Sheet {
  /** The first rows, as lines of delimited text. */
  List<String> head();

  /**
   * Passes on the rows below the first {@code skipped}; a spreadsheet's are made {@code width}
   * wide.
   */
  void read(Separator separator, int skipped, int width, Consumer<Separator.Row> rows)
      throws IOException;

  static Sheet of(Text text) {
    List<String> head = text.headLines();
    return new Sheet() {
      @Override
      public List<String> head() {
        return head;
      }

      @Override
      public void read(Separator separator, int skipped, int width, Consumer<Separator.Row> rows)
          throws IOException {
        for (int line = 0; line < skipped; line++) {
          int character = text.read();
          while (character >= 0 && character != '\n') {
            character = text.read();
          }
        }
        separator.read(text, skipped, rows);
      }
    };
  }
}
