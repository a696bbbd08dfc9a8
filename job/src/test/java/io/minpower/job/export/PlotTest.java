package io.minpower.job.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.minpower.job.Reference;
import io.minpower.job.cli.Call;
import io.minpower.job.input.format.Formats;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.memory.Reservation;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class PlotTest {
  @TempDir Path folder;

  private static String query(Document svg, String path) throws Exception {
    return XPathFactory.newDefaultInstance().newXPath().evaluate(path, svg);
  }

  @Test
  void thePictureTellsOneWayLinksAndKeepsIdsAsText() throws Exception {
    // Gaps of 1, 2 and 4: the third node needs 16, and so also reaches the first, which cannot
    // answer.
    Path file =
        Files.writeString(
            folder.resolve("a<b>.csv"), "id,x\n<b>x</b>,0\n=1+1,1\n&\u0001c,3\nd,7\n");
    Call.of("solve", file, "--algorithm", "exact", "--plot", folder.resolve("p.svg")).expect(0);
    Document svg =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("p.svg").toFile());
    assertThat(query(svg, "count(//circle[@class='node'])")).isEqualTo("8");
    assertThat(query(svg, "count((//g[@class='two-way'])[1]/path)")).isEqualTo("3");
    assertThat(query(svg, "count((//g[@class='one-way'])[1]/path)")).isEqualTo("1");
    assertThat(query(svg, "count(//b)")).isEqualTo("0");
    assertThat(svg.getDocumentElement().getTextContent())
        .contains(
            "a<b>.csv",
            "<b>x</b>: power 1",
            "Spanning tree: total power 37",
            "exact: total power 37");
  }

  @Test
  void placesAcrossTheDateLineStayNeighboursAndComeBackAsGeoJson() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("fiji.csv"),
            "name,lat,lon\nwest,-17,179.9\neast,-17,-179.9\nnorth,-16.9,180\n");
    Path geoJson = folder.resolve("out.geojson");
    Call solved = Call.of("solve", file, "--json", "--geojson", geoJson).expect(0);
    assertThat(Call.of("solve", geoJson, "--json").expect(0).field("total_power"))
        .isEqualTo(solved.field("total_power"));
    assertThat(Files.readString(geoJson)).contains("\"node\":\"west\"", "[179.9,-17.0]");
    Projection plane =
        new Projection(
            Formats.read(
                new ByteArrayInputStream(Files.readAllBytes(file)),
                null,
                new FileReading(ReadOptions.DEFAULTS, Reservation.apart())));
    assertThat(plane.x[1] - plane.x[0])
        .isCloseTo(
            Math.toRadians(0.2) * Math.cos(Math.toRadians(17)) * 6_371_008.8,
            withinPercentage(0.1));
    assertThat(plane.y[2]).isGreaterThan(plane.y[0]);
  }

  @Test
  void aLinkOverTheDateLineIsCutInTwoWhereItCrosses() throws IOException {
    Map<String, String> lines =
        Map.of(
            "10,179.75\n14,-179.25",
            "MultiLineString [[[179.75,10.0],[180.0,11.0]],[[-180.0,11.0],[-179.25,14.0]]]",
            "14,180.75\n10,179.75",
            "MultiLineString [[[-179.25,14.0],[-180.0,11.0]],[[180.0,11.0],[179.75,10.0]]]",
            "10,180\n14,-179.25",
            "LineString [[-180.0,10.0],[-179.25,14.0]]",
            "10,179.75\n14,-180",
            "LineString [[179.75,10.0],[180.0,14.0]]",
            "10,-1\n14,1",
            "LineString [[-1.0,10.0],[1.0,14.0]]");
    Path geoJson = folder.resolve("out.geojson");
    for (Map.Entry<String, String> line : lines.entrySet()) {
      Path file = Files.writeString(folder.resolve("two.csv"), "lat,lon\n" + line.getKey());
      Call.of("solve", file, "--geojson", geoJson, "--geojson-links").expect(0);
      assertThat(Files.readString(geoJson))
          .contains('"' + line.getValue().replace(" ", "\",\"coordinates\":"));
    }
  }

  @Test
  void aLongTitleIsBrokenIntoLines() throws IOException {
    Path svg = folder.resolve("p.svg");
    Path file = Files.writeString(folder.resolve("x".repeat(150) + ".csv"), "x\n0\n1\n");
    Call.of("solve", file, "--radio", "sx1262", "--plot", svg).expect(0);
    List<String> lines = Jsoup.parse(svg).select("text").eachText();
    assertThat(lines).allMatch(line -> line.length() <= 100);
    assertThat(String.join("", lines)).startsWith(file.getFileName() + ": 2 nodes");
  }

  @Test
  void aGraphHasNoPicture() {
    Call.of(
            "solve",
            Reference.CHECKOUT.resolve("datasets/relays.csv"),
            "--plot",
            folder.resolve("p.svg"))
        .expect(2);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aLargeNetworkHasAllItsNodesAndLinksInAFewPaths() throws Exception {
    int size = 20_100;
    Path file =
        Files.writeString(
            folder.resolve("large.csv"),
            IntStream.range(0, size)
                .mapToObj(node -> node % 150 + "," + (node == 0 ? -40 : node / 150) + "\n")
                .collect(Collectors.joining("", "x,y\n", "")));
    Path picture = folder.resolve("p.svg");
    Call.of("solve", file, "--algorithm=mst", "--plot", picture).expect(0);
    Document svg =
        DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(picture.toFile());
    assertThat(query(svg, "count(//circle[@class='node'])"))
        .as("both ends of the long link, in both panels")
        .isEqualTo("4");
    assertThat(StringUtils.countMatches(query(svg, "(//path[@stroke='#1c2430'])[1]/@d"), "l0 0"))
        .isEqualTo(size - 2);
    assertThat(StringUtils.countMatches(query(svg, "(//path[@stroke='#27496d'])[1]/@d"), 'M'))
        .isGreaterThanOrEqualTo(size - 1);
  }
}
