package io.minpower.job.input.format;

import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.network.Places;
import io.minpower.job.input.table.Reading;
import io.minpower.job.input.text.Advice;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Numbers;
import io.minpower.job.input.text.Xml;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The waypoints of GPX. The points of routes and tracks are read only if asked for. */
final class Gpx {
  private static final List<String> KINDS = List.of("wpt", "rtept", "trkpt");

  static final Format FORMAT = Format.xml("gpx", Gpx::read, "gpx");

  private Gpx() {}

  private static NetworkData read(Xml xml, Reading reading) {
    List<String> asked = KINDS.stream().filter(reading.options.records()::contains).toList();
    List<String> wanted = asked.isEmpty() ? KINDS.subList(0, 1) : asked;
    Places points = reading.places(NetworkData.Shape.EARTH);
    Set<String> unread = new TreeSet<>();
    while (xml.nextRecord(1)) {
      if (wanted.contains(xml.name())) {
        point(xml, points);
      } else if (KINDS.contains(xml.name())) {
        unread.add(xml.name());
      }
    }
    if (points.isEmpty()) {
      throw xml.fault(
          "the GPX has no "
              + String.join(" or ", wanted)
              + " points"
              + (unread.isEmpty()
                  ? ""
                  : "; " + Advice.records(List.copyOf(unread)) + " reads those that it has"));
    }
    if (asked.isEmpty() && !unread.isEmpty()) {
      reading.warn(
          "the points of routes and tracks were left unread; --records wpt confirms that, and "
              + Advice.records(Stream.concat(wanted.stream(), unread.stream()).toList())
              + " reads them too");
    }
    return points.build("gpx " + String.join(", ", wanted), "");
  }

  private static void point(Xml xml, Places points) {
    long line = xml.line();
    String latitude = xml.attribute("lat");
    String longitude = xml.attribute("lon");
    String name = "";
    for (int point = xml.depth(); xml.next(point); ) {
      name = (xml.name().equals("name") && xml.depth() == point + 1) ? xml.content() : name;
    }
    if (Numbers.isMissing(latitude) || Numbers.isMissing(longitude)) {
      points.addUnplaced(new BadInput(line, "the point's position is missing"));
    } else {
      double[] point = {
        Numbers.real(latitude, "the latitude", line), Numbers.real(longitude, "the longitude", line)
      };
      points.add(name.isEmpty() ? points.nextNumber() : name, point, line);
    }
  }
}
