package io.minpower.job.sweep;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.minpower.job.model.NetworkData;
import io.minpower.job.model.RadioKind;
import io.minpower.job.model.Traits;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import io.minpower.solver.Minimize;
import io.minpower.solver.Node;
import io.minpower.solver.Options;
import io.minpower.solver.Radio;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Makes the solver's nodes of what a network's rows and a setting say of them. */
public final class Equipment {
  private static final double TOLERANCE_DB = 1e-9;
  private static final double MOST_DETUNING = 0.1;

  private final Setting setting;
  private final Options options;
  private final Function<String, RadioFile> radios;

  private Equipment(Setting setting, Options options, Function<String, RadioFile> radios) {
    this.setting = setting;
    this.options = options;
    this.radios = radios;
  }

  /**
   * A setting's options on a network; {@code radios} finds those that its nodes name. Throws {@link
   * IllegalArgumentException}, which names the node at fault.
   */
  public static Options options(
      Setting setting, int threads, NetworkData network, Function<String, RadioFile> radios) {
    Options options = setting.options(threads);
    if (!setting.hasNodes()) {
      return options;
    }
    Options own = options.withNodes(new Equipment(setting, options, radios).nodes(network));
    Optional<String> conflict = own.conflict();
    if (conflict.isPresent()) {
      throw new IllegalArgumentException(
          conflict.get()
              + (setting.get(Axes.PER_NODE)
                  ? "; --no-per-node leaves the nodes' own columns unread"
                  : ""));
    }
    return own;
  }

  /**
   * Whether the nodes' own columns change a level, a link or a demand under a setting that reads
   * them, or are at fault.
   */
  public static boolean changes(
      Setting setting, NetworkData network, Function<String, RadioFile> radios) {
    Options options = setting.options(1);
    Equipment equipment = new Equipment(setting, options, radios);
    Function<Traits, List<Object>> effect =
        traits -> {
          Node node = equipment.node(traits);
          return List.of(
              node.gateway(),
              node.relays(),
              node.radio(),
              network.shape() == NetworkData.Shape.MEASURED ? 0 : node.antennaGain(),
              setting.terrain().isEmpty()
                  ? 0
                  : requireNonNullElse(traits.height(), setting.get(Axes.HEIGHT)));
        };
    try {
      List<Object> usual = effect.apply(Traits.NONE);
      return !network.traits().stream().distinct().map(effect).allMatch(usual::equals);
    } catch (IllegalArgumentException e) {
      return true;
    }
  }

  private List<Node> nodes(NetworkData network) {
    Set<String> gateways =
        new TreeSet<>(List.of(requireNonNullElse(setting.find(Axes.GATEWAYS), "").split(",", -1)));
    gateways.remove("");
    Map<Traits, Node> kinds = new HashMap<>();
    List<Node> nodes = new ArrayList<>();
    for (String id : network.ids()) {
      try {
        Node node = kinds.computeIfAbsent(network.traits(nodes.size()), this::node);
        nodes.add(gateways.remove(id) ? node.withGateway(true) : node);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("node " + BadInput.quote(id) + ": " + e.getMessage(), e);
      }
    }
    if (!gateways.isEmpty()) {
      throw new IllegalArgumentException(
          "--gateways names "
              + BadInput.quote(List.copyOf(gateways))
              + ", but no node has such an id; the ids are "
              + BadInput.quote(network.ids()));
    }
    return nodes;
  }

  private Node node(Traits traits) {
    Node node = Node.PLAIN.withGateway(requireNonNullElse(traits.gateway(), false));
    if (!setting.hasRadio()) {
      if (traits.radio() != null) {
        throw new IllegalArgumentException(
            "its radio "
                + BadInput.quote(traits.radio())
                + " needs one for the network; give --radio");
      }
      return node.withRelay(traits.relaysUnder(RadioKind.NONE));
    }
    RadioFile usual = requireNonNull(setting.find(Axes.RADIO));
    RadioFile file = traits.radio() == null ? usual : radios.apply(traits.radio());

    boolean relays =
        traits.relaysUnder(
            String.valueOf(file.label()).startsWith("meshcore") ? RadioKind.MESHCORE : file.kind());
    double gain =
        requireNonNullElse(traits.antennaGain(), options.antennaGain())
            - requireNonNullElse(traits.cableLoss(), 0.0);
    return node.withRelay(relays)
        .withAntennaGain(gain)
        .withRadio(planned(limited(tuned(file, usual), traits, gain), file.kind(), setting));
  }

  /** Under {@code --megahertz}, a radio of the band of the network's own is tuned with that. */
  private Radio tuned(RadioFile file, RadioFile usual) {
    double megahertz = options.radio().orElseThrow().megahertz();
    if (DoubleStream.of(megahertz, usual.megahertz())
        .allMatch(band -> Math.abs(file.megahertz() / band - 1) > MOST_DETUNING)) {
      throw new IllegalArgumentException(
          "its radio %s works at %s MHz, more than 10%% off the network's %s MHz"
              .formatted(file.label(), Words.number(file.megahertz()), Words.number(megahertz)));
    }
    if (options.minimize() == Minimize.CURRENT && file.milliamperes().isEmpty()) {
      throw new IllegalArgumentException(
          "the currents of its radio "
              + file.label()
              + " are not known, so they cannot be minimized");
    }
    return file.radio().withMegahertz(megahertz);
  }

  private Radio limited(Radio radio, Traits traits, double gain) {
    double least =
        Math.max(
            requireNonNullElse(traits.minDbm(), Double.NEGATIVE_INFINITY),
            requireNonNullElse(setting.find(Axes.MIN_DBM), Double.NEGATIVE_INFINITY));
    double most =
        Stream.of(traits.maxDbm(), setting.find(Axes.MAX_DBM))
            .filter(Objects::nonNull)
            .mapToDouble(dbm -> dbm)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    if (Arrays.stream(radio.dbm()).noneMatch(level -> level >= least && level <= most)) {
      throw new IllegalArgumentException(
          "no level is left"
              + (Double.isFinite(least) ? " from " + Words.number(least) + " dBm" : "")
              + (Double.isFinite(most) ? " up to " + Words.number(most) + " dBm" : "")
              + "; its radio has "
              + Arrays.stream(radio.dbm())
                  .mapToObj(Words::number)
                  .collect(Collectors.joining(", ")));
    }
    double sensitivity =
        requireNonNullElse(
            traits.sensitivity(),
            requireNonNullElse(setting.find(Axes.SENSITIVITY), radio.sensitivity()));
    return withinEirp(
        radio.from(least).upTo(most).withSensitivity(sensitivity),
        requireNonNullElse(setting.find(Axes.MAX_EIRP), Double.POSITIVE_INFINITY),
        gain);
  }

  /**
   * Of the levels that all limits leave, those that a plan takes. Under Meshtastic those below 0
   * are taken only on request, or for want of others.
   */
  static Radio planned(Radio radio, RadioKind kind, Setting setting) {
    double[] dbm = radio.dbm();
    return (kind == RadioKind.MESHTASTIC
            && setting.find(Axes.MIN_DBM) == null
            && dbm[dbm.length - 1] > 0)
        ? radio.from(0)
        : radio;
  }

  static Radio withinEirp(Radio radio, double eirp, double gain) {
    double most = eirp - gain + TOLERANCE_DB;
    if (radio.dbm()[0] > most) {
      throw new IllegalArgumentException(
          "no level is left: the lowest, %s dBm, with a gain of %s dBi is above --max-eirp %s"
              .formatted(Words.number(radio.dbm()[0]), Words.number(gain), Words.number(eirp)));
    }
    return radio.upTo(most);
  }
}
