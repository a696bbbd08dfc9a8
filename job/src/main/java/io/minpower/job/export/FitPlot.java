package io.minpower.job.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.minpower.job.fit.Fit;
import io.minpower.job.fit.Observation;
import java.io.IOException;
import java.io.OutputStream;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Measured against predicted loss, as SVG. */
public final class FitPlot {
  /** How every such file starts. */
  public static final String START =
      "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"minpower-fit\"";

  private static final int SIDE = 560;
  private static final int LEFT = 70;
  private static final int TOP = 80;
  private static final int MOST_TICKS = 10;
  private static final int MOST_DRAWN = 20_000;
  private static final String HEARD = "#0072b2";
  private static final String UNHEARD = "#e69f00";

  private final StringBuilder svg = new StringBuilder(START);
  private final Fit fit;
  private final double tick;
  private final double low;
  private final double high;

  private FitPlot(Fit fit) {
    this.fit = fit;
    DoubleSummaryStatistics losses =
        fit.arcs().stream()
            .flatMapToDouble(arc -> DoubleStream.of(arc.loss(), fit.usable().predict(arc)))
            .summaryStatistics();
    tick =
        DoubleStream.iterate(1, power -> 10 * power)
            .flatMap(power -> DoubleStream.of(power, 2 * power, 5 * power))
            .filter(size -> size * MOST_TICKS > losses.getMax() - losses.getMin())
            .findFirst()
            .orElseThrow();
    low = tick * Math.floor(losses.getMin() / tick);
    high = tick * (Math.floor(losses.getMax() / tick) + 1);
  }

  public static void write(OutputStream out, String name, Fit fit) throws IOException {
    FitPlot plot = new FitPlot(fit);
    plot.frame(name);
    plot.arcs();
    plot.lines();
    out.write(plot.svg.append("</svg>\n").toString().getBytes(UTF_8));
  }

  private void add(String form, Object... values) {
    svg.append(String.format(Locale.ROOT, form, values)).append('\n');
  }

  private double across(double loss) {
    return LEFT + SIDE * (loss - low) / (high - low);
  }

  private double down(double loss) {
    return TOP + SIDE * (high - loss) / (high - low);
  }

  private void frame(String name) {
    add(
        " viewBox=\"0 0 %d %d\" font-family=\"sans-serif\" font-size=\"13\"><rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>",
        LEFT + SIDE + 30, TOP + SIDE + 60);
    add(
        "<text x=\"%d\" y=\"24\" font-size=\"16\">%s: a deviation of %.1f dB</text>",
        LEFT, Markup.escape(name), fit.usable().deviation());
    add(
        "<text x=\"%d\" y=\"46\"><tspan fill=\"%s\">&#9679;</tspan> heard%s</text>",
        LEFT,
        HEARD,
        fit.heard() == fit.arcs().size()
            ? ""
            : "&#8195;<tspan fill=\""
                + UNHEARD
                + "\">&#9650;</tspan> not heard: its loss is above the mark");
    add(
        "<text x=\"%d\" y=\"64\">The solid line is the model; the dashed one adds the margin for 90%% of links.</text>",
        LEFT);
    for (int step = 0; low + step * tick <= high; step++) {
      double loss = low + step * tick;
      add(
          "<path stroke=\"#ddd\" d=\"M%.1f %dv%dM%d %.1fh%d\"/>",
          across(loss), TOP, SIDE, LEFT, down(loss), SIDE);
      add(
          "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">%.0f</text>",
          across(loss), TOP + SIDE + 18, loss);
      add(
          "<text x=\"%d\" y=\"%.1f\" text-anchor=\"end\">%.0f</text>",
          LEFT - 6, down(loss) + 4, loss);
    }
    add(
        "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">Predicted loss, dB</text>",
        LEFT + SIDE / 2, TOP + SIDE + 44);
    add(
        "<text transform=\"translate(22 %d) rotate(-90)\" text-anchor=\"middle\">Measured loss, dB</text>",
        TOP + SIDE / 2);
  }

  /** Of very many, an even share. */
  private void arcs() {
    for (int place = 0; place < fit.arcs().size(); place += 1 + fit.arcs().size() / MOST_DRAWN) {
      Observation arc = fit.arcs().get(place);
      double x = across(fit.usable().predict(arc));
      if (arc.heard()) {
        add(
            "<circle class=\"heard\" cx=\"%.1f\" cy=\"%.1f\" r=\"2.2\" fill=\"%s\" opacity=\".5\"/>",
            x, down(arc.loss()), HEARD);
      } else {
        add(
            "<path class=\"unheard\" d=\"M%.1f %.1fh6l-3 -6z\" fill=\"%s\" opacity=\".25\"/>",
            x - 3, down(arc.loss()), UNHEARD);
      }
    }
  }

  private void lines() {
    double margin = Math.min(high - low, fit.margin(0.9));
    add("<path stroke=\"#222\" d=\"M%d %dL%d %d\"/>", LEFT, TOP + SIDE, LEFT + SIDE, TOP);
    add(
        "<path stroke=\"#222\" stroke-dasharray=\"6 4\" d=\"M%d %.1fL%.1f %d\"/>",
        LEFT, down(low + margin), across(high - margin), TOP);
  }
}
