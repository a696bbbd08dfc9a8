package io.minpower.job.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a user is told of an input: a doubt, or else a note of what was done, under which the answer
 * is right or errs on the safe side.
 *
 * @param doubt null for a note
 */
public record Remark(@Nullable Doubt doubt, String text, Scope scope) implements Serializable {
  /** The runs that it concerns, since one reading serves many. */
  public enum Scope {
    ALWAYS,
    WITH_RADIO,
    WITHOUT_RADIO,
    WITH_TERRAIN,
    WITHOUT_TERRAIN;

    public boolean covers(boolean radio, boolean terrain) {
      return switch (this) {
        case ALWAYS -> true;
        case WITH_RADIO -> radio;
        case WITHOUT_RADIO -> !radio;
        case WITH_TERRAIN -> terrain;
        case WITHOUT_TERRAIN -> !terrain;
      };
    }
  }

  public static Remark note(String text) {
    return new Remark(null, text, Scope.ALWAYS);
  }

  public Remark only(Scope runs) {
    return new Remark(doubt, text, runs);
  }

  public Remark reworded(UnaryOperator<String> change) {
    return new Remark(doubt, change.apply(text), scope);
  }

  /** As it stands beside an answer. */
  public String told() {
    return doubt == null ? text : "accepted [" + doubt.label() + "]: " + text;
  }

  /** Names all the doubts that are not accepted; empty if there is none. */
  public static Optional<String> refusal(List<Remark> remarks, Set<Doubt> accepted) {
    Set<String> names = new LinkedHashSet<>();
    List<String> causes = new ArrayList<>();
    for (Remark remark : remarks) {
      Doubt doubt = remark.doubt;
      if (doubt != null && !accepted.contains(doubt)) {
        names.add(doubt.label());
        causes.add("doubt [" + doubt.label() + "]: " + remark.text);
      }
    }
    return causes.isEmpty()
        ? Optional.empty()
        : Optional.of(
            String.join(". Also ", causes)
                + ". If the input is right as it stands, give --accept "
                + String.join(",", names));
  }
}
