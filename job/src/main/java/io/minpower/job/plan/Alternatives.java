package io.minpower.job.plan;

import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Words;
import io.minpower.job.pipeline.Answer;
import io.minpower.job.pipeline.Plan;
import io.minpower.solver.Algorithm;
import io.minpower.solver.Bound;
import io.minpower.solver.Options;
import io.minpower.solver.Progress;
import io.minpower.solver.Solution;
import io.minpower.solver.Solver;
import io.minpower.solver.Survive;
import io.minpower.solver.UnsolvableException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** What a plan's demands cost: the same network, solved with one of them changed. */
final class Alternatives {
  /** Of the plan's time limit, which these solves have together on top of it. */
  private static final double SHARE = 0.5;

  private static final double STEP_DB = 5;
  private static final String LATE = "not solved in the time";

  /**
   * A solve gets at least this part of the time left, so many hop limits do not starve the first.
   */
  private static final double LEAST_PART = 1.0 / 8;

  /** Less gives no plan worth comparing, so a large network has fewer rows. */
  private static final double SECONDS_PER_NODE = 0.0015;

  /**
   * The plan's own row and then the others.
   *
   * @param leastHops the least limit that full power keeps, if that was found in time
   * @param seconds that the solves had together
   */
  record Costs(List<CostRow> rows, OptionalInt leastHops, double seconds) {}

  private final NetworkData network;
  private final CostRow planned;
  private final Options base;
  private final BooleanSupplier interrupted;
  private final double seconds;
  private final long end;

  Alternatives(Answer answer, BooleanSupplier interrupted) {
    network = answer.network();
    planned = CostRow.solved("This plan", answer.plan(), answer.solution());
    Options options = answer.options();
    base =
        options
            .withBound(Bound.FAST)
            .withAlgorithm(
                options.algorithm() == Algorithm.EXACT ? Algorithm.EXACT : Algorithm.IMPROVED);
    this.interrupted = interrupted;
    seconds = SHARE * options.timeLimit().orElse(Options.DEFAULT_LP_SECONDS);
    end = System.nanoTime() + (long) (1e9 * Math.min(seconds, 1e9));
  }

  Costs solve() {
    OptionalInt leastHops = leastHops();
    Optional<CostRow> unlimited =
        base.maxHops().isPresent()
            ? Optional.of(attempt("No hop limit", base.withoutMaxHops(), LEAST_PART))
            : Optional.empty();
    Map<String, Options> changes = changes(leastHops, unlimited.flatMap(CostRow::hops).orElse(0));
    List<CostRow> rows = new ArrayList<>(List.of(planned));
    int open = changes.size();
    for (Map.Entry<String, Options> change : changes.entrySet()) {
      if (left() <= 0 && open > 1) {
        break;
      }
      rows.add(attempt(change.getKey(), change.getValue(), Math.max(LEAST_PART, 1.0 / open--)));
    }
    unlimited.ifPresent(rows::add);
    List<CostRow> shown = new ArrayList<>(List.of(planned));
    rows.stream().skip(1).forEach(row -> shown.add(row.withTheBestOf(rows)));
    if (open > 0) {
      shown.add(CostRow.failed(Words.count(open, "further change"), base, LATE));
    }
    return new Costs(shown, leastHops, seconds);
  }

  /** {@code unlimited} is the longest route of a plan without the hop limit, or 0. */
  private Map<String, Options> changes(OptionalInt leastHops, int unlimited) {
    Map<String, Options> changes = new LinkedHashMap<>();
    boolean survives = base.survive() == Survive.NODE;
    changes.put(
        survives ? "Need not survive a loss" : "Survives the loss of a node",
        base.withSurvive(survives ? Survive.NONE : Survive.NODE));
    for (double step :
        base.radio().isPresent() ? new double[] {STEP_DB, -STEP_DB} : new double[0]) {
      changes.put(
          Words.number(STEP_DB) + (step > 0 ? " dB more margin" : " dB less margin"),
          base.withMargin(Math.max(-300, Math.min(300, base.margin() + step))));
    }
    // The limits from the plan's longest route up to its own limit change nothing.
    int longest = planned.hops().orElse(0);
    IntStream.range(leastHops.orElse(longest), Math.max(longest, unlimited))
        .filter(hops -> hops < longest || hops > base.maxHops().orElse(Integer.MAX_VALUE))
        .forEach(
            hops -> changes.put("At most " + Words.count(hops, "hop"), base.withMaxHops(hops)));
    return changes;
  }

  private double left() {
    return (end - System.nanoTime()) * 1e-9;
  }

  private Solution within(Options options, double limit, boolean firstWillDo) {
    return Solver.solve(
        network.instance(),
        options.withTimeLimit(Math.max(1e-3, limit)),
        new Progress() {
          private volatile boolean found;

          @Override
          public void update(double power, double lowerBound) {
            found = firstWillDo;
          }

          @Override
          public boolean stopped() {
            return found || left() <= 0 || interrupted.getAsBoolean();
          }
        });
  }

  /** Empty if that is not found in time. */
  private OptionalInt leastHops() {
    try {
      within(base.withSurvive(Survive.NONE).withMaxHops(1), left() / 4, true);
      return OptionalInt.of(1);
    } catch (UnsolvableException e) {
      return e.leastHops();
    }
  }

  /** In a part of the time left. */
  private CostRow attempt(String change, Options options, double part) {
    try {
      Solution solution =
          within(options, Math.max(part * left(), SECONDS_PER_NODE * network.ids().size()), false);
      return CostRow.solved(change, new Plan(network, options, solution.powers()), solution);
    } catch (UnsolvableException e) {
      return CostRow.failed(
          change,
          options,
          switch (e.reason()) {
            case TIME_LIMIT -> LATE;
            case HOP_LIMIT -> "no plan: routes need " + e.leastHops().orElseThrow() + " hops";
            case UNSERVED, DISCONNECTED -> "no plan: some nodes are cut off";
            default -> "not solved: " + e.getMessage();
          });
    } catch (BadInput e) {
      return CostRow.failed(change, options, "not solved: " + e.getMessage());
    }
  }
}
