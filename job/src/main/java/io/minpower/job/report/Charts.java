package io.minpower.job.report;

import io.minpower.job.sweep.Axes;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** The numbers that the page's script draws, as JSON that is safe inside a script element. */
final class Charts {
  private Charts() {}

  static String json(
      MethodScores scores,
      List<String> names,
      Map<String, Map<List<String>, double[]>> breakdowns) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), text)) {
      json.writeStartObject();
      json.writeBooleanProperty("twoWay", scores.kind.twoWay());
      json.writeBooleanProperty("tree", scores.kind.tree());
      json.writeArrayPropertyStart("algorithms");
      for (int variant = 0; variant < names.size(); variant++) {
        json.writeStartObject();
        json.writeStringProperty("name", names.get(variant));
        json.writeStringProperty("algorithm", scores.variants.get(variant).label(Axes.ALGORITHM));
        json.writeName("distribution")
            .writeArray(scores.distribution[variant], 0, MethodScores.STEPS);
        json.writeName("power")
            .writeArray(scores.profiles.power[variant], 0, Profiles.EXCESS.size());
        json.writeName("time")
            .writeArray(scores.profiles.time[variant], 0, Profiles.SLOWDOWN.size());
        json.writeArrayPropertyStart("times");
        scores
            .times
            .get(variant)
            .values()
            .forEach(sum -> json.writeArray(new double[] {sum[1] / sum[0], sum[2] / sum[0]}, 0, 2));
        json.writeEndArray().writeEndObject();
      }
      json.writeEndArray();
      new TreeMap<>(Map.of("excess", Profiles.EXCESS, "slowdown", Profiles.SLOWDOWN))
          .forEach(
              (name, ends) ->
                  json.writeName(name)
                      .writeArray(ends.stream().mapToDouble(end -> end).toArray(), 0, ends.size()));
      json.writeObjectPropertyStart("breakdowns");
      breakdowns.forEach(
          (name, groups) -> {
            json.writeArrayPropertyStart(name);
            groups.forEach(
                (labels, sum) -> {
                  if (sum[0] == 0) {
                    return;
                  }
                  json.writeStartObject().writeStringProperty("label", String.join(", ", labels));
                  json.writeName("saving")
                      .writeArray(
                          means(sum, names.size(), 1, scores.kind.tree() ? 100 : 1),
                          0,
                          names.size());
                  json.writeName("gap")
                      .writeArray(means(sum, names.size(), 2, 100), 0, names.size());
                  json.writeEndObject();
                });
            json.writeEndArray();
          });
      json.writeEndObject().writeEndObject();
    }
    return text.toString().replace("<", "\\u003c");
  }

  private static double[] means(double[] sum, int variants, int offset, double scale) {
    return IntStream.range(0, variants)
        .mapToDouble(variant -> scale * sum[offset + 2 * variant] / sum[0])
        .toArray();
  }
}
