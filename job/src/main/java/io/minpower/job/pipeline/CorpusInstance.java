package io.minpower.job.pipeline;

import io.minpower.job.files.Hashes;
import io.minpower.job.files.Storage;
import io.minpower.job.input.corpus.Piece;
import io.minpower.job.input.format.Formats;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Origin;
import io.minpower.job.model.TableNames;
import io.minpower.job.resume.Evidence;
import io.minpower.job.words.BadInput;
import java.security.MessageDigest;
import java.util.List;
import java.util.function.Supplier;

/**
 * One instance of a corpus table. Without pieces, it is one that the table no longer holds.
 *
 * @param likeDegrees whether the x and y of the whole table look like degrees
 */
public record CorpusInstance(Origin origin, List<Supplier<Piece>> pieces, boolean likeDegrees)
    implements Source {
  /** An instance's family is its table's name. */
  public static Origin origin(String instance, String table, boolean together) {
    return new Origin(instance, TableNames.family(table), table, together);
  }

  /** Whether it has rows in a file that is among the inputs. */
  public boolean isAsked() {
    return pieces.stream().anyMatch(piece -> piece.get().isAsked());
  }

  boolean isPlainPoints() {
    return pieces.get(0).get().isPlainPoints();
  }

  @Override
  public Loaded load(Storage storage, ReadOptions options) {
    if (pieces.isEmpty()) {
      return new Loaded.Gone();
    }
    try {
      NetworkData network = Formats.guarded(() -> Piece.read(pieces, options, likeDegrees));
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
