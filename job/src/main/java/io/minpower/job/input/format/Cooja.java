package io.minpower.job.input.format;

import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.network.Places;
import io.minpower.job.input.table.Reading;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Numbers;
import io.minpower.job.input.text.Xml;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The motes of a Cooja simulation. A position is three elements or, in later versions, the
 * attributes of one.
 */
final class Cooja {
  private static final List<String> AXES = List.of("x", "y", "z");

  static final Format FORMAT = Format.xml("simconf", Cooja::read, "cooja");

  private Cooja() {}

  private static NetworkData read(Xml xml, Reading reading) {
    Places points = reading.places(NetworkData.Shape.SPACE);
    while (xml.next(1)) {
      // Plugins have elements named mote too, which only refer to one.
      if (xml.name().equals("simulation")) {
        for (int simulation = xml.depth(); xml.nextRecord(simulation); ) {
          if (xml.name().equals("mote")) {
            mote(xml, points);
          }
        }
      }
    }
    return points.build("cooja", "m");
  }

  private static void mote(Xml xml, Places points) {
    long line = xml.line();
    String id = points.nextNumber();
    String[] position = {"", "", ""};
    for (int mote = xml.depth(); xml.next(mote); ) {
      if (xml.name().equals("pos")) {
        Arrays.setAll(position, axis -> xml.attribute(AXES.get(axis)));
      } else if (xml.name().equals("id")) {
        id = xml.content();
      } else if (AXES.contains(xml.name())) {
        position[AXES.indexOf(xml.name())] = xml.content();
      }
    }
    if (position[0].isEmpty() && position[1].isEmpty()) {
      points.addUnplaced(new BadInput(line, "the mote's position is missing"));
      return;
    }
    position[2] = position[2].isEmpty() ? "0" : position[2];
    points.add(
        id,
        IntStream.range(0, 3)
            .mapToDouble(axis -> Numbers.real(position[axis], AXES.get(axis), line))
            .toArray(),
        line);
  }
}
