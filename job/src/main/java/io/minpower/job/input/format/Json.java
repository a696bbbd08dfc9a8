package io.minpower.job.input.format;

import io.minpower.job.input.json.JsonDocument;
import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.table.Reading;
import io.minpower.job.input.table.RowSink;
import io.minpower.job.input.text.Rereading;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** JSON and JSON Lines: records, GeoJSON and Esri features, and graphs of nodes and links. */
final class Json implements TableFormat {
  private static final Pattern MARK = Pattern.compile("\\s*+(\\{|\\[\\s*+([-{\\[\\]\\d\"]|\\z))");

  @Override
  public List<String> names() {
    return List.of("json", "geojson");
  }

  @Override
  public boolean recognises(Input input) throws IOException {
    return MARK.matcher(input.text().head()).lookingAt();
  }

  @Override
  public Optional<NetworkData> pass(Input input, Reading reading, RowSink.Opener rows)
      throws IOException {
    try (Rereading text = new Rereading(input.text())) {
      return new JsonDocument(text, reading).pass(rows);
    }
  }
}
