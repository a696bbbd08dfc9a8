package io.minpower.job.input;

import org.jspecify.annotations.Nullable;

/** What reading an input has shown about one instance. */
public interface Evidence {
  /**
   * What it shows to a row that was read with other columns of the nodes: only whether the file has
   * changed.
   */
  default Evidence ofOtherColumns() {

    return (this instanceof Refused refused && refused.hashed != null) ? new Unread() : this;
  }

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
