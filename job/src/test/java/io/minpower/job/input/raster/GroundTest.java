package io.minpower.job.input.raster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.minpower.job.files.Storage;
import io.minpower.job.memory.Budget;
import io.minpower.job.model.Ground;
import io.minpower.job.model.NetworkData;
import io.minpower.job.words.BadInput;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.IntBinaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GroundTest {
  private static final Offset<Double> MILLIMETRE = within(1e-3);
  private static final IntBinaryOperator SLOPE = (column, row) -> 100 + column + 2 * row;

  @TempDir Path folder;

  private Ground ground(Path path, NetworkData.Shape shape, double... places) throws IOException {
    return Rasters.of(Storage.local(), path.toString())
        .under(NetworkData.points(shape, places, ""), Storage.local(), Budget.OWN_PROCESS);
  }

  private Ground earth(Path path, double... places) throws IOException {
    return ground(path, NetworkData.Shape.EARTH, places);
  }

  private double height(Path path, double latitude, double longitude) throws IOException {
    return earth(path, latitude, longitude).height(latitude, longitude);
  }

  private Path write(String name, byte[] bytes) throws IOException {
    if (name.endsWith(".zip")) {
      try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
        zip.putNextEntry(new ZipEntry("tile.hgt"));
        zip.write(bytes);
      }
    } else {
      Files.write(folder.resolve(name), name.endsWith(".gz") ? MadeRasters.gzipped(bytes) : bytes);
    }
    return folder.resolve(name);
  }

  private Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  private static MadeRasters.Tiff tiff(int code, double west, double north, double cell)
      throws IOException {
    return new MadeRasters.Tiff(code, west, north, cell, 40, 30, SLOPE);
  }

  @Test
  void tilesOfAllPackingsJoinInTheSouthAndTheWestAndOnlyThoseAskedForAreRead() throws IOException {
    write("S33W071.hgt", MadeRasters.hgt(1201, SLOPE));
    write(
        "s33w070.SRTMGL3.hgt.zip",
        MadeRasters.hgt(1201, (column, row) -> SLOPE.applyAsInt(column + 1200, row)));
    write(
        "S34W071.hgt.gz",
        MadeRasters.hgt(1201, (column, row) -> SLOPE.applyAsInt(column, row + 1200)));
    write("notes.txt", "no raster");
    Ground ground = earth(folder, -32.65, -70.01, -33.4, -69.5);
    assertThat(ground.heldBytes()).isZero();
    assertThat(ground.height(-32.65, -70.01))
        .isCloseTo(100 + 0.99 * 1200 + 0.65 * 2400, MILLIMETRE);
    assertThat(ground.heldBytes()).isEqualTo(ground.bytes() / 3).isEqualTo(4 * 1201 * 1201);
    for (double step = -2e-3; step < 2e-3; step += 1.7e-4) {
      assertThat(ground.height(-32.5, -70 + step)).isCloseTo(2500 + 1200 * step, MILLIMETRE);
      assertThat(ground.height(-33 + step, -70.5)).isCloseTo(3100 - 2400 * step, MILLIMETRE);
    }
    assertThat(ground.hasLacked()).isFalse();
    assertThat(ground.height(-33.4, -69.5)).isNaN();
    assertThat(ground.missingTile(-33.4, -69.5)).hasValue("S34W070");
    assertThat(ground.step()).isEqualTo(30);
    assertThat(height(folder.resolve("*w07{0,1}*.zip"), -32.5, -70.5)).isNaN();
  }

  @Test
  void aFineTileIsReadInPartsAndWinsOverACoarseOne() throws IOException {
    write("N01E001.hgt", MadeRasters.hgt(3601, (column, row) -> column + row));
    write(
        "world.tif", new MadeRasters.Tiff(4326, -180, 90, 1, 360, 180, (column, row) -> 7).bytes());
    Ground ground = earth(folder, 1.5, 1.5, 0.5, 1.2);
    assertThat(ground.height(2 - 1200.5 / 3600, 1 + 2401.25 / 3600)).isCloseTo(3601.75, MILLIMETRE);
    assertThat(ground.heldBytes()).isLessThan(2L * 3601 * 3601);
    assertThat(ground.height(0.5, 1.2)).isEqualTo(7);
  }

  @Test
  void aHeightIsOfTheKnownCellsAcrossFilesAndTheDateLine() throws IOException {
    write("west.tif", tiff(4326, 179.6, -16, 0.01).bytes());
    write(
        "east.tif",
        new MadeRasters.Tiff(
                4326,
                -180,
                -16,
                0.01,
                40,
                30,
                (column, row) ->
                    (column >= 10 && column < 13) ? 0 : SLOPE.applyAsInt(column + 40, row))
            .text(42113, "0")
            .bytes());
    Ground ground = earth(folder, -16.1, 179.9, -16.1, -179.8);
    assertThat(ground.height(-16.105, 179.998)).isCloseTo(159.3, MILLIMETRE);
    assertThat(ground.height(-16.105, -179.998)).isCloseTo(159.7, MILLIMETRE);
    assertThat(ground.height(-16.105, -179.897)).as("beside a void").isCloseTo(169, MILLIMETRE);
    assertThat(ground.height(-16.105, -179.885)).isNaN();
    assertThat(ground.missingTile(-16.105, -179.885)).isEmpty();
    assertThat(height(write("over.tif", tiff(4326, 179.8, -16, 0.01).bytes()), -16.105, -179.895))
        .isCloseTo(150, MILLIMETRE);
  }

  @Test
  void aLargeImageAndALargeGridAreReadInWindows() throws IOException {
    IntBinaryOperator rough = (column, row) -> (column * 7 + row * 13) % 501;
    write("big.tif", new MadeRasters.Tiff(32633, 0, 1100, 1, 1300, 1100, rough).bytes());
    write("tiled.tif", new MadeRasters.Tiff(32633, 0, 1100, 1, 1300, 1100, rough, 240).bytes());
    write("big.asc", MadeRasters.asc("xllcorner 0\nyllcorner 0\ncellsize 1", 1300, 1100, rough));
    for (String name : List.of("big.tif", "tiled.tif", "big.asc")) {
      Ground ground = ground(folder.resolve(name), NetworkData.Shape.PLANE, 5, 5, 1200, 1000);
      assertThat(ground.height(1250.5, 10.5)).isEqualTo(rough.applyAsInt(1250, 1089));
      assertThat(ground.heldBytes()).isEqualTo(4 * 276 * 76);
      assertThat(ground.height(1024, 76))
          .isEqualTo(
              (rough.applyAsInt(1023, 1023)
                      + rough.applyAsInt(1024, 1023)
                      + rough.applyAsInt(1023, 1024)
                      + rough.applyAsInt(1024, 1024))
                  / 4.0);
      assertThat(ground.step()).isEqualTo(1);
    }
  }

  @Test
  void theTagsSayWhereACellLiesAndWhatItsValueIs() throws IOException {
    Map<MadeRasters.Tiff, Double> heights =
        Map.of(
            tiff(4326, 8, 47, 0.01),
            128.5,
            tiff(4269, 8, 47, 0.01).key(1025, 2),
            130.0,
            tiff(4326, 8, 47, 0.01).key(4099, 9002),
            128.5 * 0.3048,
            tiff(4326, 8, 47, 0.01).key(4096, 6360),
            128.5 * 1200 / 3937,
            tiff(4326, 8, 47, 0.01)
                .text(
                    42112,
                    "<Item role=\"offset\">5</Item><Item role=\"scale\">0.1</Item><Item role=\"unittype\">ft</Item>"),
            17.85 * 0.3048);
    for (Map.Entry<MadeRasters.Tiff, Double> each : heights.entrySet()) {
      assertThat(height(write("a.tif", each.getKey().bytes()), 46.9, 8.1))
          .isCloseTo(each.getValue(), MILLIMETRE);
    }
    assertThat(
            Rasters.of(
                    Storage.local(), write("feet.tif", tiff(2263, 1e6, 2e5, 10).bytes()).toString())
                .doubt())
        .get()
        .asString()
        .contains("taken as metres");
  }

  /**
   * The central meridian of zone 19 meets the equator at x = 500,000 and, in the south, y =
   * 10,000,000.
   */
  @Test
  void projectedRastersServeLatitudesAndLongitudes() throws IOException {
    assertThat(height(write("utm.tif", tiff(32719, 499_900, 10_000_100, 10).bytes()), 0, -69))
        .isCloseTo(128.5, MILLIMETRE);
    Path grid =
        write(
            "utm.asc",
            MadeRasters.asc(
                "xllcenter 499900\nyllcenter 9999810\ncellsize 10\nNODATA_value -9999",
                40,
                30,
                SLOPE));
    assertThatThrownBy(() -> height(grid, 0, -69)).hasMessageContaining("gdalwarp -s_srs");
    write(
        "utm.prj",
        """
        PROJCS["WGS_1984_UTM_Zone_19S",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],
        UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",10000000.0],
        PARAMETER["Central_Meridian",-69.0],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]],
        VERTCS["h",UNIT["Foot",0.3048]]""");
    assertThat(height(grid, 0, -69)).isCloseTo(130 * 0.3048, MILLIMETRE);
    assertThat(height(grid, -0.0005, -68.999))
        .isCloseTo(
            (height(folder.resolve("utm.tif"), -0.0005, -68.999) + 1.5) * 0.3048, MILLIMETRE);
    assertThat(ground(grid, NetworkData.Shape.PLANE, 500_000, 1e7).height(500_000, 1e7))
        .isCloseTo(130 * 0.3048, MILLIMETRE);
  }

  @Test
  void theTableOfAProjectionIsRightToAMillimetre() {
    SplittableRandom random = new SplittableRandom(1);
    // So far north, a metre of the last is a third of one on the ground.
    for (int code : new int[] {32633, 3035, 3857}) {
      MapSystem system = MapSystem.ofCode(code, 0, 0).orElseThrow();
      ProjectionTable table = new ProjectionTable(system, new Extent(68, 69, 16, 17));
      for (int draw = 0; draw < 100; draw++) {
        double latitude = random.nextDouble(68, 69.2);
        double longitude = random.nextDouble(16, 17);
        double[] exact = system.projection().apply(latitude, longitude);
        assertThat(table.at(latitude, longitude, (x, y) -> Math.hypot(x - exact[0], y - exact[1])))
            .isLessThan(code == 3857 ? 1e-2 : 1e-3);
      }
    }
  }

  @Test
  void whatCannotBeReadIsRefusedByNameWithTheLineThatConvertsIt() throws IOException {
    byte[] tile = MadeRasters.hgt(1201, SLOPE);
    byte[] zip = Files.readAllBytes(write("N46E008.hgt.zip", tile));
    byte[] gzip = Files.readAllBytes(write("N46E008.hgt.gz", tile));
    String grid = MadeRasters.asc("xllcorner 8\nyllcorner 46.7\ncellsize 0.01", 40, 30, SLOPE);
    Map<Path, String> causes = new LinkedHashMap<>();
    causes.put(write("zstd.tif", tiff(4326, 8, 47, 0.01).tag(259, 50000).bytes()), "ZSTD");
    causes.put(write("own.tif", tiff(32767, 8, 47, 0.01).bytes()), "gdalwarp");
    causes.put(write("code.tif", tiff(29, 8, 47, 0.01).bytes()), "EPSG:29,");
    causes.put(write("datum.tif", tiff(4230, 8, 47, 0.01).bytes()), "EPSG:4230,");
    causes.put(write("metres.tif", tiff(4326, 8e5, 47e5, 30).bytes()), "beyond the Earth");
    causes.put(
        write("wide.tif", tiff(4326, 8, 47, 1e-8).tag(256, 2_000_000_000).bytes()),
        "more than it holds");
    causes.put(
        write("high.tif", tiff(4326, 8, 47, 0.01).tag(257, 31).bytes()), "more than it holds");
    causes.put(write("short.tif", tiff(4326, 8, 47, 0.01).tag(256, 41).bytes()), "cut or damaged");
    causes.put(write("rgb.tif", tiff(4326, 8, 47, 0.01).tag(277, 3).bytes()), "-b 1");
    causes.put(
        write("cut it's.tif", Arrays.copyOf(tiff(4326, 8, 47, 0.01).bytes(), 900)),
        "it'\\''s.tif' ground.tif");
    causes.put(write("N46E008.hgt", Arrays.copyOf(tile, 2_000_000)), "1201 or 3601");
    causes.put(
        Files.write(folder.resolve("N46E008.hgt.zip"), Arrays.copyOf(zip, zip.length / 2)),
        "/vsizip/");
    gzip[gzip.length - 6]++;
    causes.put(Files.write(folder.resolve("N46E008.hgt.gz"), gzip), "/vsigzip/");
    causes.put(
        write("claims.asc", grid.replace("nrows 30", "nrows 3000").replace("0.01", "0.001")),
        "claims 120,000 heights");
    causes.put(write("cut.asc", grid.substring(0, grid.length() - 8)), "it holds 1,198");
    causes.put(write("word.asc", grid.replace("\n104 ", "\nx ")), "line 8: 'x' is no number");
    causes.put(write("heights.img", "EHFA"), "it is no SRTM");
    causes.forEach(
        (file, cause) ->
            assertThatThrownBy(() -> height(file, 46.9, 8.1), "%s", file)
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll(file.toString(), cause, "gdal"));
    assertThatThrownBy(() -> height(write("alps.hgt", tile), 46.9, 8.1))
        .hasMessageContaining("such as N42E001.hgt");
  }

  @Test
  void cellsOfAnAbsurdSizeAreRefusedByName() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String cells :
        List.of("cellsize 1e-12", "dx 0.01\ndy 1e-12", "dx 1e-12\ndy 0.01", "dx 30\ndy 1e12")) {
      files.add(
          write(
              files.size() + ".asc",
              MadeRasters.asc("xllcorner 8\nyllcorner 46.7\n" + cells, 40, 30, SLOPE)));
    }
    files.add(write("degrees.tif", tiff(4326, 8, 47, 1e-12).bytes()));
    files.add(write("metres.tif", tiff(32633, 5e5, 5e6, 1e-5).bytes()));
    files.add(write("huge.tif", tiff(32633, 5e5, 5e6, 1e300).bytes()));
    files.add(write("one.tif", new MadeRasters.Tiff(4326, -180, 90, 180, 1, 1, SLOPE).bytes()));
    for (Path file : files) {
      assertThatThrownBy(() -> Rasters.of(Storage.local(), file.toString()), "%s", file)
          .isInstanceOf(BadInput.class)
          .hasMessageContainingAll(file.toString(), "only cells from 1 cm to 1,000 km");
    }
    Path fine = write("fine.tif", tiff(32633, 0, 1, 0.01).bytes());
    assertThat(ground(fine, NetworkData.Shape.PLANE, 0.1, 0.9).step()).isEqualTo(0.01);
  }

  @Test
  void aFileCutAnywhereIsRefusedInOurOwnWordsOrLacksNothingThatCounts() throws IOException {
    String scale = "<Item role=\"scale\">0.1</Item>";
    byte[] tiff = new MadeRasters.Tiff(4326, 8, 47, 0.1, 4, 3, SLOPE).text(42112, scale).bytes();
    // As GDAL writes it, with the last tag's text behind the list of tags.
    byte[] textLast =
        ByteBuffer.allocate(tiff.length + scale.length() + 1)
            .put(tiff)
            .put(scale.getBytes(UTF_8))
            .putInt(tiff.length - 8, tiff.length)
            .array();
    byte[] tile = MadeRasters.hgt(1201, (column, row) -> 7);
    List<Path> files =
        List.of(
            write("a.tif", tiff),
            write("b.tif", textLast),
            write("N46E008.hgt.zip", tile),
            write("N46E008.hgt.gz", tile));
    Set<String> causes = new TreeSet<>();
    for (Path file : files) {
      byte[] whole = Files.readAllBytes(file);
      double height = height(file, 46.9, 8.1);
      for (int length = 4; length < whole.length; length += length < 600 ? 1 : 211) {
        Files.write(file, Arrays.copyOf(whole, length));
        try {
          if (height(file, 46.9, 8.1) != height) {
            causes.add("a wrong height");
          }
        } catch (BadInput e) {
          causes.add(e.getMessage().replace(file + ": the file is cut or damaged: ", ""));
        }
      }
    }
    assertThat(causes.stream().map(cause -> cause.split(";", -1)[0]).distinct())
        .isSubsetOf(
            "a part of it is missing or cannot be decoded",
            "it does not hold 1201 or 3601 rows of as many heights",
            "the archive holds no .hgt file");
  }

  @Test
  void veryLargeRastersAreKnownByTheirContentToo() throws IOException {
    for (int east = 10; east < 22; east++) {
      try (RandomAccessFile tile =
          new RandomAccessFile(folder.resolve("N10E0" + east + ".hgt").toFile(), "rw")) {
        tile.setLength(2 * 3601 * 3601);
      }
    }
    Path one = folder.resolve("N10E010.hgt");
    String all = Rasters.of(Storage.local(), folder.toString()).hash();
    FileTime before = Files.getLastModifiedTime(one);
    Files.setLastModifiedTime(one, FileTime.fromMillis(0));
    assertThat(Rasters.of(Storage.local(), folder.toString()).hash()).isEqualTo(all);
    try (RandomAccessFile tile = new RandomAccessFile(one.toFile(), "rw")) {
      tile.seek(9_000_001);
      tile.write(1);
    }
    Files.setLastModifiedTime(one, before);
    assertThat(Rasters.of(Storage.local(), folder.toString()).hash()).isNotEqualTo(all);
  }
}
