package io.minpower.job.input.format;

import static java.util.Objects.requireNonNullElse;

import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.RecordTable;
import io.minpower.job.input.table.RowSink;
import io.minpower.job.input.text.Lines;
import io.minpower.job.input.text.Text;
import io.minpower.job.input.text.TypedNumber;
import io.minpower.job.model.NetworkData;
import io.minpower.job.words.BadInput;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** networkx's default edge list: two nodes and a Python dictionary on each line. */
final class NetworkxEdges {
  private static final Pattern EDGE =
      Pattern.compile("([^\\s,;{]++)[\\s,;]++([^\\s,;{]++)[\\s,;]++\\{(|'.*)}");
  private static final Pattern NESTED = Pattern.compile("\\{[^{}]*+}|\\[[^\\[\\]]*+]");
  private static final Pattern FIELD =
      Pattern.compile("(?:^|, )'([^']*+)': (?:np\\.\\w++\\(([^()]*+)\\)|'([^']*+)'|([^,]*+))");

  static final Format FORMAT =
      Format.table(
          input -> EDGE.matcher(Text.firstLine(input.text().head(), "#")).matches(),
          NetworkxEdges::pass,
          "networkx");

  private NetworkxEdges() {}

  private static Optional<NetworkData> pass(Input input, FileReading reading, RowSink.Opener rows)
      throws IOException {
    RecordTable table = new RecordTable("networkx", reading, rows);
    for (Lines lines = new Lines(input.text()); lines.nextAfter("#"); ) {
      table.add(edge(lines), lines.number());
    }
    table.finish();
    return Optional.empty();
  }

  private static Map<String, Object> edge(Lines lines) {
    Matcher edge = EDGE.matcher(lines.text());
    if (!edge.matches()) {
      throw lines.fault(
          "expected two nodes and a dictionary, but found " + BadInput.quote(lines.text()));
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("source", edge.group(1));
    fields.put("target", edge.group(2));
    for (Matcher field = FIELD.matcher(NESTED.matcher(edge.group(3)).replaceAll("None"));
        field.find(); ) {
      String value =
          requireNonNullElse(
              field.group(2),
              requireNonNullElse(field.group(3), requireNonNullElse(field.group(4), "")));
      fields.putIfAbsent(field.group(1), TypedNumber.orText(value));
    }
    return fields;
  }
}
