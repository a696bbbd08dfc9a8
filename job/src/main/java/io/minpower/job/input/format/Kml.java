package io.minpower.job.input.format;

import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.network.Places;
import io.minpower.job.input.table.Reading;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Limits;
import io.minpower.job.input.text.Numbers;
import io.minpower.job.input.text.Text;
import io.minpower.job.input.text.Words;
import io.minpower.job.input.text.Xml;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The points among the placemarks of KML. */
final class Kml {
  private static final Set<String> OTHER_GEOMETRIES =
      Set.of("LineString", "LinearRing", "Polygon", "Model", "Track");

  static final Format FORMAT = Format.xml("kml", Kml::read, "kml");

  private Kml() {}

  private static NetworkData read(Xml xml, Reading reading) {
    Places points = reading.places(NetworkData.Shape.EARTH);
    long others = 0;
    long links = 0;
    while (xml.nextRecord(1)) {
      links += xml.name().equals("NetworkLink") ? 1 : 0;
      others += (xml.name().equals("Placemark") && !placemark(xml, points)) ? 1 : 0;
    }
    if (points.isEmpty()) {
      throw xml.fault(
          "the KML has no placemark with a point"
              + (links > 0 ? "; the files that it links to are not fetched" : ""));
    }
    if (others > 0) {
      reading.warn("left out " + Words.count(others, "placemark") + " of lines or areas");
    }
    if (links > 0) {
      reading.warn("left unread: " + Words.count(links, "link") + " to other KML files");
    }
    return points.build("kml", "");
  }

  /** False if it is a line or an area, and no point. */
  private static boolean placemark(Xml xml, Places points) {
    long line = xml.line();
    String name = xml.attribute("id");
    List<String> positions = new ArrayList<>();
    boolean other = false;
    for (int placemark = xml.depth(); xml.next(placemark); ) {
      other |= OTHER_GEOMETRIES.contains(xml.name());
      if (xml.name().equals("name") && xml.depth() == placemark + 1) {
        name = xml.content();
      } else if (xml.name().equals("Point")) {
        for (int point = xml.depth(); xml.next(point); ) {
          if (xml.name().equals("coordinates")) {
            Limits.nodes(positions.size(), line);
            positions.add(xml.content());
          }
        }
      }
    }
    positions.removeIf(String::isEmpty);
    if (positions.isEmpty() && !other) {
      points.addUnplaced(new BadInput(line, "the placemark's position is missing"));
    }
    for (String position : positions) {
      String[] values = position.split(",", -1);
      if (values.length < 2 || values.length > 3) {
        throw new BadInput(
            line, "expected 'longitude,latitude' but found " + BadInput.quote(position));
      }
      double[] point = {
        Numbers.real(Text.trim(values[1]), "the latitude", line),
        Numbers.real(Text.trim(values[0]), "the longitude", line)
      };
      points.add(name.isEmpty() ? points.nextNumber() : name, point, line);
    }
    return !other || !positions.isEmpty();
  }
}
