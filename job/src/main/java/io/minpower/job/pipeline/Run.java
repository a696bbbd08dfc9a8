package io.minpower.job.pipeline;

import static java.util.Objects.requireNonNull;

import io.minpower.job.input.Evidence;
import io.minpower.job.input.Loaded;
import io.minpower.job.input.Source;
import io.minpower.job.model.Answer;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Plan;
import io.minpower.job.result.Figures;
import io.minpower.job.result.Outcome;
import io.minpower.job.result.ResultRow;
import io.minpower.job.result.RunKey;
import io.minpower.job.result.Subject;
import io.minpower.job.result.Versions;
import io.minpower.job.schedule.EngineGuard;
import io.minpower.job.schedule.MemoryBudget;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Environment;
import io.minpower.job.sweep.Parameters;
import io.minpower.job.sweep.Setting;
import io.minpower.job.sweep.SideFiles;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import io.minpower.solver.Islands;
import io.minpower.solver.Options;
import io.minpower.solver.Progress;
import io.minpower.solver.Solution;
import io.minpower.solver.UnsolvableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One instance under one setting: the path from what was loaded to a row, for {@code solve} and
 * {@code run} alike.
 */
public final class Run {
  /** A row; the assignment if there is one; and the note that the row has gained by it. */
  public record Done(ResultRow row, Optional<Answer> answer, Optional<String> note) {}

  private final Subject subject;
  private final Loaded loaded;

  /** Null unless the instance is valid. */
  private final @Nullable EquippedNetwork equipped;

  private final Setting setting;
  private Parameters parameters;

  /** Null unless the instance is valid, and its powers come from a table. */
  private @Nullable GivenAnswer given;

  /** Of the pairs that are no links for want of ground, once the terrain is surveyed. */
  private Optional<String> missingGround = Optional.empty();

  private Run(Subject subject, Loaded loaded, @Nullable EquippedNetwork equipped, Setting setting) {
    this.equipped = equipped;
    this.subject = subject;
    this.loaded = loaded;
    this.setting = setting;
    parameters = setting.parameters();
  }

  /**
   * The runs of an instance; it is solved once for all values of an axis that does not matter to
   * it.
   */
  public static List<Run> plan(
      Source source, Loaded loaded, List<Setting> settings, SideFiles files) {
    if (loaded instanceof Loaded.Valid valid) {
      Map<List<Object>, EquippedNetwork> shared = new HashMap<>();
      List<Run> runs = new ArrayList<>();
      for (Setting asked : settings) {
        Setting setting = asked.on(valid.network()).orElse(null);
        if (setting == null) {
          continue;
        }
        EquippedNetwork equipped =
            shared.computeIfAbsent(
                List.of(setting.nodeList(), setting.hasRadio()),
                unused -> new EquippedNetwork(source.origin(), valid.network(), setting, files));
        Run run = of(source, valid, equipped, setting);
        run.given =
            setting.get(Axes.ALGORITHM).answered()
                ? new GivenAnswer(source.origin(), setting, files)
                : null;
        runs.add(run);
      }
      return runs;
    }
    if (loaded instanceof Loaded.Invalid invalid) {
      Subject subject = new Subject(source.origin(), invalid.contentHash(), null);
      return settings.stream().map(setting -> new Run(subject, loaded, null, setting)).toList();
    }
    return List.of();
  }

  private static Run of(
      Source source, Loaded.Valid valid, EquippedNetwork equipped, Setting setting) {
    String hash = valid.contentHash();
    Optional<String> refusal = equipped.refusal(setting);
    if (refusal.isEmpty()) {
      Subject subject = new Subject(source.origin(), hash, equipped.described(setting));
      return new Run(subject, valid, equipped, equipped.identified(setting));
    }
    // As of an instance that could not be read, so that its row stands beside any earlier answer.
    Loaded doubted =
        new Loaded.Invalid(source.name() + ": " + refusal.get(), new Evidence.Refused(hash, null));
    return new Run(new Subject(source.origin(), hash, null), doubted, null, setting);
  }

  /** Why its instance is not solved, if that is at fault. */
  public Optional<String> refusal() {
    return loaded instanceof Loaded.Invalid invalid
        ? Optional.of(invalid.error())
        : Optional.empty();
  }

  /** What its instance is to it: one in doubt is not valid. */
  Loaded loaded() {
    return loaded;
  }

