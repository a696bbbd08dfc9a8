package io.minpower.job.input.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rasters whose cells lie on one lattice, so that heights run on across their edges. They are cut
 * into the pieces in which they are read.
 */
final class Layer {
  /** In cells, by which a raster may lie off the lattice at either end. */
  private static final double OFF = 1e-3;

  private static final double MOST_CELLS = 1 << 29;
  private static final int MOST_SQUARES = 1 << 20;
  private static final Piece[] NONE = {};

  /** A window of a raster, and where in the layer it starts. */
  record Piece(
      int number, Raster raster, Raster.Window window, int column, int row, int columns, int rows) {
    long bytes() {
      return (long) Float.BYTES * columns * rows;
    }
  }

  final Lattice lattice;
  final List<Piece> pieces = new ArrayList<>();

  /** For each square of two to the power {@code shift} cells a side, the pieces that it meets. */
  private final Piece[][] squares;

  private final int shift;
  private final int across;

  private Layer(List<Raster> rasters) {
    Lattice first = rasters.get(0).lattice();
    double west =
        rasters.stream().mapToDouble(raster -> raster.lattice().west()).min().orElseThrow();
    double north =
        rasters.stream().mapToDouble(raster -> raster.lattice().north()).max().orElseThrow();
    for (Raster raster : rasters) {
      cut(
          raster,
          (int) Math.round((raster.lattice().west() - west) / first.width()),
          (int) Math.round((north - raster.lattice().north()) / first.height()));
    }
    int columns =
        pieces.stream().mapToInt(piece -> piece.column + piece.columns).max().orElseThrow();
    int rows = pieces.stream().mapToInt(piece -> piece.row + piece.rows).max().orElseThrow();
    lattice =
        new Lattice(first.system(), columns, rows, west, north, first.width(), first.height());
    shift =
        IntStream.iterate(Byte.SIZE, bits -> bits + 1)
            .filter(bits -> ((columns >> bits) + 1L) * ((rows >> bits) + 1) <= MOST_SQUARES)
            .findFirst()
            .orElseThrow();
    across = (columns >> shift) + 1;
    squares = new Piece[across * ((rows >> shift) + 1)][];
    Arrays.fill(squares, NONE);
    for (Piece piece : pieces) {
      for (int row = piece.row >> shift; row <= (piece.row + piece.rows - 1) >> shift; row++) {
        for (int column = piece.column >> shift;
            column <= (piece.column + piece.columns - 1) >> shift;
            column++) {
          Piece[] before = squares[row * across + column];
          squares[row * across + column] = Arrays.copyOf(before, before.length + 1);
          squares[row * across + column][before.length] = piece;
        }
      }
    }
  }

  private void cut(Raster raster, int firstColumn, int firstRow) {
    int side = raster.windowSide();
    for (int row = 0; row < raster.lattice().rows(); row += side) {
      for (int column = 0; column < raster.lattice().columns(); column += side) {
        Raster.Window window =
            new Raster.Window(
                column,
                row,
                Math.min(side, raster.lattice().columns() - column),
                Math.min(side, raster.lattice().rows() - row));
        pieces.add(
            new Piece(
                pieces.size(),
                raster,
                window,
                firstColumn + column,
                firstRow + row,
                window.columns(),
                window.rows()));
      }
    }
  }

  /** The finest first. */
  static List<Layer> of(List<Raster> rasters) {
    List<List<Raster>> groups = new ArrayList<>();
    for (Raster raster : rasters) {
      groups.stream()
          .filter(group -> fits(group.get(0).lattice(), raster.lattice()))
          .findFirst()
          .ifPresentOrElse(
              group -> group.add(raster), () -> groups.add(new ArrayList<>(List.of(raster))));
    }
    return groups.stream()
        .map(Layer::new)
        .sorted(Comparator.comparingDouble(layer -> layer.lattice.metres()))
        .toList();
  }

  private static boolean fits(Lattice one, Lattice other) {
    return one.system().equals(other.system())
        && fits(
            (other.west() - one.west()) / one.width(), other.width() / one.width(), other.columns())
        && fits(
            (other.north() - one.north()) / one.height(),
            other.height() / one.height(),
            other.rows());
  }

  private static boolean fits(double offset, double ratio, int cells) {
    return Math.abs(offset) < MOST_CELLS
        && Math.abs(offset - Math.rint(offset)) < OFF
        && Math.abs(ratio - 1) * cells < OFF;
  }

  /** The pieces that may hold a cell; not a copy. */
  Piece[] near(int column, int row) {
    return (column < 0 || row < 0 || column >= lattice.columns() || row >= lattice.rows())
        ? NONE
        : squares[(row >> shift) * across + (column >> shift)];
  }
}
