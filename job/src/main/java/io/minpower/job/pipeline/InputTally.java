package io.minpower.job.pipeline;

import io.minpower.job.result.SettledInput;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a job has found of one input, as far as a later job may rely on that. */
public final class InputTally implements Serializable {
  private static final long serialVersionUID = 1;

  private final TreeSet<String> notes = new TreeSet<>();
  private long runs;
  private long noted;
  private boolean open;

  /** The hash of its bytes, once that is known. */
  private @Nullable String content;

  void count(String instance, int answered, List<String> own) {
    runs += answered;
    if (!own.isEmpty()) {
      noted++;
      notes.add(Tally.note(instance, own));
      Tally.trim(notes);
    }
  }

  /** The same call would have work to do on it. */
  public void leaveOpen() {
    open = true;
  }

  /** It is open if it had other bytes at another reading. */
  public void read(String hash) {
    open |= content != null && !content.equals(hash);
    content = hash;
  }

  public InputTally and(InputTally other) {
    runs += other.runs;
    noted += other.noted;
    open |= other.open;
    notes.addAll(other.notes);
    Tally.trim(notes);
    Optional.ofNullable(other.content).ifPresent(this::read);
    return this;
  }

  /** Empty if it is open. */
  public Optional<SettledInput> settled(String input, String terms) {
    return (open || content == null)
        ? Optional.empty()
        : Optional.of(
            new SettledInput(input, terms, content, runs, noted, String.join("\n", notes)));
  }
}
