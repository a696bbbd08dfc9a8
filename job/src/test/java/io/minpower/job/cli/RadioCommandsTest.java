package io.minpower.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.Duck;
import io.minpower.job.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Planning with a radio, as a planner calls for it. */
class RadioCommandsTest extends Workspace {
  private static final String RADIO =
      "megahertz = 2400\nsensitivity = -90\ndbm = [-20, -10, 0]\nmilliamperes = [8, 10, 15]\n";

  private Path radio;

  @BeforeEach
  void writeARadio() throws IOException {
    radio = Files.writeString(root.resolve("mine.conf"), RADIO);
  }

  /** With these flags the levels reach 10, 100 and 1,000 m. */
  private Call call(Object... arguments) {
    return Call.of(
        Stream.concat(
                Stream.of(arguments),
                Stream.of("--radio", radio, "--kappa", 1, "--reference-loss", 50))
            .toArray());
  }

  @Test
  void solveGivesLevelsSavingsAndWeakPoints() throws Exception {
    Path file = write("a.csv", "id,x\na,0\nb,10\nc,105\nd,1103\n");
    Path levels = root.resolve("levels.csv");
    Path plot = root.resolve("plot.svg");
    assertThat(
            call("solve", file, "--algorithm", "mst", "--assignment", levels, "--plot", plot)
                .expect(0)
                .out()
                .replaceAll(" +", " "))
        .contains(
            "-20 dBm 1 node",
            "-10 dBm 1 node",
            " 0 dBm 2 nodes",
            "2.11 mW radiated, 48 mA drawn",
            "47.25% below 4 mW at the lowest common level that connects, 0 dBm",
            "2 nodes whose failure splits the network: 'b', 'c'",
            "the longest route has 3 hops, from 'a' to 'd'",
            "1 one-way link; if packets are acknowledged, plan with --connectivity symmetric");
    assertThat(Files.readAllLines(levels)).startsWith("node,power,range,dbm", "a,0.01,10.0,-20.0");
    assertThat(Files.readString(plot))
        .contains("a: -20 dBm", "total power 2.11 mW", "class=\"level\"");
    assertThat(Set.copyOf(Jsoup.parse(plot).select(".node").eachAttr("fill"))).hasSize(3);
    assertThat(call("verify", file, levels, "--minimize", "current").expect(0).out())
        .contains("strongly connected", "48 mA", "'b', 'c'");
  }

  @Test
  void verifyTakesLevelsAsAPersonTypesThem() throws IOException {
    Path file = write("a.csv", "u,v,loss\na,b,55\nb,c,75\nc,d,55\nd,a,75\n");
    Path ring = write("ring.txt", "Node; Level (dBm)\na; \u221220 dBm\nb; +0\nc; -20,0\nd; 0\n");
    call("verify", file, ring).expect(0);
    assertThat(call("verify", file, ring, "--connectivity", "symmetric").expect(1).out())
        .contains("not connected by two-way links: node 'a' cannot reach node 'c'");
    assertThat(call("verify", file, write("odd.txt", "node,dbm\na,-12\n")).expect(1).err())
        .contains("odd.txt: line 2: node 'a': -12 dBm is no level", "-20, -10, 0");
    assertThat(Call.of("verify", write("p.csv", "id,x\na,0\n"), ring).expect(1).err())
        .contains("need --radio");
  }

  @Test
  void islandsAreExplainedOrPlannedEachByItself() throws IOException {
    Path file = write("a.csv", "id,x\nfar,12000\na,0\nb,10\nc,2000\nd,2050\ne,2060\n");
    Call refused = call("solve", file, "--json").expect(1);
    assertThat(refused.err())
        .contains(
            "3 islands, of 3, 2, 1 nodes",
            "10.0 dB are missing",
            "['far'], ['a', 'b']",
            "--per-island");
    assertThat(refused.field("islands")).containsExactly("3");
    Path levels = root.resolve("levels.csv");
    assertThat(call("solve", file, "--per-island", "--assignment", levels).expect(0).err())
        .contains("each of its 3 islands was planned by itself");
    call("verify", file, levels).expect(1);
    call("verify", file, levels, "--per-island").expect(0);
    assertThat(call("solve", file, "--margin", 0, "--json").expect(0).field("islands"))
        .containsExactly("1");
    assertThat(call("run", "--input", file, "--per-island", "--output", out).expect(0).err())
        .contains("each of its 3 islands");
  }

