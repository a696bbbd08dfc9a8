package io.minpower.job.sweep;

import io.minpower.job.words.Words;
import io.minpower.solver.AlgorithmInfo;
import io.minpower.solver.Bound;
import io.minpower.solver.Connectivity;
import io.minpower.solver.Minimize;
import io.minpower.solver.Node;
import io.minpower.solver.Options;
import io.minpower.solver.Radio;
import io.minpower.solver.Survive;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Every axis of a sweep. */
public final class Axes {
  private static final Options DEFAULTS = Options.defaults();

  public static final Axis<AlgorithmChoice> ALGORITHM =
      Axis.file(
              "algorithm",
              Axis.Role.METHOD,
              AlgorithmChoice.class,
              AlgorithmChoice::parse,
              AlgorithmChoice::name)
          .ordered(AlgorithmInfo.names())
          .help(
              "NAME",
              String.join(", ", AlgorithmInfo.names())
                  + ", or a heuristic of your own (default: greedy where it solves the problem, else improved).")
          .byDefault(AlgorithmChoice.builtIn(DEFAULTS.algorithmName()))
          .byDefaultIn(
              setting ->
                  AlgorithmChoice.builtIn(
                      setting.hasDemands()
                          ? "improved"
                          : DEFAULTS
                              .withConnectivity(setting.get(Axes.CONNECTIVITY))
                              .algorithmName()))
          .sets((options, choice) -> choice.applyTo(options));

  public static final Axis<Double> TOLERANCE =
      Axis.real("tolerance", Axis.Role.METHOD)
          .help(
              "SHARE",
              "A power from a heuristic or --answers that is so little below a cost is raised to it (default 1e-6).")
          .byDefault(DEFAULTS.tolerance())
          .sets(Options::withTolerance)
          .onlyIn(setting -> setting.method().isOutside())
          .phrased(
              share ->
                  share.equals(Words.number(DEFAULTS.tolerance())) ? "" : "tolerance " + share);

  public static final Axis<Double> KAPPA =
      Axis.real("kappa", Axis.Role.PROBLEM)
          .help(
              "K",
              "Cost is distance to this power (default 2); with a radio, the exponent of the path loss (default: the environment's). From 1 to 8.")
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
      Axis.file(
              "radio",
              Axis.Role.PROBLEM,
              RadioFile.class,
              (name, files) -> RadioFile.load(name, files::text),
              RadioFile::label)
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
          .sets((options, dbm) -> changeRadio(options, radio -> radio.withSensitivity(dbm)))
          .needs(RADIO);

  public static final Axis<Double> MAX_DBM =
      Axis.real("max-dbm", Axis.Role.PROBLEM)
          .help("DBM", "Leave out the radio's levels above this.")
          .sets((options, dbm) -> changeRadio(options, radio -> radio.upTo(dbm)))
          .needs(RADIO);

  public static final Axis<Double> MIN_DBM =
      Axis.real("min-dbm", Axis.Role.PROBLEM)
          .help(
              "DBM",
              "Leave out the radio's levels below this (default: none, but 1 for Meshtastic).")
          .sets((options, dbm) -> changeRadio(options, radio -> radio.from(dbm)))
          .needs(RADIO);

  public static final Axis<Double> REFERENCE_LOSS =
      Axis.real("reference-loss", Axis.Role.PROBLEM)
          .help("DB", "The loss over one metre (default: the environment's).")
          .sets(Options::withReferenceLoss)
          .needs(RADIO)
          .onlyOn((setting, network) -> network.instance().usesKappa());

  public static final Axis<Boolean> PER_ISLAND =
      Axis.flag("per-island", Axis.Role.PROBLEM)
          .help("", "Where no power connects a network, plan each of its islands by itself.")
          .sets(Options::withPerIsland);

  public static final Axis<Double> MEGAHERTZ =
      Axis.real("megahertz", Axis.Role.PROBLEM)
          .help("MHZ", "In place of the radio's own frequency.")
          .sets(
              (options, frequency) -> changeRadio(options, radio -> radio.withMegahertz(frequency)))
          .needs(RADIO)
          .onlyOn((setting, network) -> network.instance().usesKappa());

  public static final Axis<Double> ANTENNA_GAIN =
      Axis.real("antenna-gain", Axis.Role.PROBLEM)
          .help("DBI", "Of each node that has none of its own (default 0).")
          .sets(Options::withAntennaGain)
          .needs(RADIO)
          .onlyOn(
              (setting, network) ->
                  network.instance().usesKappa() || setting.find(Axes.MAX_EIRP) != null);

  // Until there is an instance, one node stands for its nodes in the options.
  public static final Axis<Boolean> PER_NODE =
      Axis.flag("per-node", Axis.Role.PROBLEM)
          .help(
              "",
              "Read each node's radio, antenna, levels and role from the instance's own columns (default: with a radio, where they change anything).")
          .sets((options, read) -> read ? options.withNodes(List.of(Node.PLAIN)) : options);

  public static final Axis<String> NODES =
      Axis.sideFile("nodes", Axis.Role.PROBLEM, SideFiles::addList)
          .inColumn("nodes_file")
          .help(
              "FILE",
              "Read those columns, and positions, from a list of nodes that is joined by id; or none.")
          .sets(
              (options, label) ->
                  label.isEmpty() ? options : options.withNodes(List.of(Node.PLAIN)));

