package io.minpower.job.input.raster;

import io.minpower.job.files.Hashes;
import io.minpower.job.words.Words;
import io.minpower.solver.Instance;
import java.io.Serializable;

/**
 * Where a raster's cells lie.
 *
 * @param west the x of the first cell's centre, in the system's unit
 * @param north its y
 * @param width of a cell
 * @param height of a cell
 */
record Lattice(
    MapSystem system, int columns, int rows, double west, double north, double width, double height)
    implements Serializable {
  private static final double METRES_PER_DEGREE = Math.toRadians(Instance.EARTH_RADIUS_METRES);

  /**
   * Of a cell's side, in metres. A profile has a sample in each cell, so finer ones fill the heap.
   */
  private static final double FINEST = 0.01;

  private static final double COARSEST = 1e6;

  /** Throws unless it is a part of the Earth; longitudes come to start from -180. */
  Lattice checked(RasterFile file) {
    if (columns < 1
        || rows < 1
        || !(width > 0 && height > 0)
        || !Double.isFinite(west + north + width + height)) {
      throw file.unplaced("its header gives no cells that run east and south");
    }
    if (system.isDegrees() && !fitsDegrees()) {
      throw file.refusal(
          "it is said to be in degrees, but lies beyond the Earth; EPSG:CODE stands for its true system",
          "gdal_translate -a_srs EPSG:CODE");
    }
    double across = width * metresPerUnit();
    if (Math.min(across, metres()) < 0.99 * FINEST || Math.max(across, metres()) > COARSEST) {
      throw file.refusal(
          "its cells measure "
              + Words.number(across)
              + " by "
              + Words.number(metres())
              + " m, and only cells from 1 cm to 1,000 km are read; WEST NORTH EAST SOUTH stand for its true edges",
          "gdal_translate -a_ullr WEST NORTH EAST SOUTH");
    }
    return (system.isDegrees() && west >= 180)
        ? new Lattice(system, columns, rows, west - 360, north, width, height)
        : this;
  }

  boolean fitsDegrees() {
    return north <= 90 + height
        && north - rows * height >= -90 - 2 * height
        && Math.abs(west) <= 360
        && columns * width <= 361 + width;
  }

  /** Of a cell, from north to south. */
  double metres() {
    return height * metresPerUnit();
  }

  private double metresPerUnit() {
    return system.isDegrees() ? METRES_PER_DEGREE : system.metresPerUnit();
  }

  String hash() {
    // A plan that was once stored for a system at fault must not answer.
    return Hashes.of(
        system.definition() + (system.fault().isPresent() ? " at fault" : ""),
        columns,
        rows,
        west,
        north,
        width,
        height);
  }
}
