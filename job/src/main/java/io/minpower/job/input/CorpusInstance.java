package io.minpower.job.input;

import io.minpower.job.files.Hashes;
import io.minpower.job.files.Storage;
import io.minpower.job.input.corpus.Piece;
import io.minpower.job.input.format.Formats;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Origin;
import io.minpower.job.words.BadInput;
import java.security.MessageDigest;
import java.util.List;
import java.util.function.Supplier;

/**
 * One instance of a corpus table. Without pieces, it is one that the table no longer holds.
 *
 * @param likeDegrees whether x and y look like degrees, as decided for the whole table
 */
record CorpusInstance(@Override Origin origin, List<Supplier<Piece>> pieces, boolean likeDegrees)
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
    try {
      NetworkData network =
          Formats.guarded(() -> Piece.read(pieces, new FileReading(options, heap), likeDegrees));
      NetworkData.Scale scale = network.scale();
      return new Loaded.Valid(
          network, hash(options, !scale.adjusted().isEmpty() || !scale.metres().isEmpty()));
    } catch (BadInput e) {
      return new Loaded.Invalid(
          name() + ": " + e.getMessage(),
          new Evidence.Refused(hash(options, false), pieces.get(0).get().head(options).describe()));
    }
  }

  private String hash(ReadOptions options, boolean adjusted) {
    MessageDigest digest = Hashes.start();
    pieces.forEach(piece -> piece.get().digest(digest, options, adjusted));
    return Hashes.finish(digest);
  }
}
