package io.minpower.job.fit;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A loss that is a sum of terms, with normal errors.
 *
 * @param deviation of the errors, in dB
 */
public record Model(Map<Term, Double> values, double deviation) {
  /** A term, and the values of it that can be planned with. */
  public enum Term {
    REFERENCE_LOSS(-300, 300),
    KAPPA(1, 8),
    TERRAIN_WEIGHT(0, Double.POSITIVE_INFINITY);

    final double least;
    final double most;

    Term(double least, double most) {
      this.least = least;
      this.most = most;
    }

    public String column() {
      return name().toLowerCase(Locale.ROOT);
    }

    public String flag() {
      return "--" + column().replace('_', '-');
    }

    double clamp(double value) {
      return Math.max(least, Math.min(most, value));
    }
  }

  public Model {
    values = values.isEmpty() ? Map.of() : Collections.unmodifiableMap(new EnumMap<>(values));
  }

  public double predict(Observation arc) {
    return values.entrySet().stream()
        .mapToDouble(term -> term.getValue() * arc.factor(term.getKey()))
        .sum();
  }

  /**
   * The model of greatest likelihood that has the given values and some more terms; empty if the
   * arcs do not decide those.
   */
  static Optional<Model> fit(List<Observation> arcs, List<Term> free, Map<Term, Double> given) {
    Model known = new Model(given, 0);
    return CensoredRegression.of(
            arcs.stream()
                .map(arc -> free.stream().mapToDouble(arc::factor).toArray())
                .toArray(double[][]::new),
            arcs.stream().mapToDouble(arc -> arc.loss() - known.predict(arc)).toArray(),
            arc -> arcs.get(arc).heard())
        .map(
            found -> {
              Map<Term, Double> all = new HashMap<>(given);
              IntStream.range(0, free.size()).forEach(term -> all.put(free.get(term), found[term]));
              return new Model(all, found[free.size()]);
            });
  }
}
