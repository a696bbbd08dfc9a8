package io.minpower.job.resume;

import io.minpower.job.input.Evidence;
import io.minpower.job.result.ResultRow;
import io.minpower.job.result.Subject;
import java.util.Optional;
import java.util.function.Function;

/**
 * The evidence that an input holds a valid instance.
 *
 * @param ofColumns whether the hash is of the columns that were taken, and not of a file
 * @param radio whether it was read for a radio
 * @param isSame whether a row is of this network, where the row's description cannot tell
 */
public record ValidInstance(
    String contentHash,
    boolean ofColumns,
    boolean radio,
    Subject.Network network,
    Function<ResultRow, Optional<Boolean>> isSame)
    implements Evidence {
  @Override
  public Evidence ofOtherColumns() {
    return ofColumns ? new Unread() : new Refused(contentHash, null);
  }
}
