package io.minpower.job.cli;

import io.minpower.job.export.LevelLines;
import io.minpower.job.export.LossWords;
import io.minpower.job.export.WeakPoints;
import io.minpower.job.files.Location;
import io.minpower.job.files.Storage;
import io.minpower.job.input.AssignmentReader;
import io.minpower.job.model.Assignment;
import io.minpower.job.model.Plan;
import io.minpower.job.model.RadioKind;
import io.minpower.job.pipeline.BreachWords;
import io.minpower.job.pipeline.EquippedNetwork;
import io.minpower.job.pipeline.LocalInputs;
import io.minpower.job.pipeline.Placement;
import io.minpower.job.pipeline.ReadPlan;
import io.minpower.job.pipeline.Run;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Grid;
import io.minpower.job.sweep.Setting;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import io.minpower.solver.Minimize;
import io.minpower.solver.Options;
import io.minpower.solver.Survive;
import io.minpower.solver.UnsolvableException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description =
        "Checks that an assignment lets every node reach every other, or reach a gateway and be reached.",
    footer = {
      "%nExample:",
      "  minpower verify datasets/campus.csv levels.csv --radio cc2420 --kappa 2.7"
    })
final class VerifyCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "The instance.")
  private String instance = "";

  @Parameters(
      index = "1",
      paramLabel = "ASSIGNMENT.csv",
      description = "A table with the columns node and power; with a radio, node and dbm.")
  private String assignment = "";

  @Mixin private AxisFlags problem = new AxisFlags();

  @Option(
      names = "--tolerance",
      paramLabel = "SHARE",
      description = "How far short of a cost a power may fall, for rounded figures (default 0).")
  private double tolerance;

  @Mixin private ReaderFlags reader = new ReaderFlags();

  @Override
  Action prepare() throws IOException {
    Grid grid = problem.applyTo(reader.localGrid());
    // A device may be at any level that works, though a plan would not choose it.
    if (grid.values(Axes.MIN_DBM).isEmpty()
        && grid.values(Axes.RADIO).stream().anyMatch(radio -> radio.label() != null)) {
      grid.set(Axes.MIN_DBM, List.of("-300"));
    }
    ReadPlan readings = reader.readings(grid, this::say);

    onlySetting(readings);
    if (!(tolerance >= 0 && tolerance < 1)) {
      throw new IllegalArgumentException(
          "the tolerance must be from 0 to below 1, not " + tolerance);
    }

    Storage storage = Storage.local();
    LocalInputs inputs = new LocalInputs(storage, List.of(instance), readings, grid.files());
    Location assignmentFile = existing(storage, assignment);
    return () -> {
      Optional<Found> only = onlyInstance(inputs, "verify takes one instance");
      Optional<Run> run =
          only.flatMap(
              found ->
                  Run.plan(found.source(), found.loaded(), found.settings(), grid.files()).stream()
                      .findFirst());
      EquippedNetwork equipped = run.flatMap(Run::equipped).orElse(null);
      if (equipped == null) {
        say("failed: " + run.flatMap(Run::refusal).orElse(instance + " holds no instance"));
        return Main.FAILED;
      }
      sayNotes(instance, run.get().notes());
      return verify(equipped, run.get().setting(), assignmentFile);
    };
  }

  private int verify(EquippedNetwork equipped, Setting setting, Location file) throws IOException {
    Placement placed;
    try {
      placed = equipped.placed(setting);
    } catch (BadInput e) {
      say("failed: " + instance + ": " + e.getMessage());
      return Main.FAILED;
    }
    try {
      Options options = equipped.options(setting, Runtime.getRuntime().availableProcessors());
      Assignment typed = AssignmentReader.read(file);
      double[] values = new double[equipped.network().ids().size()];
      typed.forEach(
          equipped.network().ids(),
          (row, node) -> {
            RadioKind kind = equipped.radioKind(setting, node);
            values[node] =
                options
                    .radioOf(node)
                    .map(radio -> radio.milliwatts()[typed.level(row, radio, options, kind)])
                    .orElseGet(() -> typed.power(row, options, node, kind));
          });
      double[] powers =
          Arrays.stream(values)
              .map(value -> options.radio().isPresent() ? value : value / (1 - tolerance))
              .toArray();
      // Two levels may draw the same current, so levels are told apart by what they radiate.
      Plan plan = new Plan(placed.network(), options.withMinimize(Minimize.RADIATED), powers);
      Optional<String> breach = BreachWords.of(plan);
      String total =
          options.radio().isEmpty()
              ? ", total power " + Words.number(Arrays.stream(values).sum())
              : "";
      String sturdy =
          options.survive() == Survive.NODE
              ? ", with no weak point that full power would avoid"
              : "";
      print(
          breach.isPresent()
              ? "not " + BreachWords.served(plan) + ": " + breach.get()
              : BreachWords.served(plan)
                  + sturdy
                  + ": "
                  + Words.count(powers.length, "node")
                  + total);
      LossWords.of(setting, options)
          .ifPresent(words -> print("  model        " + Words.printable(words)));
      if (breach.isPresent()) {
        sayNotes(instance, placed.missingGround(options).stream().toList());
        return Main.FAILED;
      }
      if (options.radio().isPresent()) {
        LevelLines.of(plan).forEach(this::print);
      }
      sayNotes(instance, placed.overOpenSea(plan::links, "of the plan").stream().toList());
      WeakPoints.lines(plan).forEach(this::print);
      return Main.DONE;
    } catch (BadInput e) {
      say("failed: " + file + ": " + e.getMessage());
    } catch (UnsolvableException | IllegalArgumentException e) {
      say("failed: " + instance + ": " + e.getMessage());
    }
    return Main.FAILED;
  }
}
