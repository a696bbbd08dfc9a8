package io.minpower.job.fit;

import io.minpower.job.files.Location;
import io.minpower.job.input.ReaderSettings;
import io.minpower.job.input.SideTables;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.Measurement;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Origin;
import io.minpower.job.model.Remark;
import io.minpower.job.pipeline.EquippedNetwork;
import io.minpower.job.pipeline.Placement;
import io.minpower.job.sweep.Setting;
import io.minpower.job.sweep.SideFiles;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import io.minpower.solver.Options;
import io.minpower.solver.Terrain;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Joins a file of measured links with its nodes' positions, antennas and ground.
 *
 * @param setting has a radio and a list of nodes
 * @param remarks gains what there is to tell
 */
public record Observations(Location file, Setting setting, SideFiles files, List<Remark> remarks) {
  /** Where links were heard within so many dB of the sensitivity, others must have failed. */
  private static final double NEAR_DB = 10;

  private static final double MOST_BELOW = 0.1;

  /**
   * Throws {@link BadInput}; or {@link IllegalArgumentException} for a node that the setting does
   * not fit.
   */
  public List<Observation> read(ReaderSettings flags, boolean unheard) throws IOException {
    SideTables.Measured links = SideTables.measurements(file, flags, files.budget());
    remarks.addAll(links.network().remarks());
    if (links.network().shape() != NetworkData.Shape.MEASURED) {
      throw new BadInput(
          "fit needs links that were measured in dB, but this was read as "
              + links.network().reading());
    }
    List<Measurement> measured = links.arcs();
    List<String> ids = links.network().ids();
    long silent = measured.stream().filter(arc -> !arc.isHeard()).count();
    if (!unheard && silent > 0) {
      remarks.add(
          Remark.note("left out " + Words.count(silent, "arc") + " without a value, as asked"));
      measured.removeIf(arc -> !arc.isHeard());
    }
    if (measured.stream().anyMatch(arc -> !arc.isHeard() && Double.isNaN(arc.sent()))) {
      throw new BadInput(
          "the arcs without a value were tried and not heard, but at what power is not known; give your own dBm, as in --measured-at 14, or --no-unheard if they were never tried");
    }
    Origin origin = new Origin(file.name(), "", file.name(), false);
    NetworkData points =
        files
            .list(setting.nodeList().orElseThrow())
            .points(ids, EquippedNetwork.names(origin))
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
      remarks.add(
          Remark.note(
              "left out the links of "
                  + Words.count(unplaced.size(), "node")
                  + " without a position: "
                  + BadInput.quote(unplaced)));
    }
    int[] placeOf = ids.stream().mapToInt(id -> places.getOrDefault(id, -1)).toArray();
    return observed(
        new EquippedNetwork(origin, points, setting, files),
        silent > 0,
        measured.stream()
            .map(
                arc ->
                    new Measurement(
                        placeOf[arc.tail()], placeOf[arc.head()], arc.loss(), arc.sent()))
            .filter(arc -> arc.tail() >= 0 && arc.head() >= 0)
            .toList());
  }

  /** Where the power sent is not known, it is taken to be the most. */
  private void doubtSensitivity(List<Measurement> measured, Options options, boolean listsUnheard) {
    List<Double> signals = new ArrayList<>();
    long below = 0;
    boolean near = false;
    for (Measurement arc : measured.stream().filter(Measurement::isHeard).toList()) {
      double[] levels = options.radioOf(arc.tail()).orElseThrow().dbm();
      double signal =
          (Double.isNaN(arc.sent()) ? levels[levels.length - 1] : arc.sent()) - arc.loss();
      double sensitivity = options.radioOf(arc.head()).orElseThrow().sensitivity();
      signals.add(signal);
      below += signal < sensitivity ? 1 : 0;
      near |= signal < sensitivity + NEAR_DB;
    }
    if (near && !listsUnheard) {
      remarks.add(
          Doubt.HEARD_ONLY.of(
              "some links are within 10 dB of the sensitivity, but none is listed as not heard, and a fit to the lucky ones is too optimistic; add a row without a value for each arc that was tried and not heard"));
    }
    if (below > MOST_BELOW * signals.size()) {
      Collections.sort(signals);
      remarks.add(
          Doubt.SENSITIVITY.of(
              Words.whole(below)
                  + " of "
                  + Words.count(signals.size(), "link")
                  + " were heard below the sensitivity, so the receivers had another; give theirs. The faintest links suggest --sensitivity "
                  + Words.number(Math.floor(signals.get(signals.size() / 20)))));
    }
  }

  private List<Observation> observed(
      EquippedNetwork equipped, boolean listsUnheard, List<Measurement> measured) {
    remarks.addAll(equipped.remarks(setting));
    Options options = equipped.options(setting, 1);
    doubtSensitivity(measured, options, listsUnheard);
    Placement placed = equipped.placed(setting);
    NetworkData network = placed.network();
    List<Observation> arcs = measured.stream().map(arc -> observed(arc, network, options)).toList();
    Map<Integer, List<Measurement>> from =
        measured.stream().collect(Collectors.groupingBy(Measurement::tail));
    IntFunction<int[]> heads =
        node -> from.getOrDefault(node, List.of()).stream().mapToInt(Measurement::head).toArray();
    placed
        .overOpenSea(heads, "of the fit")
        .or(
            () ->
                placed.asNoLinks(
                    arcs.stream()
                        .filter(arc -> Double.isInfinite(arc.diffraction()))
                        .flatMapToInt(arc -> IntStream.of(arc.tail(), arc.head()))
                        .toArray()))
        .ifPresent(text -> remarks.add(Remark.note(text)));
    return arcs.stream().filter(arc -> Double.isFinite(arc.diffraction())).toList();
  }

  private static Observation observed(Measurement arc, NetworkData network, Options options) {
    int tail = arc.tail();
    int head = arc.head();
    double megahertz = options.radio().orElseThrow().megahertz();
    double ground =
        network.instance() instanceof Terrain terrain
            ? terrain.diffractionDb(tail, head, megahertz)
            : 0;
    double loss =
        arc.isHeard() ? arc.loss() : arc.sent() - options.radioOf(head).orElseThrow().sensitivity();
    IntToDoubleFunction gain = node -> options.node(node).antennaGain().orElseThrow();
    loss += gain.applyAsDouble(tail) + gain.applyAsDouble(head);
    return new Observation(tail, head, network.distance(tail, head), ground, loss, arc.isHeard());
  }
}
