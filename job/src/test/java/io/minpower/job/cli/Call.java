package io.minpower.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A call of the command line, made within the test's own process. */
public record Call(int status, String out, String err) {
  public static Call of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.execute(
            Stream.of(arguments).map(String::valueOf).toArray(String[]::new),
            new PrintWriter(out),
            new PrintWriter(err));
    return new Call(status, out.toString(), err.toString());
  }

  public Call expect(int expected) {
    assertThat(status).as(out + err).isEqualTo(expected);
    return this;
  }

  /** A field's values in the rows of {@code --json}. */
  public List<String> field(String name) {
    return Pattern.compile("\"" + name + "\":\"?([^,\"}]*)")
        .matcher(out)
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
