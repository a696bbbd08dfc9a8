package io.minpower.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.minpower.job.cli.Call;
import io.minpower.job.files.Storage;
import io.minpower.job.input.raster.Rasters;
import io.minpower.job.memory.Budget;
import io.minpower.job.model.Ground;
import io.minpower.job.model.NetworkData;
import io.minpower.solver.Instance;
import io.minpower.solver.Terrain;
import io.minpower.solver.radio.Diffraction;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Terrain and fits, against the ITU's values, GDAL's, and those of an independent implementation.
 */
class TerrainReferenceTest {
  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  private static Ground ground(String file, double... places) throws IOException {
    return Rasters.of(Storage.local(), Reference.path("terrain/" + file).toString())
        .under(
            NetworkData.points(NetworkData.Shape.EARTH, places, ""),
            Storage.local(),
            Budget.OWN_PROCESS);
  }

  @Test
  void theValidationProfilesOfTheItuAreMet() throws IOException {
    List<Map<String, String>> rows = Reference.rows("terrain/profiles/expected.tsv");
    assertThat(rows).hasSizeGreaterThan(100);
    for (Map<String, String> row : rows) {
      List<String[]> places =
          Files.readAllLines(Reference.path("terrain/profiles/" + row.get("file"))).stream()
              .skip(1)
              .filter(line -> !line.isBlank())
              .map(line -> line.split(","))
              .toList();
      double loss =
          new Diffraction(
                  number(row, "MHz"), number(row, "radius_m"), row.get("polarisation").equals("v"))
              .loss(
                  places.stream()
                      .mapToDouble(place -> 1000 * Double.parseDouble(place[0]))
                      .toArray(),
                  places.stream().mapToDouble(place -> Double.parseDouble(place[1])).toArray(),
                  places.size() - 1,
                  number(row, "antenna_tx_m"),
                  number(row, "antenna_rx_m"));
      assertThat(loss).as("%s", row).isCloseTo(number(row, "Ld50"), within(1e-6));
    }
    assertThat(
            Files.readAllLines(Reference.path("terrain/profiles/flat_low_antennas.tsv")).stream()
                .skip(2))
        .isNotEmpty()
        .allSatisfy(
            line -> {
              double[] row = Stream.of(line.split("\t")).mapToDouble(Double::parseDouble).toArray();
              assertThat(
                      new Diffraction(row[3], Diffraction.USUAL_RADIUS, true)
                          .loss(
                              IntStream.rangeClosed(0, 100)
                                  .mapToDouble(step -> step * row[0] / 100)
                                  .toArray(),
                              new double[101],
                              100,
                              row[1],
                              row[2]))
                  .isCloseTo(row[4], within(1e-6));
            });
  }

  /** The same cells stand in other forms, which have no rows of their own. */
  private static List<String> forms(String file) {
    return file.equals("made/i16_lzw_p2.tif")
        ? List.of(file, "made/i16_bigtiff.tif", "made/i16_bigendian_deflate_p2.tif")
        : List.of(file);
  }

  @Test
  void everyHeightAndEveryLinkIsMet() throws IOException {
    for (Map<String, String> row : Reference.rows("terrain/heights.tsv")) {
      for (String file : forms(row.get("file"))) {
        assertThat(
                ground(file, number(row, "lat"), number(row, "lon"))
                    .height(number(row, "lat"), number(row, "lon")))
            .as("%s %s", file, row)
            .isCloseTo(number(row, "gdal_bilinear_m"), within(0.01));
      }
    }
    for (Map<String, String> row : Reference.rows("terrain/links.tsv")) {
      double[] ends =
          Stream.of("lat1", "lon1", "lat2", "lon2")
              .mapToDouble(column -> number(row, column))
              .toArray();
      for (String file : forms(row.get("file"))) {
        Ground ground = ground(file, ends);
        Terrain terrain =
            Terrain.of(
                Instance.geographic(ends),
                ground::height,
                ground.step(),
                number(row, "antenna1_m"),
                number(row, "antenna2_m"));
        assertThat(terrain.profile(0, 1)).as("%s", row).hasSize((int) number(row, "steps") + 1);
        assertThat(terrain.diffractionDb(0, 1, number(row, "MHz")))
            .as("%s %s", file, row)
            .isCloseTo(number(row, "Ld50"), within(0.01));
      }
    }
    assertThatThrownBy(() -> ground("made/i16_zstd.tif", 42.5, 1.5))
        .hasMessageContainingAll("i16_zstd.tif", "ZSTD", "gdal_translate");
  }

  @ParameterizedTest
  @CsvSource({
    "false, false, 54.653, 2.1501, , 9.573",
    "false, true, 11.037, 3.8158, , 17.252",
    "true, false, 65.807, 1.7000, 0.4071, 8.213",
    "true, true, 54.332, 2.1820, 0.7461, 13.373"
  })
  void theFitsOfBrnoAreMet(
      boolean terrain,
      boolean unheard,
      double reference,
      double kappa,
      Double weight,
      double deviation) {
    Call call =
        Call.of(
                "fit",
                Reference.path("terrain/brno-links.csv"),
                "--nodes",
                Reference.path("terrain/brno-nodes.csv"),
                "--radio",
                "sx1262",
                "--measured-at",
                14,
                "--sensitivity",
                -134,
                "--json",
                "--unheard=" + unheard,
                "--terrain",
                terrain ? Reference.path("terrain/N49E016.hgt") : "none")
            .expect(0);
    assertThat(Double.parseDouble(call.field("reference_loss").get(0)))
        .isCloseTo(reference, within(1e-3));
    assertThat(Double.parseDouble(call.field("kappa").get(0))).isCloseTo(kappa, within(1e-4));
    assertThat(Double.parseDouble(call.field("deviation").get(0)))
        .isCloseTo(deviation, within(1e-3));
    assertThat(Double.parseDouble(call.field("terrain_weight").get(0).replace("null", "0")))
        .isCloseTo(terrain ? weight : 0, within(1e-4));
  }
}
