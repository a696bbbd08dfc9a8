package io.minpower.job.resume;

import io.minpower.job.result.ResultRow;
import io.minpower.job.result.Subject;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What reading an input has shown about one instance. */
public sealed interface Evidence {
  /**
   * What it shows to a row that was read with other columns of the nodes: only whether the file has
   * changed.
   */
  default Evidence ofOtherColumns() {
    if (this instanceof Valid valid) {
      return valid.ofColumns ? new Unread() : new Refused(valid.contentHash, null);
    }
    return (this instanceof Refused refused && refused.hashed != null) ? new Unread() : this;
  }

  /**
   * It is a valid instance.
   *
   * @param ofColumns whether the hash is of the columns that were taken, and not of a file
   * @param radio whether it was read for a radio
   * @param isSame whether a row is of this network, where the row's description cannot tell
   */
  record Valid(
      String contentHash,
      boolean ofColumns,
      boolean radio,
      Subject.Network network,
      Function<ResultRow, Optional<Boolean>> isSame)
      implements Evidence {}

  /**
   * All its content was read, and refused. That may be the fault of the flags.
   *
   * @param hashed the format and columns, where the hash is of those columns and not of a file
   */
  record Refused(String contentHash, @Nullable String hashed) implements Evidence {}

  /** The same for a file that holds no node at all. */
  record Empty(String contentHash) implements Evidence {}

  /** The same for a file that is passed over, as no instance. */
  record Foreign(String contentHash) implements Evidence {}

  /** Nothing: it was not read to its end. */
  record Unread() implements Evidence {}

  /** Its input was read whole, without a fault, and holds no instance of this name. */
  record Gone() implements Evidence {}
}
