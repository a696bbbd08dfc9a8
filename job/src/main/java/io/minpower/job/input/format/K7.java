package io.minpower.job.input.format;

import io.minpower.job.input.json.JsonValues;
import io.minpower.job.input.network.Weights;
import io.minpower.job.input.table.ColumnLayout;
import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.DelimitedRows;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.Sheet;
import io.minpower.job.input.table.TableStart;
import io.minpower.job.input.text.Text;
import io.minpower.job.input.text.TypedNumber;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.NetworkData;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A K7 trace: a line of JSON about the campaign, and under it a table of the strengths received.
 * The JSON may state the transmit power. Nodes are in the order of their numbers.
 */
final class K7 {
  private static final Pattern MARK =
      Pattern.compile(
          "(?i)\\s*+\\{[^\\n]*+\\n\\s*+(?![{\\[\"]\\W)(?=[^\\n]*?\\bsrc\\b)(?=[^\\n]*?\\bdst\\b)[\\w\" ,;\\t]*+\\n");
  private static final Set<String> POWER_KEYS = Set.of("txpower", "txpowerdbm", "transmitpower");

  static final Format FORMAT = Format.text(head -> MARK.matcher(head).lookingAt(), K7::read, "k7");

  private K7() {}

  private static NetworkData read(Text text, FileReading reading) throws IOException {
    List<String> lines = new ArrayList<>(text.headLines());
    int first =
        IntStream.range(0, lines.size())
            .filter(line -> !lines.get(line).isBlank())
            .findFirst()
            .orElse(0);
    Map<String, Object> campaign = JsonValues.object(lines.set(first, ""), first + 1, reading);
    double stated =
        campaign.entrySet().stream()
            .filter(entry -> POWER_KEYS.contains(String.join("", ColumnRole.words(entry.getKey()))))
            .mapToDouble(
                entry -> Numbers.real(entry.getValue().toString(), "the transmit power", first + 1))
            .findFirst()
            .orElse(Double.NaN);
    TableStart start = TableStart.find(lines, reading.options);
    ColumnLayout layout = start.layout();
    if (layout.column(ColumnRole.RSSI) < 0) {
      throw new BadInput(start.skipped(), "a K7 trace needs the columns src, dst and mean_rssi");
    }
    NumberedMeasurements links = new NumberedMeasurements(reading, Weights.RSSI);
    DelimitedRows.forEach(
        Sheet.of(text),
        start,
        reading,
        row -> {
          IntFunction<String> field = row::text;
          // Such a row is the average over all targets.
          if (field.apply(layout.column(ColumnRole.TARGET)).isEmpty()) {
            return;
          }
          int sent = layout.column(ColumnRole.SENT);
          links.add(
              field.apply(layout.column(ColumnRole.SOURCE)),
              field.apply(layout.column(ColumnRole.TARGET)),
              field.apply(layout.column(ColumnRole.RSSI)),
              sent < 0 ? stated : Numbers.real(field.apply(sent), "the transmit power", row.line()),
              row.line());
          int delivery = layout.column(ColumnRole.DELIVERY);
          if (delivery >= 0) {
            links.deliver(
                field.apply(layout.column(ColumnRole.SOURCE)),
                field.apply(layout.column(ColumnRole.TARGET)),
                layout.names().get(delivery),
                field.apply(delivery),
                row.line());
          }
        });
    NetworkData network = links.build("k7 " + layout.describe());
    if (campaign.get("node_count") instanceof TypedNumber count
        && Double.parseDouble(count.text()) != network.ids().size()) {
      reading.tell(
          Doubt.INCOMPLETE.of(
              "the trace says that it has "
                  + count
                  + " nodes, but its rows name "
                  + network.ids().size()
                  + "; the others were never heard, or rows are missing"));
    }
    return network;
  }
}
