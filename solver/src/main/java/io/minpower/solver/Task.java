package io.minpower.solver;

import io.minpower.solver.work.Deadline;
import java.util.OptionalInt;

/**
 * What a {@link Heuristic} is given: the costs, the demands, a seed and a deadline. Full power is
 * known to serve the demands.
 */
public final class Task extends LinkCosts {
  private final Deadline deadline;

  Task(Problem problem, Deadline deadline) {
    super(problem);
    this.deadline = deadline;
  }

  /** Whether a link counts only where both ends reach each other. */
  public boolean twoWay() {
    return problem.demands.areTwoWay();
  }

  /** With any gateway, each node needs a route to one and from one; else all must reach all. */
  public boolean isGateway(int node) {
    return problem.demands.isGateway(node);
  }

  /** Whether a route may pass through a node. */
  public boolean relays(int node) {
    return isGateway(node) || problem.demands.relays(node);
  }

  /** The most links of a route, if there is a limit. */
  public OptionalInt maxHops() {
    return problem.options.maxHops();
  }

  /** Whether the plan must outlast the failure of any one node, wherever full power would. */
  public boolean survivesFailure() {
    return problem.demands.survives();
  }

  /** Whether only the nodes that full power can join must reach each other. */
  public boolean perIsland() {
    return problem.options.perIsland();
  }

  public long seed() {
    return problem.options.seed();
  }

  /** Once this is 0 or less, return the best so far. */
  public double secondsLeft() {
    return deadline.secondsLeft();
  }
}
