package io.minpower.job.input;

import io.minpower.job.input.corpus.Piece;
import io.minpower.job.input.corpus.PieceReader;
import io.minpower.job.model.Origin;
import io.minpower.job.model.TableNames;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A corpus table whose rows have been cut into pieces, as much as is needed to read an instance
 * anywhere. A copy is for one thread at a time.
 */
public final class CutTable implements Serializable {
  private static final long serialVersionUID = 1;

  private final String name;
  private final String family;

  /** Whether all its files are among the inputs. */
  private final boolean asked;

  private final boolean together;

  /** That of the table as a whole, and whether it is only that it has no rows. */
  private final @Nullable String fault;

  private final boolean empty;
  private final boolean likeDegrees;
  private final boolean plainPoints;
  private transient @Nullable PieceReader reader;

  /** With the first fault of its files, or the tally of their rows. */
  public CutTable(CorpusTable table, @Nullable String fault, @Nullable TableTally rows) {
    name = table.name();
    family = TableNames.family(name);
    asked = table.isAsked();
    together = table.together();
    empty = fault == null && rows == null;
    this.fault = empty ? name + ": the table has no rows" : fault;
    likeDegrees = rows != null && rows.looksLikeDegrees();
    plainPoints = fault == null && (rows == null || rows.isPlainPoints());
  }

  /** Whether a failure under its own name stands for it. */
  public boolean hasFault() {
    return fault != null;
  }

  public boolean isBroken() {
    return fault != null && !empty;
  }

  /** Whether its instances are the same with a radio and without. */
  public boolean isPlainPoints() {
    return plainPoints;
  }

  /**
   * The source of an instance, or under the table's own name that of its fault. Empty for an
   * instance that is left alone: its table is broken, or it was not asked for.
   */
  public Optional<Source> source(String instance, List<Supplier<byte[]>> bytes) {
    Origin origin = new Origin(instance, family, name, together);
    if (fault != null && instance.equals(name)) {
      return Optional.of(new BrokenTable(origin, fault, empty));
    }
    List<Supplier<Piece>> pieces = new ArrayList<>();
    bytes.forEach(piece -> pieces.add(() -> new Piece(piece.get())));
    boolean wanted =
        asked
            || pieces.stream().anyMatch(piece -> piece.get().isAsked())
            || (instance.equals(name) && pieces.isEmpty());
    reader = reader == null ? new PieceReader() : reader;
    return (wanted && !isBroken())
        ? Optional.of(new CorpusInstance(origin, pieces, reader, likeDegrees))
        : Optional.empty();
  }
}
