package io.minpower.job.input.raster;

import static java.util.Objects.requireNonNull;

import io.minpower.job.files.Hashes;
import io.minpower.job.files.Listing;
import io.minpower.job.files.Location;
import io.minpower.job.files.Requests;
import io.minpower.job.files.Seal;
import io.minpower.job.files.Storage;
import io.minpower.job.memory.Budget;
import io.minpower.job.model.Elevation;
import io.minpower.job.model.Ground;
import io.minpower.job.model.NetworkData;
import io.minpower.job.words.BadInput;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rasters that a file, a folder or a glob stands for. It holds their headers, and no heights.
 */
public final class Rasters implements Elevation {
  private static final long serialVersionUID = 1;

  private static final int START = 64;
  private static final String ARCHIVE =
      "a zip archive is read only if it holds one .hgt tile and is named after it";
  private static final Pattern BY_CONTENT = Pattern.compile("(?i).*\\.(tiff?|asc)");

  /**
   * The masks, errors, counts and previews that come with the heights of Copernicus, TanDEM-X,
   * ASTER and ALOS.
   */
  private static final Pattern COMPANION =
      Pattern.compile(
          "(?i).*[NS]\\d\\d.*[EW]\\d{3}.*_(EDM|FLM|WBM|HEM|ACM|AMP|AM2|COM|COV|LSM|WAM|QL(_\\w+)?|NUM|MSK|STK)\\.tiff?");

  private final ArrayList<Raster> rasters;
  private final HashMap<String, Seal> seals = new HashMap<>();
  private final String hash;
  private transient @Nullable List<Layer> layers;

  private Rasters(List<Raster> rasters, List<Seal> seals) {
    this.rasters = new ArrayList<>(rasters);
    for (int place = 0; place < seals.size(); place++) {
      this.seals.put(rasters.get(place).file().name(), seals.get(place));
    }
    hash =
        Hashes.of(
            Stream.concat(seals.stream().map(Seal::hash), rasters.stream().map(Raster::hash))
                .toArray());
  }

  /**
   * A folder's other files are passed over. Throws {@link BadInput}, which names the file at fault.
   */
  public static Rasters of(Storage storage, String path) throws IOException {
    List<Listing.Found> all;
    try {
      all = Listing.everything(storage, path);
    } catch (FileNotFoundException e) {
      throw new BadInput(path + ": no such file, and no raster matches it");
    }
    List<Listing.Found> files =
        all.stream()
            .filter(
                file ->
                    file.named()
                        || SrtmTile.isNamed(file.location().fileName())
                        || (BY_CONTENT.matcher(file.location().fileName()).matches()
                            && !isCompanion(file)))
            .sorted(Comparator.comparing(file -> file.location().name()))
            .toList();
    if (files.isEmpty()) {
      Listing.Found largest = Collections.max(all, Comparator.comparingLong(Listing.Found::bytes));
      RasterFile file = new RasterFile(largest.location().name(), 0);
      if (all.stream().anyMatch(Rasters::isCompanion)) {
        throw new BadInput(
            path
                + ": its rasters are by their names masks or previews, and no heights; give the DEM that they came with");
      }
      if (file.name().toLowerCase(Locale.ROOT).endsWith(".zip")) {
        throw file.archive(ARCHIVE);
      }
      throw file.unreadable(
          "neither it nor any other file of " + path + " is named .hgt, .tif or .asc");
    }
    try (Requests requests = new Requests()) {
      // A faulty header is told of before all the files are read for their hashes.
      requests.forEach(files, file -> header(file.location(), file.bytes()));
      List<Seal> seals = requests.map(files, file -> new Seal(file.location()));
      return new Rasters(
          requests.map(
              IntStream.range(0, files.size()).boxed().toList(),
              place ->
                  header(
                      files.get(place).location().sealed(seals.get(place)),
                      seals.get(place).bytes())),
          seals);
    } catch (IOException e) {
      if (e.getCause() != null && e.getCause().getCause() instanceof BadInput fault) {
        throw fault;
      }
      throw e;
    }
  }

  private static boolean isCompanion(Listing.Found file) {
    return COMPANION.matcher(file.location().fileName()).matches();
  }

  private static Raster header(Location location, long bytes) throws IOException {
    RasterFile file = new RasterFile(location.name(), bytes);
    if (SrtmTile.isNamed(location.fileName())) {
      return SrtmTile.of(file, location);
    }
    String start = new String(location.read(START), StandardCharsets.ISO_8859_1);
    if (GeoTiff.startsWith(start)) {
      return GeoTiff.of(file, location);
    }
    if (AsciiGrid.startsWith(start)) {
      return new AsciiGrid(file, location);
    }
    if (start.startsWith("PK\3\4")) {
      throw file.archive(ARCHIVE);
    }
    throw file.unreadable("it is no SRTM .hgt, GeoTIFF or Esri ASCII grid");
  }

  /** What is read there is what was hashed. */
  Location locate(RasterFile file, Storage storage) throws IOException {
    return storage.at(file.name()).sealed(requireNonNull(seals.get(file.name())));
  }

  @Override
  public String hash() {
    return hash;
  }

  /** The names of their locations. */
  @Override
  public List<String> files() {
    return rasters.stream().map(raster -> raster.file().name()).toList();
  }

  /** What their user should know. */
  @Override
  public Optional<String> doubt() {
    return rasters.stream().flatMap(raster -> raster.doubt().stream()).findFirst();
  }

  /** The finest first. */
  synchronized List<Layer> layers() {
    layers = layers == null ? Layer.of(rasters) : layers;
    return layers;
  }

  @Override
  public Ground under(NetworkData network, Storage storage, Budget budget) {
    return new RasterGround(this, storage, budget, network);
  }
}
