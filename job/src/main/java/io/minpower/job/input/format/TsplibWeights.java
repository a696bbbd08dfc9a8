package io.minpower.job.input.format;

import io.minpower.job.input.network.EdgeList;
import io.minpower.job.input.network.Weights;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.text.Limits;
import io.minpower.job.input.text.Lines;
import io.minpower.job.model.NetworkData;
import io.minpower.job.words.BadInput;
import java.io.IOException;
import java.util.regex.Pattern;

/** The TSPLIB weights that make a complete graph: matrices, and norms other than Euclid's. */
final class TsplibWeights {
  private static final Pattern LAYOUT =
      Pattern.compile("FULL_MATRIX|(UPPER|LOWER)_(DIAG_)?(ROW|COL)");

  private TsplibWeights() {}

  static EdgeList matrix(Lines lines, String layout, int size, FileReading reading)
      throws IOException {
    if (!LAYOUT.matcher(layout).matches()) {
      throw lines.fault("unknown EDGE_WEIGHT_FORMAT " + BadInput.quote(layout));
    }
    boolean full = layout.equals("FULL_MATRIX");
    // A triangle by columns is the other triangle by rows.
    boolean upper = layout.startsWith("UPPER") == layout.endsWith("ROW");
    int offDiagonal = layout.contains("DIAG") ? 0 : 1;
    long expected =
        lines.edgeCount(full ? (long) size * size : size * (size + 1L - 2L * offDiagonal) / 2);
    EdgeList edges = reading.edges();
    int row = full || upper ? 0 : offDiagonal;
    int column = !full && upper ? offDiagonal : 0;
    long found = 0;
    while (lines.next() && Tsplib.isData(lines)) {
      for (int word = 0; word < lines.count(); word++) {
        lines.expectCount(Math.max(++found, expected), expected, "weights");
        double weight = lines.weight(word);
        if (row != column) {
          edges.add(
              row,
              column,
              weight,
              full ? EdgeList.Direction.DIRECTED : EdgeList.Direction.UNDIRECTED,
              lines.number());
        }
        if (++column > (full || upper ? size - 1 : row - offDiagonal)) {
          row++;
          column = !full && upper ? row + offDiagonal : 0;
        }
      }
    }
    lines.expectCount(found, expected, "weights");
    return edges;
  }

  /** For MAN and MAX types the graph of their unrounded distances; other points as they are. */
  static NetworkData byNorm(NetworkData points, String type, FileReading reading, long line) {
    if (!type.startsWith("MA")) {
      return points;
    }
    int size = points.ids().size();
    Limits.edges(size * (size - 1L) / 2, line, reading.heap);
    EdgeList edges = reading.edges(Weights.DISTANCE);
    for (int u = 0; u < size; u++) {
      for (int v = u + 1; v < size; v++) {
        double distance = 0;
        for (int axis = 0; axis < 3; axis++) {
          double step = Math.abs(points.coordinate(u, axis) - points.coordinate(v, axis));
          distance = type.startsWith("MAN") ? distance + step : Math.max(distance, step);
        }
        if (Double.isInfinite(distance)) {
          throw new BadInput(line, "distances overflow a double");
        }
        edges.add(u, v, distance, EdgeList.Direction.UNDIRECTED, line);
      }
    }
    return edges.build(points.ids(), points.reading());
  }
}
