package io.minpower.job.cli;

import io.minpower.job.export.Inspection;
import io.minpower.job.files.Storage;
import io.minpower.job.input.Loaded;
import io.minpower.job.input.Source;
import io.minpower.job.model.Remark;
import io.minpower.job.pipeline.EquippedNetwork;
import io.minpower.job.pipeline.LocalInputs;
import io.minpower.job.sweep.Grid;
import io.minpower.job.sweep.Setting;
import io.minpower.job.sweep.SideFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "inspect",
    description =
        "Shows how files are read, without solving: format, columns, size, extent, notes and doubts.",
    footer = {"%nExample:", "  minpower inspect datasets/buoys.csv"})
final class InspectCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Instance files, folders or globs.")
  private List<String> inputs = new ArrayList<>();

  @Mixin private ReaderFlags reader = new ReaderFlags();

  /** A radio changes which column is read. */
  @Mixin private AxisFlags problem = new AxisFlags();

  private long read;
  private long failed;

  @Override
  Action prepare() throws IOException {
    Grid grid = problem.applyTo(reader.localGrid());
    LocalInputs instances =
        new LocalInputs(Storage.local(), inputs, reader.readings(grid, this::say), grid.files());
    return () -> {
      instances.forEach(
          this::say, (source, loaded, served) -> show(source, loaded, served, grid.files()));
      saySkipped(instances.skipped());
      if (read + failed == 0) {
        throw new WrongCall("none of the files is an instance");
      }
      return failed > 0 ? Main.FAILED : Main.DONE;
    };
  }

  private void show(Source source, Loaded loaded, List<Setting> settings, SideFiles files) {
    if (loaded instanceof Loaded.Valid valid) {
      Set<List<String>> shown = new HashSet<>();
      for (Setting setting : settings) {
        EquippedNetwork equipped =
            new EquippedNetwork(source.origin(), valid.network(), setting, files);
        Optional<String> refusal = equipped.refusal(setting);
        List<String> notes =
            equipped.remarks(setting).stream()
                .filter(remark -> refusal.isEmpty() || remark.doubt() == null)
                .map(Remark::told)
                .toList();
        try {
          List<String> lines =
              Inspection.of(source.name(), equipped.network(), equipped.options(setting, 1), notes);
          if (shown.add(lines)) {
            lines.forEach(this::print);
            refusal.ifPresent(cause -> say("failed: " + source.name() + ": " + cause));
          }
          read++;
          failed += refusal.isPresent() ? 1 : 0;
        } catch (IllegalArgumentException e) {
          failed++;
          say("failed: " + source.name() + ": " + e.getMessage());
        }
      }
    } else if (loaded instanceof Loaded.Invalid invalid) {
      failed++;
      say("failed: " + invalid.error());
    }
  }
}
