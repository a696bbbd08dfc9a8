package io.minpower.solver.method;

import io.minpower.solver.lp.engine.Program;
import io.minpower.solver.network.Network;
import io.minpower.solver.search.Search;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The order in which {@code exact} narrows the gap between plan and bound: the cheapest steps
 * first, then windows of doubling size, and last the whole integer program. It ends as soon as the
 * plan is proven optimal.
 */
final class ExactStages {
  private static final int FIRST_WINDOW = 150;

  /** The whole is solved once it is no larger than so many windows. */
  private static final int WINDOWS_IN_WHOLE = 4;

  /** Up to this size the exact LP is tried early, in half of the time left. */
  private static final int EARLY_LP = 5000;

  private static final int FIRST_PRICINGS = 3;
  private static final int EFFORT_PER_STEP = 4;

  private final Attempt attempt;
  private final Formulation formulation;
  private final Network network;
  private final Best best;
  private final double[] hints;
  private final Workers workers;
  private final Deadline deadline;
  private final Search improver;
  private final SplittableRandom random;
  private int window = FIRST_WINDOW;

  ExactStages(Attempt attempt, Network network, Best best, double[] hints) {
    this.attempt = attempt;
    this.network = network;
    this.best = best;
    this.hints = hints;
    formulation = attempt.formulation;
    workers = attempt.workers;
    deadline = attempt.deadline;
    improver = formulation.search(network, best, deadline);
    random = new SplittableRandom(attempt.settings.seed());
  }

  void run() {
    improver.lower();
    improver.anneal(
        Math.min(attempt.settings.effort(), formulation.firstSweeps()), hints, random, workers);
    if (best.proven()) {
      return;
    }
    Program program = network.size() <= formulation.small() ? small() : large();
    if (program != null && !best.proven()) {
      prove(program);
    }
  }

  private Program small() {
    Program program = noted(formulation.relax(network, best, workers, deadline));
    if (!best.proven()) {
      improver.blend(
          program.round(best.powers(), random.nextLong(), stars -> {}, workers, deadline));
      improver.lower();
    }
    return program;
  }

  /** Null if the plan was proven before the exact LP was solved. */
  private @Nullable Program large() {
    GuidedSearch search = new GuidedSearch(attempt, network, best, random.nextLong(), deadline);
    // A first dive does not wait for the bound, so that an early stop finds a good assignment.
    for (int pricing = 0; pricing < FIRST_PRICINGS && !best.proven(); pricing++) {
      search.tighten();
    }
    search.dive(1);
    Program program = null;
    for (boolean first = true;
        first || (!best.proven() && window * WINDOWS_IN_WHOLE < network.size());
        first = false) {
      search.settle();
      int steps = (attempt.settings.effort() + EFFORT_PER_STEP - 1) / EFFORT_PER_STEP;
      for (int dive = 0; dive < steps; dive++) {
        search.dive(1);
      }
      if (first && !best.proven() && network.size() <= EARLY_LP) {
        try {
          program = noted(search.relax(best, workers, deadline.part(0.5)));
        } catch (Deadline.Reached e) {
          deadline.check();
        }
      }
      if (steps > 0 && !best.proven()) {
        improver.anneal(1, hints, random, workers);
        formulation.rework(network, best, window, random, workers, deadline);
      }
      window *= 2;
    }
    return (program == null && !best.proven())
        ? noted(search.relax(best, workers, deadline))
        : program;
  }

  private Program noted(Program program) {
    attempt.setLpBound(program.lpBound());
    return program;
  }

  /**
   * The engine takes one thread; the others go on with windows. What they find counts only if the
   * proof does not end, so that a proven answer does not depend on them.
   */
  private void prove(Program program) {
    Best own = new Best(best.powers(), best::offer, best::raise);
    own.raise(best.bound());
    AtomicBoolean over = new AtomicBoolean();
    int helpers = network.size() > formulation.small() ? workers.count() - 1 : 0;
    workers.forChunks(
        helpers > 0 ? 2 : 1,
        1,
        (worker, task, end) -> {
          if (task == 1) {
            help(helpers, deadline.orWhen(over::get));
            return;
          }
          try {
            program.prove(own, new Workers(1), deadline);
          } finally {
            over.set(true);
          }
        });
    best.replace(own.powers());
  }

  private void help(int threads, Deadline limit) {
    try (Workers helpers = new Workers(threads)) {
      while (!limit.passed()) {
        formulation.rework(
            network,
            best,
            random.nextInt(FIRST_WINDOW, Math.max(FIRST_WINDOW, network.size() / 2) + 1),
            random,
            helpers,
            limit);
      }
    } catch (Deadline.Reached e) {
      // The proof has ended, or reports the deadline itself.
    }
  }
}
