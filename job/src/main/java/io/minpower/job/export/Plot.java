package io.minpower.job.export;

import io.minpower.job.model.Answer;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Plan;
import io.minpower.job.result.Figure;
import io.minpower.job.result.ResultRow;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Axis;
import io.minpower.job.words.Words;
import io.minpower.solver.Node;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A picture of a network that has positions: its assignment, and beside it the tree's where that is
 * a plan. The markup is in the template plot.svg.
 */
public final class Plot {
  /** How every picture starts. */
  public static final String START = "<svg class=\"minpower\"";

  private static final int MOST_LABELS = 60;
  private static final int LONGEST_LABEL = 10;

  /** As much of a title as fits the picture's width, up to a blank if there is one. */
  private static final Pattern TITLE_LINE = Pattern.compile("(?s).{1,99}(?: |$)|.{100}");

  private static final int MOST_BOLD_LINKS = 5;
  private static final long MOST_LINKS_PER_NODE = 20;
  private static final long FREE_LINKS = 50_000;
  private static final int LEVELS_PER_LINE = 11;

  /**
   * In a larger network a node is a few pixels. Only gateways, and nodes whose range is so many
   * pixels, are then drawn one by one.
   */
  private static final int MOST_DETAILED = 20_000;

  private static final double SHOWN_RANGE = 30;

  /** Some readers of XML refuse a longer attribute. */
  private static final int LONGEST_PATH = 1 << 20;

  private record Label(double x, double y, String text, String colour) {}

  /** A node. Its range is a circle, unless it has an outline. */
  record Dot(
      double x,
      double y,
      String id,
      String setting,
      String colour,
      boolean gateway,
      boolean client,
      double range,
      String outline) {
    String shape() {
      return gateway ? "rect" : client ? "path" : "circle";
    }
  }

  private record Link(String path, boolean faint) {}

  private record Panel(
      double x,
      double y,
      String heading,
      List<Dot> dots,
      List<Link> oneWay,
      List<Link> twoWay,
      List<Strokes> strokes,
      boolean crowded) {}

  private final NetworkData network;
  private final Answer answer;

  /** All the radios' levels in dBm, rising, or none; and those that a panel has used. */
  private final double[] levels;

  private final BitSet used = new BitSet();
  private final Projection plane;
  private final int size;

  private final double left;
  private final double top;
  private final double scale;
  private final double width;
  private final double height;

  /** The size of text, and of a node's dot, in pixels. */
  private final double font;

  private final double dot;

  /** On a line, straight links would hide each other, so they are bent. */
  private final boolean bent;

  /** Whether there is no tree beside the plan. */
  private final boolean alone;

  private Plot(Answer answer) {
    this.answer = answer;
    network = answer.network();
    levels =
        IntStream.range(0, network.ids().size())
            .boxed()
            .flatMap(node -> answer.options().radioOf(node).stream())
            .distinct()
            .flatMapToDouble(radio -> Arrays.stream(radio.dbm()))
            .sorted()
            .distinct()
            .toArray();
    alone = answer.tree().isEmpty();
    plane = new Projection(network);
    size = plane.x.length;
    DoubleSummaryStatistics xs = Arrays.stream(plane.x).summaryStatistics();
    DoubleSummaryStatistics ys = Arrays.stream(plane.y).summaryStatistics();
    double across = xs.getMax() - xs.getMin();
    double up = ys.getMax() - ys.getMin();
    double extent = Math.max(across, up) > 0 ? Math.max(across, up) : 1;
    double side = Math.max(up < across / 2 ? 1000 : 640, Math.min(2400, 20 * Math.sqrt(size)));
    scale = 0.88 * side / extent;
    width = Math.max(0.75 * side, across * scale + 0.12 * side);
    height = Math.max(0.25 * side, up * scale + 0.12 * side);
    left = (xs.getMin() + xs.getMax() - width / scale) / 2;
    top = (ys.getMin() + ys.getMax() + height / scale) / 2;
    font = ((alone || isStacked()) ? width : 2 * width) / 75;
    dot = Math.max(1, Math.min(3.2, 0.09 * side / Math.sqrt(size)));
    bent = Math.min(across, up) < extent / 100;
  }

  /** The network must be one of points, and {@code row} that of the solution. */
  public static void write(OutputStream out, ResultRow row, Answer answer) throws IOException {
    new Templates(Plot.class).draw("plot.svg", new Plot(answer).model(row), out);
  }

  private boolean isStacked() {
    return height < 0.56 * width;
  }

  private List<Label> title(ResultRow row) {
    String name = row.instance();
    String title =
        name.substring(name.lastIndexOf('/') + 1)
            + ": "
            + Words.count(size, "node")
            + ", "
            + row.parameters().only(Axis.Role.PROBLEM).phrase()
            + (network.places() == NetworkData.Shape.SPACE
                ? ", seen from above"
                : plane.isEarth() ? ", north up" : "");
    List<Label> lines = new ArrayList<>();
    for (Matcher line = TITLE_LINE.matcher(title); line.find(); ) {
      lines.add(new Label(0, (1.8 + 1.5 * lines.size()) * font, line.group().strip(), ""));
    }
    return lines;
  }

