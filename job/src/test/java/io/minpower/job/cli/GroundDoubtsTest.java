package io.minpower.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.input.raster.MadeRasters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Ground that cannot be, and rasters that disagree, through the commands. */
class GroundDoubtsTest extends Workspace {
  private static final IntBinaryOperator RIDGE =
      (column, row) -> 300 + Math.max(0, 40 - 4 * Math.abs(column - 40));

  private Path raster(String name, double west, double north, IntBinaryOperator height)
      throws IOException {
    Files.createDirectories(root.resolve("ground"));
    return Files.write(
        root.resolve("ground/" + name),
        new MadeRasters.Tiff(4326, west, north, 0.001, 80, 12, height).bytes());
  }

  private Path raster(String name, IntBinaryOperator height) throws IOException {
    return raster(name, 8, 47, height);
  }

  private Call over(double west, double east, double latitude, String... more) throws IOException {
    Path nodes =
        write(
            "nodes.csv",
            "id,lat,lon,height\na,"
                + latitude
                + ","
                + west
                + ",10\nb,"
                + latitude
                + ","
                + east
                + ",10\n");
    return solve(
        Stream.concat(
                Stream.of(
                    nodes,
                    "--radio=sx1262",
                    "--environment=free-space",
                    "--terrain",
                    root.resolve("ground")),
                Stream.of(more))
            .toArray());
  }

  private Call over(String... more) throws IOException {
    return over(8.0055, 8.0705, 46.9945, more);
  }

  @Test
  void paddingThatHidesANeighbourIsADoubtAndHiddenPaddingIsNot() throws IOException {
    raster("b.tif", RIDGE);
    List<String> right = over().expect(0).field("total_power");
    IntBinaryOperator padded = (column, row) -> column > 30 ? 0 : 300;
    raster("c.tif", padded);
    assertThat(over().expect(0).field("total_power")).isEqualTo(right);
    raster("a.tif", padded);
    assertThat(over().expect(1).err()).contains("doubt [overlap]", "a.tif and", "-a_nodata 0");
    assertThat(over("--accept=overlap").err()).contains("accepted [overlap]");
  }

  @Test
  void honestModelsMayOverlapButNotOneInAnotherUnit() throws IOException {
    raster("a.tif", RIDGE);
    raster("b.tif", (column, row) -> RIDGE.applyAsInt(column, row) + 25);
    Files.write(
        root.resolve("ground/coarse.tif"),
        new MadeRasters.Tiff(4326, 8, 47, 0.01, 9, 2, (column, row) -> 420).bytes());
    assertThat(over().expect(0).err()).doesNotContain("overlap");
    raster("b.tif", (column, row) -> 984);
    assertThat(over().expect(1).err()).contains("doubt [overlap]", "300 m against 984 m");
  }

  @Test
  void aSeaFloorIsADoubtAndLandBelowTheSeaIsNot() throws IOException {
    IntBinaryOperator strait = (column, row) -> (column > 10 && column < 65) ? -150 : 3;
    raster("a.tif", strait);
    assertThat(over().expect(1).err()).contains("doubt [below-sea]", "-150 m between 'a' and 'b'");
    assertThat(over("--accept=below-sea").expect(0).err()).contains("accepted [below-sea]");
    raster("a.tif", (column, row) -> -6);
    assertThat(over().expect(0).err()).doesNotContain("below-sea");
    raster("a.tif", 35.45, 31.5, (column, row) -> -420);
    assertThat(over(35.4555, 35.5205, 31.4945).expect(0).err()).doesNotContain("below-sea");
  }

  @Test
  void aPitAndASlopeAreNoHeights() throws IOException {
    Path file = raster("a.tif", (column, row) -> (column == 70 && row == 5) ? -7800 : 300);
    assertThat(over().expect(1).err())
        .contains("doubt [not-heights]", "a pit of -7,800 m", "ground of 300 m")
        .doesNotContain("below-sea");
    Files.delete(file);
    raster("dem_slope.tif", (column, row) -> 4);
    assertThat(over().expect(1).err()).contains("doubt [not-heights]", "shade or slope");
  }

  @Test
  void aSignThatWouldBringTheNodesOntoTheRasterIsNamed() throws IOException {
    raster("a.tif", -74.6, 42.5, RIDGE);
    assertThat(over(74.59, 74.54, 42.495).expect(1).err()).contains("count westward");
    assertThat(over(-74.59, -74.54, -42.495).expect(1).err()).contains("sign of their latitudes");
    assertThat(over(14.59, 14.54, 42.495).expect(1).err()).doesNotContain("sign");
  }

  @Test
  void aFaultyRasterBetweenTheNodesIsNamedThoughNoLinkCrossesIt() throws IOException {
    raster("a.tif", 8, 47, RIDGE);
    raster("b.tif", 8.5, 47, (column, row) -> 11_000 + column);
    raster("c.tif", 9, 47, RIDGE);
    assertThat(
            over(8.0055, 9.0055, 46.9945, "--reference-loss=120", "--gateways=a,b").expect(1).err())
        .contains("b.tif", "not metres");
  }
}
