package io.minpower.job.input.raster;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.minpower.job.files.Hashes;
import io.minpower.job.files.Location;
import io.minpower.job.words.Words;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.fs.FSDataInputStream;
import org.jspecify.annotations.Nullable;

/**
 * An Esri ASCII grid. It is checked to its end when it is first read, since one missing value would
 * shift all the rest.
 */
final class AsciiGrid implements Raster {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_PRJ = 1 << 16;
  private static final List<String> KEYS =
      List.of(
          "ncols",
          "nrows",
          "xllcorner",
          "xllcenter",
          "yllcorner",
          "yllcenter",
          "cellsize",
          "dx",
          "dy",
          "nodata_value");

  /** Without a .prj, larger cells are not taken to be in degrees. */
  private static final double MOST_DEGREES = 0.05;

  private final RasterFile file;
  private final Lattice lattice;
  private final double none;
  private final double unit;
  private final double offset;
  private final boolean asStated;
  private final int headerWords;

  /** Where each band of windows starts in the file. */
  private transient long @Nullable [] bands;

  AsciiGrid(RasterFile file, Location location) throws IOException {
    this.file = file;
    Map<String, Double> header = new HashMap<>();
    try (InputStream in = location.open()) {
      GridWords words = new GridWords(file, in, 0);
      for (int keys = 0; keys < KEYS.size() && words.next() && KEYS.contains(words.key()); keys++) {
        String key = words.key();
        if (!words.next() || header.put(key, words.number()) != null) {
          throw file.cut("its header has no single value for " + key);
        }
      }
    }
    headerWords = 2 * header.size();
    Sidecar beside = new Sidecar(file, location);
    double stated = header.getOrDefault("nodata_value", Double.NaN);
    none = beside.number("NoDataValue").orElse(stated);
    Optional<PrjFile> prj = prj(location);
    double own = prj.map(PrjFile::heightUnit).orElse(1.0);
    double metres = beside.word("UnitType").map(word -> HeightUnit.named(file, word)).orElse(own);
    unit = metres * beside.number("Scale").orElse(1.0);
    offset = metres * beside.number("Offset").orElse(0.0);
    asStated = offset == 0 && Float.compare((float) none, (float) stated) == 0;
    Lattice guess = lattice(header, MapSystem.UNKNOWN);
    MapSystem system =
        prj.isEmpty()
            ? (guess.fitsDegrees() && guess.height() <= MOST_DEGREES)
                ? MapSystem.DEGREES
                : MapSystem.UNKNOWN
            : prj.get()
                .system(guess.west(), guess.north())
                .orElseThrow(
                    () ->
                        file.unplaced("the coordinate system of its .prj file is not known here"));
    beside.requireSame(lattice(header, system), false);
    lattice = lattice(header, system).checked(file);
    if (2L * lattice.columns() * lattice.rows() > file.bytes()) {
      throw file.cut(
          "its header claims "
              + Words.whole((long) lattice.columns() * lattice.rows())
              + " heights, and it has "
              + Words.count(file.bytes(), "byte"));
    }
  }

  static boolean startsWith(String text) {
    return text.matches("(?is)\\W*n(cols|rows)\\s.*");
  }

  private static Optional<PrjFile> prj(Location location) throws IOException {
    for (String ending : List.of(".prj", ".PRJ")) {
      Location beside =
          location
              .parent()
              .orElseThrow()
              .child(location.fileName().replaceFirst("\\.[^.]*$", "") + ending);
      if (beside.exists()) {
        return Optional.of(new PrjFile(new String(beside.read(LONGEST_PRJ), UTF_8)));
      }
    }
    return Optional.empty();
  }

  private double value(Map<String, Double> header, String key, String other) {
    Double value = header.getOrDefault(key, header.get(other));
    if (value == null) {
      throw file.cut("its header lacks " + key);
    }
    return value;
  }

  private Lattice lattice(Map<String, Double> header, MapSystem system) {
    int rows = (int) value(header, "nrows", "");
    double width = value(header, "cellsize", "dx");
    double height = value(header, "cellsize", "dy");
    return new Lattice(
        system,
        (int) value(header, "ncols", ""),
        rows,
        value(header, "xllcorner", "xllcenter") + (header.containsKey("xllcorner") ? width / 2 : 0),
        value(header, "yllcorner", "yllcenter")
            + (rows - (header.containsKey("yllcorner") ? 0.5 : 1)) * height,
        width,
        height);
  }

  @Override
  public RasterFile file() {
    return file;
  }

  @Override
  public Lattice lattice() {
    return lattice;
  }

  @Override
  public String hash() {
    return asStated
        ? Hashes.of(lattice.hash(), unit)
        : Hashes.of(lattice.hash(), unit, offset, none);
  }

  private synchronized long[] bands(Location location) throws IOException {
    if (bands != null) {
      return bands;
    }
    long[] starts = new long[(lattice.rows() - 1) / windowSide() + 1];
    long all = (long) lattice.columns() * lattice.rows();
    long perBand = (long) lattice.columns() * windowSide();
    try (InputStream in = location.open()) {
      GridWords words = new GridWords(file, in, 0);
      long count = -headerWords;
      for (long position = 0; words.next(); position = words.position()) {
        if (count >= 0 && count < all && count % perBand == 0) {
          starts[(int) (count / perBand)] = position;
        }
        if (count++ >= 0) {
          words.number();
        }
      }
      if (count != all) {
        throw file.cut(
            "its header claims "
                + Words.whole(all)
                + " heights, and it holds "
                + Words.whole(count));
      }
    }
    bands = starts;
    return starts;
  }

  @Override
  public float[] read(Location location, Window window) throws IOException {
    long start = bands(location)[window.row() / windowSide()];
    float[] cells = new float[window.columns() * window.rows()];
    try (FSDataInputStream in = location.open()) {
      in.seek(start);
      GridWords words = new GridWords(file, in, start);
      for (int cell = 0, column = 0;
          cell < cells.length;
          column = (column + 1) % lattice.columns()) {
        if (!words.next()) {
          throw file.cut("it ends early");
        }
        if (column >= window.column() && column < window.column() + window.columns()) {
          double value = words.number();
          cells[cell++] =
              (float) value == (float) none ? Float.NaN : (float) (value * unit + offset);
        }
      }
    }
    return cells;
  }
}
