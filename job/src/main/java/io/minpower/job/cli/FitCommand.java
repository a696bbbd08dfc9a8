package io.minpower.job.cli;

import io.minpower.job.export.EarlierOutput;
import io.minpower.job.export.FitPlot;
import io.minpower.job.export.FitText;
import io.minpower.job.files.Location;
import io.minpower.job.files.Storage;
import io.minpower.job.fit.Fit;
import io.minpower.job.fit.Observation;
import io.minpower.job.fit.Observations;
import io.minpower.job.model.Remark;
import io.minpower.job.pipeline.ReadPlan;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Axis;
import io.minpower.job.sweep.Grid;
import io.minpower.job.sweep.Setting;
import io.minpower.job.words.BadInput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    description = "Fits the model of loss to measured links, and prints the flags to plan with.",
    footer = {
      "%nExample:",
      "  minpower fit links.csv --nodes sites.csv --radio sx1262 --measured-at 14 --terrain N49E016.hgt --output town.conf"
    })
final class FitCommand extends Subcommand {
  /** The axes that bear on a measurement. */
  static final class Flags extends AxisFlags {
    @Override
    List<Axis<?>> axes() {
      return List.of(
          Axes.NODES,
          Axes.RADIO,
          Axes.SENSITIVITY,
          Axes.MEGAHERTZ,
          Axes.ANTENNA_GAIN,
          Axes.TERRAIN,
          Axes.HEIGHT);
    }
  }

  @Parameters(paramLabel = "LINKS", description = "A table of measured links.")
  private String links = "";

  @Mixin private Flags problem = new Flags();

  @Option(
      names = "--unheard",
      negatable = true,
      defaultValue = "true",
      fallbackValue = "true",
      description =
          "Whether an arc that is listed without a value was tried and not heard (default: yes).")
  private boolean unheard = true;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Write the model as a file for --environment.")
  private @Nullable String output;

  @Option(names = "--json", description = "Print the fit as one line of JSON.")
  private boolean json;

  @Option(
      names = "--plot",
      paramLabel = "OUT.svg",
      description = "Draw measured against predicted loss.")
  private @Nullable String plot;

  @Mixin private ReaderFlags reader = new ReaderFlags();

  @Override
  Action prepare() throws IOException {
    Grid grid = problem.applyTo(reader.keepingDirections().localGrid());
    ReadPlan readings = reader.readings(grid, this::say);
    Setting setting = onlySetting(readings);
    if (!setting.hasRadio() || setting.nodeList().isEmpty()) {
      throw new IllegalArgumentException(
          "fit needs --radio, and --nodes with the nodes' positions");
    }
    Location file = existing(Storage.local(), links);
    Location picture = replaceable(plot, FitPlot.START);
    Location environment = replaceable(output, FitText.START);
    return () -> {
      List<Remark> remarks = new ArrayList<>();
      Fit fit;
      try {
        List<Observation> arcs =
            new Observations(file, setting, grid.files(), remarks)
                .read(readings.reading(), unheard);
        Optional<String> refusal = Remark.refusal(remarks, setting.accepted());
        if (refusal.isPresent()) {
          throw new BadInput(refusal.get());
        }
        fit = Fit.of(arcs, setting.terrain().isPresent());
      } catch (BadInput | IllegalArgumentException e) {
        sayNotes(
            links,
            remarks.stream().filter(remark -> remark.doubt() == null).map(Remark::text).toList());
        say("failed: " + links + ": " + e.getMessage());
        return Main.FAILED;
      }
      List<String> notes =
          Stream.concat(remarks.stream().map(Remark::told), fit.warnings().stream()).toList();
      sayNotes(links, notes);
      tell(fit, notes);
      if (environment != null) {
        environment.writeText(FitText.environment(file.fileName(), fit));
        say("wrote " + environment + ", for --environment");
      }
      if (picture != null) {
        try (OutputStream out = picture.create()) {
          FitPlot.write(out, file.fileName(), fit);
        }
        say("wrote " + picture);
      }
      return Main.DONE;
    };
  }

  private static @Nullable Location replaceable(@Nullable String path, String start)
      throws IOException {
    return path == null
        ? null
        : EarlierOutput.require(Storage.local().resolve(path), List.of(start));
  }

  private void tell(Fit fit, List<String> warnings) {
    // The model holds for antennas with their own gains and heights, so a plan must read those too.
    List<String> wanted = problem.axes().stream().map(axis -> "--" + axis.key()).toList();
    List<String> others = new ArrayList<>(List.of("--per-node"));
    others.addAll(typed(flag -> !flag.equals("--nodes") && wanted.contains(flag)));
    String flags = FitText.flags(fit, others);
    (json ? List.of(FitText.json(fit, flags, warnings)) : FitText.plain(links, fit, flags))
        .forEach(this::print);
  }
}
