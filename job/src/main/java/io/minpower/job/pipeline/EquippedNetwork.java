package io.minpower.job.pipeline;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.minpower.job.files.Hashes;
import io.minpower.job.input.SideTables;
import io.minpower.job.memory.Budget;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.Ground;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.NodeList;
import io.minpower.job.model.Origin;
import io.minpower.job.model.Partition;
import io.minpower.job.model.Plan;
import io.minpower.job.model.RadioKind;
import io.minpower.job.model.Remark;
import io.minpower.job.model.TableNames;
import io.minpower.job.model.Traits;
import io.minpower.job.result.Subject;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Equipment;
import io.minpower.job.sweep.RadioFile;
import io.minpower.job.sweep.Setting;
import io.minpower.job.sweep.SideFiles;
import io.minpower.job.words.BadInput;
import io.minpower.solver.Options;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A valid instance with what the side files add to it. The runs with one list of nodes share it, if
 * they all have a radio or none has.
 */
public final class EquippedNetwork {
  /** What a sample of the ground shows: its doubts, or a raster that cannot be read. */
  private record GroundFindings(List<Remark> doubts, Optional<String> fault) {}

  private final SideFiles files;
  private final Function<String, RadioFile> radios;
  private final NetworkData network;
  private final @Nullable String nodesHash;
  private final @Nullable String fault;
  private final Placement level;
  private final Map<String, Ground> grounds = new HashMap<>();
  private final Map<String, GroundFindings> groundFindings = new ConcurrentHashMap<>();
  private final Map<List<Object>, Placement> placements = new HashMap<>();

  /** With the setting's list of nodes; and under its radio, in metres. */
  public EquippedNetwork(Origin origin, NetworkData read, Setting setting, SideFiles files) {
    this.files = files;
    radios = radios(origin, files);
    NodeList.Joined joined = null;
    String refusal = null;
    try {
      joined =
          setting.nodeList().map(label -> files.list(label).join(read, names(origin))).orElse(null);
    } catch (BadInput e) {
      refusal = e.getMessage();
    }
    NetworkData listed = joined == null ? read : SideTables.doubted(joined.network(), read);
    network = setting.hasRadio() ? listed.inMetres() : listed;
    nodesHash =
        joined == null
            ? null
            : isConverted(setting)
                ? Hashes.of(joined.hash(), network.scale().metres().toString())
                : joined.hash();
    fault = refusal;
    level = new Placement(network, null);
  }

  /**
   * What a list's column instance may call it: its full name, its name within a corpus table, or
   * its file's name with or without endings.
   */
  public static Set<String> names(Origin origin) {
    String name = origin.instance();
    String file = TableNames.fileName(name);
    Set<String> names = new LinkedHashSet<>(List.of(name, file));
    String input = requireNonNullElse(origin.input(), name);
    if (name.startsWith(input + TableNames.SEPARATOR)) {
      names.add(name.substring(input.length() + 1));
    } else if (!name.equals(input)) {
      Partition.of(file).ifPresent(partition -> names.add(partition.value()));
    } else if (origin.input() != null) {
      names.add(file.replaceFirst("\\.[^.]*(\\.(gz|bz2|zst|zip))?$", ""));
    }
    names.remove("");
    return names;
  }

  /** A radio that a column of an input names. */
  public static SideFiles.Named radio(String input, String cell) {
    return new SideFiles.Named(TableNames.folder(input), cell);
  }

  /** The cells that name a radio's file, and no preset. */
  public static Stream<String> radioFiles(NetworkData network) {
    return network.traits().stream()
        .map(Traits::radio)
        .filter(Objects::nonNull)
        .distinct()
        .filter(cell -> !SideFiles.isPreset(cell));
  }

  /** Finds those that an instance's cells name. */
  static Function<String, RadioFile> radios(Origin origin, SideFiles files) {
    return cell -> files.radio(radio(requireNonNullElse(origin.input(), ""), cell));
  }

  /**
   * With what was done to its measurements, and the radios' files that its nodes name; if one of
   * those is at fault, {@link #options} says so.
   */
  Setting identified(Setting setting) {
    Setting adjusted = setting.withFound(Axes.ADJUSTED, network.scale().adjusted());
    if (network.traits().isEmpty() || !setting.hasRadio()) {
      return adjusted;
    }
    try {
      return adjusted.withFound(
          Axes.NODE_RADIOS,
          radioFiles(network)
              .map(cell -> requireNonNull(radios.apply(cell).label()))
              .sorted()
              .distinct()
              .collect(Collectors.joining(",")));
    } catch (IllegalArgumentException e) {
      return adjusted;
    }
  }

  /** That of a node's own radio, or else of the network's; none if its radio is at fault. */
  public RadioKind radioKind(Setting setting, int node) {
    String own = setting.hasRadio() ? network.traits(node).radio() : null;
    try {
      return own == null ? setting.radioKind() : radios.apply(own).kind();
    } catch (IllegalArgumentException toldByItsOptions) {
      return RadioKind.NONE;
    }
  }

  /** Whether its lengths were given in another unit than a radio's metres. */
  boolean isConverted(Setting setting) {
    return setting.hasRadio() && !network.scale().metres().isEmpty();
  }

