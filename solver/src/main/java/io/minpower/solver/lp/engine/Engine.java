package io.minpower.solver.lp.engine;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** One model in OR-Tools. Its memory is native, and is freed only by closing it. */
public final class Engine implements AutoCloseable {
  /**
   * Costs are scaled so that the best solution has this power: far above the engines' absolute
   * tolerances.
   */
  private static final double SCALED_POWER = 1e6;

  /** An engine reads its own clock, but must be told of a deadline that was brought forward. */
  private static final ScheduledExecutorService WATCH =
      Executors.newSingleThreadScheduledExecutor(Workers::daemon);

  private static final long WATCH_MILLIS = 50;

  private static boolean loaded;

  private final MPSolver solver;

  /** Costs are first divided by this power of two; a single factor could overflow. */
  private final double unit;

  private final double scale;
  private final boolean integer;
  private final MPSolverParameters parameters = new MPSolverParameters();

  private final Deque<MPVariable> spares = new ArrayDeque<>();
  private boolean closed;

  private Engine(String name, double power, String settings) {
    unit = Math.scalb(1.0, Math.getExponent(power));
    scale = SCALED_POWER / (power / unit);
    integer = name.equals("SCIP");
    solver = MPSolver.createSolver(name);
    solver.setSolverSpecificParametersAsString(settings);
  }

  /**
   * Throws a {@link LinkageError} or an unchecked exception where the native libraries cannot load.
   */
  public static synchronized void load() {
    if (!loaded) {
      Loader.loadNativeLibraries();
      // The loader can fail without a word; a native call cannot.
      MPSolver.infinity();
      loaded = true;
    }
  }

  /**
   * GLOP's dual simplex. Without presolve and scaling it goes on from its last basis. No bound
   * rests on its accuracy, so an imprecise optimum will do. {@code power} is that of the best
   * solution known.
   */
  public static Engine linear(double power) {
    load();
    Engine engine =
        new Engine(
            "GLOP",
            power,
            "use_dual_simplex:true use_preprocessing:false use_scaling:false change_status_to_imprecise:false");
    engine.parameters.setIntegerParam(
        MPSolverParameters.IntegerParam.PRESOLVE,
        MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
    engine.parameters.setIntegerParam(
        MPSolverParameters.IntegerParam.LP_ALGORITHM,
        MPSolverParameters.LpAlgorithmValues.DUAL.swigValue());
    return engine;
  }

  /** SCIP, to a gap of 0. */
  public static Engine integer(double power) {
    return integer(power, -1);
  }

  /** The same, which gives up after so many branches. */
  public static Engine integer(double power, int branches) {
    load();
    // The relaxation is tight and the incumbent good. Odd-cycle cuts pay; other cuts, restarts,
    // long strong branching and the dearer heuristics cost more than they save.
    Engine engine =
        new Engine(
            "SCIP",
            power,
            """
        misc/catchctrlc = FALSE
        separating/aggregation/freq = -1
        separating/gomory/freq = -1
        separating/mcf/freq = -1
        separating/maxroundsroot = 15
        separating/zerohalf/freq = 1
        separating/zerohalf/maxsepacutsroot = 500
        presolving/maxrestarts = 0
        branching/relpscost/maxreliable = 1
        branching/relpscost/sbiterquot = 0.1
        branching/relpscost/initcand = 8
        branching/relpscost/inititer = 30
        heuristics/alns/freq = -1
        heuristics/conflictdiving/freq = -1
        heuristics/farkasdiving/freq = -1
        heuristics/feaspump/freq = -1
        heuristics/rens/freq = -1
        heuristics/rins/freq = -1
        limits/totalnodes =\s"""
                + branches);
    engine.parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    return engine;
  }

  /** From 0 to 1; in an integer program, one of the two. */
  public MPVariable variable() {
    return spares.isEmpty() ? solver.makeVar(0, 1, integer, "") : spares.removeFirst();
  }

  /**
   * Makes so many variables ahead of need, unless some are left. GLOP goes on from its last basis
   * after any change but one in the number of variables.
   */
  public void reserve(int count) {
    if (spares.isEmpty()) {
      spares.addAll(Arrays.asList(solver.makeVarArray(count, 0, 1, integer)));
    }
  }

  public MPConstraint atLeast(double demand) {
    return solver.makeConstraint(demand, Double.POSITIVE_INFINITY);
  }

  public void setCost(MPVariable variable, double cost) {
    solver.objective().setCoefficient(variable, cost / unit * scale);
  }

  /** Gives an integer program a solution to start from. */
  public void hint(Map<MPVariable, Double> values) {
    solver.setHint(
        values.keySet().toArray(MPVariable[]::new),
        values.values().stream().mapToDouble(value -> value).toArray());
  }

  /** The cost of the solution. */
  public double value() {
    return unscaled(solver.objective().value());
  }

  /** An integer program's lower bound. */
  public double bound() {
    return unscaled(solver.objective().bestBound());
  }

  /** A linear program's price on a row. */
  public double price(MPConstraint row) {
    return unscaled(row.dualValue());
  }

  private double unscaled(double value) {
    return value / scale * unit;
  }

  public MPSolver.ResultStatus solve(Deadline deadline) {
    deadline.check();
    solver.setTimeLimit(
        (long) Math.max(1, Math.min(Integer.MAX_VALUE, Math.ceil(deadline.secondsLeft() * 1000))));
    Future<?> watch =
        WATCH.scheduleWithFixedDelay(
            () -> interruptIfStopped(deadline), WATCH_MILLIS, WATCH_MILLIS, TimeUnit.MILLISECONDS);
    try {
      return solver.solve(parameters);
    } finally {
      watch.cancel(false);
    }
  }

  private synchronized void interruptIfStopped(Deadline deadline) {
    if (!closed && deadline.stopped()) {
      solver.interruptSolve();
    }
  }

  /**
   * What to throw when the engine ended short of an optimum; its clock may run a little ahead of
   * ours.
   */
  public static RuntimeException stopped(MPSolver.ResultStatus status, Deadline deadline) {
    return deadline.secondsLeft() < 1
        ? new Deadline.Reached()
        : new IllegalStateException("the LP engine gave up, with the status " + status);
  }

  @Override
  public synchronized void close() {
    closed = true;
    parameters.delete();
    solver.delete();
  }
}
