package io.minpower.job.plan;

import io.minpower.job.model.Answer;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Plan;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import io.minpower.solver.Bound;
import io.minpower.solver.Options;
import io.minpower.solver.Progress;
import io.minpower.solver.Solution;
import io.minpower.solver.Solver;
import io.minpower.solver.Survive;
import io.minpower.solver.TimeLimit;
import io.minpower.solver.UnsolvableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** What a plan's demands cost: the same network, solved with one of them changed. */
final class Alternatives {
  /** Of the plan's time limit, which these solves have together on top of it. */
  private static final double SHARE = 0.5;

  private static final double STEP_DB = 5;

  /** So many have a row with their flags, even if there is no time for them. */
  private static final int FIRST_CHANGES = 3;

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

  /** Other demands: in words, as flags, and as options. */
  private record Change(String words, String flags, Options options) {}

  private final NetworkData network;
  private final CostRow planned;
  private final Options base;
  private final String algorithm;
  private final double seconds;
  private final TimeLimit deadline;

  Alternatives(Answer answer, BooleanSupplier interrupted) {
    network = answer.network();
    planned = CostRow.solved("This plan", "", answer.plan(), answer.solution());
    Options options = answer.options();
    base =
        options
            .withBound(Bound.FAST)
            .withAlgorithm(options.algorithmName().equals("exact") ? "exact" : "improved");
    algorithm = base.algorithmName().equals(options.algorithmName()) ? "" : " --algorithm improved";
    seconds = SHARE * options.timeLimit().orElse(Options.DEFAULT_LP_SECONDS);
    deadline = TimeLimit.of(seconds, interrupted);
  }

  Costs solve() {
    OptionalInt leastHops = leastHops();
    Optional<CostRow> unlimited =
        base.maxHops().isPresent()
            ? Optional.of(
                attempt(
                    new Change("No hop limit", "--max-hops none", base.withoutMaxHops()),
                    LEAST_PART))
            : Optional.empty();
    List<CostRow> rows = new ArrayList<>(List.of(planned));
    List<Change> changes = changes(leastHops, unlimited.flatMap(CostRow::hops).orElse(0));
    int open = changes.size();
    for (Change change : changes) {
      if (deadline.stopped() && open > 1 && rows.size() > FIRST_CHANGES) {
        break;
      }
      rows.add(attempt(change, Math.max(LEAST_PART, 1.0 / open--)));
    }
    unlimited.ifPresent(rows::add);
    List<CostRow> shown = new ArrayList<>(List.of(planned));
    rows.stream().skip(1).forEach(row -> shown.add(row.withTheBestOf(rows)));
    if (open > 0) {
      shown.add(CostRow.failed(Words.count(open, "further change"), "", base, LATE));
    }
    return new Costs(shown, leastHops, seconds);
  }

  /** {@code unlimited} is the longest route of a plan without the hop limit, or 0. */
  private List<Change> changes(OptionalInt leastHops, int unlimited) {
    List<Change> changes = new ArrayList<>();
    changes.add(
        base.survive() == Survive.NODE
            ? new Change(
                "Need not survive a failure", "--survive none", base.withSurvive(Survive.NONE))
            : new Change(
                "Survives the failure of a node",
                "--survive node",
                base.withSurvive(Survive.NODE)));
    for (double step :
        base.radio().isPresent() ? new double[] {STEP_DB, -STEP_DB} : new double[0]) {
      double margin = Math.max(-300, Math.min(300, base.margin() + step));
      changes.add(
          new Change(
              Words.number(STEP_DB) + (step > 0 ? " dB more margin" : " dB less margin"),
              "--margin " + Words.number(margin),
              base.withMargin(margin)));
    }
    // The limits from the plan's longest route up to its own limit change nothing.
    int longest = planned.hops().orElse(0);
    IntStream.range(leastHops.orElse(longest), Math.max(longest, unlimited))
        .filter(hops -> hops < longest || hops > base.maxHops().orElse(Integer.MAX_VALUE))
        .forEach(
            hops ->
                changes.add(
                    new Change(
                        "At most " + Words.count(hops, "hop"),
                        "--max-hops " + hops,
                        base.withMaxHops(hops))));
    return changes;
  }

  /** Empty where there is no time for it, or the network is too large. */
  private OptionalInt leastHops() {
    return deadline.stopped()
        ? OptionalInt.empty()
        : Plan.atFullPower(network, base).routes().longest().stream()
            .mapToInt(route -> Math.max(1, route.hops()))
            .findFirst();
  }

  /** In a part of the time left. A plan that no search has made says nothing of the cost. */
  private CostRow attempt(Change change, double part) {
    String flags = change.flags + algorithm;
    String failure = LATE;
    AtomicBoolean searched = new AtomicBoolean();
    double limit = Math.max(part * deadline.secondsLeft(), SECONDS_PER_NODE * network.ids().size());
    try {
      deadline.check();
      Solution solution =
          Solver.solve(
              network.instance(),
              change.options.withTimeLimit(limit),
              new Progress() {
                @Override
                public void update(double power, double lowerBound) {
                  searched.set(true);
                }

                @Override
                public boolean stopped() {
                  return deadline.stopped();
                }
              });
      if (solution.optimal() || (searched.get() && solution.lowerBound() > 0)) {
        return CostRow.solved(
            change.words, flags, new Plan(network, change.options, solution.powers()), solution);
      }
    } catch (UnsolvableException e) {
      failure =
          switch (e.reason()) {
            case TIME_LIMIT -> LATE;
            case HOP_LIMIT -> "no plan: routes need " + e.leastHops().orElseThrow() + " hops";
            case UNSERVED, DISCONNECTED -> "no plan: some nodes are cut off";
            default -> "not solved: " + e.getMessage();
          };
    } catch (BadInput e) {
      failure = "not solved: " + e.getMessage();
    } catch (OutOfMemoryError e) {
      failure = "not solved in this memory";
    } catch (TimeLimit.Reached e) {
      failure = LATE;
    }
    return CostRow.failed(change.words, flags, change.options, failure);
  }
}
