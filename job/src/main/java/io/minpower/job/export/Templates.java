package io.minpower.job.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.reflect.ReflectionObjectHandler;
import io.minpower.job.files.Shipped;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.io.function.Uncheck;

/**
 * Pages from the Mustache templates that stand beside a class. Every value is escaped, unless its
 * template says otherwise.
 */
public record Templates(Class<?> owner) {
  private static final Pattern FORBIDDEN_IN_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\ufffe\\uffff]");

  public String render(String name, Map<String, Object> model) {
    return factory().compile(name).execute(new StringWriter(), model).toString();
  }

  /** A picture, whose real numbers have two decimals. */
  void draw(String name, Map<String, Object> model, OutputStream out) throws IOException {
    DefaultMustacheFactory templates = factory();
    templates.setObjectHandler(
        new ReflectionObjectHandler() {
          @Override
          public String stringify(Object value) {
            return value instanceof Double real ? rounded(real) : value.toString();
          }
        });
    templates
        .compile(name)
        .execute(new BufferedWriter(new OutputStreamWriter(out, UTF_8)), model)
        .flush();
  }

  /** Users' text for a page or a picture. */
  public static String escape(String text) {
    return FORBIDDEN_IN_XML
        .matcher(text)
        .replaceAll("?")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  static String rounded(double value) {
    return Double.toString(Math.rint(100 * value) / 100);
  }

  private DefaultMustacheFactory factory() {
    return new DefaultMustacheFactory(part -> new StringReader(resource(part))) {
      @Override
      public void encode(String value, Writer writer) {
        Uncheck.run(() -> writer.write(escape(value)));
      }
    };
  }

  public String resource(String name) {
    return Shipped.text(owner, name);
  }
}
