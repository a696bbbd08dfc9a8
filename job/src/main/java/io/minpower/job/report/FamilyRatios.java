package io.minpower.job.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.minpower.job.generate.Family;
import io.minpower.job.result.Measure;
import io.minpower.job.result.SummaryRow;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Axis;
import io.minpower.job.sweep.Parameters;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/**
 * For the families that have one instance of each size: each variant's ratio to the best bound
 * against n, in the paper's problem.
 */
final class FamilyRatios {
  private FamilyRatios() {}

  /** For the page, a chart for each family that was solved in several sizes. */
  static List<Map<String, Object>> of(Survey survey, List<SummaryRow> summary) {
    List<Map<String, Object>> charts = new ArrayList<>();
    for (Family family : Family.values()) {
      Map<Parameters, Map<Long, Double>> lines = new TreeMap<>();
      for (SummaryRow row : summary) {
        SummaryRow.Key key = row.key();
        if (row.solved() > 0 && key.family().equals(family.label()) && isThePapers(key)) {
          family
              .n(requireNonNull(key.nodes()))
              .ifPresent(
                  n ->
                      lines
                          .computeIfAbsent(
                              key.parameters().only(Axis.Role.METHOD), unused -> new TreeMap<>())
                          .merge(
                              n, row.sum(Measure.RATIO_TO_BEST_BOUND) / row.solved(), Math::max));
        }
      }
      if (lines.values().stream().anyMatch(line -> line.size() > 1)) {
        charts.add(Map.of("family", family.label(), "lines", json(survey, lines)));
      }
    }
    return charts;
  }

  private static boolean isThePapers(SummaryRow.Key key) {
    Parameters setting = key.parameters();
    return MethodScores.Kind.of(key).isPlain()
        && setting.cell(Axes.RADIO) == null
        && requireNonNullElse(setting.real(Axes.KAPPA), 2.0) == 2;
  }

  private static String json(Survey survey, Map<Parameters, Map<Long, Double>> lines) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), text)) {
      json.writeStartArray();
      lines.forEach(
          (variant, line) -> {
            json.writeStartObject()
                .writeStringProperty("name", survey.label(variant))
                .writeStringProperty("algorithm", variant.label(Axes.ALGORITHM))
                .writeArrayPropertyStart("data");
            line.forEach(
                (n, ratio) -> json.writeArray(new double[] {n.doubleValue(), ratio}, 0, 2));
            json.writeEndArray().writeEndObject();
          });
      json.writeEndArray();
    }
    return text.toString();
  }
}
