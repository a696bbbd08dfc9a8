package io.minpower.job.input.format;

import static java.util.Objects.requireNonNull;

import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.RecordTable;
import io.minpower.job.input.text.TypedNumber;
import io.minpower.job.input.text.Xml;
import io.minpower.job.model.NetworkData;
import io.minpower.job.words.BadInput;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The motes of a Cooja simulation. A position is three elements or, in later versions, the
 * attributes of one.
 */
final class Cooja {
  private static final Map<String, String> AXES = Map.of("x", "x (m)", "y", "y (m)", "z", "z (m)");

  static final Format FORMAT = Format.xml("simconf", Cooja::read, "cooja");

  private Cooja() {}

  private static NetworkData read(Xml xml, FileReading reading) {
    RecordTable points =
        new RecordTable(
            "cooja",
            reading,
            Map.of(
                ColumnRole.ID,
                "id",
                ColumnRole.X,
                "x (m)",
                ColumnRole.Y,
                "y (m)",
                ColumnRole.Z,
                "z (m)"));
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
    return points.build().orElseThrow(() -> new BadInput(1, "the file has no nodes"));
  }

  private static void mote(Xml xml, RecordTable points) {
    long line = xml.line();
    Map<String, Object> fields = new LinkedHashMap<>();
    for (int mote = xml.depth(); xml.next(mote); ) {
      if (xml.name().equals("pos")) {
        AXES.forEach((axis, field) -> fields.put(field, TypedNumber.orText(xml.attribute(axis))));
      } else if (AXES.containsKey(xml.name())) {
        fields.put(requireNonNull(AXES.get(xml.name())), TypedNumber.orText(xml.content()));
      } else if (xml.name().equals("id")) {
        fields.put("id", xml.content());
      }
    }
    fields.compute("z (m)", (name, z) -> (z == null || z.equals("")) ? new TypedNumber("0") : z);
    points.add(fields, line);
  }
}
