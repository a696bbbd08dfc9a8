package io.minpower.solver;

import io.minpower.solver.work.SharedWork;
import io.minpower.solver.work.Workers;
import java.util.List;

/**
 * Solves one instance under one set of options after another. While the costs stay the same, its
 * tree is built once and Greedy runs once; each solution is the one that {@link Solver} would give.
 * For one thread at a time.
 */
public final class Sweep {
  private final Instance instance;
  private List<Object> costs = List.of();
  private SharedWork shared = new SharedWork();

  public Sweep(Instance instance) {
    this.instance = instance;
  }

  /**
   * As {@link Solver#solve(Instance, Options, Progress)}. Work that is reused counts against a time
   * limit as if it were done again.
   */
  public Solution solve(Options options, Progress progress) {
    // The shared work sees no more of the options than these.
    List<Object> wanted =
        List.of(
            options.kappa(),
            options.radio(),
            options.margin(),
            options.minimize(),
            options.referenceLoss(),
            options.antennaGain(),
            options.terrainWeight());
    shared = wanted.equals(costs) ? shared : new SharedWork();
    costs = wanted;
    Problem problem = new Problem(instance, options, shared);
    if (instance instanceof Terrain terrain) {
      terrain.survey(options, progress);
    }
    shared.begin();
    try (Workers workers = new Workers(options.threads())) {
      return new Solve(problem, workers, progress).run();
    }
  }

  /**
   * What the work that the last solve reused had taken. With that solve's own time, this is what it
   * would take alone.
   */
  public double secondsSaved() {
    return shared.savedNanos() * 1e-9;
  }
}
