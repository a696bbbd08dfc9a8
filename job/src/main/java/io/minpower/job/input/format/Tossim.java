package io.minpower.job.input.format;

import io.minpower.job.input.network.Weights;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.text.Lines;
import io.minpower.job.input.text.Text;
import io.minpower.job.model.NetworkData;
import java.io.IOException;
import java.util.regex.Pattern;

/**
 * TOSSIM's topology: lines {@code gain FROM TO DB}, and {@code noise NODE ...}, which only name a
 * node.
 */
final class Tossim {
  private static final Pattern MARK =
      Pattern.compile("(?i)(gain\\s++\\d++\\s++\\d++|noise\\s++\\d++)\\s++[-+.\\d].*");

  static final Format FORMAT =
      Format.text(
          head -> MARK.matcher(Text.firstLine(head, "#", "%")).matches(), Tossim::read, "tossim");

  private Tossim() {}

  private static NetworkData read(Text text, FileReading reading) throws IOException {
    Lines lines = new Lines(text);
    NumberedMeasurements links = new NumberedMeasurements(reading, Weights.GAIN);
    while (lines.nextAfter("#", "%")) {
      if (lines.keyword(0).equals("NOISE") && lines.count() > 1) {
        links.name(lines.word(1), lines.number());
      } else {
        lines.expect(lines.keyword(0).equals("GAIN") ? 4 : -1, "gain FROM TO DB");
        links.add(lines.word(1), lines.word(2), lines.word(3), Double.NaN, lines.number());
      }
    }
    lines.noteIfUnterminated(reading::tell);
    return links.build("tossim");
  }
}
