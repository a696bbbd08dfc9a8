package io.minpower.job.fit;

import io.minpower.job.files.Content;
import io.minpower.job.files.Hashes;
import io.minpower.job.files.Location;
import io.minpower.job.input.format.Formats;
import io.minpower.job.input.format.Input;
import io.minpower.job.input.network.Measurement;
import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.table.CorpusFound;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.table.Reading;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Reservation;
import io.minpower.job.input.text.Words;
import io.minpower.job.pipeline.Placement;
import io.minpower.job.pipeline.Site;
import io.minpower.job.result.Origin;
import io.minpower.job.sweep.Setting;
import io.minpower.job.sweep.SideFiles;
import io.minpower.solver.Options;
import io.minpower.solver.Terrain;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Joins a file of measured links with its nodes' positions, antennas and ground. */
public final class Observations {
  private final Location file;
  private final Setting setting;
  private final SideFiles files;
  private final Consumer<String> warnings;

  /** The setting has a radio and a list of nodes. */
  public Observations(Location file, Setting setting, SideFiles files, Consumer<String> warnings) {
    this.file = file;
    this.setting = setting;
    this.files = files;
    this.warnings = warnings;
  }

  /**
   * Throws {@link BadInput}; or {@link IllegalArgumentException} for a node that the setting does
   * not fit.
   */
  public List<Observation> read(ReadOptions flags, boolean unheard) throws IOException {
    List<Measurement> measured = new ArrayList<>();
    List<String> ids = links(flags, measured).ids();
    long silent = measured.stream().filter(arc -> !arc.isHeard()).count();
    if (!unheard || silent == 0) {
      warnings.accept(
          "the fit has only links that were heard, which are the lucky ones, so it is optimistic at long range; "
              + (silent == 0
                  ? "list the arcs that were tried and not heard, without a value, and give --unheard"
                  : "if the "
                      + Words.count(silent, "arc")
                      + " without a value were tried and not heard, give --unheard"));
      measured.removeIf(arc -> !arc.isHeard());
    }
    if (measured.stream().anyMatch(arc -> !arc.isHeard() && Double.isNaN(arc.sent()))) {
      throw new BadInput(
          "--unheard needs the dBm with which those arcs were tried; give your own value, as in --measured-at 14");
    }
    Origin origin = new Origin(file.name(), "", file.name(), false);
    NetworkData points =
        files
            .list(setting.nodeList().orElseThrow())
            .points(ids, Site.names(origin))
            .orElseThrow(
                () ->
                    new BadInput(
                        "--nodes gives none of its nodes a position; their ids are "
                            + BadInput.quote(ids)));
    Map<String, Integer> places =
        IntStream.range(0, points.ids().size())
            .boxed()
            .collect(Collectors.toMap(points.ids()::get, node -> node));
    List<String> unplaced = ids.stream().filter(id -> !places.containsKey(id)).toList();
    if (!unplaced.isEmpty()) {
      warnings.accept(
          "left out the links of "
              + Words.count(unplaced.size(), "node")
              + " without a position: "
              + BadInput.quote(unplaced));
    }
    int[] placeOf = ids.stream().mapToInt(id -> places.getOrDefault(id, -1)).toArray();
    return observed(
        new Site(origin, points, setting.nodeList(), files),
        measured.stream()
            .map(
                arc ->
                    new Measurement(
                        placeOf[arc.tail()], placeOf[arc.head()], arc.loss(), arc.sent()))
            .filter(arc -> arc.tail() >= 0 && arc.head() >= 0)
            .toList());
  }

  /** Reads one instance, and puts the arcs of its measured links, if it has any, in a list. */
  public static NetworkData arcs(Location file, ReadOptions flags, List<Measurement> measured)
      throws IOException {
    return Reservation.around(
        0,
        () -> {
          measured.clear();
          try (Content content = new Content(file, Hashes.start())) {
            return Formats.read(new Input(content, file), new Reading(flags).logging(measured));
          } catch (CorpusFound e) {
            throw new BadInput("it is a table of many instances, and fit takes the links of one");
          }
        });
  }

  private NetworkData links(ReadOptions flags, List<Measurement> measured) throws IOException {
    NetworkData links = arcs(file, flags, measured);
    links.warnings().forEach(warnings);
    if (links.shape() != NetworkData.Shape.MEASURED) {
      throw new BadInput(
          "fit needs links that were measured in dB, but this was read as " + links.reading());
    }
    return links;
  }

  private List<Observation> observed(Site site, List<Measurement> measured) {
    site.warnings(setting).forEach(warnings);
    Options options = site.options(setting, 1);
    Placement placed = site.placed(setting);
    NetworkData network = placed.network();
    double megahertz = options.radio().orElseThrow().megahertz();
    List<Observation> arcs =
        measured.stream()
            .map(
                arc ->
                    new Observation(
                        arc.tail(),
                        arc.head(),
                        network.distance(arc.tail(), arc.head()),
                        network.instance() instanceof Terrain terrain
                            ? terrain.diffractionDb(arc.tail(), arc.head(), megahertz)
                            : 0,
                        (arc.isHeard()
                                ? arc.loss()
                                : arc.sent()
                                    - options.radioOf(arc.head()).orElseThrow().sensitivity())
                            + IntStream.of(arc.tail(), arc.head())
                                .mapToDouble(
                                    node -> options.nodes().get(node).antennaGain().orElseThrow())
                                .sum(),
                        arc.isHeard()))
            .toList();
    Map<Integer, List<Measurement>> from =
        measured.stream().collect(Collectors.groupingBy(Measurement::tail));
    placed
        .warning(
            node ->
                from.getOrDefault(node, List.of()).stream().mapToInt(Measurement::head).toArray(),
            "of the fit")
        .ifPresent(warnings);
    return arcs;
  }
}
