package io.minpower.job.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.minpower.job.export.Plot;
import io.minpower.job.files.Hashes;
import io.minpower.job.files.Location;
import io.minpower.job.model.Answer;
import io.minpower.job.result.ResultRow;
import io.minpower.job.store.OutputFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * The drawings of a small job's networks. Only a task has the coordinates, so it draws, and the
 * report picks.
 */
public final class Pictures {
  /** A job of more cases shows none. */
  public static final int MOST_CASES = 12;

  private static final int MOST_NODES = 1000;
  private static final String FOLDER = "pictures";

  private Pictures() {}

  /** The file's name. Two attempts at a run that a time limit stops may differ. */
  static String name(ResultRow row) {
    return Hashes.of(row.runId(), row.figures().totalPower()) + ".svg";
  }

  /** Does nothing for a graph without positions, or for a network too large to be seen. */
  public static void draw(OutputFolder output, ResultRow row, Answer answer) throws IOException {
    if (answer.network().places().isPoints() && answer.network().ids().size() <= MOST_NODES) {
      try (OutputStream out = output.own(FOLDER).child(name(row)).create()) {
        Plot.write(out, row, answer);
      }
    }
  }

  /** Those of these names that were drawn whole, as addresses of images. All others are deleted. */
  static Map<String, String> keep(OutputFolder output, Set<String> names) throws IOException {
    Map<String, String> kept = new HashMap<>();
    for (Location.Entry entry : output.own(FOLDER).list()) {
      String name = entry.location().fileName();
      String svg = names.contains(name) ? entry.location().readText() : "";
      if (svg.endsWith("</svg>\n")) {
        kept.put(
            name,
            "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(svg.getBytes(UTF_8)));
      } else {
        entry.location().delete();
      }
    }
    return kept;
  }
}
