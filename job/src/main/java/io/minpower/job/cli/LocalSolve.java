package io.minpower.job.cli;

import io.minpower.job.export.Verdict;
import io.minpower.job.files.Location;
import io.minpower.job.files.Storage;
import io.minpower.job.input.Loaded;
import io.minpower.job.input.ReaderSettings;
import io.minpower.job.input.Source;
import io.minpower.job.model.Answer;
import io.minpower.job.model.Symmetrize;
import io.minpower.job.pipeline.EquippedNetwork;
import io.minpower.job.pipeline.GivenAnswer;
import io.minpower.job.pipeline.IslandWords;
import io.minpower.job.pipeline.LocalInputs;
import io.minpower.job.pipeline.ReadPlan;
import io.minpower.job.pipeline.Run;
import io.minpower.job.sweep.Grid;
import io.minpower.job.sweep.Setting;
import io.minpower.job.sweep.SideFiles;
import io.minpower.solver.Progress;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The way from files to printed results on this machine, without Spark. */
abstract class LocalSolve extends Subcommand {
  @Mixin private SolverFlags solver = new SolverFlags();
  @Mixin ReaderFlags reader = new ReaderFlags();

  @Option(names = "--json", description = "Print one result row a line, failures included.")
  private boolean json;

  @Mixin private Exports exports = new Exports();

  private int status = Main.DONE;
  private long runs;
  private boolean interrupted;

  /** Whether links that were heard both ways keep their directions, though no flag says so. */
  boolean keepsBothWays() {
    return false;
  }

  /** Hears of each answer, before anything else is done with it. */
  void keep(Run run, Answer answer) throws IOException {}

  /** Hears of each run, once its result is printed. */
  void finish(Run run, Run.Done done, int threads, Progress watch) throws IOException {}

  /**
   * The flags replace the {@code defaults}. With {@code outputs} of its own, a call takes one
   * instance and one setting.
   */
  final Action prepare(List<String> inputs, Grid defaults, List<Location> outputs)
      throws IOException {
    solver.readAnswers(defaults.files());
    Grid grid = solver.applyTo(defaults, !outputs.isEmpty());
    ReaderSettings flags =
        keepsBothWays() ? reader.settings().keepingBothWays() : reader.settings();
    ReadPlan readings = ReadPlan.of(flags, grid, this::say);
    List<Setting> settings = readings.settings();

    if (!outputs.isEmpty() && settings.size() > 1) {
      throw new IllegalArgumentException(
          name() + " takes one value for each flag; for many, use run");
    }
    if (!outputs.isEmpty() && settings.get(0).method().isOutside()) {
      throw new IllegalArgumentException(
          name() + " takes a built-in algorithm; for one of your own, use solve or run");
    }
    int threads = solver.threads().orElse(Runtime.getRuntime().availableProcessors());
    Storage storage = Storage.local();
    LocalInputs instances = new LocalInputs(storage, inputs, readings, grid.files());
    exports.check(
        storage,
        Stream.concat(instances.files().stream(), grid.files().read().stream()).toList(),
        outputs,
        settings.size());
    return () -> {
      if (exports.any() || !outputs.isEmpty()) {
        String rule = outputs.isEmpty() ? Exports.RULE : name() + " takes one instance";
        Optional<Found> only = onlyInstance(instances, rule);
        if (only.isPresent()) {
          boolean turnedDirected =
              !flags.isDirected()
                  && only.get().loaded() instanceof Loaded.Valid valid
                  && valid.network().edges().symmetrized() == Symmetrize.NONE;
          solve(
              only.get().source(),
              only.get().loaded(),
              turnedDirected
                  ? reader.keepingDirections().readings(grid, toldAlready -> {}).settings()
                  : only.get().settings(),
              grid.files(),
              threads);
        }
      } else {
        instances.forEach(
            this::say,
            (source, loaded, served) -> solve(source, loaded, served, grid.files(), threads));
      }
      saySkipped(instances.skipped());
      if (runs == 0) {
        say("minpower: none of the files is an instance");
        return Main.WRONG_CALL;
      }
      return status;
    };
  }

  private void solve(
      Source source, Loaded loaded, List<Setting> settings, SideFiles files, int threads)
      throws IOException {
    try {
      GivenAnswer.claim(source.origin(), files);
    } catch (IllegalArgumentException e) {
      throw new WrongCall(String.valueOf(e.getMessage()));
    }
    List<Run> planned = Run.plan(source, loaded, settings, files);
    if (loaded instanceof Loaded.Valid valid) {
      say(source.name() + ": read as " + valid.network().reading());
      sayNotes(
          source.name(), planned.stream().flatMap(run -> run.notes().stream()).distinct().toList());
      Optional<String> misfit =
          planned.stream()
              .findFirst()
              .flatMap(Run::equipped)
              .map(EquippedNetwork::network)
              .flatMap(exports::misfit);
      if (misfit.isPresent()) {
        throw new WrongCall(source.name() + ": " + misfit.get());
      }
    }
    Set<String> errors = new HashSet<>();
    for (Run run : planned) {
      if (interrupted) {
        return;
      }
      Watch watch = Watch.start(this::say);
      try (watch) {
        Run.Done done = run.solve(threads, false, watch);
        interrupted = watch.stopped();
        if (done.answer().isPresent()) {
          keep(run, done.answer().get());
        }
        tell(source, run, done, errors, watch);
        finish(run, done, threads, watch);
      }
      interrupted = watch.stopped();
    }
  }

  private void tell(Source source, Run run, Run.Done done, Set<String> errors, Progress watch)
      throws IOException {
    runs++;
    if (json) {
      print(Verdict.json(done.row()));
    } else if (done.answer().isPresent()) {
      Verdict.plain(done.row(), run.setting(), done.answer().get(), interrupted)
          .forEach(this::print);
    }
    if (done.answer().isPresent()) {
      done.answer()
          .get()
          .solution()
          .islands()
          .ifPresent(islands -> say(IslandWords.planned(source.name(), islands.count())));
      Optional.ofNullable(done.row().outcome().error()).ifPresent(cause -> say("note: " + cause));
      sayNotes(source.name(), done.note().stream().toList());
      exports.write(done.row(), done.answer().get(), watch::stopped, this::say);
    } else if (errors.add(done.row().error())) {
      say("failed: " + done.row().error());
      status = Main.FAILED;
    }
  }
}
