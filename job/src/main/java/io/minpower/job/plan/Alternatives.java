package io.minpower.job.plan;

import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Words;
import io.minpower.job.pipeline.Plan;
import io.minpower.solver.Algorithm;
import io.minpower.solver.Bound;
import io.minpower.solver.Instance;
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
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a plan's demands cost: the same network, solved with one of them changed. */
final class Alternatives {
  /** Of the plan's time limit, which these solves have together on top of it. */
  static final double SHARE = 0.5;

  private static final double STEP_DB = 5;
  private static final int MOST_LIMITS = 12;
  private static final String LATE = "not solved in the time";

  /** Less gives no plan worth comparing, so a large network has fewer rows. */
  private static final double SECONDS_PER_NODE = 0.0015;

  /** A change, and what came of it: a solution, or why there is none. */
  record Row(String change, Options options, @Nullable Solution solution, String failure) {}

  private final Instance instance;
  private final Options planned;
  private final BooleanSupplier interrupted;
  private final long end;

  Alternatives(Plan plan, BooleanSupplier interrupted) {
    instance = plan.network().instance();
    planned = plan.options();
    this.interrupted = interrupted;
    end = System.nanoTime() + (long) (1e9 * Math.min(seconds(planned), 1e9));
  }

  static double seconds(Options planned) {
    return SHARE * planned.timeLimit().orElse(Options.DEFAULT_LP_SECONDS);
  }

  /** {@code longest} is the plan's longest route, in hops. */
  List<Row> solve(int longest) {
    Options base =
        planned
            .withBound(Bound.FAST)
            .withAlgorithm(
                planned.algorithm() == Algorithm.EXACT ? Algorithm.EXACT : Algorithm.IMPROVED);
    Map<String, Options> changes = new LinkedHashMap<>();
    boolean survives = planned.survive() == Survive.NODE;
    changes.put(
        survives ? "Need not survive a loss" : "Survives the loss of a node",
        base.withSurvive(survives ? Survive.NONE : Survive.NODE));
    for (double step :
        planned.radio().isPresent() ? new double[] {STEP_DB, -STEP_DB} : new double[0]) {
      changes.put(
          Words.number(STEP_DB) + (step > 0 ? " dB more margin" : " dB less margin"),
          base.withMargin(Math.max(-300, Math.min(300, planned.margin() + step))));
    }
    if (planned.maxHops().isPresent()) {
      changes.put("No hop limit", base.withoutMaxHops());
    }
    // A limit that the plan keeps anyway changes nothing.
    IntStream.range(leastHops(base).orElse(longest), longest)
        .limit(MOST_LIMITS)
        .forEach(
            hops -> changes.put("At most " + Words.count(hops, "hop"), base.withMaxHops(hops)));
    List<Row> rows = new ArrayList<>();
    for (Map.Entry<String, Options> change : changes.entrySet()) {
      int open = changes.size() - rows.size();
      if (left() <= 0 && open > 1) {
        rows.add(new Row(Words.count(open, "further change"), base, null, LATE));
        break;
      }
      rows.add(
          attempt(
              change.getKey(),
              change.getValue(),
              Math.max(left() / open, SECONDS_PER_NODE * instance.size())));
    }
    return rows;
  }

  private double left() {
    return (end - System.nanoTime()) * 1e-9;
  }

  private Solution within(Options options, double seconds, boolean firstWillDo) {
    return Solver.solve(
        instance,
        options.withTimeLimit(Math.max(1e-3, seconds)),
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
  private OptionalInt leastHops(Options base) {
    try {
      within(base.withSurvive(Survive.NONE).withMaxHops(1), left() / 4, true);
      return OptionalInt.of(1);
    } catch (UnsolvableException e) {
      return e.leastHops();
    }
  }

  private Row attempt(String change, Options options, double seconds) {
    try {
      return new Row(change, options, within(options, seconds, false), "");
    } catch (UnsolvableException e) {
      return new Row(
          change,
          options,
          null,
          switch (e.reason()) {
            case TIME_LIMIT -> LATE;
            case HOP_LIMIT -> "no plan: routes need " + e.leastHops().orElseThrow() + " hops";
            case UNSERVED, DISCONNECTED -> "no plan: some nodes are cut off";
            default -> "not solved: " + e.getMessage();
          });
    } catch (BadInput e) {
      return new Row(change, options, null, "not solved: " + e.getMessage());
    }
  }
}
