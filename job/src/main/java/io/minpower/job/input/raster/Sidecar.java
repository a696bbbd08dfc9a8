package io.minpower.job.input.raster;

import io.minpower.job.files.Location;
import io.minpower.job.input.text.Text;
import io.minpower.job.input.text.Xml;
import io.minpower.job.memory.Reservation;
import io.minpower.job.words.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What GDAL keeps beside a raster, in an .aux.xml. It overrides the raster's own header. */
final class Sidecar {

  private static final Set<String> NAMES =
      Set.of("SRS", "GeoTransform", "NoDataValue", "UnitType", "Scale", "Offset");

  /** In cells, by which two placings may differ. */
  private static final double NEAR = 0.05;

  private final RasterFile file;

  /** The text of the first element of each name. */
  private final Map<String, String> words = new HashMap<>();

  /** Throws {@link BadInput} if a mask lies beside the raster. */
  Sidecar(RasterFile file, Location raster) throws IOException {
    this.file = file;
    Location folder = raster.parent().orElseThrow();
    if (folder.child(raster.fileName() + ".msk").exists()) {
      throw file.masked();
    }
    Location notes = folder.child(raster.fileName() + ".aux.xml");
    if (notes.exists()) {
      try (InputStream in = notes.open()) {
        for (Xml xml = new Xml(new Text(in, null, Reservation.apart())); xml.next(1); ) {
          if (NAMES.contains(xml.name())) {
            words.putIfAbsent(xml.name(), xml.content());
          }
        }
      } catch (BadInput e) {
        throw fault(e.getMessage());
      }
    }
  }

  private BadInput fault(@Nullable String cause) {
    return new BadInput(file.name() + ".aux.xml: " + cause + "; mend or remove that file");
  }

  Optional<String> word(String name) {
    return Optional.ofNullable(words.get(name)).filter(word -> !word.isEmpty());
  }

  Optional<Double> number(String name) {
    return word(name).map(this::parsed);
  }

  private double parsed(String word) {
    try {
      return word.matches("(?i)[-+]?(nan|inf.*)") ? Double.NaN : Double.parseDouble(word);
    } catch (NumberFormatException e) {
      throw fault(BadInput.quote(word) + " is no number");
    }
  }

  /** Throws {@link BadInput} if it puts the raster elsewhere than its header does. */
  void requireSame(Lattice lattice, boolean northward) {
    double top = lattice.north() + lattice.height() / 2;
    double[] own = {
      lattice.west() - lattice.width() / 2,
      lattice.width(),
      0,
      northward ? top - lattice.rows() * lattice.height() : top,
      0,
      northward ? lattice.height() : -lattice.height()
    };
    double[] told =
        word("GeoTransform")
            .map(list -> Stream.of(list.split(",", -1)).mapToDouble(this::parsed).toArray())
            .orElse(own);
    boolean moved =
        told.length != own.length
            || IntStream.range(0, own.length)
                .anyMatch(
                    at ->
                        Math.abs(told[at] - own[at])
                                * (at % 3 == 0 ? 1 : Math.max(lattice.columns(), lattice.rows()))
                            > NEAR * lattice.height());
    boolean other =
        word("SRS")
            .flatMap(srs -> new PrjFile(srs).system(lattice.west(), lattice.north()))
            .filter(system -> system.differs(lattice.system(), lattice.west(), lattice.north()))
            .isPresent();
    if (moved || other) {
      throw file.unplaced("its .aux.xml places it elsewhere than its own header does");
    }
  }
}
