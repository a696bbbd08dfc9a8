package io.minpower.solver;

import io.minpower.solver.method.Method;
import io.minpower.solver.method.Methods;
import java.util.List;

/**
 * What a caller may know of an algorithm before it runs. The estimates are rough: they order tasks,
 * and keep an instance that cannot fit from being started.
 */
public final class AlgorithmInfo {
  /** What a hop limit or a node's failure adds for each node, and its factor on the time. */
  private static final long GUARDED_BYTES = 4000;

  private static final double GUARDED_TIME = 6;

  private final Method method;

  private AlgorithmInfo(Method method) {
    this.method = method;
  }

  /** The built-in ones. */
  public static List<String> names() {
    return Methods.names();
  }

  /**
   * The names of those on the class path. Throws {@link IllegalArgumentException} if one of them
   * cannot be used.
   */
  public static List<String> heuristics() {
    return List.copyOf(Heuristics.all().keySet());
  }

  public static AlgorithmInfo of(String name, Connectivity connectivity, Bound bound) {
    return of(
        Options.defaults().withAlgorithm(name).withConnectivity(connectivity).withBound(bound));
  }

  public static AlgorithmInfo of(Options options) {
    return new AlgorithmInfo(options.method(options.bound()));
  }

  /** Whether it is a {@link Heuristic}, which has a time limit even where none is given. */
  public boolean isOutside() {
    return method.isOutside();
  }

  /** Rises whenever its answers change. */
  public int version() {
    return method.version();
  }

  /** The oldest version whose runs, if no limit stopped them, are as good as this one's. */
  public int finishedSince() {
    return method.finishedSince();
  }

  /** Whether its answer depends on the effort. */
  public boolean searches() {
    return method.searches();
  }

  /** Whether it needs the LP engine; such work has a time limit even where none is given. */
  public boolean needsEngine() {
    return method.needsEngine();
  }

  /** On one core. A {@code guarded} problem has a hop limit, or a node's failure to survive. */
  public double seconds(double nodes, int effort, boolean guarded) {
    return method.seconds(nodes, effort) * (guarded ? GUARDED_TIME : 1);
  }

  /** Heap at the peak of a solve, the instance included; points have no edges. */
  public long bytes(long nodes, long edges, boolean guarded) {
    return method.bytes(nodes, edges) + (guarded ? GUARDED_BYTES * nodes : 0);
  }
}
