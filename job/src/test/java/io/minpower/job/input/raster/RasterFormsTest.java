package io.minpower.job.input.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.minpower.job.files.Storage;
import io.minpower.job.memory.Budget;
import io.minpower.job.model.Ground;
import io.minpower.job.model.NetworkData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a raster's file says of its values and its place is applied, or refused. */
class RasterFormsTest {
  private static final Offset<Double> MILLIMETRE = within(1e-3);
  private static final IntBinaryOperator SLOPE = (column, row) -> 100 + column + 2 * row;

  @TempDir Path folder;

  private static MadeRasters.Tiff tiff(IntBinaryOperator height) throws IOException {
    return new MadeRasters.Tiff(4326, 8, 47, 0.01, 40, 30, height);
  }

  private Path write(String name, MadeRasters.Tiff tiff) throws IOException {
    return Files.write(folder.resolve(name), tiff.bytes());
  }

  private static Rasters rasters(Path path) throws IOException {
    return Rasters.of(Storage.local(), path.toString());
  }

  private static Ground ground(Path path, NetworkData.Shape shape, double... place)
      throws IOException {
    return rasters(path)
        .under(NetworkData.points(shape, place, ""), Storage.local(), Budget.OWN_PROCESS);
  }

  private static double height(Path path, double latitude, double longitude) throws IOException {
    return ground(path, NetworkData.Shape.EARTH, latitude, longitude).height(latitude, longitude);
  }

  private static double height(Path path) throws IOException {
    return height(path, 46.9, 8.1);
  }

