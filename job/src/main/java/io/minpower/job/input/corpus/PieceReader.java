package io.minpower.job.input.corpus;

import io.minpower.job.files.Hashes;
import io.minpower.job.input.table.ColumnLayout;
import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.JoinedTables;
import io.minpower.job.input.table.NetworkRows;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.table.RowForm;
import io.minpower.job.input.table.SortedRows;
import io.minpower.job.words.BadInput;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Reads the instances of a table from their pieces, and works out once what their columns mean. For
 * one thread at a time.
 */
public final class PieceReader {
  private static final int MOST_FORMS = 1000;

  private record Key(ByteBuffer head, ReadOptions options) {}

  private final Map<Key, RowForm> forms = new HashMap<>();

  public RowForm form(Piece piece, ReadOptions options) {
    RowForm form = forms.get(new Key(piece.head(), options));
    if (form == null) {
      if (forms.size() == MOST_FORMS) {
        forms.clear();
      }
      form = PieceHead.form(piece.head(), options);
      // A copy lets go of the piece's rows.
      forms.put(
          new Key(ByteBuffer.allocate(piece.head().remaining()).put(piece.head()).flip(), options),
          form);
    }
    return form;
  }

  /** Throws {@link BadInput} if the pieces do not go together, or do not fit the heap. */
  public SortedRows read(List<Supplier<Piece>> pieces, RowForm first, FileReading reading) {
    return SortedRows.of(
        first,
        reading,
        rows -> {
          JoinedTables joined = new JoinedTables(head -> rows, reading);
          joined.open(first.head);
          for (Supplier<Piece> kept : pieces) {
            Piece piece = kept.get();
            RowForm own = pieces.size() == 1 ? first : form(piece, reading.options);
            if (own != first
                && !own.head.layout().describe().equals(first.head.layout().describe())) {
              throw new BadInput("the parts of the table have different columns");
            }
            piece.passRows(own.head.layout(), own == first ? rows : joined.open(own.head));
          }
        });
  }

  /**
   * The hash that an instance has in the rows of formats 1 to 3: that of its cells' texts, in the
   * order of its table. A watched cell counts if it marks a relayed packet, or if all do.
   */
  public String formerHash(List<Supplier<Piece>> pieces, ReadOptions options, boolean watched) {
    MessageDigest digest = Hashes.start();
    for (Supplier<Piece> kept : pieces) {
      Piece piece = kept.get();
      ColumnLayout layout = form(piece, options).head.layout();
      Bytes texts = new Bytes();
      piece.passRows(
          layout,
          (row, line) ->
              layout
                  .columns()
                  .forEach(
                      (role, column) -> {
                        if (watched
                            || !role.isWatched()
                            || (role == ColumnRole.HOPS
                                && NetworkRows.isRelayed(row.text(column)))) {
                          texts.put(row.text(column));
                        }
                      }));
      digest.update(texts.buffer.flip());
    }
    return Hashes.finish(digest);
  }
}
