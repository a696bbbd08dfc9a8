package io.minpower.job.result;

import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The results of one family, size and setting, and the row of the summary table that they make. */
public final class SummaryGroup implements Serializable {
  private static final long serialVersionUID = 1;
  private static final List<Measure> MEASURES = List.of(Measure.values());

  private final SummaryRow.Key key;

  /** Every value is kept, since the percentiles are exact. */
  private final double[][] values = new double[MEASURES.size()][1];

  private int solved;
  private long failed;
  private long timedOut;
  private long optimal;
  private long proven;

  public SummaryGroup(SummaryRow.Key key) {
    this.key = key;
  }

  public void add(RatedRun run) {
    ResultRow result = run.row();
    timedOut += result.outcome().status() == Outcome.Status.TIME_LIMIT ? 1 : 0;
    optimal += result.isSolved() && result.figures().optimal() ? 1 : 0;
    if (result.isSolved()) {
      makeRoom(1);
      for (int measure = 0; measure < values.length; measure++) {
        values[measure][solved] = MEASURES.get(measure).of(run);
      }
      proven += run.gap().proven() ? 1 : 0;
      solved++;
    } else {
      failed++;
    }
  }

  public SummaryGroup merge(SummaryGroup other) {
    makeRoom(other.solved);
    for (int measure = 0; measure < values.length; measure++) {
      System.arraycopy(other.values[measure], 0, values[measure], solved, other.solved);
    }
    solved += other.solved;
    failed += other.failed;
    timedOut += other.timedOut;
    optimal += other.optimal;
    proven += other.proven;
    return this;
  }

  private void makeRoom(int more) {
    if (solved + more > values[0].length) {
      Arrays.setAll(
          values, measure -> Arrays.copyOf(values[measure], solved + Math.max(more, solved / 2)));
    }
  }

  public SummaryRow row() {
    Map<Measure, Statistics> measures = new EnumMap<>(Measure.class);
    for (int measure = 0; solved > 0 && measure < values.length; measure++) {
      // Without a tree there is no ratio to it.
      if (!Double.isNaN(values[measure][0])) {
        measures.put(
            MEASURES.get(measure), Statistics.of(Arrays.stream(values[measure], 0, solved)));
      }
    }
    return new SummaryRow(key, solved, failed, timedOut, optimal, proven, measures);
  }
}
