package io.minpower.job.export;

import static java.util.Objects.requireNonNull;

import io.minpower.job.model.Answer;
import io.minpower.job.result.Figure;
import io.minpower.job.result.Figures;
import io.minpower.job.result.Outcome;
import io.minpower.job.result.ResultRow;
import io.minpower.job.result.ResultSchema;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Axis;
import io.minpower.job.sweep.Setting;
import io.minpower.job.words.Words;
import io.minpower.solver.Radio;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** One result for a person or a program to read. */
public final class Verdict {
  private static final JsonFactory JSON = new JsonFactory();

  private Verdict() {}

  /** A few lines on a solved run: the power, the saving, and how far from optimal it can be. */
  public static List<String> plain(
      ResultRow row, Setting setting, Answer answer, boolean interrupted) {
    Radio radio = answer.options().radio().orElse(null);
    Figures figures = row.figures();
    Optional<String> model = LossWords.of(setting, answer.options());

    String problem =
        row.parameters()
            .only(
                axis ->
                    axis.role() == Axis.Role.PROBLEM
                        && (model.isEmpty() || !LossWords.AXES.contains(axis)))
            .phrase();
    List<String> lines = new ArrayList<>();
    lines.add(
        Words.printable(row.instance())
            + ": "
            + Words.count(requireNonNull(row.subject().nodes()), "node")
            + ", "
            + row.parameters().label(Axes.ALGORITHM)
            + (problem.isEmpty() ? "" : ", " + Words.printable(problem))
            + (answer.options().directed() ? ", directed" : ""));
    model.ifPresent(words -> lines.add("  model        " + Words.printable(words)));
    if (radio == null) {
      lines.add(
          "  total power  "
              + Words.number(figures.totalPower())
              + " (the strongest node needs "
              + Words.number(figures.real(Figure.MAX_POWER))
              + ")");
    } else {
      lines.addAll(LevelLines.of(answer.plan()));
    }
    List<String> savings = new ArrayList<>();
    if (answer.tree().isPresent()) {
      savings.add(
          saving(figures.totalPower(), figures.real(Figure.MST_POWER))
              + " the spanning tree's "
              + answer.power(figures.real(Figure.MST_POWER)));
    }
    if (radio != null) {
      savings.addAll(LevelLines.savings(answer, radio));
    }
    for (int line = 0; line < savings.size(); line++) {
      lines.add((line == 0 ? "  saving       " : "               ") + savings.get(line));
    }
    lines.add("  optimality   " + optimality(figures, answer));
    lines.addAll(WeakPoints.lines(answer.plan()));
    lines.add(
        "  time         "
            + Words.decimals(figures.real(Figure.SOLVE_SECONDS), 3)
            + " s"
            + (row.outcome().status() == Outcome.Status.TIME_LIMIT
                ? (interrupted ? ", interrupted" : ", stopped by the time limit")
                : ""));
    return lines;
  }

  private static String optimality(Figures figures, Answer answer) {
    return figures.optimal()
        ? "proven optimal"
        : Double.isInfinite(figures.real(Figure.RATIO_TO_BOUND))
            ? "no bound was found in the time"
            : "at most "
                + gap(figures.real(Figure.RATIO_TO_BOUND))
                + " above the optimum, which is at least "
                + answer.power(figures.lowerBound());
  }

  /** Rounded up, since it is a guarantee. */
  public static String gap(double ratioToBound) {
    return Words.percent(Math.ceil((ratioToBound - 1) * 1e4) / 1e4);
  }

  public static String saving(double power, double other) {
    double ratio = other == 0 ? 1 : power / other;
    return ratio > 1 + 1e-12
        ? "none: " + Words.percent(ratio - 1) + " above"
        : Words.percent(1 - ratio) + " below";
  }

  /** The row as one line of JSON. */
  public static String json(ResultRow row) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    ResultSchema.SCHEMA
        .columns()
        .forEach(column -> fields.put(column.name(), column.value().apply(row)));
    return json(fields);
  }

  static String json(Map<String, @Nullable Object> fields) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(ObjectWriteContext.empty(), text)) {
      json.writeStartObject();
      fields.forEach((name, value) -> write(json, name, value));
      json.writeEndObject();
    }
    return text.toString();
  }

  /** A cell of a table as a property. */
  static void write(JsonGenerator json, String name, @Nullable Object value) {
    json.writeName(name);
    if (value instanceof Double real && !Double.isFinite(real)) {
      json.writeNull();
    } else if (value instanceof Number) {
      json.writeNumber(value.toString());
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else {
      json.writeString((String) value);
    }
  }
}
