package io.minpower.job.input.raster;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import io.minpower.job.words.Words;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;

/**
 * The strips or tiles of a TIFF's first image. The library decodes each as an image of its own:
 * asked for a window of the whole, it misplaces tiles, and decodes all that lies above.
 */
final class TiffBlocks {
  private static final int PLAIN = 1;

  /** The compressions that are read, each with the most bytes that one of its own can stand for. */
  private static final Map<Integer, Integer> PACKINGS =
      Map.of(PLAIN, 1, 5, 4096, 8, 1032, 32946, 1032, 32773, 128);

  private static final Map<Integer, String> OTHER_PACKINGS =
      Map.of(50000, "ZSTD", 34887, "LERC", 34925, "LZMA", 50001, "WebP", 7, "JPEG");

  /** A row of a block is held whole. */
  private static final int WIDEST = 1 << 22;

  private static final int HEADER_BYTES = 256;

  private final TiffTags tags;
  private final int packing;
  private final int columns;
  private final int rows;
  private final boolean tiled;
  private final int wide;
  private final int high;
  private final double[] starts;
  private final double[] lengths;

  TiffBlocks(TiffTags tags) {
    this.tags = tags;
    packing = tags.whole(TIFF.TAG_COMPRESSION, PLAIN);
    columns = tags.whole(TIFF.TAG_IMAGE_WIDTH, 0);
    rows = tags.whole(TIFF.TAG_IMAGE_HEIGHT, 0);
    tiled = tags.whole(TIFF.TAG_TILE_WIDTH, 0) > 0;
    wide = tiled ? tags.whole(TIFF.TAG_TILE_WIDTH, 0) : columns;
    high = Math.max(1, tags.whole(tiled ? TIFF.TAG_TILE_HEIGTH : TIFF.TAG_ROWS_PER_STRIP, rows));
    starts = tags.numbers(tiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
    lengths = tags.numbers(tiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
  }

  private int across() {
    return (columns - 1) / wide + 1;
  }

  private long rowBytes() {
    return (long) wide * tags.whole(TIFF.TAG_BITS_PER_SAMPLE, 1) / Byte.SIZE;
  }

  /** Throws unless the file holds them all, in a form that is read. */
  void require(RasterFile file) {
    if (!PACKINGS.containsKey(packing)) {
      throw file.unreadable(
          "its compression, "
              + OTHER_PACKINGS.getOrDefault(packing, "number " + packing)
              + ", is not read here");
    }
    long blocks = across() * ((rows - 1L) / high + 1);
    String claim =
        "its header claims "
            + Words.whole(columns)
            + " by "
            + Words.whole(rows)
            + " heights, which is more than it holds";
    if (starts.length < blocks || lengths.length < blocks) {
      throw file.cut(claim);
    }
    double rowBytes = (double) rowBytes();
    for (int block = 0; block < blocks; block++) {
      if (starts[block] == 0 || lengths[block] == 0) {
        throw file.unreadable("it is sparse, which is not read here");
      }
      if (starts[block] + lengths[block] > file.bytes()
          || lengths[block] * PACKINGS.get(packing)
              < rowBytes * (tiled ? high : Math.min(high, rows - (long) block * high))) {
        throw file.cut(claim);
      }
      if (wide > WIDEST || (packing != PLAIN && lengths[block] > Integer.MAX_VALUE)) {
        throw file.refusal(
            "its strips are too large",
            "gdal_translate -co TILED=YES -co COMPRESS=DEFLATE -co BIGTIFF=YES");
      }
    }
  }

  /** The values of a window, as they are stored. */
  float[] read(SeekingInput file, Raster.Window window) throws IOException {
    Rectangle wanted =
        new Rectangle(window.column(), window.row(), window.columns(), window.rows());
    float[] cells = new float[wanted.width * wanted.height];
    ImageReader reader = new TIFFImageReaderSpi().createReaderInstance();
    try {
      for (int down = wanted.y / high; down <= (wanted.y + wanted.height - 1) / high; down++) {
        for (int along = wanted.x / wide; along <= (wanted.x + wanted.width - 1) / wide; along++) {
          Rectangle part =
              wanted.intersection(
                  new Rectangle(
                      along * wide, down * high, wide, Math.min(high, rows - down * high)));
          Rectangle within =
              new Rectangle(part.x - along * wide, part.y - down * high, part.width, part.height);
          float[] own = read(reader, file, down * across() + along, within);
          for (int row = 0; row < part.height; row++) {
            System.arraycopy(
                own,
                row * part.width,
                cells,
                (part.y - wanted.y + row) * wanted.width + part.x - wanted.x,
                part.width);
          }
        }
      }
    } finally {
      reader.dispose();
    }
    return cells;
  }

  private float[] read(ImageReader reader, SeekingInput file, int block, Rectangle part)
      throws IOException {
    int skipped = packing == PLAIN ? part.y : 0;
    int height = part.y + part.height - skipped;
    long bytes = packing == PLAIN ? height * rowBytes() : (long) lengths[block];
    reader.setInput(
        file.behind(
            header(file.getByteOrder(), height, bytes),
            (long) starts[block] + skipped * rowBytes(),
            bytes,
            height * rowBytes()));
    ImageReadParam region = reader.getDefaultReadParam();
    region.setSourceRegion(new Rectangle(part.x, part.y - skipped, part.width, part.height));
    return reader
        .readRaster(0, region)
        .getSamples(0, 0, part.width, part.height, 0, (float[]) null);
  }

  /** Of an image whose one strip follows it. */
  private byte[] header(ByteOrder order, int height, long bytes) {
    Map<Integer, Integer> entries =
        new TreeMap<>(
            Map.of(
                TIFF.TAG_IMAGE_WIDTH,
                wide,
                TIFF.TAG_IMAGE_HEIGHT,
                height,
                TIFF.TAG_STRIP_OFFSETS,
                HEADER_BYTES,
                TIFF.TAG_STRIP_BYTE_COUNTS,
                (int) Math.min(bytes, Integer.MAX_VALUE)));
    Stream.of(
            TIFF.TAG_BITS_PER_SAMPLE,
            TIFF.TAG_COMPRESSION,
            TIFF.TAG_PHOTOMETRIC_INTERPRETATION,
            TIFF.TAG_FILL_ORDER,
            TIFF.TAG_SAMPLES_PER_PIXEL,
            TIFF.TAG_PREDICTOR,
            TIFF.TAG_SAMPLE_FORMAT)
        .forEach(tag -> entries.put(tag, tags.whole(tag, 1)));
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(order);
    header
        .putShort(
            order.equals(ByteOrder.BIG_ENDIAN)
                ? TIFF.BYTE_ORDER_MARK_BIG_ENDIAN
                : TIFF.BYTE_ORDER_MARK_LITTLE_ENDIAN)
        .putShort((short) TIFF.TIFF_MAGIC)
        .putInt(Long.BYTES)
        .putShort((short) entries.size());
    entries.forEach(
        (tag, value) ->
            header.putShort(tag.shortValue()).putShort(TIFF.TYPE_LONG).putInt(1).putInt(value));
    return header.array();
  }
}
