package io.minpower.job.input.raster;

import io.minpower.job.files.Location;
import io.minpower.job.words.BadInput;
import java.io.IOException;
import java.io.Serializable;
import java.util.Optional;

/**
 * What the header of a file of heights says, and how to read its cells. Faults of the file are
 * {@link BadInput}.
 */
interface Raster extends Serializable {

  /** Some of a raster's cells. */
  record Window(int column, int row, int columns, int rows) {}

  RasterFile file();

  Lattice lattice();

  /** Of the square windows in which it is best read. */
  default int windowSide() {
    return 1024;
  }

  /** Of what decides its heights besides its file's content. */
  default String hash() {
    return lattice().hash();
  }

  /** What its user should know. */
  default Optional<String> doubt() {
    return Optional.empty();
  }

  /** Metres, row by row from the north; NaN where the file says that there is none. */
  float[] read(Location location, Window window) throws IOException;

  /** Whether its values are whole numbers from 0 to 255, as a picture's are. */
  default boolean isBytes() {
    return false;
  }
}
