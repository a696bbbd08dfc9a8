package io.minpower.job.report;

import io.minpower.job.export.Templates;
import io.minpower.job.result.SummaryRow;
import java.util.List;
import java.util.Map;

/** The report: one HTML page that needs no other file, from the template report.html. */
final class Page {
  private static final String CHART_LIBRARY =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  private static final Templates TEMPLATES = new Templates(Page.class);

  private Page() {}

  static String of(
      Comparison comparison,
      List<SummaryRow> summary,
      String source,
      List<List<String>> skipped,
      Map<String, String> pictures) {
    Map<String, Object> model = new PageModel(comparison).of(source, skipped, pictures);
    List<Map<String, Object>> ratios = FamilyRatios.of(comparison.survey, summary);
    if (!ratios.isEmpty()) {
      model.put("ratios", Map.of("each", ratios));
      model.put("charted", true);
    }
    if (model.containsKey("charted")) {
      model.put("chartLibrary", TEMPLATES.resource(CHART_LIBRARY));
      model.put("chartScript", TEMPLATES.resource("charts.js"));
    }
    return TEMPLATES.render("report.html", model);
  }
}