  @Test
  void geoJsonHasTheLinksWithTheirSpareDecibels() throws IOException {
    Path file = write("a.csv", "id,lat,lon\nw,0,179.99995\ne,0,-179.9996\n");
    Path map = root.resolve("map.geojson");
    call("solve", file, "--geojson", map, "--geojson-links").expect(0);
    assertThat(Files.readString(map))
        .contains("\"dbm\":-10.0", "[[[179.99995,0.0],[180.0,0.0]],[[-180.0,0.0],[-179.9996,0.0]]]")
        .containsOnlyOnce("\"from\":\"w\",\"to\":\"e\",\"two_way\":true,\"spare_db\":3.00");
  }

  @Test
  void aSweepLeavesOutWhatCannotBeSolvedAndTheRadiosContentIsPartOfARun() throws IOException {
    Path file = write("a.csv", "x,y\n0,0\n3,1\n9,0\n4,5\n8,6\n1,8\n12,4\n");
    Path sweep =
        Files.writeString(
            root.resolve("sweep.conf"),
            "radio = [none, at86rf231, \""
                + radio
                + "\"]\nminimize = [radiated, current]\nconnectivity = [strong, symmetric]\n");
    assertThat(run("--input", file, "--sweep", sweep).expect(0).err())
        .contains("8 runs solved", "2 settings left out: the radio's currents are not known");
    assertThat(
            Duck.texts(out, "select distinct connectivity, algorithm from {results} order by all"))
        .containsExactly("strong greedy", "symmetric improved");
    assertThat(
            Duck.texts(
                out,
                "select distinct split_part(radio, '@', 1), margin, minimize, dbm is null from {results} join {assignments} using (run_id) where radio is not null order by all"))
        .containsExactly(
            "at86rf231 10.0 radiated false", "mine 10.0 current false", "mine 10.0 radiated false");
    assertThat(
            Duck.texts(
                out,
                "select run_id from {results} where radio is null and connectivity = 'strong'"))
        .isEqualTo(solve(file).field("run_id"));
    assertThat(Jsoup.parse(out.resolve("report.html").toFile()).select("#worst th").eachText())
        .contains("Radio", "Connectivity");

    Files.writeString(radio, "# only a comment\n" + RADIO);
    assertThat(run("--input", file, "--sweep", sweep).expect(0).err()).contains("0 runs solved");
    Files.writeString(radio, RADIO.replace("-90", "-80"));
    assertThat(run("--input", file, "--sweep", sweep).expect(0).err()).contains("4 runs solved");
    Duck.assertWhole(out, 12);
  }

