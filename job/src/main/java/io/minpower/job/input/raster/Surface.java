package io.minpower.job.input.raster;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The heights of a layer, between its cells too. A piece is read when it is first asked for. Many
 * threads may ask.
 */
final class Surface {
  private final Layer layer;
  private final Function<Layer.Piece, float[]> reader;
  private final AtomicReferenceArray<float @Nullable []> held;
  private final double west;
  private final double north;
  private final double perWidth;
  private final double perHeight;

  /** The columns that go once round the Earth; 0 in a projected system. */
  private final double round;

  Surface(Layer layer, Function<Layer.Piece, float[]> reader) {
    this.layer = layer;
    this.reader = reader;
    held = new AtomicReferenceArray<>(layer.pieces.size());
    west = layer.lattice.west();
    north = layer.lattice.north();
    perWidth = 1 / layer.lattice.width();
    perHeight = 1 / layer.lattice.height();
    round = layer.lattice.system().isDegrees() ? 360 * perWidth : 0;
  }

  /** Bilinear over the known ones of the four nearest cells; NaN if none is. */
  double height(double x, double y) {
    double east = (x - west) * perWidth;
    double south = (north - y) * perHeight;
    int column = (int) east;
    int row = (int) south;
    for (Layer.Piece piece : layer.near(column, row)) {
      int left = column - piece.column();
      int top = row - piece.row();
      if (east >= piece.column()
          && south >= piece.row()
          && left < piece.columns() - 1
          && top < piece.rows() - 1) {
        float[] cells = cells(piece);
        int at = top * piece.columns() + left;
        int below = at + piece.columns();
        double upper = cells[at] + (east - column) * ((double) cells[at + 1] - cells[at]);
        double lower = cells[below] + (east - column) * ((double) cells[below + 1] - cells[below]);
        double height = upper + (south - row) * (lower - upper);
        if (!Double.isNaN(height)) {
          return height;
        }
      }
    }
    return atEdge(east < -1 ? east + round : east, south);
  }

  private double atEdge(double east, double south) {
    double column = Math.floor(east);
    double row = Math.floor(south);
    double sum = 0;
    double weights = 0;
    for (int corner = 0; corner < 4; corner++) {
      double weight =
          (corner % 2 == 0 ? column + 1 - east : east - column)
              * (corner < 2 ? row + 1 - south : south - row);
      double height =
          weight > 0
              ? aroundTheEarth(column + corner % 2, (int) (corner < 2 ? row : row + 1))
              : Double.NaN;
      if (!Double.isNaN(height)) {
        sum += weight * height;
        weights += weight;
      }
    }
    return sum / weights;
  }

  /** A cell's neighbour may lie across the date line. */
  private float aroundTheEarth(double column, int row) {
    float height = cell((int) column, row);
    for (int turn = -1; turn <= 1 && round > 0 && Float.isNaN(height); turn += 2) {
      height = cell((int) Math.rint(column + turn * round), row);
    }
    return height;
  }

  private float cell(int column, int row) {
    for (Layer.Piece piece : layer.near(column, row)) {
      if (holds(piece, column, row)) {
        float height =
            cells(piece)[(row - piece.row()) * piece.columns() + column - piece.column()];
        if (!Float.isNaN(height)) {
          return height;
        }
      }
    }
    return Float.NaN;
  }

  private static boolean holds(Layer.Piece piece, int column, int row) {
    return column >= piece.column()
        && row >= piece.row()
        && column - piece.column() < piece.columns()
        && row - piece.row() < piece.rows();
  }

  /** Whether some raster has a cell here, be it a void. */
  boolean covers(double x, double y) {
    double east = (x - west) * perWidth;
    int column = (int) Math.rint(east < -1 ? east + round : east);
    int row = (int) Math.rint((north - y) * perHeight);
    return Double.isFinite(x + y)
        && Stream.of(layer.near(column, row)).anyMatch(piece -> holds(piece, column, row));
  }

  private float[] cells(Layer.Piece piece) {
    float[] cells = held.get(piece.number());
    return cells != null ? cells : read(piece);
  }

  private synchronized float[] read(Layer.Piece piece) {
    float[] cells = held.get(piece.number());
    cells = cells == null ? reader.apply(piece) : cells;
    held.set(piece.number(), cells);
    return cells;
  }

  /** What each raster has in the cell at a place, the one that counts first. */
  void cellsAt(double x, double y, List<RasterGround.Cell> found) {
    double east = (x - west) * perWidth;
    int column = (int) Math.rint(east < -1 ? east + round : east);
    int row = (int) Math.rint((north - y) * perHeight);
    for (Layer.Piece piece : layer.near(column, row)) {
      if (Double.isFinite(x + y) && holds(piece, column, row)) {
        float height =
            cells(piece)[(row - piece.row()) * piece.columns() + column - piece.column()];
        if (!Float.isNaN(height)) {
          found.add(new RasterGround.Cell(piece.raster(), layer, height));
        }
      }
    }
  }
}
