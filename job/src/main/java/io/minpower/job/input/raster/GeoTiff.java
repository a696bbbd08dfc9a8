package io.minpower.job.input.raster;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import io.minpower.job.files.Hashes;
import io.minpower.job.files.Location;
import io.minpower.job.words.BadInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.apache.commons.io.function.IOBiFunction;
import org.apache.hadoop.fs.FSDataInputStream;

/**
 * The first image of a GeoTIFF.
 *
 * @param northward whether its first row is the southern one
 */
record GeoTiff(
    @Override RasterFile file, @Override Lattice lattice, boolean northward, TiffValues values)
    implements Raster {
  private static final int PIXEL_SCALE = 33550;
  private static final int TIE_POINT = 33922;
  private static final int TRANSFORMATION = 34264;
  private static final int RASTER_KEY = 1025;

  static boolean startsWith(String text) {
    return text.matches("(?s)(II[*+]\0|MM\0[*+]).*");
  }

  /** The library throws all kinds for a damaged file. */
  private static <T> T decoded(
      RasterFile file, Location location, IOBiFunction<SeekingInput, TiffTags, T> decoding)
      throws IOException {
    try (FSDataInputStream stream = location.open()) {
      try (SeekingInput in = new SeekingInput(stream, file.bytes())) {
        return decoding.apply(in, new TiffTags(new TIFFReader().read(in)));
      } catch (BadInput | UncheckedIOException e) {
        throw e;
      } catch (IOException | RuntimeException e) {
        throw file.undecodable();
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  static GeoTiff of(RasterFile file, Location location) throws IOException {
    Sidecar beside = new Sidecar(file, location);
    return decoded(
        file,
        location,
        (in, tags) -> {
          requireHeights(file, tags);
          new TiffBlocks(tags).require(file);
          if (tags.hasMask()) {
            throw file.masked();
          }
          return placed(file, tags, beside);
        });
  }

  private static void requireHeights(RasterFile file, TiffTags tags) {
    if (tags.whole(TIFF.TAG_IMAGE_WIDTH, 0) < 1 || tags.whole(TIFF.TAG_IMAGE_HEIGHT, 0) < 1) {
      throw file.cut("it has no image");
    }
    if (tags.whole(TIFF.TAG_SAMPLES_PER_PIXEL, 1) != 1
        || tags.whole(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1) != 1) {
      throw file.refusal(
          "it is a picture or has several bands, of which the first may be heights",
          "gdal_translate -b 1 -ot Float32 -colorinterp gray");
    }
    int bits = tags.whole(TIFF.TAG_BITS_PER_SAMPLE, 1);
    int kind = tags.whole(TIFF.TAG_SAMPLE_FORMAT, 1);
    if (!(bits == 16 || bits == 32 || (bits == 8 && kind == 1) || (bits == 64 && kind == 3))
        || kind > 3
        || (bits == 16 && kind == 3)) {
      throw file.refusal(
          "its kind of number, of " + bits + " bits, is not read here",
          "gdal_translate -ot Float32");
    }
  }

  private static GeoTiff placed(RasterFile file, TiffTags tags, Sidecar beside) {
    double[] size = tags.numbers(PIXEL_SCALE);
    double[] tie = tags.numbers(TIE_POINT);
    double[] matrix = tags.numbers(TRANSFORMATION);
    if (matrix.length == 16 && matrix[1] == 0 && matrix[4] == 0) {
      size = new double[] {matrix[0], -matrix[5], matrix[10]};
      tie = new double[] {0, 0, 0, matrix[3], matrix[7], matrix[11]};
    }
    if (size.length < 2 || tie.length != 6) {
      throw file.unplaced(
          matrix.length + tie.length > 0
              ? "its rows do not run east"
              : "it does not say where it lies, unless in a file beside it");
    }
    // The tie point is a cell's corner, unless it is said to be its centre.
    double half = tags.key(RASTER_KEY) == 2 ? 0 : 0.5;
    double west = tie[3] + (half - tie[0]) * size[0];
    int rows = tags.whole(TIFF.TAG_IMAGE_HEIGHT, 0);
    boolean northward = size[1] < 0;
    if (northward && matrix.length != 16) {
      // GDAL takes such a scale for a slip, where the standard lets the rows run north.
      throw file.refusal(
          "its cells have a negative height, which programs read in two ways; its rows run north by the standard, and south with NO in the place of YES",
          "gdalwarp --config GTIFF_HONOUR_NEGATIVE_SCALEY YES");
    }
    double north = tie[4] - (half - tie[1] + (northward ? rows - 1 : 0)) * size[1];
    Lattice lattice =
        new Lattice(
            TiffSystem.of(file, tags, west, north),
            tags.whole(TIFF.TAG_IMAGE_WIDTH, 0),
            rows,
            west,
            north,
            size[0],
            Math.abs(size[1]));
    beside.requireSame(lattice, northward);
    return new GeoTiff(
        file, lattice.checked(file), northward, TiffValues.of(file, tags, beside, size, tie));
  }

  @Override
  public String hash() {
    return values.amended()
        ? Hashes.of(lattice.hash(), values.none(), values.scale(), values.offset())
        : lattice.hash();
  }

  @Override
  public boolean isBytes() {
    return values.isBytes();
  }

  @Override
  public Optional<String> doubt() {
    if (values.idleScale() != 1) {
      return Optional.of(
          file.name()
              + " has a ScaleZ of "
              + values.idleScale()
              + " but no vertical system, so that scale was not applied; if it holds, convert it, as in: "
              + file.line("gdal_translate -ot Float32 -scale 0 1 0 " + values.idleScale()));
    }
    return (values.unitIsStated()
            || lattice.system().isDegrees()
            || lattice.system().metresPerUnit() == 1)
        ? Optional.empty()
        : Optional.of(
            file.name()
                + " has its positions in feet, and no unit for its heights, which were taken as metres; if they are feet too, convert it, as in: "
                + file.line("gdalwarp -t_srs EPSG:4326 -r bilinear")
                + " && gdal_translate -ot Float32 -scale 0 1 0 0.3048 ground.tif metres.tif");
  }

  @Override
  public float[] read(Location location, Window window) throws IOException {
    Window stored =
        northward
            ? new Window(
                window.column(),
                lattice.rows() - window.row() - window.rows(),
                window.columns(),
                window.rows())
            : window;
    float[] cells = decoded(file, location, (in, tags) -> new TiffBlocks(tags).read(in, stored));
    values.toMetres(cells);
    if (!northward) {
      return cells;
    }
    float[] turned = new float[cells.length];
    for (int at = 0; at < cells.length; at += window.columns()) {
      System.arraycopy(cells, at, turned, cells.length - window.columns() - at, window.columns());
    }
    return turned;
  }
}
