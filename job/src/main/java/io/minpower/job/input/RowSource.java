package io.minpower.job.input;

import io.minpower.job.files.Storage;
import io.minpower.job.input.corpus.PieceCutter;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.TypedRows;
import io.minpower.job.memory.Reservation;
import io.minpower.job.memory.Spool;
import io.minpower.job.model.Origin;
import io.minpower.job.words.BadInput;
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
    try (Spool spool = new Spool()) {
      Gathering gathered = new Gathering(spool);
      PieceCutter.Opener cutters =
          new PieceCutter.Opener(reading, true, (instance, piece) -> gathered.add("", piece));
      TypedRows.pass(
          "rows",
          names,
          StreamSupport.stream(rows.spliterator(), false)
              .map(row -> TypedRows.row(row::get))
              .iterator(),
          reading,
          cutters);
      cutters.flush();
      return gathered
          .tally()
          .map(
              tally ->
                  new CorpusInstance(
                          origin, CutTable.decoded(gathered.pieces("")), tally.looksLikeDegrees())
                      .load(storage, settings, heap))
          .orElseThrow(() -> new BadInput("there are no rows"));
    } catch (BadInput e) {
      return Loaded.Invalid.unread(name() + ": " + e.getMessage());
    }
  }
}
