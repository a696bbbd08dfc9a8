package io.minpower.job.input.format;

import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.RecordTable;
import io.minpower.job.input.text.TypedNumber;
import io.minpower.job.input.text.Xml;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Remark;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The points among the placemarks of KML, with their names and extended data. */
final class Kml {
  static final Format FORMAT = Format.xml("kml", Kml::read, "kml");

  private static final String LATITUDE = "Point.latitude";
  private static final String LONGITUDE = "Point.longitude";

  /** Its name makes it the antenna's height. */
  private static final String MAST = "Point.height_agl";

  private Kml() {}

  private static NetworkData read(Xml xml, FileReading reading) {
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
      reading.tell(
          Remark.note("left out " + Words.count(others, "placemark") + " of lines or areas"));
    }
    if (links > 0) {
      reading.tell(
          Doubt.INCOMPLETE.of(
              "it has "
                  + Words.count(links, "NetworkLink")
                  + ", and the linked files are not fetched; copy their placemarks into this one"));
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
    boolean aboveGround = false;
    for (int placemark = xml.depth(); xml.next(placemark); ) {
      switch (xml.name()) {
        case "LineString", "LinearRing", "Polygon", "Model", "Track" -> {
          other = true;
          xml.skip();
        }
        case "name" -> {
          if (xml.depth() == placemark + 1) {
            fields.put("name", xml.content());
          }
        }
        case "Point" -> {
          for (int point = xml.depth(); xml.next(point); ) {
            if (xml.name().equals("coordinates")) {
              positions.add(xml.content());
            } else if (xml.name().equals("altitudeMode")) {
              aboveGround = xml.content().startsWith("relativeTo");
            }
          }
        }
        case "SimpleData" -> fields.putIfAbsent(xml.attribute("name"), xml.content());
        case "Data" ->
            fields.putIfAbsent(xml.attribute("name"), xml.fields().getOrDefault("value", ""));
        default -> {}
      }
    }
    positions.removeIf(String::isEmpty);
    if (positions.isEmpty() && !other) {
      points.add(fields, line);
    }
    for (String position : positions) {
      int comma = position.indexOf(',');
      int end = position.indexOf(',', comma + 1);
      if (comma < 0 || (end >= 0 && position.indexOf(',', end + 1) >= 0)) {
        throw new BadInput(
            line, "expected 'longitude,latitude' but found " + BadInput.quote(position));
      }
      Map<String, Object> point = positions.size() == 1 ? fields : new LinkedHashMap<>(fields);
      point.put(
          LATITUDE,
          TypedNumber.orText(
              Words.trim(position.substring(comma + 1, end < 0 ? position.length() : end))));
      point.put(LONGITUDE, TypedNumber.orText(Words.trim(position.substring(0, comma))));
      String altitude = end < 0 ? "" : Words.trim(position.substring(end + 1));
      // An altitude of 0 is that of a placemark that was never raised.
      if (aboveGround && !altitude.matches("[-+]?[0.]*")) {
        point.put(MAST, altitude);
      }
      points.add(point, line);
    }
    return !other || !positions.isEmpty();
  }
}