  /**
   * Whether a stored row of its slot may answer it. Only a solve finds whether ground is missing,
   * so the slot does not tell that.
   */
  boolean admits(ResultRow stored) {
    return setting.accepted().contains(Doubt.NO_GROUND)
        ? stored.parameters().cell(Axes.MISSING_GROUND) == null
        : !String.valueOf(stored.subject().warnings()).contains(Placement.NO_OBSTACLE);
  }

  /** The heap to set aside for the runs of an instance. */
  static long room(Source source, Loaded.Valid valid, List<Setting> settings, SideFiles files) {
    long plain = MemoryBudget.forAll(valid.network(), settings, files.budget());
    List<Setting> onTerrain = new ArrayList<>(settings);
    onTerrain.removeIf(setting -> setting.terrain().isEmpty());
    if (onTerrain.isEmpty()) {
      return plain;
    }
    long ground =
        plan(source, valid, onTerrain, files).stream()
            .filter(run -> run.equipped != null)
            .map(
                run -> Map.entry(run.equipped().orElseThrow(), run.setting.terrain().orElseThrow()))
            .distinct()
            .mapToLong(each -> each.getKey().groundBytes(each.getValue()))
            .sum();
    return Math.min(
        files.budget().most(),
        plain + ground + MemoryBudget.forTerrain(valid.network().ids().size(), onTerrain));
  }

  public RunKey key() {
    return RunKey.of(subject, parameters);
  }

  /** The first output format whose rows of this run can be right; 0 if all can. */
  long sinceFormat() {
    return (equipped != null
            && (equipped.hasMeshtasticPreset(setting) || equipped.isConverted(setting)))
        ? Versions.LEVELS_AND_UNITS
        : 0;
  }

  public Subject subject() {
    return subject;
  }

  /** Empty unless the instance is valid. */
  public Optional<EquippedNetwork> equipped() {
    return Optional.ofNullable(equipped);
  }

  /** What sets each node to its level in a plan; none if that is known of no node. */
  public List<String> commands(Plan plan) {
    List<String> commands =
        IntStream.range(0, setting.hasRadio() ? plan.network().ids().size() : 0)
            .mapToObj(
                node ->
                    requireNonNull(equipped)
                        .radioKind(setting, node)
                        .command(plan.dbm(node))
                        .orElse(""))
            .toList();
    return commands.stream().allMatch(String::isEmpty) ? List.of() : commands;
  }

  public List<String> notes() {
    return equipped == null ? List.of() : equipped.notes(setting);
  }

  public Setting setting() {
    return setting;
  }

  /**
   * A failure is a value in the row.
   *
   * @param stored whether the assignment is going to be stored
   */
  public Done solve(int threads, boolean stored) {
    return solve(threads, stored, (power, lowerBound) -> {});
  }

  /** The same, followed by a listener that may stop it. */
  public Done solve(int threads, boolean stored, Progress progress) {
    if (equipped == null) {
      return done(Outcome.failure(Outcome.Status.FAILED, ((Loaded.Invalid) loaded).error(), null));
    }
    NetworkData network = equipped.network();
    Optional<String> refusal = equipped.budget().refusal(MemoryBudget.needed(network, setting));
    if (refusal.isPresent()) {
      return failure(refusal.get(), threads);
    }

    Options options;
    try {
      options = options(equipped, threads);
    } catch (IllegalArgumentException e) {
      return failure(String.valueOf(e.getMessage()), threads);
    }
    try (EngineGuard.Ward ward =
        EngineGuard.watch(setting.method(), network.instance().size(), progress)) {
      Placement placed = equipped.placed(setting);
      refusal =
          equipped
              .budget()
              .refusal(
                  MemoryBudget.needed(network, setting)
                      + placed.survey(options, setting, progress));
      if (refusal.isPresent()) {
        return failure(refusal.get(), threads);
      }
      missingGround = placed.missingGround(options);
      parameters =
          setting
              .withFound(Axes.MISSING_GROUND, missingGround.isPresent() ? "no link" : "")
              .parameters();
      long start = System.nanoTime();
      Solution solution = placed.sweep().solve(options, ward);
      double seconds = (System.nanoTime() - start) * 1e-9 + placed.sweep().secondsSaved();
      Answer answer =
          new Answer(
              new Plan(placed.network(), options, solution.powers(), progress::stopped),
              solution,
              given == null ? seconds : given.seconds().orElse(seconds));
      return done(
          new Outcome(
              solution.timedOut() ? Outcome.Status.TIME_LIMIT : Outcome.Status.OK,
              solution.timedOut()
                  ? ward.cause()
                      .map(cause -> subject.origin().instance() + ": " + cause)
                      .orElse(null)
                  : null,
              Figures.of(answer),
              (long) solution.islands().map(Islands::count).orElse(1),
              (long) threads,
              stored),
          answer,
          joined(
              joined(missingGround, placed.overOpenSea(answer.plan()::links, "of the plan")),
              equipped.negativeLevels(setting, answer.plan())));
    } catch (UnsolvableException e) {
      return refused(e, network, options, threads);
    } catch (BadInput e) {
      return failure(String.valueOf(e.getMessage()), threads);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return failure("internal error, please report it: " + e, threads);
    } catch (OutOfMemoryError e) {
      return failure(
          "the solver ran out of memory; raise spark.executor.memory, or MINPOWER_MEMORY on one machine",
          threads);
    }
  }

