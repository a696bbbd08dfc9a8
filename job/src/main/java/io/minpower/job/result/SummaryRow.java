package io.minpower.job.result;

import static java.util.Objects.requireNonNullElse;

import io.minpower.job.model.Symmetrize;
import io.minpower.job.sweep.Parameters;
import io.minpower.job.words.Values;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A row of the summary table.
 *
 * @param measures empty if no run was solved
 */
public record SummaryRow(
    Key key,
    long solved,
    long failed,
    long timedOut,
    long optimal,
    long proven,
    Map<Measure, Statistics> measures) {

  /** What the runs of a row have in common. */
  public record Key(
      String family,
      @Nullable Long nodes,
      Parameters parameters,
      @Nullable String weights,
      @Nullable String symmetrize)
      implements Serializable {
    /** By family, size, and then setting. */
    public static final Comparator<Key> ORDER =
        Comparator.comparing(Key::family)
            .thenComparingLong(key -> requireNonNullElse(key.nodes(), Long.MAX_VALUE))
            .thenComparing(Key::parameters)
            .thenComparing(Key::text);

    public static Key of(ResultRow row) {
      Subject subject = row.subject();
      return new Key(
          subject.origin().family(),
          subject.nodes(),
          row.parameters().identifying(),
          subject.weights(),
          subject.symmetrize());
    }

    public boolean isDirected() {
      return Values.label(Symmetrize.NONE).equals(symmetrize);
    }

    /** Whether a spanning tree is a plan. */
    public boolean hasTree() {
      return !isDirected() && !parameters.hasDemands();
    }

    /** Equal exactly where the keys are. */
    public String text() {
      return family + '\0' + nodes + '\0' + parameters + '\0' + weights + '\0' + symmetrize;
    }
  }

  /** A measure added up over the solved runs. */
  public double sum(Measure measure) {
    Statistics statistics = measures.get(measure);
    return statistics == null ? 0 : statistics.mean() * solved;
  }
}
