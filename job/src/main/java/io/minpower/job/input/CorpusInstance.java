package io.minpower.job.input;

import io.minpower.job.files.Storage;
import io.minpower.job.input.corpus.Piece;
import io.minpower.job.input.corpus.PieceReader;
import io.minpower.job.input.doubt.Rule;
import io.minpower.job.input.format.Formats;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.table.RowForm;
import io.minpower.job.input.table.SortedRows;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Origin;
import io.minpower.job.words.BadInput;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One instance of a corpus table. Without pieces, it is one that the table no longer holds.
 *
 * @param likeDegrees whether x and y look like degrees, as decided for the whole table
 */
record CorpusInstance(
    @Override Origin origin, List<Supplier<Piece>> pieces, PieceReader reader, boolean likeDegrees)
    implements Source {
  @Override
  public boolean isOfColumns() {
    return true;
  }

  @Override
  public Loaded load(Storage storage, ReaderSettings settings, Reservation heap) {
    if (pieces.isEmpty()) {
      return new Loaded.Gone();
    }
    ReadOptions options = settings.options;
    FileReading reading = new FileReading(options, heap);
    RowForm form = reader.form(pieces.get(0).get(), options);
    SortedRows rows;
    try {
      rows = Formats.guarded(() -> reader.read(pieces, form, reading));
    } catch (BadInput e) {
      return Loaded.Invalid.unread(name() + ": " + e.getMessage());
    }
    Function<Boolean, Loaded.Former> former =
        watched ->
            new Loaded.Former(
                () -> reader.formerHash(pieces, options, watched), rows.namesEachNode());
    try {
      NetworkData network =
          Formats.guarded(() -> Rule.all(rows.network(), reading, () -> likeDegrees));
      boolean adjusted = network.scale().isAdjusted();
      return new Loaded.Valid(network, rows.hash(adjusted), former.apply(adjusted));
    } catch (BadInput e) {
      return new Loaded.Invalid(
          name() + ": " + e.getMessage(),
          new Evidence.Refused(rows.hash(false), form.description),
          former.apply(false));
    }
  }
}
