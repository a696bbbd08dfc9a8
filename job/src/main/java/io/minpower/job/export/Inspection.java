package io.minpower.job.export;

import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Traits;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import io.minpower.solver.Instance;
import io.minpower.solver.Node;
import io.minpower.solver.Options;
import io.minpower.solver.Radio;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How a file was read, for a person. */
public final class Inspection {
  private static final Pattern COLUMNS = Pattern.compile("(.*?) (\\w+=.*)", Pattern.DOTALL);
  private static final int SHOWN_IDS = 3;

  private Inspection() {}

  public static List<String> of(
      String name, NetworkData network, Options options, List<String> warnings) {
    List<String> lines = new ArrayList<>(List.of(name));
    BiConsumer<String, String> add =
        (label, text) -> lines.add("  %-10s %s".formatted(label, text));
    Matcher columns = COLUMNS.matcher(network.reading());
    add.accept("format", columns.matches() ? columns.group(1) : network.reading());
    if (columns.matches()) {
      add.accept("columns", columns.group(2));
    }
    List<String> ids = network.ids();
    add.accept(
        "nodes",
        Words.whole(ids.size())
            + ids.stream()
                .limit(SHOWN_IDS)
                .map(BadInput::quote)
                .collect(Collectors.joining(", ", ": ", ids.size() > SHOWN_IDS ? ", ..." : "")));
    String unit = network.scale().unit();
    if (network.shape().isPoints()) {
      add.accept("extent", extent(network));
      add.accept(
          "unit",
          unit.isEmpty()
              ? "not stated; a radio takes it for metres"
              : network.shape() == NetworkData.Shape.EARTH
                  ? "degrees; distances are in metres"
                  : unit);
    } else {
      add.accept(
          network.shape() == NetworkData.Shape.MEASURED ? "readings" : "edges",
          Words.whole(network.edges().count()));
      add.accept(
          "extent",
          network.scale().weights().getCount() == 0
              ? "no weights"
              : "weights " + range(network.scale().weights()));
      add.accept("unit", unit);
    }
    if (!network.shape().isPoints() && network.places().isPoints()) {
      add.accept("positions", extent(network));
    }
    if (!options.nodes().isEmpty()) {
      addNodes(network, options, add);
    }
    warnings.forEach(warning -> add.accept("note", warning));
    if (warnings.isEmpty()) {
      add.accept("notes", "none");
    }
    return lines.stream().map(Words::printable).toList();
  }

  private static void addNodes(
      NetworkData network, Options options, BiConsumer<String, String> add) {
    List<Node> nodes = options.nodes();
    Function<Predicate<Node>, String> some =
        kind -> {
          List<String> ids =
              IntStream.range(0, nodes.size())
                  .filter(node -> kind.test(nodes.get(node)))
                  .mapToObj(network.ids()::get)
                  .toList();
          return ids.isEmpty() ? "none" : Words.whole(ids.size()) + ": " + BadInput.quote(ids);
        };
    add.accept("gateways", some.apply(Node::gateway));
    add.accept("no relay", some.apply(node -> !node.relays()));
    if (options.radio().isPresent()) {
      List<Radio> radios =
          nodes.stream().flatMap(node -> node.radio().stream()).distinct().toList();
      add.accept(
          "antennas",
          range(
                  nodes.stream()
                      .flatMapToDouble(node -> node.antennaGain().stream())
                      .summaryStatistics())
              + " dBi, less the cables");
      add.accept(
          "levels",
          "at most "
              + range(
                  radios.stream()
                      .map(Radio::dbm)
                      .mapToDouble(dbm -> dbm[dbm.length - 1])
                      .summaryStatistics())
              + " dBm");
      add.accept(
          "hearing",
          "down to "
              + range(radios.stream().mapToDouble(Radio::sensitivity).summaryStatistics())
              + " dBm");
    }
    DoubleSummaryStatistics heights =
        network.traits().stream()
            .map(Traits::height)
            .filter(Objects::nonNull)
            .mapToDouble(height -> height)
            .summaryStatistics();
    if (heights.getCount() > 0) {
      add.accept("heights", range(heights) + " m");
    }
  }

  private static String extent(NetworkData network) {
    List<DoubleSummaryStatistics> axes =
        IntStream.range(0, network.places().dimensions()).mapToObj(network::range).toList();
    boolean earth = network.places() == NetworkData.Shape.EARTH;
    List<String> names = earth ? List.of("latitude", "longitude") : List.of("x", "y", "z");
    String ranges =
        IntStream.range(0, axes.size())
            .mapToObj(axis -> names.get(axis) + " " + range(axes.get(axis)))
            .collect(Collectors.joining(", "));
    if (!earth) {
      return ranges;
    }
    double north =
        Math.toRadians(axes.get(0).getMax() - axes.get(0).getMin()) * Instance.EARTH_RADIUS_METRES;
    double east =
        Math.toRadians(axes.get(1).getMax() - axes.get(1).getMin())
            * Instance.EARTH_RADIUS_METRES
            * Math.cos(Math.toRadians(axes.get(0).getAverage()));
    return String.format(
        Locale.ROOT, "%s: about %,.2f by %,.2f km", ranges, north / 1000, east / 1000);
  }

  private static String range(DoubleSummaryStatistics values) {
    return Words.number(values.getMin()) + " to " + Words.number(values.getMax());
  }
}
