package io.minpower.job.export;

import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Words;
import io.minpower.solver.network.Metric;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How a file was read, for a person. */
public final class Inspection {
  private static final Pattern COLUMNS = Pattern.compile("(.*?) (\\w+=.*)", Pattern.DOTALL);
  private static final int SHOWN_IDS = 3;

  private Inspection() {}

  public static List<String> of(String name, NetworkData network) {
    List<String> lines = new ArrayList<>(List.of(name));
    BiConsumer<String, String> add =
        (label, text) -> lines.add(String.format(Locale.ROOT, "  %-10s %s", label, text));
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
          Words.whole(network.edges()));
      add.accept(
          "extent",
          network.scale().weights().getCount() == 0
              ? "no weights"
              : "weights " + range(network.scale().weights()));
      add.accept("unit", unit);
    }
    network.warnings().forEach(warning -> add.accept("warning", warning));
    if (network.warnings().isEmpty()) {
      add.accept("warnings", "none");
    }
    return lines.stream().map(Words::printable).toList();
  }

  private static String extent(NetworkData network) {
    List<DoubleSummaryStatistics> axes =
        IntStream.range(0, network.shape().dimensions()).mapToObj(network::range).toList();
    boolean earth = network.shape() == NetworkData.Shape.EARTH;
    List<String> names = earth ? List.of("latitude", "longitude") : List.of("x", "y", "z");
    String ranges =
        IntStream.range(0, axes.size())
            .mapToObj(axis -> names.get(axis) + " " + range(axes.get(axis)))
            .collect(Collectors.joining(", "));
    if (!earth) {
      return ranges;
    }
    double north =
        Math.toRadians(axes.get(0).getMax() - axes.get(0).getMin()) * Metric.EARTH_RADIUS_METRES;
    double east =
        Math.toRadians(axes.get(1).getMax() - axes.get(1).getMin())
            * Metric.EARTH_RADIUS_METRES
            * Math.cos(Math.toRadians(axes.get(0).getAverage()));
    return String.format(
        Locale.ROOT, "%s: about %,.2f by %,.2f km", ranges, north / 1000, east / 1000);
  }

  private static String range(DoubleSummaryStatistics values) {
    return Words.number(values.getMin()) + " to " + Words.number(values.getMax());
  }
}
