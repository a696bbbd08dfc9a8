package io.minpower.job.cli;

import static java.util.Objects.requireNonNull;

import io.minpower.job.files.Storage;
import io.minpower.job.model.Answer;
import io.minpower.job.pipeline.Run;
import io.minpower.job.plan.PlanFiles;
import io.minpower.job.plan.PlanFolder;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Axis;
import io.minpower.job.sweep.Grid;
import io.minpower.job.words.Words;
import io.minpower.solver.Progress;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "plan",
    description = {
      "Plans one network that is to be built, and writes a page with its map, its settings and its links.",
      "It is solve with other defaults: --per-node --connectivity symmetric --survive node --algorithm exact --time-limit 20,"
          + " and --symmetrize none for links that were measured both ways."
    },
    footer = {
      "%nExample:",
      "  minpower plan datasets/valley.csv --radio sx1262 --terrain datasets/valley.asc --output out/valley"
    })
final class PlanCommand extends LocalSolve {
  private static final String DIRECTED = "--symmetrize";

  @Parameters(paramLabel = "FILE", description = "A list of sites, or of measured links.")
  private String input = "";

  @Option(
      names = "--output",
      paramLabel = "DIR",
      required = true,
      description = "A new or empty folder, or one with an earlier plan.")
  private String output = "";

  private @Nullable PlanFolder plans;

  /** The flags that state the problem, those of its defaults included. */
  private final List<String> stated = new ArrayList<>();

  private boolean isGiven(String flag) {
    return commandLine().getParseResult().hasMatchedOption(flag);
  }

  @Override
  Action prepare() throws IOException {

    Storage storage = Storage.local();
    PlanFolder folder = new PlanFolder(storage.resolve(output), this::say);

    Grid grid = reader.localGrid();
    CommandSpec verify =
        requireNonNull(commandLine().getParent().getSubcommands().get("verify")).getCommandSpec();
    stated.addAll(typed(flag -> verify.findOption(flag) != null));
    grid.set(Axes.ALGORITHM, List.of("exact"));
    grid.set(Axes.TIME_LIMIT, List.of("20"));
    byDefault(grid, Axes.CONNECTIVITY, "symmetric");
    byDefault(grid, Axes.SURVIVE, "node");
    if (!isGiven("--no-per-node") && !isGiven("--per-node")) {
      grid.set(Axes.PER_NODE, List.of("true"));
      stated.add("--per-node");
    }

    stated.addAll(
        0,
        List.of("verify", input, output.replaceFirst("/*$", "/") + folder.settings().fileName()));
    plans = folder;
    return prepare(List.of(input), grid, folder.files());
  }

  /** Islands cannot be planned by themselves with directed costs. */
  @Override
  boolean keepsBothWays() {
    return isGiven("--radio") && !isGiven(DIRECTED) && !isGiven("--per-island");
  }

  private PlanFiles files(Run run) {
    List<String> flags = new ArrayList<>(stated);
    if (!isGiven(DIRECTED) && run.setting().directed()) {
      flags.addAll(List.of(DIRECTED, "none"));
    }
    return new PlanFiles(
        requireNonNull(plans),
        new PlanFiles.Commands(
            command(commandLine().getParent().getParseResult().originalArgs()), command(flags)),
        this::say);
  }

  /** The launcher passes on how it was called. */
  private static String command(List<String> arguments) {
    return Stream.concat(
            Stream.of(System.getProperty("minpower.launcher", "minpower")), arguments.stream())
        .map(Words::shell)
        .collect(Collectors.joining(" "));
  }

  @Override
  void keep(Run run, Answer answer) throws IOException {
    files(run).writeSettings(run, answer);
  }

  private void byDefault(Grid grid, Axis<?> axis, String value) {
    if (!isGiven("--" + axis.key())) {
      grid.set(axis, List.of(value));
      stated.addAll(List.of("--" + axis.key(), value));
    }
  }

  @Override
  void finish(Run run, Run.Done done, int threads, Progress watch) throws IOException {
    if (run.equipped().isPresent()) {
      files(run).writeRest(run, done, threads, watch::stopped);
    } else if (requireNonNull(plans).page().exists()) {
      say(plans.page() + " is still that of the earlier call");
    }
  }
}