  private Map<String, Object> model(ResultRow row) {
    List<Label> title = title(row);
    double head = (3 + 1.5 * title.size()) * font;
    double stepX = (alone || isStacked()) ? 0 : width + font;
    double stepY = (!alone && isStacked()) ? height + 2.5 * font : 0;
    double below = head + stepY + height;
    String heading =
        row.parameters().label(Axes.ALGORITHM)
            + ": total power "
            + answer.power(answer.solution().totalPower());
    List<Panel> panels = new ArrayList<>();
    if (!alone) {
      double ratio = row.figures().real(Figure.RATIO_TO_MST);
      heading += " (" + Words.percent(Math.abs(1 - ratio)) + (ratio > 1 ? " more)" : " less)");
      panels.add(
          panel(
              font,
              head,
              "Spanning tree: total power " + answer.power(answer.solution().mstPower()),
              answer.tree().orElseThrow()));
    }
    panels.add(panel(font + stepX, head + stepY, heading, answer.plan()));
    Map<String, Object> model = new HashMap<>();
    model.putAll(Map.of("title", title, "panels", panels, "labels", labels()));
    model.putAll(Map.of("levels", levelLegend(), "bar", scaleBar(), "legend", below + 1.6 * font));
    model.putAll(
        Map.of("radio", levels.length > 0, "unequal", !answer.options().nodes().isEmpty()));
    model.putAll(Map.of("width", width, "height", height, "font", font, "tenth", font / 10));
    model.put("right", stepX + width + 2 * font);
    model.put(
        "bottom",
        below
            + ((alone ? 4.6 : 3) + 1.6 * Math.ceil(levels.length / (double) LEVELS_PER_LINE))
                * font);
    model.putAll(Map.of("letter", letter(), "radius", levels.length > 0 ? 1.6 * dot : dot));
    model.putAll(
        Map.of(
            "rim", dot / 5, "thin", Math.max(1.1, 0.36 * dot), "thick", Math.max(1.1, 0.55 * dot)));
    return model;
  }

  private double px(double x) {
    return (x - left) * scale;
  }

  private double py(double y) {
    return (top - y) * scale;
  }

  private Panel panel(double x, double y, String heading, Plan plan) {
    int[][] reached = new int[size][];
    long room = MOST_LINKS_PER_NODE * size + FREE_LINKS;
    for (int node = 0; node < size && room >= 0; node++) {
      reached[node] = plan.coverage().reached(node);
      room -= reached[node].length;
    }
    if (size > MOST_DETAILED) {
      return overview(
          new Panel(
              x, y, heading, new ArrayList<>(), List.of(), List.of(), new ArrayList<>(), room < 0),
          plan,
          reached);
    }
    List<Dot> dots = IntStream.range(0, size).mapToObj(node -> dot(node, plan)).toList();
    Panel panel =
        new Panel(x, y, heading, dots, new ArrayList<>(), new ArrayList<>(), List.of(), room < 0);
    for (int from = 0; from < size && !panel.crowded; from++) {
      for (int to : reached[from]) {
        if (Arrays.binarySearch(reached[to], from) < 0) {
          // A strong node's fan of incidental links would bury what lies under it.
          boolean faint =
              reached[from].length > MOST_BOLD_LINKS && !isFarthest(from, to, reached[from]);
          panel.oneWay.add(new Link(path(dots.get(from), dots.get(to), 2 * dot), faint));
        } else if (from < to) {
          panel.twoWay.add(new Link(path(dots.get(from), dots.get(to), 0), false));
        }
      }
    }
    return panel;
  }

  private Panel overview(Panel panel, Plan plan, int[][] reached) {
    Map<String, Strokes> open = new HashMap<>();
    BiFunction<String, Double, Strokes> strokes =
        (colour, pixels) -> {
          Strokes own = open.get(colour);
          if (own == null || own.path().length() > LONGEST_PATH) {
            own = new Strokes(colour, pixels);
            open.put(colour, own);
            panel.strokes.add(own);
          }
          return own;
        };
    for (int from = 0; from < size && !panel.crowded; from++) {
      for (int to : reached[from]) {
        boolean answered = Arrays.binarySearch(reached[to], from) >= 0;
        if (!answered || from < to) {
          strokes
              .apply(answered ? "#27496d" : "#d9480f", answered ? 0.8 : 0.4)
              .add(px(plane.x[from]), py(plane.y[from]), px(plane.x[to]), py(plane.y[to]));
        }
      }
    }
    for (int node = 0; node < size; node++) {
      if (plan.node(node).gateway()
          || (plan.range(node).orElseThrow() * scale >= SHOWN_RANGE
              && panel.dots.size() < MOST_DETAILED)) {
        panel.dots.add(dot(node, plan));
      } else {
        strokes
            .apply(colour(node, plan), 2 * dot)
            .add(px(plane.x[node]), py(plane.y[node]), px(plane.x[node]), py(plane.y[node]));
      }
    }
    return panel;
  }

