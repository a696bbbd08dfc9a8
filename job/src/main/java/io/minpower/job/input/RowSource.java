package io.minpower.job.input;

import io.minpower.job.files.Storage;
import io.minpower.job.input.doubt.Rule;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.RowForm;
import io.minpower.job.input.table.SortedRows;
import io.minpower.job.input.table.TableHead;
import io.minpower.job.input.table.TypedRows;
import io.minpower.job.input.text.TableRow;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Origin;
import io.minpower.job.words.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.StreamSupport;

/**
 * An instance whose rows are at hand, with the columns of a corpus table. It is read and hashed as
 * such a table's instances are.
 *
 * @param rows each with a cell for each name: a number, null, or anything else as its text; they
 *     may be gone through several times
 */
public record RowSource(
    @Override Origin origin, List<String> names, Iterable<? extends List<?>> rows)
    implements Source {
  @Override
  public boolean isOfColumns() {
    return true;
  }

  @Override
  public Loaded load(Storage storage, ReaderSettings settings, Reservation heap) {
    FileReading reading = new FileReading(settings.options, heap);
    try {
      Iterable<TableRow> typed =
          () ->
              StreamSupport.stream(rows.spliterator(), false)
                  .map(row -> TypedRows.row(row::get))
                  .iterator();
      List<TableHead> heads = new ArrayList<>();
      TypedRows.pass(
          "rows",
          names,
          typed.iterator(),
          reading,
          head -> {
            heads.add(head);
            return (row, line) -> {};
          });
      if (heads.isEmpty()) {
        throw new BadInput("there are no rows");
      }
      SortedRows sorted =
          SortedRows.of(
              new RowForm(heads.get(0), settings.options),
              reading,
              sink -> TypedRows.pass("rows", names, typed.iterator(), reading, head -> sink));
      NetworkData network = Rule.all(sorted.network(), reading);
      return new Loaded.Valid(network, sorted.hash(network.scale().isAdjusted()));
    } catch (BadInput e) {
      return Loaded.Invalid.unread(name() + ": " + e.getMessage());
    }
  }
}
