package io.minpower.job.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.github.mustachejava.DefaultMustacheFactory;
import io.minpower.job.export.Markup;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** The report: one HTML page that needs no other file, from the template report.html. */
final class Page {
  private static final String CHART_LIBRARY =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  private Page() {}

  static String of(
      Comparison comparison,
      String source,
      List<List<String>> skipped,
      Map<String, String> pictures) {
    Map<String, Object> model = new PageModel(comparison).of(source, skipped, pictures);
    if (model.containsKey("charted")) {
      model.put("chartLibrary", resource(CHART_LIBRARY));
      model.put("chartScript", resource("charts.js"));
    }
    DefaultMustacheFactory templates =
        new DefaultMustacheFactory(name -> new StringReader(resource(name))) {
          @Override
          public void encode(String value, Writer writer) {
            try {
              writer.write(Markup.escape(value));
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        };
    return templates.compile("report.html").execute(new StringWriter(), model).toString();
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