  public static final Axis<String> GATEWAYS =
      Axis.ids("gateways", Axis.Role.PROBLEM)
          .help(
              "ID,...",
              "Nodes that are joined to the backhaul; each node then needs routes to and from one of them. Repeat it to sweep.")
          .sets(
              (options, ids) ->
                  ids.isEmpty()
                      ? options
                      : options.withNodes(List.of(Node.PLAIN.withGateway(true))));

  /** Unequal nodes each meet it by their own gain. */
  public static final Axis<Double> MAX_EIRP =
      Axis.real("max-eirp", Axis.Role.PROBLEM)
          .help("DBM", "Leave out the levels that are above this with the antenna's gain.")
          .sets(
              (options, eirp) ->
                  options.nodes().isEmpty()
                      ? changeRadio(
                          options,
                          radio -> Equipment.withinEirp(radio, eirp, options.antennaGain()))
                      : options)
          .needs(RADIO);

  public static final Axis<Survive> SURVIVE =
      Axis.choice("survive", Axis.Role.PROBLEM, Survive.class)
          .help(
              "NAME",
              "none (default), or node: the plan outlasts the failure of any one node, wherever full power would.")
          .byDefault(DEFAULTS.survive())
          .sets(Options::withSurvive)
          .phrased(name -> name.equals("none") ? "" : "survive " + name);

  public static final Axis<Long> MAX_HOPS =
      Axis.limit("max-hops", Axis.Role.PROBLEM, 1_000_000)
          .help(
              "H",
              "The most links of a route, or none (default). Meshtastic's hop limit of 3 is 4 links.")
          .sets((options, hops) -> hops == 0 ? options : options.withMaxHops(hops.intValue()));

  public static final Axis<String> TERRAIN =
      Axis.sideFile("terrain", Axis.Role.PROBLEM, SideFiles::addTerrain)
          .help(
              "PATH",
              "Add what the ground diffracts to each loss: an SRTM .hgt, a GeoTIFF or an Esri ASCII grid, or a folder or glob of them; or none.")
          .needs(RADIO);

  public static final Axis<Double> HEIGHT =
      Axis.positive("height", Axis.Role.PROBLEM)
          .help(
              "METRES",
              "Of the antenna above the ground, for each node that has none of its own (default 2).")
          .byDefault(2.0)
          .needs(TERRAIN);

  public static final Axis<Double> TERRAIN_WEIGHT =
      Axis.real("terrain-weight", Axis.Role.PROBLEM)
          .help(
              "W",
              "The factor on the ground's share of a loss (default: the environment's); fit finds it.")
          .byDefault(DEFAULTS.terrainWeight())
          .sets(Options::withTerrainWeight)
          .needs(TERRAIN);

  public static final Axis<Environment> ENVIRONMENT =
      Axis.file(
              "environment",
              Axis.Role.SOURCE,
              Environment.class,
              (name, files) -> Environment.load(name, files::text),
              Environment::label)
          .help(
              "NAME|FILE",
              "The model of loss: "
                  + String.join(", ", Environment.PRESETS)
                  + ", or a file from fit (default: outdoor below 1,000 MHz or on terrain, else indoor; free-space under --kappa or --reference-loss).")
          .needs(RADIO)
          .onlyOn((setting, network) -> network.instance().usesKappa());

  /** What was done to a survey's measurements, where that has changed its network. */
  public static final Axis<String> ADJUSTED =
      Axis.found("adjusted", Axis.Role.PROBLEM).phrased(words -> words);

  /** Says that some pairs are no links only because their ground is missing; a solve finds that. */
  public static final Axis<String> MISSING_GROUND = Axis.found("missing-ground", Axis.Role.PROBLEM);

  /** The labels of the radios' files that a column names. */
  public static final Axis<String> NODE_RADIOS = Axis.found("node-radios", Axis.Role.PROBLEM);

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
          MEGAHERTZ,
          ANTENNA_GAIN,
          PER_NODE,
          NODES,
          GATEWAYS,
          MAX_EIRP,
          NODE_RADIOS,
          SURVIVE,
          MAX_HOPS,
          TERRAIN,
          HEIGHT,
          TERRAIN_WEIGHT,
          MIN_DBM,
          ENVIRONMENT,
          ADJUSTED,
          MISSING_GROUND,
          ALGORITHM,
          BOUND,
          SEED,
          EFFORT,
          TIME_LIMIT,
          TOLERANCE);

  /** The axes that have fixed places in the tables and in a run's id. */
  private static final List<Axis<?>> CORE =
      List.of(KAPPA, ALGORITHM, BOUND, SEED, EFFORT, TIME_LIMIT);

  /** The others, which follow at the end. */
  public static final List<Axis<?>> OPTIONAL =
      ALL.stream().filter(axis -> !CORE.contains(axis)).toList();

  /** Those that do not matter on every network. */
  static final List<Axis<?>> BY_NETWORK = ALL.stream().filter(Axis::dependsOnNetwork).toList();

  static {
    ALL.forEach(axis -> axis.place = ALL.indexOf(axis));
  }

  private Axes() {}

  private static Options changeRadio(Options options, UnaryOperator<Radio> change) {
    return options.radio().map(change).map(options::withRadio).orElse(options);
  }

  public static List<Axis<?>> of(Axis.Role role) {
    return ALL.stream().filter(axis -> axis.role() == role).toList();
  }

  static Optional<Axis<?>> withKey(String key) {
    return ALL.stream().filter(axis -> axis.key().equals(key)).findFirst();
  }
}