  private Path zip(String name, String... entries) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      for (String entry : entries) {
        zip.putNextEntry(new ZipEntry(entry));
        zip.write(MadeRasters.hgt(1201, (column, row) -> 7));
      }
    }
    return folder.resolve(name);
  }

  @Test
  void scaleZCountsWithAVerticalSystemAndIsADoubtWithout() throws IOException {
    MadeRasters.Tiff scaled = tiff(SLOPE).reals(33550, 0.01, 0.01, 0.1);
    assertThat(rasters(write("a.tif", scaled)).doubt()).get().asString().contains("ScaleZ of 0.1");
    assertThat(height(write("b.tif", scaled.key(4096, 3855)))).isCloseTo(12.85, MILLIMETRE);
    assertThat(rasters(folder.resolve("b.tif")).doubt()).isEmpty();
    assertThat(height(write("c.tif", tiff(SLOPE).key(4096, 8052))))
        .isCloseTo(128.5 * 1200 / 3937, MILLIMETRE);
  }

  @Test
  void aSidecarCountsAndChangesTheHashOnlyIfItChangesTheHeights() throws IOException {
    Path grid =
        Files.writeString(
            folder.resolve("a.asc"),
            MadeRasters.asc("xllcorner 8\nyllcorner 46.7\ncellsize 0.01", 40, 30, SLOPE));
    for (Path file : List.of(write("a.tif", tiff(SLOPE)), grid)) {
      String plain = rasters(file).hash();
      Path beside = Path.of(file + ".aux.xml");
      Files.writeString(
          beside,
          "<PAMDataset><GeoTransform>8, 0.01, 0, 47, 0, -0.01</GeoTransform><MDI key=\"STATISTICS_MEAN\">3</MDI></PAMDataset>");
      assertThat(rasters(file).hash()).isEqualTo(plain);
      Files.writeString(
          beside,
          "<PAMDataset><!-- <Scale>2</Scale> --><PAMRasterBand><Offset>5</Offset><Scale>0.1</Scale><UnitType>ft</UnitType></PAMRasterBand></PAMDataset>");
      assertThat(height(file)).isCloseTo(17.85 * 0.3048, MILLIMETRE);
      assertThat(rasters(file).hash()).isNotEqualTo(plain);
      Files.writeString(
          beside,
          "<PAMDataset><NoDataValue le_hex_equiv=\"0\">1.27E+02</NoDataValue></PAMDataset>");
      assertThat(height(file)).isCloseTo(129, MILLIMETRE);
      Files.writeString(
          beside, "<PAMDataset><GeoTransform>9, 0.01, 0, 47, 0, -0.01</GeoTransform></PAMDataset>");
      assertThatThrownBy(() -> height(file)).hasMessageContaining("places it elsewhere");
      Files.writeString(beside, "<PAMDataset><Scale>0.1");
      assertThatThrownBy(() -> height(file)).hasMessageContainingAll(".aux.xml", "truncated");
      Files.delete(beside);
      Files.writeString(Path.of(file + ".msk"), "");
      assertThatThrownBy(() -> height(file)).hasMessageContainingAll("a mask", "-dstnodata");
    }
  }

  @Test
  void rowsMayRunNorthwardOverSeveralWindows() throws IOException {
    Path file =
        write(
            "a.tif",
            new MadeRasters.Tiff(4326, 0, 0, 1, 4, 1100, SLOPE)
                .reals(34264, 0.001, 0, 0, 8, 0, 0.001, 0, 46, 0, 0, 0, 0, 0, 0, 0, 1));
    assertThat(height(file, 46.0105, 8.0015)).isCloseTo(121, MILLIMETRE);
    assertThat(height(file, 47.0905, 8.0025)).isCloseTo(2282, MILLIMETRE);
  }

  @Test
  void aProjectionMayBeGivenByItsParameters() throws IOException {
    MadeRasters.Tiff own =
        new MadeRasters.Tiff(32767, 4_320_000, 3_211_000, 100, 40, 30, SLOPE)
            .key(3075, 10)
            .key(3076, 9001)
            .key(2056, 7019)
            .real(3082, 4_321_000)
            .real(3083, 3_210_000)
            .real(3088, 10)
            .real(3089, 52);
    assertThat(height(write("a.tif", own), 52, 10)).isCloseTo(128.5, MILLIMETRE);
    Path other = write("b.tif", own.key(2048, 4230));
    assertThatThrownBy(() -> height(other, 52, 10)).hasMessageContainingAll("datum", "gdalwarp");
    MadeRasters.Tiff zone =
        new MadeRasters.Tiff(32767, 499_900, 10_000_100, 10, 40, 30, SLOPE)
            .key(3074, 16119)
            .key(3076, 9001)
            .key(2048, 4326);
    assertThat(height(write("c.tif", zone), 0, -69)).isCloseTo(128.5, MILLIMETRE);
  }

  @Test
  void aSystemThatWouldMisplaceLatitudesIsRefusedButServesXAndY() throws IOException {
    for (Map.Entry<Integer, String> each :
        Map.of(
                26710, "NAD27", 2000, "datum", 5880, "poly", 3388, "merc", 31282, "30 m", 5513,
                "30 m")
            .entrySet()) {
      Path file = write("a.tif", new MadeRasters.Tiff(each.getKey(), 0, 300, 10, 40, 30, SLOPE));
      assertThatThrownBy(() -> height(file)).hasMessageContainingAll(each.getValue(), "gdalwarp");
      assertThat(ground(file, NetworkData.Shape.PLANE, 100, 200).height(100, 200))
          .isCloseTo(128.5, MILLIMETRE);
    }
    Path degrees = write("b.tif", new MadeRasters.Tiff(4267, -122, 41, 0.01, 40, 30, SLOPE));
    assertThatThrownBy(() -> rasters(degrees)).hasMessageContaining("datum");
  }

  @Test
  void valuesThatNoGroundHasAreNamedAndMarksOfVoidsAreNot() throws IOException {
    Path high = write("a.tif", tiff((column, row) -> 11_000 + column));
    assertThatThrownBy(() -> height(high)).hasMessageContaining("not metres");
    Path wrapped = write("b.tif", tiff((column, row) -> column - 10).tag(339, 1));
    assertThatThrownBy(() -> height(wrapped)).hasMessageContainingAll("65,526", "unsigned");
    assertThat(height(write("c.tif", tiff((column, row) -> column < 20 ? -1 : 5).tag(339, 1))))
        .isNaN();
    assertThat(height(write("d.tif", tiff((column, row) -> column < 20 ? 20_000 : 5)))).isNaN();
  }

  @Test
  void tilesAreReadUnderOtherNamesAndWidthsAndSeveralInAZipAreRefused() throws IOException {
    assertThat(height(zip("NASADEM_HGT_n46e008.zip", "n46e008.num", "n46e008.hgt"))).isEqualTo(7);
    for (String name : List.of("L32.zip", "N46E008.zip")) {
      Path several = zip(name, "L32/N46E007.hgt", "L32/N46E008.hgt");
      assertThatThrownBy(() -> height(several)).hasMessageContaining("unzip ");
    }
    ByteBuffer narrow = ByteBuffer.allocate(2 * 1801 * 3601);
    IntStream.range(0, 1801 * 3601)
        .forEach(cell -> narrow.putShort((short) (cell % 1801 + cell / 1801)));
    assertThat(height(Files.write(folder.resolve("N60E008.hgt"), narrow.array()), 60.75, 8.75))
        .isCloseTo(1350 + 900, MILLIMETRE);
    Path grid =
        Files.writeString(
            folder.resolve("a.asc"),
            "ncols 2\nnrows 1\nxllcorner 8\nyllcorner 46\ncellsize 0.01\nNODATA_value null\nnull 4\n");
    assertThat(height(grid, 46.005, 8.01)).isCloseTo(4, MILLIMETRE);
  }

  @Test
  void theMasksOfADownloadArePassedOver() throws IOException {
    write("Copernicus_N46_00_E008_00_ACM.tif", tiff((column, row) -> 1));
    assertThatThrownBy(() -> height(folder)).hasMessageContaining("masks or previews");
    write("Copernicus_N46_00_E008_00_DEM_QL.tif", tiff(SLOPE).tag(277, 3));
    write("Copernicus_N46_00_E008_00_DEM.tif", tiff(SLOPE));
    assertThat(height(folder)).isCloseTo(128.5, MILLIMETRE);
  }
}