  /** Whether the network's radio, or one that a node names, is one of Meshtastic's presets. */
  boolean hasMeshtasticPreset(Setting setting) {
    return setting.hasRadio()
        && Stream.concat(
                Stream.of(setting.radioLabel()), network.traits().stream().map(Traits::radio))
            .filter(name -> name != null && SideFiles.isPreset(name))
            .distinct()
            .anyMatch(name -> radios.apply(requireNonNull(name)).kind() == RadioKind.MESHTASTIC);
  }

  private List<String> underMeshtastic(Setting setting, IntPredicate wanted) {
    return !setting.hasRadio()
        ? List.of()
        : IntStream.range(0, network.ids().size())
            .filter(node -> radioKind(setting, node) == RadioKind.MESHTASTIC && wanted.test(node))
            .mapToObj(network.ids()::get)
            .toList();
  }

  /** Tells of the levels that not every app can set. */
  Optional<String> negativeLevels(Setting setting, Plan plan) {
    return Optional.of(underMeshtastic(setting, node -> plan.dbm(node) < 0))
        .filter(ids -> !ids.isEmpty())
        .map(
            ids ->
                "Meshtastic's Apple and web apps refuse a level below 0 dBm, so set these nodes with its command line: "
                    + BadInput.quote(ids));
  }

  Budget budget() {
    return files.budget();
  }

  public NetworkData network() {
    return network;
  }

  /** The reader's that concern a setting, and those that arise under it. */
  public List<Remark> remarks(Setting setting) {
    if (network.remarks().isEmpty() && network.traits().isEmpty() && setting.terrain().isEmpty()) {
      return List.of();
    }
    List<Remark> remarks = new ArrayList<>(network.remarks());
    if (!setting.hasRadio() && network.traits().stream().anyMatch(Traits::needRadio)) {
      remarks.add(
          Remark.note(
              "the nodes' antennas, levels and sensitivities have no effect without a radio"));
    }
    List<String> capped =
        network.traits().isEmpty()
            ? List.of()
            : underMeshtastic(setting, node -> Objects.equals(network.traits(node).maxDbm(), 0.0));
    if (!capped.isEmpty()) {
      remarks.add(
          Doubt.ZERO_LIMIT.of(
              "the upper limit of "
                  + BadInput.quote(capped)
                  + " is 0 dBm, which to Meshtastic means full power; if that was meant, empty the cell"));
    }
    setting
        .terrain()
        .flatMap(label -> files.terrain(label).doubt())
        .map(Doubt.UNITS::of)
        .ifPresent(remarks::add);
    findings(setting).ifPresent(found -> remarks.addAll(found.doubts));
    if (network.traits().stream().anyMatch(traits -> traits.relay() == Traits.Relay.IN_MESHTASTIC)
        && setting.radioKind() != RadioKind.MESHTASTIC) {
      remarks.add(
          Remark.note(
              "a role that is a number is known only under a Meshtastic preset, so such nodes do not relay; a column relay says which do"));
    }
    remarks.removeIf(
        remark -> !remark.scope().covers(setting.hasRadio(), setting.terrain().isPresent()));
    return remarks;
  }

  /** Those as they stand beside an answer. */
  public List<String> notes(Setting setting) {
    List<String> notes = new ArrayList<>();
    remarks(setting).forEach(remark -> notes.add(remark.told()));
    return notes;
  }

  /** Why it is not solved under a setting: a faulty raster, or a doubt that was not accepted. */
  public Optional<String> refusal(Setting setting) {
    return findings(setting)
        .flatMap(GroundFindings::fault)
        .or(() -> Remark.refusal(remarks(setting), setting.accepted()));
  }

  Subject.Network described(Setting setting) {
    return Subject.Network.of(network, notes(setting), setting.directed(), nodesHash);
  }

  private Optional<GroundFindings> findings(Setting setting) {
    return setting.terrain().map(label -> groundFindings.computeIfAbsent(label, this::sampled));
  }

  private GroundFindings sampled(String label) {
    Ground ground;
    try {
      Placement.requirePositions(network);
      ground = files.ground(label, network);
    } catch (BadInput toldWhenTheNodesArePlaced) {
      return new GroundFindings(List.of(), Optional.empty());
    }
    try {
      return new GroundFindings(ground.doubts(), Optional.empty());
    } catch (BadInput e) {
      return new GroundFindings(List.of(), Optional.ofNullable(e.getMessage()));
    }
  }

  private Ground ground(String label) {
    Placement.requirePositions(network);
    return grounds.computeIfAbsent(label, unused -> files.ground(label, network));
  }

  /** Throws {@link BadInput} if the nodes cannot stand on the setting's terrain. */
  public Placement placed(Setting setting) {
    double height = setting.get(Axes.HEIGHT);
    boolean openSea = setting.accepted().contains(Doubt.NO_GROUND);
    return setting
        .terrain()
        .map(
            label ->
                placements.computeIfAbsent(
                    List.of(label, height),
                    unused -> Placement.on(ground(label), network, height, openSea)))
        .orElse(level);
  }

  /**
   * The most heap that the ground under its nodes may take; that of the links is not known before.
   */
  long groundBytes(String label) {
    try {
      return ground(label).bytes();
    } catch (BadInput failsItsRuns) {
      return 0;
    }
  }

  /** Throws {@link IllegalArgumentException} if the setting does not fit these nodes. */
  public Options options(Setting setting, int threads) {
    if (fault != null) {
      throw new IllegalArgumentException(fault);
    }
    return Equipment.options(setting, threads, network, radios);
  }
}
