package io.minpower.job.cli;

import io.minpower.job.export.CsvOutput;
import io.minpower.job.files.Storage;
import io.minpower.job.model.NetworkData;
import io.minpower.job.pipeline.EquippedNetwork;
import io.minpower.job.pipeline.LocalInputs;
import io.minpower.job.pipeline.ReadPlan;
import io.minpower.job.pipeline.Run;
import io.minpower.job.sweep.Grid;
import io.minpower.job.words.BadInput;
import io.minpower.solver.LinkCosts;
import io.minpower.solver.UnsolvableException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "costs",
    description =
        "Prints the cost of every link as CSV, for a solver of your own: instance, from, to, cost.",
    footer = {"%nExample:", "  minpower costs datasets/campus.csv --radio cc2420 > costs.csv"})
final class CostsCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Instance files, folders or globs.")
  private List<String> inputs = new ArrayList<>();

  @Option(
      names = "--nearest",
      paramLabel = "N",
      description = "Only each node's N cheapest links (default: all).")
  private int nearest = Integer.MAX_VALUE;

  @Mixin private AxisFlags problem = new AxisFlags();
  @Mixin private ReaderFlags reader = new ReaderFlags();

  private int status = Main.DONE;
  private boolean any;

  @Override
  Action prepare() throws IOException {
    Grid grid = problem.applyTo(reader.localGrid());
    ReadPlan readings = reader.readings(grid, this::say);
    onlySetting(readings);
    if (nearest < 1) {
      throw new IllegalArgumentException("--nearest must be 1 or more, not " + nearest);
    }
    LocalInputs instances = new LocalInputs(Storage.local(), inputs, readings, grid.files());
    return () -> {
      print("instance,from,to,cost");
      instances.forEach(
          this::say,
          (source, loaded, served) ->
              Run.plan(source, loaded, served, grid.files())
                  .forEach(run -> show(source.name(), run)));
      saySkipped(instances.skipped());
      if (!any) {
        throw new WrongCall("none of the files is an instance");
      }
      return status;
    };
  }

  private void show(String instance, Run run) {
    any = true;
    EquippedNetwork equipped = run.equipped().orElse(null);
    try {
      if (equipped == null) {
        say("failed: " + run.refusal().orElseThrow());
        status = Main.FAILED;
        return;
      }
      sayNotes(instance, run.notes());
      NetworkData network = equipped.placed(run.setting()).network();
      LinkCosts costs =
          new LinkCosts(
              network.instance(),
              equipped.options(run.setting(), Runtime.getRuntime().availableProcessors()));
      String name = CsvOutput.field(instance);
      List<String> ids = network.ids().stream().map(CsvOutput::field).toList();
      // A reader that has gone, as head does, shows as an error.
      for (int from = 0; from < ids.size() && !commandLine().getOut().checkError(); from++) {
        StringJoiner rows = new StringJoiner("\n");
        String start = name + "," + ids.get(from) + ",";
        rows.add(start + ids.get(from) + "," + costs.leastPower(from));
        for (int to : costs.neighbours(from, nearest)) {
          rows.add(start + ids.get(to) + "," + costs.cost(from, to));
        }
        print(rows.toString());
      }
    } catch (BadInput | UnsolvableException | IllegalArgumentException e) {
      say("failed: " + instance + ": " + e.getMessage());
      status = Main.FAILED;
    }
  }
}
