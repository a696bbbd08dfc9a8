package io.minpower.job.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;

/**
 * Pages from the Mustache templates that stand beside a class. Every value is escaped, unless its
 * template says otherwise.
 */
public record Templates(Class<?> owner) {
  public String render(String name, Map<String, Object> model) {
    DefaultMustacheFactory templates =
        new DefaultMustacheFactory(part -> new StringReader(resource(part))) {
          @Override
          public void encode(String value, Writer writer) {
            try {
              writer.write(Markup.escape(value));
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        };
    return templates.compile(name).execute(new StringWriter(), model).toString();
  }

  public String resource(String name) {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
