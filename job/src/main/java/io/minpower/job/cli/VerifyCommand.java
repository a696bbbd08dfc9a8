package io.minpower.job.cli;

import io.minpower.job.export.AssignmentReader;
import io.minpower.job.export.LevelLines;
import io.minpower.job.export.WeakPoints;
import io.minpower.job.files.Location;
import io.minpower.job.files.Storage;
import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Words;
import io.minpower.job.pipeline.Loaded;
import io.minpower.job.pipeline.LocalInputs;
import io.minpower.job.sweep.Grid;
import io.minpower.job.sweep.Setting;
import io.minpower.solver.Minimize;
import io.minpower.solver.Options;
import io.minpower.solver.Radio;
import io.minpower.solver.Solver;
import io.minpower.solver.UnsolvableException;
import io.minpower.solver.method.Problem;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = "Checks that an assignment lets every node reach every other.",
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
    List<Setting> settings = problem.applyTo(new Grid()).settings(this::say);
    if (settings.size() > 1) {
      throw new IllegalArgumentException("verify takes one value for each flag");
    }
    if (!(tolerance >= 0 && tolerance < 1)) {
      throw new IllegalArgumentException(
          "the tolerance must be from 0 to below 1, not " + tolerance);
    }

    Storage storage = Storage.local();
    LocalInputs inputs =
        new LocalInputs(storage, List.of(instance), reader.readings(settings), reader.parts());
    Location assignmentFile = existing(storage, assignment);
    return () -> {
      Loaded loaded =
          onlyInstance(inputs, "verify takes one instance").map(Map.Entry::getValue).orElse(null);
      if (loaded instanceof Loaded.Valid valid) {
        sayWarnings(instance, valid.network());
        return verify(valid.network(), settings.get(0).options(1), assignmentFile);
      }
      say(
          "failed: "
              + (loaded instanceof Loaded.Invalid invalid
                  ? invalid.error()
                  : instance + " holds no instance"));
      return Main.FAILED;
    };
  }

  private static Location existing(Storage storage, String path) throws IOException {
    return storage
        .resolve(path)
        .entry()
        .filter(entry -> !entry.folder())
        .orElseThrow(() -> new FileNotFoundException(path + ": no such file"))
        .location();
  }

  private int verify(NetworkData network, Options options, Location file) throws IOException {
    try (InputStream in = file.open()) {
      double[] values = AssignmentReader.read(in, network.ids(), options);
      Radio radio = options.radio().orElse(null);
      double[] milliwatts = radio == null ? new double[0] : radio.milliwatts();
      double[] powers =
          Arrays.stream(values)
              .map(value -> radio == null ? value / (1 - tolerance) : milliwatts[(int) value])
              .toArray();
      // Two levels may draw the same current, so levels are told apart by what they radiate.
      Options radiated = options.withMinimize(Minimize.RADIATED);
      Optional<Solver.Unreachable> gap = Solver.check(network.instance(), radiated, powers);
      String connected =
          Problem.of(options.connectivity()).served()
              + (options.perIsland() ? " within each island" : "");
      if (gap.isEmpty()) {
        print(
            connected
                + ": "
                + Words.count(powers.length, "node")
                + (radio == null
                    ? ", total power " + Words.number(Arrays.stream(values).sum())
                    : ""));
        if (radio != null) {
          LevelLines.of(radio, Arrays.stream(values).mapToInt(level -> (int) level).toArray())
              .forEach(this::print);
        }
        WeakPoints.lines(network, radiated, powers).forEach(this::print);
        return Main.DONE;
      }
      print(
          "not "
              + connected
              + ": node "
              + BadInput.quote(network.ids().get(gap.get().from()))
              + " cannot reach node "
              + BadInput.quote(network.ids().get(gap.get().to())));
    } catch (BadInput e) {
      say("failed: " + file + ": " + e.getMessage());
    } catch (UnsolvableException e) {
      say("failed: " + instance + ": " + e.getMessage());
    }
    return Main.FAILED;
  }
}
