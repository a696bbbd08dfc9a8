package io.minpower.job.pipeline;

import io.minpower.job.files.Hashes;
import io.minpower.job.files.Storage;
import io.minpower.job.input.corpus.Piece;
import io.minpower.job.input.corpus.TableNames;
import io.minpower.job.input.format.Formats;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.result.Origin;
import io.minpower.job.resume.Evidence;
import java.security.MessageDigest;
import java.util.List;
import java.util.function.Supplier;

/** One instance of a corpus table. Without pieces, it is one that the table no longer holds. */
public record CorpusInstance(Origin origin, List<Supplier<Piece>> pieces) implements Source {
  /** An instance's family is its table's name. */
  public static Origin origin(String instance, String table, boolean together) {
    return new Origin(instance, TableNames.family(table), table, together);
  }

  /** Whether it has rows in a file that is among the inputs. */
  public boolean isAsked() {
    return pieces.stream().anyMatch(piece -> piece.get().isAsked());
  }

  boolean isPoints() {
    return pieces.get(0).get().head().layout().shape().isPoints();
  }

  @Override
  public Loaded load(Storage storage, ReadOptions options) {
    if (pieces.isEmpty()) {
      return new Loaded.Gone();
    }
    MessageDigest digest = Hashes.start();
    pieces.forEach(piece -> piece.get().digest(digest));
    try {
      return new Loaded.Valid(
          Formats.guarded(() -> Piece.read(pieces, options)), Hashes.finish(digest));
    } catch (BadInput e) {
      return new Loaded.Invalid(
          name() + ": " + e.getMessage(),
          new Evidence.Refused(Hashes.finish(digest), pieces.get(0).get().head().describe()));
    }
  }
}