  @Test
  void aWrongCallSaysWhy() throws IOException {
    Path file = write("a.csv", "x\n0\n3\n");
    assertThat(solve(file, "--connectivity", "symmetric", "--algorithm", "greedy").expect(2).err())
        .contains("greedy does not solve symmetric");
    assertThat(
            solve(file, "--connectivity", "symmetric", "--algorithm", "greedy,mst").expect(0).err())
        .contains("1 setting left out");
    assertThat(solve(file, "--margin", 5).expect(2).err()).contains("--margin needs --radio");
    assertThat(solve(file, "--radio", "cc2402").expect(2).err()).contains("cc2420, nrf52840");
    assertThat(solve(file, "--radio", "cc2420", "--max-dbm", -30).expect(2).err())
        .contains("no level at or below -30");
    assertThat(
            solve(file, "--radio", write("r.conf", RADIO.replace("-10, 0", "0, -10")))
                .expect(2)
                .err())
        .contains("r.conf: line 3: levels must rise");
    assertThat(
            solve(file, "--radio", write("r.conf", RADIO.replace("megahertz", "mhz")))
                .expect(2)
                .err())
        .contains("r.conf: line 1", "'mhz'");
    assertThat(
            solve(file, "--radio", Reference.CHECKOUT.resolve("conf/radios/sx1262.conf"))
                .field("run_id"))
        .isEqualTo(solve(file, "--radio", "sx1262").expect(0).field("run_id"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "src,dst,path_loss_db~1,2,55~2,3,65|",
        "tx;rx;Gain (dB)~1;2;-55,0~2;3;-65|",
        "src,dst,distance,rssi~1,2,9,-50~2,3,9,-60~1,3,9,|--measured-at 5",
        "from,to,rssi,tx_power,packet_loss~1,2,-55,0,0.5~2,3,-75,-10,0|",
        "u,v,loss~1,2,50~1,2,68~2,1,40~2,3,30~3,2,65~1,3,21|",
        "1 2 -55~2 3 -65|--columns u,v,gain",
        "src,dst,atten_db~1,2,55~2,3,65|--columns u,v,cost=atten_db",
        "p edge 3 2~e 1 2 55~e 2 3 65~|--weights loss",
        "gain\t1\t2\t-55~gain\t3\t2\t-65~noise\t1\t-105\t4~|",
        "{\"tx_power\": 3}~datetime,src,dst,channel,mean_rssi,pdr~t,3,2,11,-62,1~t,1,3,11,,0~t,1,2,11,-52,1~|"
      })
  void everyFormOfMeasuredLinksGivesTheSameLevels(String text, String flags) throws IOException {
    Path file = write("links.txt", text.replace('~', '\n'));
    Path levels = root.resolve("levels.csv");
    Object[] own =
        Stream.concat(
                Stream.of("solve", file, "--json"),
                Stream.ofNullable(flags).flatMap(all -> Stream.of(all.split(" "))))
            .toArray();
    Call planned =
        call(Stream.concat(Stream.of(own), Stream.of("--assignment", levels)).toArray()).expect(0);
    assertThat(Files.readAllLines(levels))
        .containsExactly("node,power,dbm", "1,0.01,-20.0", "2,0.1,-10.0", "3,0.1,-10.0");
    assertThat(planned.out()).contains("\"kappa\":null", "\"weights\":\"loss\"");
    if (!text.contains("distance")) {
      assertThat(Call.of(own).err()).contains("cannot be summed", "--radio");
    }
  }

  @Test
  void decibelsOfTheWrongKindAreRefused() throws IOException {
    assertThat(call("solve", write("a.csv", "src,dst,rssi\na,b,-70\n")).expect(1).err())
        .contains("line 2", "--measured-at");
    assertThat(call("solve", write("b.csv", "src,dst,loss\na,b,-70\n")).expect(1).err())
        .contains("line 2", "--columns gain=loss");
    assertThat(call("solve", write("c.csv", "src,dst,cost\na,b,70\n")).expect(1).err())
        .contains("--weights distance");
    assertThat(call("solve", write("d.csv", "src,dst,packet_loss\na,b,0.5\n")).expect(1).err())
        .contains("no weights");
    assertThat(
            call("solve", folder.resolve("c.csv"), "--weights", "distance", "--json")
                .expect(0)
                .field("total_power"))
        .containsExactly("0.2");
  }

  @Test
  void theShippedSweepGivesBothHalvesOfThePapersPolygon() throws IOException {
    String sweep =
        Files.readString(Reference.CHECKOUT.resolve("conf/sweeps/paper.conf"))
            .replaceAll("\\{family = (line|\\[).*", "");
    run("--sweep", write("paper.conf", sweep), "--algorithm", "exact", "--effort", 1).expect(0);
    assertThat(
            Duck.texts(
                out,
                """
        select connectivity, count(*) from (select *, floor(sqrt(nodes)) n from {results})
        where optimal and abs(total_power - if(connectivity = 'strong', n + 1, 2 * n - 1 - 1 / n + 2 / n ^ 2)) < 1e-6 group by all order by all"""))
        .containsExactly("strong 3", "symmetric 3");
  }
}
