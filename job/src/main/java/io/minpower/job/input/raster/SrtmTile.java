package io.minpower.job.input.raster;

import io.minpower.job.files.Location;
import io.minpower.job.words.BadInput;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.apache.hadoop.fs.FSDataInputStream;

/**
 * A square degree of big-endian heights, plain, zipped or gzipped. Its name gives its south-western
 * cell.
 */
record SrtmTile(@Override RasterFile file, @Override Lattice lattice) implements Raster {
  private static final Pattern NAME = Pattern.compile("(?i)([NS])(\\d\\d)([EW])(\\d{3})(?!\\d)");
  private static final int COARSE = 1201;
  private static final int FINE = 3601;

  /** Above 50 degrees, some fine tiles have only every second column. */
  private static final int NARROW = 1801;

  private static final int BUFFER = 1 << 16;

  /** Whether a file is one by its name. */
  static boolean isNamed(String fileName) {
    return fileName.matches("(?i).*\\.hgt(\\.(zip|gz))?|(NASADEM_HGT_)?[NS]\\d\\d[EW]\\d{3}\\.zip");
  }

  /** The name of the one that holds a place. */
  static String nameAt(double latitude, double longitude) {
    int south = (int) Math.floor(latitude);
    int west = Math.floorMod((int) Math.floor(longitude) + 180, 360) - 180;
    return String.format(
        Locale.ROOT,
        "%s%02d%s%03d",
        south < 0 ? "S" : "N",
        Math.abs(south),
        west < 0 ? "W" : "E",
        Math.abs(west));
  }

  static SrtmTile of(RasterFile file, Location location) throws IOException {
    Matcher name = NAME.matcher(location.fileName());
    if (!name.find()) {
      if (endsIn(file, ".zip")) {
        throw file.archive("the archive is not named after one tile");
      }
      throw new BadInput(
          file.name()
              + ": only its name says where an .hgt file lies; give it back its own, such as N42E001.hgt");
    }
    long bytes = unpackedBytes(file, location);
    int rows = bytes > 2L * COARSE * COARSE ? FINE : COARSE;
    int columns = bytes == 2L * NARROW * FINE ? NARROW : rows;
    if (bytes != 2L * columns * rows) {
      throw file.cut("it does not hold " + COARSE + " or " + FINE + " rows of as many heights");
    }
    int south = Integer.parseInt(name.group(2)) * (name.group(1).equalsIgnoreCase("S") ? -1 : 1);
    int west = Integer.parseInt(name.group(4)) * (name.group(3).equalsIgnoreCase("W") ? -1 : 1);
    return new SrtmTile(
        file,
        new Lattice(
                MapSystem.DEGREES,
                columns,
                rows,
                west,
                south + 1,
                1.0 / (columns - 1),
                1.0 / (rows - 1))
            .checked(file));
  }

  private static boolean endsIn(RasterFile file, String ending) {
    return file.name().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  private static long unpackedBytes(RasterFile file, Location location) throws IOException {
    if (endsIn(file, ".hgt") || file.bytes() < Integer.BYTES) {
      return file.bytes();
    }
    try (FSDataInputStream in = location.open()) {
      if (endsIn(file, ".gz")) {
        in.seek(file.bytes() - Integer.BYTES);
        return Integer.reverseBytes(in.readInt());
      }
      try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(in, BUFFER))) {
        long stated = toTile(file, zip).getSize();
        return stated >= 0 ? stated : zip.skip(2L * FINE * FINE + 1);
      }
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw file.undecodable();
    }
  }

  private static ZipEntry toTile(RasterFile file, ZipInputStream zip) throws IOException {
    for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
      if (entry.getName().matches("(?i)(.*/)?[^./][^/]*\\.hgt")) {
        if (!tileIn(entry.getName())
            .map(tile -> tileIn(file.name()).equals(Optional.of(tile)))
            .orElse(true)) {
          throw file.archive("the archive holds another tile than the one of its name, or several");
        }
        return entry;
      }
    }
    throw file.cut("the archive holds no .hgt file");
  }

  @Override
  public int windowSide() {
    return COARSE;
  }

  @Override
  public float[] read(Location location, Window window) throws IOException {
    boolean plain = endsIn(file, ".hgt");
    long before = 2L * lattice.columns() * window.row();
    try (FSDataInputStream raw = location.open();
        DataInputStream in = new DataInputStream(plain ? raw : unpacked(raw))) {
      if (plain) {
        raw.seek(before);
      } else {
        in.skipNBytes(before);
      }
      float[] cells = new float[window.columns() * window.rows()];
      ByteBuffer line = ByteBuffer.allocate(2 * lattice.columns());
      for (int row = 0; row < window.rows(); row++) {
        in.readFully(line.array());
        for (int column = 0; column < window.columns(); column++) {
          cells[row * window.columns() + column] = line.getShort(2 * (window.column() + column));
        }
      }
      // An archive's checksum is tested at its end.
      long rest = 2L * lattice.columns() * (lattice.rows() - window.row() - window.rows());
      if (!plain && in.skip(rest + 1) != rest) {
        throw file.cut("its length is not the one that it states");
      }
      return cells;
    } catch (ZipException | EOFException e) {
      throw file.undecodable();
    }
  }

  private InputStream unpacked(InputStream raw) throws IOException {
    if (endsIn(file, ".gz")) {
      return new GZIPInputStream(raw, BUFFER);
    }
    ZipInputStream zip = new ZipInputStream(new BufferedInputStream(raw, BUFFER));
    toTile(file, zip);
    return zip;
  }

  private static Optional<String> tileIn(String path) {
    return NAME.matcher(path.substring(path.lastIndexOf('/') + 1))
        .results()
        .map(name -> name.group().toUpperCase(Locale.ROOT))
        .findFirst();
  }
}