  private String colour(int node, Plan plan) {
    if (levels.length == 0) {
      return "#1c2430";
    }
    int level = Arrays.binarySearch(levels, plan.dbm(node));
    used.set(level);
    return LevelColours.of(level, levels.length);
  }

  private Dot dot(int node, Plan plan) {
    String colour = colour(node, plan);
    double range = plan.range(node).orElseThrow();
    String outline =
        numbers(
            plane.outline(node, range).stream()
                .flatMapToDouble(point -> DoubleStream.of(px(point[0]), py(point[1])))
                .toArray());
    Node own = plan.node(node);
    return new Dot(
        px(plane.x[node]),
        py(plane.y[node]),
        network.ids().get(node),
        plan.setting(node),
        colour,
        own.gateway(),
        !own.relays(),
        range * scale,
        outline);
  }

  private static String numbers(double... values) {
    return Arrays.stream(values).mapToObj(Templates::rounded).collect(Collectors.joining(" "));
  }

  /** The legend counts in tenths of the font's size. */
  private List<Label> levelLegend() {
    List<Label> all = new ArrayList<>();
    for (int level : used.stream().toArray()) {
      double y = (alone ? 33 : 17) + 16 * Math.floorDiv(all.size(), LEVELS_PER_LINE);
      all.add(
          new Label(
              15 + 65 * (all.size() % LEVELS_PER_LINE),
              y,
              LevelLines.dbm(levels[level]),
              LevelColours.of(level, levels.length)));
    }
    return all;
  }

  private Label scaleBar() {
    double length = Math.pow(10, Math.floor(Math.log10(20 * font / scale)));
    String text =
        (!plane.isEarth() && levels.length == 0)
            ? Words.number(length) + " in the file's unit"
            : length >= 1000 ? Words.number(length / 1000) + " km" : Words.number(length) + " m";
    return new Label(10 * length * scale / font, 0, text, "");
  }

  private double letter() {
    return Math.max(10, 0.8 * font);
  }

  /** Ids of a small network, as far as they cover no node and no other id. */
  private List<Label> labels() {
    double letter = letter();
    List<Rectangle2D> taken = new ArrayList<>();
    List<Label> labels = new ArrayList<>();
    for (int node = 0; node < size && size <= MOST_LABELS; node++) {
      String id = network.ids().get(node);
      String label =
          id.length() > LONGEST_LABEL
              ? "\u2026" + id.substring(id.length() - LONGEST_LABEL + 1)
              : id;
      Rectangle2D box =
          new Rectangle2D.Double(
              px(plane.x[node]) + 1.4 * dot,
              py(plane.y[node]) - dot - letter,
              0.64 * letter * label.length(),
              1.1 * letter);
      if (box.getMaxX() > width) {
        box.setRect(
            px(plane.x[node]) - 1.4 * dot - box.getWidth(),
            box.getY(),
            box.getWidth(),
            box.getHeight());
      }
      if (taken.stream().noneMatch(box::intersects)
          && IntStream.range(0, size)
              .noneMatch(
                  other ->
                      box.intersects(
                          px(plane.x[other]) - dot, py(plane.y[other]) - dot, 2 * dot, 2 * dot))) {
        taken.add(box);
        labels.add(new Label(box.getX(), box.getY() + letter, label, ""));
      }
    }
    return labels;
  }

  private boolean isFarthest(int from, int to, int[] reached) {
    IntToDoubleFunction distance =
        node -> Math.hypot(plane.x[node] - plane.x[from], plane.y[node] - plane.y[from]);
    return Arrays.stream(reached)
        .allMatch(node -> distance.applyAsDouble(node) <= distance.applyAsDouble(to));
  }

  /** An arrow's head is at the middle of its link, clear of the nodes and of other heads. */
  private String path(Dot from, Dot to, double head) {
    double bend = bent ? 0.3 : 0;
    double dx = to.x - from.x;
    double dy = to.y - from.y;
    String curve =
        "M"
            + numbers(from.x, from.y)
            + "q"
            + numbers(dx / 2 + bend * dy, dy / 2 - bend * dx, dx, dy);
    if (head == 0 || (dx == 0 && dy == 0)) {
      return curve;
    }
    double part = Math.min(0.35, head / Math.hypot(dx, dy));
    double tipX = from.x + dx * (1 + part) / 2 + bend * dy / 2;
    double tipY = from.y + dy * (1 + part) / 2 - bend * dx / 2;
    return curve
        + "M"
        + numbers(
            tipX - part * (dx - dy / 2),
            tipY - part * (dy + dx / 2),
            tipX,
            tipY,
            tipX - part * (dx + dy / 2),
            tipY - part * (dy - dx / 2));
  }
}
