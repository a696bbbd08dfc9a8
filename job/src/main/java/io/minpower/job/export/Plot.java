package io.minpower.job.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.minpower.job.model.NetworkData;
import io.minpower.job.pipeline.Answer;
import io.minpower.job.pipeline.Plan;
import io.minpower.job.result.ResultRow;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Axis;
import io.minpower.job.words.Words;
import io.minpower.solver.Solution;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A picture of a network that has positions: its assignment, and beside it the tree's where that is
 * a plan.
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
  private static final String TWO_WAY = "#27496d";
  private static final String ONE_WAY = "#d9480f";
  private static final String RANGE = "#4d96d9";

  private final NetworkData network;
  private final Answer answer;

  /** All the radios' levels in dBm, rising, or none; and those that a panel has used. */
  private final double[] levels;

  private final BitSet used = new BitSet();
  private final Projection plane;
  private final int size;
  private final StringBuilder svg = new StringBuilder();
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
    alone = answer.plan().hasDemands();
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
    out.write(new Plot(answer).render(row, answer.solution()).getBytes(UTF_8));
  }

  private boolean isStacked() {
    return height < 0.56 * width;
  }

  private void add(String format, Object... values) {
    new Formatter(svg, Locale.ROOT).format(format, values);
  }

  private void text(double x, double y, double fontSize, String text) {
    add(
        "<text x='%.1f' y='%.1f' font-size='%.1f'>%s</text>\n",
        x, y, fontSize, Markup.escape(text));
  }

  private List<String> title(ResultRow row) {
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
    return TITLE_LINE.matcher(title).results().map(line -> line.group().strip()).toList();
  }

  private String render(ResultRow row, Solution chosen) {
    List<String> title = title(row);
    double head = (3 + 1.5 * title.size()) * font;
    double stepX = (alone || isStacked()) ? 0 : width + font;
    double stepY = (!alone && isStacked()) ? height + 2.5 * font : 0;
    double bottom = head + stepY + height;
    add(
        START
            + " xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %.0f %.0f' font-family='sans-serif' fill='#1c2430'>\n",
        stepX + width + 2 * font,
        bottom
            + ((alone ? 4.6 : 3) + 1.6 * Math.ceil(levels.length / (double) LEVELS_PER_LINE))
                * font);
    add(
        "<rect width='100%%' height='100%%' fill='white'/><clipPath id='panel'><rect width='%.1f' height='%.1f'/></clipPath>\n",
        width, height);
    for (int line = 0; line < title.size(); line++) {
      text(font, (1.8 + 1.5 * line) * font, 1.2 * font, title.get(line));
    }
    double ratio = row.figures().ratioToMst();
    answer
        .tree()
        .ifPresent(
            tree ->
                panel(
                    font,
                    head,
                    "Spanning tree: total power " + answer.power(chosen.mstPower()),
                    tree));
    panel(
        font + stepX,
        head + stepY,
        row.parameters().label(Axes.ALGORITHM)
            + ": total power "
            + answer.power(chosen.totalPower())
            + (alone
                ? ""
                : " (" + Words.percent(Math.abs(1 - ratio)) + (ratio > 1 ? " more)" : " less)")),
        answer.plan());
    legend(bottom + 1.6 * font);
    if (!answer.options().nodes().isEmpty()) {
      text(
          font,
          bottom + 3.5 * font,
          0.9 * font,
          "A square is a gateway; a triangle does not relay. A range ends at the farthest node reached.");
    }
    levelLegend(bottom + (alone ? 4.9 : 3.3) * font);
    return svg.append("</svg>\n").toString();
  }

  private double px(double x) {
    return (x - left) * scale;
  }

  private double py(double y) {
    return (top - y) * scale;
  }

  private void panel(double x, double y, String title, Plan plan) {
    text(x, y - 0.6 * font, font, title);
    add(
        "<g transform='translate(%.1f %.1f)'><rect width='%.1f' height='%.1f' fill='none' stroke='#c9d1da'/><g clip-path='url(#panel)'>\n",
        x, y, width, height);
    add(
        "<g class='ranges' fill='%1$s' fill-opacity='0.06' stroke='%1$s' stroke-opacity='0.22' stroke-width='%2$.2f'>\n",
        RANGE, dot / 5);
    for (int node = 0; node < size; node++) {
      range(node, plan.range(node).orElseThrow());
    }
    svg.append("</g>\n");
    int[][] reached = new int[size][];
    long count = 0;
    for (int node = 0; node < size && count <= MOST_LINKS_PER_NODE * size + FREE_LINKS; node++) {
      reached[node] = plan.coverage().reached(node);
      count += reached[node].length;
    }
    if (count <= MOST_LINKS_PER_NODE * size + FREE_LINKS) {
      links(reached);
    } else {
      text(font, 1.5 * font, font, "too many links to draw");
    }
    for (int node = 0; node < size; node++) {
      node(node, plan);
    }
    labels();
    svg.append("</g></g>\n");
  }

  private void node(int node, Plan plan) {
    String setting = "power " + Words.number(plan.power(node));
    String style = "";
    if (levels.length > 0) {
      int level = Arrays.binarySearch(levels, plan.dbm(node));
      used.set(level);
      setting = LevelLines.dbm(levels[level]);
      style =
          " fill='"
              + LevelColours.of(level, levels.length)
              + "' stroke='#1c2430' stroke-width='0.6'";
    }
    double x = px(plane.x[node]);
    double y = py(plane.y[node]);
    double radius = levels.length > 0 ? 1.6 * dot : dot;
    String shape =
        plan.node(node).gateway() ? "rect" : plan.node(node).relays() ? "circle" : "path";
    switch (shape) {
      case "rect" ->
          add(
              "<rect class='node gateway' x='%.1f' y='%.1f' width='%3$.1f' height='%3$.1f'",
              x - 1.5 * radius, y - 1.5 * radius, 3 * radius);
      case "path" ->
          add(
              "<path class='node client' d='M%.1f %.1fl%.1f %.1fh%.1fz'",
              x, y - 1.4 * radius, 1.2 * radius, 2.1 * radius, -2.4 * radius);
      default -> add("<circle class='node' cx='%.1f' cy='%.1f' r='%.1f'", x, y, radius);
    }
    add(
        "%s><title>%s: %s</title></%s>\n",
        style, Markup.escape(network.ids().get(node)), setting, shape);
  }

  private void levelLegend(double first) {
    int place = 0;
    for (int level : used.stream().toArray()) {
      double x = (1.5 + 6.5 * (place % LEVELS_PER_LINE)) * font;
      double y = first + 1.6 * font * Math.floorDiv(place++, LEVELS_PER_LINE);
      add(
          "<circle class='level' cx='%.1f' cy='%.1f' r='%.1f' fill='%s' stroke='#1c2430' stroke-width='0.6'/>",
          x, y, 0.45 * font, LevelColours.of(level, levels.length));
      text(x + 0.8 * font, y + 0.32 * font, 0.9 * font, LevelLines.dbm(levels[level]));
    }
  }

  /** Ids of a small network, as far as they cover no node and no other id. */
  private void labels() {
    double letter = Math.max(10, 0.8 * font);
    List<Rectangle2D> taken = new ArrayList<>();
    svg.append("<g fill='#4a5563' stroke='white' stroke-width='2' paint-order='stroke'>\n");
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
        text(box.getX(), box.getY() + letter, letter, label);
      }
    }
    svg.append("</g>\n");
  }

  private void range(int node, double range) {
    List<double[]> outline = plane.outline(node, range);
    if (outline.isEmpty()) {
      add(
          "<circle cx='%.1f' cy='%.1f' r='%.1f'/>\n",
          px(plane.x[node]), py(plane.y[node]), range * scale);
    } else {
      svg.append("<polygon points='");
      outline.forEach(point -> add("%.1f,%.1f ", px(point[0]), py(point[1])));
      svg.append("'/>\n");
    }
  }

  private void links(int[][] reached) {
    for (boolean twoWay : new boolean[] {false, true}) {
      add(
          "<g class='%s' fill='none' stroke='%s' stroke-width='%.2f' stroke-linecap='round'>\n",
          twoWay ? "two-way" : "one-way",
          twoWay ? TWO_WAY : ONE_WAY,
          Math.max(1.1, dot * (twoWay ? 0.55 : 0.36)));
      for (int from = 0; from < size; from++) {
        // A strong node's fan of incidental links would bury what lies under it.
        boolean faint = !twoWay && reached[from].length > MOST_BOLD_LINKS;
        for (int to : reached[from]) {
          if ((Arrays.binarySearch(reached[to], from) >= 0) == twoWay && (!twoWay || from < to)) {
            link(
                px(plane.x[from]),
                py(plane.y[from]),
                px(plane.x[to]),
                py(plane.y[to]),
                bent ? 0.3 : 0,
                twoWay ? 0 : 2 * dot,
                faint && !isFarthest(from, to, reached[from]));
          }
        }
      }
      svg.append("</g>\n");
    }
  }

  private boolean isFarthest(int from, int to, int[] reached) {
    IntToDoubleFunction distance =
        node -> Math.hypot(plane.x[node] - plane.x[from], plane.y[node] - plane.y[from]);
    return Arrays.stream(reached)
        .allMatch(node -> distance.applyAsDouble(node) <= distance.applyAsDouble(to));
  }

  /** An arrow's head is at the middle of its link, clear of the nodes and of other heads. */
  private void link(
      double fromX, double fromY, double toX, double toY, double bend, double head, boolean faint) {
    double dx = toX - fromX;
    double dy = toY - fromY;
    add(
        "<path d='M%.1f %.1fq%.1f %.1f %.1f %.1f",
        fromX, fromY, dx / 2 + bend * dy, dy / 2 - bend * dx, dx, dy);
    if (head > 0 && (dx != 0 || dy != 0)) {
      double part = Math.min(0.35, head / Math.hypot(dx, dy));
      double tipX = fromX + dx * (1 + part) / 2 + bend * dy / 2;
      double tipY = fromY + dy * (1 + part) / 2 - bend * dx / 2;
      add(
          "M%.1f %.1fL%.1f %.1fL%.1f %.1f",
          tipX - part * (dx - dy / 2),
          tipY - part * (dy + dx / 2),
          tipX,
          tipY,
          tipX - part * (dx + dy / 2),
          tipY - part * (dy - dx / 2));
    }
    svg.append(faint ? "' opacity='0.35'/>\n" : "'/>\n");
  }

  private void legend(double y) {
    add("<g fill='none' stroke-width='%.1f' stroke='%s'>", font / 9, TWO_WAY);
    link(font, y, 4 * font, y, 0, 0, false);
    add("</g><g fill='none' stroke-width='%.1f' stroke='%s'>", font / 11, ONE_WAY);
    link(13 * font, y, 16 * font, y, 0, font / 2, false);
    add(
        "</g><circle cx='%.1f' cy='%.1f' r='%.1f' fill='%4$s' fill-opacity='0.12' stroke='%4$s' stroke-opacity='0.5'/>\n",
        26 * font, y, 0.8 * font, RANGE);
    double length = Math.pow(10, Math.floor(Math.log10(20 * font / scale)));
    add(
        "<path d='M%.1f %.1fv%.1fh%.1fv%.1f' fill='none' stroke='#1c2430' stroke-width='%.1f'/>\n",
        34 * font, y - font / 4, font / 2, length * scale, -font / 2, font / 14);
    double baseline = y + 0.32 * font;
    text(4.5 * font, baseline, 0.9 * font, "two-way link");
    text(16.5 * font, baseline, 0.9 * font, "one-way link");
    text(27.4 * font, baseline, 0.9 * font, "range");
    text(
        34.5 * font + length * scale,
        baseline,
        0.9 * font,
        (!plane.isEarth() && levels.length == 0)
            ? Words.number(length) + " in the file's unit"
            : length >= 1000 ? Words.number(length / 1000) + " km" : Words.number(length) + " m");
  }
}
