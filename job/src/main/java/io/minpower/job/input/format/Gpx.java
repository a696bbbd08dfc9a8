package io.minpower.job.input.format;

import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.RecordTable;
import io.minpower.job.input.text.Advice;
import io.minpower.job.input.text.TypedNumber;
import io.minpower.job.input.text.Xml;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.NetworkData;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The waypoints of GPX. The points of routes and tracks are read only if asked for. */
final class Gpx {
  private static final List<String> KINDS = List.of("wpt", "rtept", "trkpt");

  static final Format FORMAT = Format.xml("gpx", Gpx::read, "gpx");

  private Gpx() {}

  private static NetworkData read(Xml xml, FileReading reading) {
    List<String> asked = KINDS.stream().filter(reading.options.records()::contains).toList();
    List<String> wanted = asked.isEmpty() ? KINDS.subList(0, 1) : asked;
    RecordTable points =
        new RecordTable(
            "gpx " + String.join(", ", wanted),
            reading,
            Map.of(ColumnRole.ID, "name", ColumnRole.LAT, "lat", ColumnRole.LON, "lon"));
    Set<String> unread = new TreeSet<>();
    while (xml.nextRecord(1)) {
      if (wanted.contains(xml.name())) {
        long line = xml.line();
        Object latitude = TypedNumber.orText(xml.attribute("lat"));
        Object longitude = TypedNumber.orText(xml.attribute("lon"));
        Map<String, Object> fields = xml.fields();
        fields.put("lat", latitude);
        fields.put("lon", longitude);
        points.add(fields, line);
      } else if (KINDS.contains(xml.name())) {
        unread.add(xml.name());
      }
    }
    Optional<NetworkData> network = points.build();
    if (network.isEmpty()) {
      throw xml.fault(
          "the GPX has no "
              + String.join(" or ", wanted)
              + " points"
              + (unread.isEmpty()
                  ? ""
                  : "; " + Advice.records(List.copyOf(unread)) + " reads those that it has"));
    }
    if (asked.isEmpty() && !unread.isEmpty()) {
      reading.tell(
          Doubt.RECORDS.of(
              "the points of routes and tracks may be nodes; --records wpt leaves them out, and "
                  + Advice.records(Stream.concat(wanted.stream(), unread.stream()).toList())
                  + " reads them too"));
    }
    return network.get();
  }
}
