package io.minpower.job.input.raster;

import io.minpower.job.files.Storage;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The pieces that this process read last, for the next instance on the same ground. They give way
 * when the heap is needed.
 */
final class PieceCache {
  private static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 10;

  private record Key(String hash, String file, Raster.Window window) {
    long bytes() {
      return (long) Float.BYTES * window.columns() * window.rows();
    }
  }

  private static final Map<Key, SoftReference<float[]>> RECENT =
      new LinkedHashMap<>(16, 0.75f, true);

  private PieceCache() {}

  static float[] cells(Rasters rasters, Layer.Piece piece, Storage storage) throws IOException {
    RasterFile file = piece.raster().file();
    Key key = new Key(rasters.hash(), file.name(), piece.window());
    float[] cells = find(key);
    if (cells == null) {
      cells = piece.raster().read(rasters.locate(file, storage), piece.window());
      Extremes.clear(file, cells);
      keep(key, cells);
    }
    return cells;
  }

  private static synchronized float @Nullable [] find(Key key) {
    SoftReference<float[]> known = RECENT.get(key);
    return known == null ? null : known.get();
  }

  private static synchronized void keep(Key key, float[] cells) {
    RECENT.put(key, new SoftReference<>(cells));
    long bytes = RECENT.keySet().stream().mapToLong(Key::bytes).sum();
    for (Iterator<Key> oldest = RECENT.keySet().iterator(); bytes > MOST_BYTES; oldest.remove()) {
      bytes -= oldest.next().bytes();
    }
  }
}
