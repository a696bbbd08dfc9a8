package io.minpower.job.input.format;

import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.Reading;
import io.minpower.job.input.table.RecordTable;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Text;
import io.minpower.job.input.text.TypedNumber;
import io.minpower.job.input.text.Words;
import io.minpower.job.input.text.Xml;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The points among the placemarks of KML, with their names and extended data. */
final class Kml {
  static final Format FORMAT = Format.xml("kml", Kml::read, "kml");
  private static final Set<String> OTHER_GEOMETRIES =
      Set.of("LineString", "LinearRing", "Polygon", "Model", "Track");
  private static final String LATITUDE = "Point.latitude";
  private static final String LONGITUDE = "Point.longitude";

  private Kml() {}

  private static NetworkData read(Xml xml, Reading reading) {
    RecordTable points =
        new RecordTable(
            "kml",
            reading,
            Map.of(ColumnRole.ID, "name", ColumnRole.LAT, LATITUDE, ColumnRole.LON, LONGITUDE));
    long others = 0;
    long links = 0;
    while (xml.nextRecord(1)) {
      switch (xml.name()) {
        case "Placemark" -> others += placemark(xml, points) ? 0 : 1;
        case "NetworkLink" -> links++;
        // A tour moves placemarks, and adds none.
        case "Update" -> xml.skip();
        default -> {}
      }
    }
    if (others > 0) {
      reading.warn("left out " + Words.count(others, "placemark") + " of lines or areas");
    }
    if (links > 0) {
      reading.warn("left unread: " + Words.count(links, "link") + " to other KML files");
    }
    String cause =
        "the KML has no placemark with a point"
            + (links > 0 ? "; the files that it links to are not fetched" : "");
    return points.build().orElseThrow(() -> xml.fault(cause));
  }

  /** False if it is a line or an area, and no point. */
  private static boolean placemark(Xml xml, RecordTable points) {
    long line = xml.line();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", xml.attribute("id"));
    List<String> positions = new ArrayList<>();
    boolean other = false;
    for (int placemark = xml.depth(); xml.next(placemark); ) {
      if (OTHER_GEOMETRIES.contains(xml.name())) {
        other = true;
        xml.skip();
      } else if (xml.name().equals("name") && xml.depth() == placemark + 1) {
        fields.put("name", xml.content());
      } else if (xml.name().equals("coordinates")) {
        positions.add(xml.content());
      } else if (xml.name().equals("SimpleData")) {
        fields.putIfAbsent(xml.attribute("name"), xml.content());
      } else if (xml.name().equals("Data")) {
        fields.putIfAbsent(xml.attribute("name"), xml.fields().getOrDefault("value", ""));
      }
    }
    positions.removeIf(String::isEmpty);
    if (positions.isEmpty() && !other) {
      points.add(fields, line);
    }
    for (String position : positions) {
      String[] values = position.split(",", -1);
      if (values.length < 2 || values.length > 3) {
        throw new BadInput(
            line, "expected 'longitude,latitude' but found " + BadInput.quote(position));
      }
      Map<String, Object> point = positions.size() == 1 ? fields : new LinkedHashMap<>(fields);
      point.put(LATITUDE, TypedNumber.orText(Text.trim(values[1])));
      point.put(LONGITUDE, TypedNumber.orText(Text.trim(values[0])));
      points.add(point, line);
    }
    return !other || !positions.isEmpty();
  }
}
