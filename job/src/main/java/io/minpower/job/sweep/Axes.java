package io.minpower.job.sweep;

import io.minpower.job.input.text.Values;
import io.minpower.solver.Algorithm;
import io.minpower.solver.Bound;
import io.minpower.solver.Connectivity;
import io.minpower.solver.Minimize;
import io.minpower.solver.Options;
import java.util.List;
import java.util.Optional;

/** Every axis of a sweep. */
public final class Axes {
  private static final Options DEFAULTS = Options.defaults();

  public static final Axis<Algorithm> ALGORITHM =
      Axis.choice("algorithm", Axis.Role.METHOD, Algorithm.class)
          .help(
              "NAME",
              Values.listed(Algorithm.class) + " (default: greedy, or improved under symmetric).")
          .byDefault(DEFAULTS.algorithm())
          .byDefaultIn(
              setting -> DEFAULTS.withConnectivity(setting.get(Axes.CONNECTIVITY)).algorithm())
          .sets(Options::withAlgorithm)
          .phrased(name -> name);

  public static final Axis<Double> KAPPA =
      Axis.real("kappa", Axis.Role.PROBLEM)
          .help(
              "K",
              "Cost is distance to this power; with a radio, the exponent of the path loss. From 1 to 8 (default 2).")
          .byDefault(DEFAULTS.kappa())
          .sets(Options::withKappa)
          .onlyOn((setting, network) -> network.instance().usesKappa());

  public static final Axis<Long> EFFORT =
      Axis.whole("effort", Axis.Role.METHOD, 0, 1_000_000)
          .help("N", "The work of the search in improved and exact (default 10).")
          .byDefault((long) DEFAULTS.effort())
          .sets((options, effort) -> options.withEffort(effort.intValue()))
          .onlyIn(setting -> setting.method().searches());

  public static final Axis<Bound> BOUND =
      Axis.choice("bound", Axis.Role.METHOD, Bound.class)
          .help("NAME", "The lower bound: fast (default) or lp.")
          .byDefault(DEFAULTS.bound())
          .sets(Options::withBound)
          .phrased(name -> name.equals("fast") ? "" : name);

  public static final Axis<Long> SEED =
      Axis.whole("seed", Axis.Role.REPETITION, Long.MIN_VALUE, Long.MAX_VALUE)
          .help("N", "Seeds the search, and generated instances without a seed (default 1).")
          .byDefault(DEFAULTS.seed())
          .sets(Options::withSeed);

  public static final Axis<Double> TIME_LIMIT =
      Axis.real("time-limit", Axis.Role.LIMIT)
          .help(
              "SECONDS",
              "For each run (default: 60 for exact, rounding and the lp bound, else none).")
          .sets(Options::withTimeLimit);

  public static final Axis<Connectivity> CONNECTIVITY =
      Axis.choice("connectivity", Axis.Role.PROBLEM, Connectivity.class)
          .help("NAME", "strong (default), or symmetric: only links that work both ways count.")
          .byDefault(DEFAULTS.connectivity())
          .sets(Options::withConnectivity)
          .phrased(name -> name);

  public static final Axis<RadioFile> RADIO =
      Axis.file("radio", Axis.Role.PROBLEM, RadioFile.class, RadioFile::load, RadioFile::label)
          .help(
              "NAME|FILE",
              "Plan with a radio's levels: "
                  + String.join(", ", RadioFile.PRESETS)
                  + ", a file, or none (default). Distances are then metres.")
          .sets((options, radio) -> radio.applyTo(options));

  public static final Axis<Double> MARGIN =
      Axis.real("margin", Axis.Role.PROBLEM)
          .help("DB", "How far a signal must be above the sensitivity (default 10).")
          .byDefault(DEFAULTS.margin())
          .sets(Options::withMargin)
          .needs(RADIO);

  public static final Axis<Minimize> MINIMIZE =
      Axis.choice("minimize", Axis.Role.PROBLEM, Minimize.class)
          .help("NAME", "radiated (default), in mW, or current, in mA.")
          .byDefault(DEFAULTS.minimize())
          .sets(Options::withMinimize)
          .needs(RADIO)
          .phrased(name -> name.equals("current") ? "least current" : "");

  public static final Axis<Double> SENSITIVITY =
      Axis.real("sensitivity", Axis.Role.PROBLEM)
          .help("DBM", "In place of the radio's own.")
          .sets(
              (options, dbm) ->
                  options
                      .radio()
                      .map(radio -> options.withRadio(radio.withSensitivity(dbm)))
                      .orElse(options))
          .needs(RADIO);

  public static final Axis<Double> MAX_DBM =
      Axis.real("max-dbm", Axis.Role.PROBLEM)
          .help("DBM", "Leave out the radio's levels above this.")
          .sets(
              (options, dbm) ->
                  options.radio().map(radio -> options.withRadio(radio.upTo(dbm))).orElse(options))
          .needs(RADIO);

  public static final Axis<Double> REFERENCE_LOSS =
      Axis.real("reference-loss", Axis.Role.PROBLEM)
          .help("DB", "The loss over one metre (default: free space at the radio's frequency).")
          .sets(Options::withReferenceLoss)
          .needs(RADIO)
          .onlyOn((setting, network) -> network.instance().usesKappa());

  public static final Axis<Boolean> PER_ISLAND =
      Axis.flag("per-island", Axis.Role.PROBLEM)
          .help("", "Where no power connects a network, plan each of its islands by itself.")
          .sets(Options::withPerIsland);

  /** In a sweep, the earlier ones change more slowly; their values also take effect first. */
  public static final List<Axis<?>> ALL =
      List.of(
          KAPPA,
          CONNECTIVITY,
          RADIO,
          MARGIN,
          MINIMIZE,
          SENSITIVITY,
          MAX_DBM,
          REFERENCE_LOSS,
          PER_ISLAND,
          ALGORITHM,
          BOUND,
          SEED,
          EFFORT,
          TIME_LIMIT);

  /** The axes that have fixed places in the tables and in a run's id. */
  private static final List<Axis<?>> CORE =
      List.of(KAPPA, ALGORITHM, BOUND, SEED, EFFORT, TIME_LIMIT);

  /** The others, which follow at the end. */
  public static final List<Axis<?>> OPTIONAL =
      ALL.stream().filter(axis -> !CORE.contains(axis)).toList();

  private Axes() {}

  public static List<Axis<?>> of(Axis.Role role) {
    return ALL.stream().filter(axis -> axis.role() == role).toList();
  }

  static Optional<Axis<?>> withKey(String key) {
    return ALL.stream().filter(axis -> axis.key().equals(key)).findFirst();
  }
}
