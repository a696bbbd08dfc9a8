package io.minpower.job.model;

import io.minpower.job.words.Values;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A way in which an input can have two readings with different answers. A run is refused until a
 * flag settles it, or {@code --accept} names it.
 */
public enum Doubt {
  DEGREES,
  UNPLACED,
  MISPLACED,
  BLURRED,
  UNITS,
  SYSTEM,
  HEIGHT,
  COLUMNS,
  SHIFTED,
  DECIMAL,
  RECORDS,
  INCOMPLETE,
  PARTS,
  AVERAGE,
  LOG,
  IDS,
  UNLISTED,
  BROADCAST,
  WEIGHTS,
  ZEROS,
  LOSSES,
  PLACEHOLDER,
  HOPS,
  SNR,
  TX_POWER,
  ZERO_LIMIT,
  NO_GROUND,
  OVERLAP,
  BELOW_SEA,
  NOT_HEIGHTS,
  HEARD_ONLY,
  SENSITIVITY;

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The text gives the cause, and the flag or the change for each reading. */
  public Remark of(String text) {
    return new Remark(this, text, Remark.Scope.ALWAYS);
  }

  /** Throws {@link IllegalArgumentException} for a word that is neither a name nor "all". */
  public static Set<Doubt> named(List<String> words) {
    List<String> labels =
        Stream.concat(Stream.of(values()).map(Doubt::label), Stream.of("all")).toList();
    Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);
    for (String word : words) {
      int place = labels.indexOf(word.strip().toLowerCase(Locale.ROOT));
      if (place < 0) {
        throw Values.unknown("doubt", word, labels);
      }
      doubts.addAll(place < values().length ? Set.of(values()[place]) : Set.of(values()));
    }
    return Set.copyOf(doubts);
  }
}
