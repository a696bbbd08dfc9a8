package io.minpower.job.cli;

import io.minpower.job.export.AssignmentCsv;
import io.minpower.job.export.AssignmentGeoJson;
import io.minpower.job.export.EarlierOutput;
import io.minpower.job.export.LinksCsv;
import io.minpower.job.export.Plot;
import io.minpower.job.files.Location;
import io.minpower.job.files.Storage;
import io.minpower.job.model.Answer;
import io.minpower.job.model.NetworkData;
import io.minpower.job.result.ResultRow;
import io.minpower.solver.TimeLimit;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files that {@code solve} can write about one run. */
final class Exports {
  static final String RULE =
      "--assignment, --links, --plot and --geojson take one instance and one setting";

  private interface Writing {
    void write(OutputStream out, ResultRow row, Answer answer, TimeLimit deadline)
        throws IOException;
  }

  private record Export(Location file, Writing writing) {}

  @Option(
      names = "--assignment",
      paramLabel = "OUT.csv",
      description = "Write each node's power and range, and with a radio its dBm.")
  private @Nullable String assignment;

  @Option(
      names = "--links",
      paramLabel = "OUT.csv",
      description =
          "Write each usable arc, with its metres, and with a radio its loss and its spare dB.")
  private @Nullable String arcs;

  @Option(
      names = "--plot",
      paramLabel = "OUT.svg",
      description = "Draw a network of points: the assignment, and beside it the tree's.")
  private @Nullable String plot;

  @Option(
      names = "--geojson",
      paramLabel = "OUT.geojson",
      description = "Write an assignment on latitudes and longitudes as GeoJSON.")
  private @Nullable String geoJson;

  @Option(
      names = "--geojson-links",
      description = "Add the links to the GeoJSON, with a radio their spare dB too.")
  private boolean links;

  private final List<Export> exports = new ArrayList<>();

  /** {@code others} are written besides these. */
  void check(Storage storage, List<Location> inputs, List<Location> others, int settings)
      throws IOException {
    if (links && geoJson == null) {
      throw new IllegalArgumentException("--geojson-links needs --geojson");
    }
    if (assignment != null) {
      add(
          storage.resolve(assignment),
          List.of(AssignmentCsv.START),
          (out, row, answer, deadline) -> AssignmentCsv.write(out, answer, List.of()));
    }
    if (arcs != null) {
      add(
          storage.resolve(arcs),
          LinksCsv.STARTS,
          (out, row, answer, deadline) -> LinksCsv.write(out, answer.plan(), deadline));
    }
    if (plot != null) {
      add(
          storage.resolve(plot),
          List.of(Plot.START),
          (out, row, answer, deadline) -> Plot.write(out, row, answer));
    }
    if (geoJson != null) {
      add(
          storage.resolve(geoJson),
          List.of(AssignmentGeoJson.START),
          (out, row, answer, deadline) -> AssignmentGeoJson.write(out, answer, links, deadline));
    }
    if (!exports.isEmpty() && settings > 1) {
      throw new IllegalArgumentException(RULE + "; for many, use run");
    }
    Set<String> taken = new HashSet<>();
    for (Location input : (exports.isEmpty() && others.isEmpty()) ? List.<Location>of() : inputs) {
      taken.add(input.identity());
    }
    for (Location file :
        Stream.concat(exports.stream().map(Export::file), others.stream()).toList()) {
      if (!taken.add(file.identity())) {
        throw new IllegalArgumentException(
            file + " is the input or another output, and is not overwritten");
      }
    }
  }

  private void add(Location file, List<String> starts, Writing writing) throws IOException {
    exports.add(new Export(EarlierOutput.require(file, starts), writing));
  }

  /** Why this network cannot be written as asked, if it cannot. */
  Optional<String> misfit(NetworkData network) {
    if (geoJson != null && network.places() != NetworkData.Shape.EARTH) {
      return Optional.of("--geojson needs latitudes and longitudes");
    }
    return plot != null && !network.places().isPoints()
        ? Optional.of("--plot needs points, and this is a graph; --nodes gives it positions")
        : Optional.empty();
  }

  boolean any() {
    return !exports.isEmpty();
  }

  void write(ResultRow row, Answer answer, BooleanSupplier stopped, Consumer<String> messages)
      throws IOException {
    TimeLimit deadline = TimeLimit.lenient(Double.POSITIVE_INFINITY, stopped);
    for (Export export : exports) {
      boolean replaces = export.file().entry().filter(entry -> entry.bytes() > 0).isPresent();
      try (OutputStream out = export.file().create()) {
        export.writing().write(out, row, answer, deadline);
      } catch (TimeLimit.Reached e) {
        messages.accept("note: it was stopped, so " + export.file() + " lacks some of the links");
        continue;
      }
      messages.accept((replaces ? "replaced " : "wrote ") + export.file());
    }
  }
}
