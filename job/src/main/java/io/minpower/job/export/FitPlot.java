package io.minpower.job.export;

import io.minpower.job.fit.Fit;
import io.minpower.job.words.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Measured against predicted loss, from the template fit.svg. */
public final class FitPlot {
  /** How every such file starts. */
  public static final String START =
      "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"minpower-fit\"";

  /** That of the template's square. */
  private static final int SIDE = 560;

  private static final int MOST_TICKS = 10;
  private static final int MOST_DRAWN = 20_000;

  private record Tick(double x, double y, long loss) {}

  private record Arc(double x, double y, boolean heard) {}

  private FitPlot() {}

  public static void write(OutputStream out, String name, Fit fit) throws IOException {
    DoubleSummaryStatistics losses =
        fit.arcs().stream()
            .flatMapToDouble(arc -> DoubleStream.of(arc.loss(), fit.usable().predict(arc)))
            .summaryStatistics();
    double tick =
        DoubleStream.iterate(1, power -> 10 * power)
            .flatMap(power -> DoubleStream.of(power, 2 * power, 5 * power))
            .filter(size -> size * MOST_TICKS > losses.getMax() - losses.getMin())
            .findFirst()
            .orElseThrow();
    double low = tick * Math.floor(losses.getMin() / tick);
    double high = tick * (Math.floor(losses.getMax() / tick) + 1);
    double scale = SIDE / (high - low);
    Map<String, Object> model = new HashMap<>();
    model.put("name", name);
    model.put("deviation", Words.decimals(fit.usable().deviation(), 1));
    model.put("anyUnheard", fit.heard() < fit.arcs().size());
    model.put("margin", Math.max(0, SIDE - scale * fit.margin(0.9)));
    model.put(
        "ticks",
        DoubleStream.iterate(low, loss -> loss <= high, loss -> loss + tick)
            .mapToObj(loss -> new Tick(scale * (loss - low), scale * (high - loss), (long) loss))
            .toList());
    // Of very many, an even share.
    int count = fit.arcs().size();
    model.put(
        "arcs",
        IntStream.iterate(0, place -> place < count, place -> place + 1 + count / MOST_DRAWN)
            .mapToObj(fit.arcs()::get)
            .map(
                arc ->
                    new Arc(
                        scale * (fit.usable().predict(arc) - low),
                        scale * (high - arc.loss()),
                        arc.heard()))
            .toList());
    new Templates(FitPlot.class).draw("fit.svg", model, out);
  }
}