  private Options options(EquippedNetwork own, int threads) {
    Options options = own.options(setting, threads);
    return given == null
        ? options
        : given.applyTo(options, own.network().ids(), node -> own.radioKind(setting, node));
  }

  /** That of its algorithm. */
  long version() {
    return given == null ? setting.method().version() : given.version;
  }

  private static Optional<String> joined(Optional<String> first, Optional<String> second) {
    return (first.isEmpty() || second.isEmpty())
        ? first.or(() -> second)
        : Optional.of(first.get() + "; " + second.get());
  }

  private Done refused(UnsolvableException e, NetworkData network, Options options, long threads) {
    if (e.islands().isPresent()) {
      Islands islands = e.islands().get();
      String error =
          subject.origin().instance()
              + ": "
              + IslandWords.refusal(e, islands, network, setting.hasRadio())
              + whatElse();
      return done(
          new Outcome(Outcome.Status.FAILED, error, null, (long) islands.count(), threads, false));
    }
    if (e.reason() == UnsolvableException.Reason.BAD_ANSWER) {
      return failure(
          e.getMessage()
              + e.breach().map(breach -> ": " + BreachWords.of(breach, network, options)).orElse("")
              + (e.nodes().length == 0 ? "" : " to node " + network.named(e.nodes())),
          threads);
    }
    if (e.unserved().isPresent()) {
      return failure(UnservedWords.of(e.unserved().get(), network, options) + whatElse(), threads);
    }
    if (e.leastHops().isPresent()) {

      int over = e.overLimit().length;
      return failure(
          "%s, for %s; %sthe least possible limit is --max-hops %s"
                  .formatted(
                      e.getMessage(),
                      network.named(e.nodes()),
                      over == e.nodes().length
                          ? ""
                          : Words.whole(over)
                              + " nodes are over the limit: "
                              + network.named(e.overLimit())
                              + "; ",
                      e.leastHops().getAsInt())
              + whatElse(),
          threads);
    }
    String advice =
        e.reason() == UnsolvableException.Reason.TOO_MANY_PAIRS
            ? "; plan a part of the nodes, or give the shorter reach of a higher --margin or --kappa or a lower --max-dbm"
            : e.reason() != UnsolvableException.Reason.WRONG_UNIT
                ? ""
                : setting.hasRadio()
                    ? "; say which they are, as in --weights distance or --weights loss"
                    : "; give one, as in --radio cc2420";
    return failure(
        e.reason() == UnsolvableException.Reason.TIME_LIMIT
            ? Outcome.Status.TIME_LIMIT
            : Outcome.Status.FAILED,
        e.getMessage() + advice,
        threads);
  }

  /** What else than the nodes may be why there is no plan. */
  private String whatElse() {
    Environment environment = setting.find(Axes.ENVIRONMENT);
    return missingGround.map(cause -> ". " + cause).orElse("")
        + ((environment == null
                || environment.description().isEmpty()
                || !environment.holdsIn(setting))
            ? ""
            : ". The environment "
                + environment.label()
                + " was assumed, which is for "
                + environment.description()
                + (environment.caution().isEmpty() ? "" : "; " + environment.caution())
                + ". The command fit makes a model of your own measurements");
  }

  private Done failure(String cause, long threads) {
    return failure(Outcome.Status.FAILED, cause, threads);
  }

  private Done failure(Outcome.Status status, String cause, long threads) {
    return done(Outcome.failure(status, subject.origin().instance() + ": " + cause, threads));
  }

  private Done done(Outcome outcome) {
    return done(outcome, null, Optional.empty());
  }

  private Done done(Outcome outcome, @Nullable Answer answer, Optional<String> warning) {
    long version = version();
    return new Done(
        new ResultRow(
            key().id(version, sinceFormat()),
            warning.map(subject::warned).orElse(subject),
            parameters,
            outcome,
            Versions.current(version)),
        Optional.ofNullable(answer),
        warning);
  }
}
