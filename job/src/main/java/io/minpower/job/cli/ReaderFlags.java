package io.minpower.job.cli;

import io.minpower.job.files.Location;
import io.minpower.job.files.Storage;
import io.minpower.job.fit.Observations;
import io.minpower.job.input.corpus.Parts;
import io.minpower.job.input.format.Formats;
import io.minpower.job.input.network.LinkOptions;
import io.minpower.job.input.network.Weights;
import io.minpower.job.input.table.ColumnChoice;
import io.minpower.job.input.table.NodeColumns;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.Measurement;
import io.minpower.job.model.RadioKind;
import io.minpower.job.model.Symmetrize;
import io.minpower.job.pipeline.ReadPlan;
import io.minpower.job.sweep.Grid;
import io.minpower.job.sweep.Setting;
import io.minpower.job.sweep.SideFiles;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Values;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read instance files, as flags. */
final class ReaderFlags {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "csv, matrix, json, kml, gpx, cooja, graphml, networkx, tsplib, stp, dimacs, mtx, k7 or tossim (default: by content).")
  private @Nullable String format;

  @Option(
      names = "--columns",
      paramLabel = "LIST",
      description =
          "A table's columns, in order (id,x,y or id,lat,lon or u,v,cost; _ skips one) or by name (x=East,y=North).")
  private @Nullable String columns;

  @Option(
      names = "--records",
      paramLabel = "NAMES",
      description =
          "Which to read, where a file holds several: lists in JSON, nodes or links, a sheet, a file in a zip.")
  private @Nullable String records;

  @Option(
      names = "--skip-unplaced",
      description = "Leave out nodes with no position or at exactly 0,0.")
  private boolean skipUnplaced;

  @Option(
      names = "--weights",
      paramLabel = "UNIT",
      description =
          "What a graph's weights are: cost (default), distance, or in decibels loss, gain, rssi or snr.")
  private @Nullable Weights weights;

  @Option(
      names = "--zeros",
      paramLabel = "free|none",
      description = "What a weight of 0 between two nodes is: a free link (default), or none.")
  private LinkOptions.@Nullable Zeros zeros;

  @Option(
      names = "--ids",
      paramLabel = "exact|loose",
      description =
          "Whether a graph's ids that differ only in case, in Unicode form, or as 2, 2.0 and 0x2 are one node (default: exact).")
  private LinkOptions.@Nullable Ids ids;

  @Option(
      names = "--symmetrize",
      paramLabel = "none|min|max",
      description =
          "Accept costs that differ by direction: keep them, or give an edge the lower or the higher of the two.")
  private @Nullable Symmetrize symmetrize;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, for tables in which 1,234 could mean two things.")
  private ReadOptions.@Nullable Decimal decimal;

  @Option(
      names = "--parts",
      paramLabel = "RULE",
      description =
          "Which files are one table: auto (those named as writers name parts; default), together (all of a folder) or separate.")
  private Parts parts = Parts.AUTO;

  Parts parts() {
    return parts;
  }

  @Option(
      names = "--measured-at",
      paramLabel = "DBM",
      description = "The transmit power at which received strengths were measured.")
  private @Nullable String measuredAt;

  @Option(
      names = "--noise-floor",
      paramLabel = "DBM",
      description =
          "The receivers' noise, for links that were measured as SNR; about -117 for LoRa at 125 kHz.")
  private @Nullable String noiseFloor;

  @Option(
      names = "--one-way",
      paramLabel = "drop|keep",
      description =
          "Whether a pair heard in one direction only is a link, where others were heard in both (default: drop).")
  private LinkOptions.@Nullable OneWay oneWay;

  @Option(
      names = "--min-pdr",
      paramLabel = "SHARE",
      description =
          "Leave out the measured arcs whose mean delivery ratio is below this (default 0.5).")
  private @Nullable String minPdr;

  @Option(
      names = "--accept",
      paramLabel = "NAME",
      description =
          "Take the input as it stands in spite of these doubts, or of all; a refusal names them.")
  private List<String> accept = new ArrayList<>();

  @Option(
      names = "--node-columns",
      paramLabel = "LIST",
      description = "As --columns, for the file of --nodes.")
  private @Nullable String nodeColumns;

  @Option(
      names = "--node-records",
      paramLabel = "NAMES",
      description = "As --records, for the file of --nodes.")
  private @Nullable String nodeRecords;

  SideFiles sideFiles(SideFiles.Finder finder, Supplier<Storage> storage) {
    return new SideFiles(
        finder,
        storage,
        new ReadOptions(
            null,
            nodeColumns == null ? null : new ColumnChoice(nodeColumns, NodeColumns.LIST),
            decimal,
            new LinkOptions(null, null, null, null, RadioKind.NONE, null, ids, null, 0),
            names(nodeRecords),
            false));
  }

  /**
   * Whether a file holds measured links of which some pair is listed both ways; false if it cannot
   * be read as one instance.
   */
  boolean isMeasuredBothWays(Location file) {
    List<Measurement> arcs = new ArrayList<>();
    try {
      Observations.arcs(file, options(NodeColumns.OWN).withRadio(RadioKind.OTHER), arcs);
    } catch (IOException | UncheckedIOException | BadInput toldWhenItIsRead) {
      return false;
    }
    Set<List<Integer>> heard =
        arcs.stream()
            .filter(Measurement::isHeard)
            .map(arc -> List.of(arc.tail(), arc.head()))
            .collect(Collectors.toSet());
    return heard.stream().anyMatch(arc -> heard.contains(List.of(arc.get(1), arc.get(0))));
  }

  /** Whatever was asked for. */
  ReaderFlags keepingDirections() {
    symmetrize = Symmetrize.NONE;
    return this;
  }

  /** A grid without values, whose side files are on this machine. */
  Grid localGrid() {
    return new Grid(sideFiles(Storage.local()::resolve, Storage::local));
  }

  /** The grid's settings, for instances that are read under these flags. */
  ReadPlan readings(Grid grid, Consumer<String> messages) {
    List<Setting> settings =
        grid.directed(symmetrize == Symmetrize.NONE)
            .accepting(Doubt.named(accept.stream().flatMap(list -> names(list).stream()).toList()))
            .settings(messages);
    if ((nodeColumns != null || nodeRecords != null)
        && settings.stream().allMatch(setting -> setting.nodeList().isEmpty())) {
      throw new IllegalArgumentException("--node-columns and --node-records need --nodes");
    }
    return new ReadPlan(
        options(
            settings.stream().anyMatch(Setting::readsNodes) ? NodeColumns.OWN : NodeColumns.UNREAD),
        settings);
  }

  private static List<String> names(@Nullable String list) {
    return list == null ? List.of() : List.of(list.split(",", -1));
  }

  private ReadOptions options(NodeColumns nodes) {
    String name = format == null ? null : format.toLowerCase(Locale.ROOT);
    if (name != null && !Formats.names().contains(name)) {
      throw Values.unknown("format", name, Formats.names());
    }
    double least = minPdr == null ? LinkOptions.USUAL_MIN_PDR : Values.real("--min-pdr", minPdr);
    if (least < 0 || least > 1) {
      throw new IllegalArgumentException("--min-pdr must be from 0 to 1, not " + minPdr);
    }
    return new ReadOptions(
        name,
        columns == null ? null : new ColumnChoice(columns, nodes),
        decimal,
        new LinkOptions(
            weights,
            symmetrize,
            measuredAt == null ? null : Values.real("--measured-at", measuredAt),
            noiseFloor == null ? null : Values.real("--noise-floor", noiseFloor),
            RadioKind.NONE,
            zeros,
            ids,
            oneWay,
            least),
        names(records),
        skipUnplaced);
  }
}
