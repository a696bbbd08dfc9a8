package io.minpower.job.input;

import io.minpower.job.input.corpus.Piece;
import io.minpower.job.model.Origin;
import io.minpower.job.model.TableNames;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A corpus table whose rows have been cut into pieces, as much as is needed to read an instance
 * anywhere.
 *
 * @param asked whether all its files are among the inputs
 * @param fault that of the table as a whole
 * @param empty whether the fault is only that it has no rows
 * @param plainPoints whether its instances are the same with a radio and without
 */
public record CutTable(
    String name,
    boolean asked,
    boolean together,
    @Nullable String fault,
    boolean empty,
    boolean likeDegrees,
    boolean plainPoints)
    implements Serializable {
  public boolean isBroken() {
    return fault != null && !empty;
  }

  /**
   * The source of an instance, or under the table's own name that of its fault. Empty for an
   * instance that is left alone: its table is broken, or it was not asked for.
   */
  public Optional<Source> source(String instance, List<Supplier<byte[]>> bytes) {
    Origin origin = new Origin(instance, TableNames.family(name), name, together);
    if (fault != null && instance.equals(name)) {
      return Optional.of(new BrokenTable(origin, fault, empty));
    }
    List<Supplier<Piece>> pieces = decoded(bytes);
    boolean wanted =
        asked
            || pieces.stream().anyMatch(piece -> piece.get().isAsked())
            || (instance.equals(name) && pieces.isEmpty());
    return (wanted && !isBroken())
        ? Optional.of(new CorpusInstance(origin, pieces, likeDegrees))
        : Optional.empty();
  }

  static List<Supplier<Piece>> decoded(List<Supplier<byte[]>> pieces) {
    return pieces.stream().<Supplier<Piece>>map(bytes -> () -> new Piece(bytes.get())).toList();
  }
}
