package io.minpower.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.Browser;
import io.minpower.job.Duck;
import io.minpower.job.Reference;
import io.minpower.job.input.raster.MadeRasters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

class PlanCommandTest extends Workspace {
  private static final String HOSTILE = "</script><img src=x onerror=alert(1)>$[name]";
  private static final Path VALLEY = Reference.CHECKOUT.resolve("datasets/valley.csv");
  private static final Path GROUND = Reference.CHECKOUT.resolve("datasets/valley.asc");

  /** Runs a script once the page has loaded. It may keep a copy of what a step showed. */
  private static final String SCRIPT =
      """
      <script>setTimeout(() => {
        const keep = (id, part) => document.body.append(element('div', {id}, document.querySelector(part).cloneNode(true)));
        %s
      }, 500)</script>""";

  /** Acts as a reader would, by clicks at places of the window. */
  private static final String READER =
      """
      const middle = index => { const box = nodes[index].marker.getBoundingClientRect(); return [box.x + box.width / 2, box.y + box.height / 2]; };
      const click = ([clientX, clientY]) => document.elementFromPoint(clientX, clientY).dispatchEvent(new MouseEvent('click', {bubbles: true, clientX, clientY}));
      document.getElementById('map').scrollIntoView();
      click(middle(0).map((value, axis) => (value + middle(1)[axis]) / 2));
      keep('link', '#details');
      click(middle(1));
      keep('node', '#details');
      for (const order of ['up', 'down']) {
        document.querySelectorAll('#settings th button')[1].click();
        keep(order, '#settings table');
      }
      document.body.append(element('p', {id: 'requests'}, String(performance.getEntriesByType('resource').length)));""";

  private Call plan(Object... arguments) {
    return Call.of(
        Stream.concat(Stream.of("plan", "--output", out), Stream.of(arguments)).toArray());
  }

  private Document page() throws IOException {
    return Jsoup.parse(out.resolve("plan.html"));
  }

  private Document read(String script) throws IOException, InterruptedException {
    return Browser.open(
        Files.writeString(
            root.resolve("read.html"),
            Files.readString(out.resolve("plan.html")) + SCRIPT.formatted(script)),
        root);
  }

  private void verifyAsThePageSays() throws IOException {
    Call.of(Stream.of(page().select("#check").text().split(" ")).skip(1).toArray()).expect(0);
  }

  /**
   * Across the date line on flat ground: a gateway, a relay, and a client that only the relay
   * hears.
   */
  private Object[] chain(double margin) throws IOException {
    Path sites =
        write(
            "chain.csv",
            "id,lat,lon,height,role\nhub,-16.5,179.97,20,coordinator\n"
                + HOSTILE
                + ",-16.5,-179.99,20,router\nleaf,-16.52,-179.97,2,end device\n");
    Path ground =
        write(
            "flat.asc",
            MadeRasters.asc(
                "xllcorner 179.9\nyllcorner -16.6\ncellsize 0.01", 20, 20, (column, row) -> 30));
    return new Object[] {
      sites,
      "--radio",
      "sx1262",
      "--terrain",
      ground,
      "--environment=free-space",
      "--margin",
      margin,
      "--time-limit",
      4
    };
  }

  @Test
  void aReaderChoosesALinkAndANodeAndSortsTheSettings() throws IOException, InterruptedException {
    plan(chain(32)).expect(0);
    Document page = read(READER);
    assertThat(page.select("#requests").text()).isEqualTo("0");
    assertThat(page.select("#verdict").text())
        .contains("except these 2", "it is the only gateway", "Proven optimal");
    assertThat(page.select("#link h3").text()).isEqualTo("Link of hub and " + HOSTILE);
    assertThat(
            page.select("#link tbody tr").last().select("td").eachText().stream()
                .map(Double::valueOf))
        .containsExactlyElementsOf(
            Duck.texts(
                    out,
                    "select round(spare_db, 1) from '"
                        + out.resolve("links.csv")
                        + "' where 'hub' in (\"from\", \"to\") order by \"to\" = 'hub'")
                .stream()
                .map(Double::valueOf)
                .toList());
    assertThat(page.select("#link svg path").eachAttr("class"))
        .containsExactly("ground", "zone", "sight");
    assertThat(page.select("#node").text())
        .contains("To a gateway: 1 hop, by hub", "Its failure cuts off 1 node: leaf");
    List<Double> levels =
        page.select("#up td:eq(1)").eachText().stream().map(Double::valueOf).toList();
    assertThat(levels).isSorted().hasSize(3);
    assertThat(levels.get(0)).isLessThan(levels.get(2));
    assertThat(page.select("#down td:eq(1)").first().text())
        .isEqualTo(page.select("#up td:eq(1)").last().text());
    assertThat(page.select("#map .shape.weak")).hasSize(2);
    assertThat(page.select("#map .leaflet-control-scale").text()).endsWith("m");
    assertThat(page.select("img").eachAttr("src"))
        .singleElement()
        .asString()
        .startsWith("data:image/png");
    assertThat(page().select("#data").first().data()).doesNotContain("<");
    verifyAsThePageSays();

    Document kml = Jsoup.parse(Files.readString(out.resolve("plan.kml")), Parser.xmlParser());
    assertThat(kml.select("Point > coordinates").eachText())
        .endsWith("-179.9700000,-16.5200000,2.00");
    assertThat(kml.select("Placemark > name").eachText()).contains(HOSTILE).hasSize(5);
    assertThat(kml.select("description").get(1).text()).doesNotContain("<", "$");
    assertThat(Jsoup.parse(kml.select("description").get(1).text()).text()).startsWith(HOSTILE);
    assertThat(Files.readString(out.resolve("plan.geojson")))
        .contains("\"marker-color\":\"#", "\"stroke\":\"#");
  }

  @Test
  void whereThereIsNoPlanThePageShowsTheIslandsAndWhatJoinsThem()
      throws IOException, InterruptedException {
    plan(chain(60)).expect(1);
    Document page = read(READER);
    assertThat(page.select("h1").text()).endsWith("fall into 3 islands.");
    assertThat(page.select("#link").text())
        .contains("It lacks " + page.select("#link td.bad").first().text().substring(1) + " dB");
    assertThat(page.select("#bridges td:eq(0)").eachText())
        .containsExactlyInAnyOrder("hub and " + HOSTILE, HOSTILE + " and leaf");
    double lacking = Double.parseDouble(page.select("#bridges td:eq(1)").last().text());
    plan(chain(60.2 - lacking)).expect(1);
    plan(chain(60 - lacking)).expect(0);
  }

  @Test
  void theDecibelsThatALinkLacksAreRoundedUp() throws IOException, InterruptedException {
    // Full power closes 85 dB.
    plan(write("links.csv", "u,v,loss\na,b,86.003\n"), "--radio", "cc2420").expect(1);
    Document page = read("");
    assertThat(page.select("#verdict").text()).contains("1.1 dB are missing");
    assertThat(page.select("#bridges td:eq(1)").text()).isEqualTo("1.1");
    assertThat(page.select("#budget td.bad").eachText()).containsExactly("-1.1", "-1.1");
  }

  @Test
  void inTheValleyTerrainAndEachDemandMatter() throws IOException, InterruptedException {
    Call call =
        plan(
                VALLEY,
                "--radio",
                "sx1262",
                "--terrain",
                GROUND,
                "--environment=free-space",
                "--margin",
                25,
                "--effort",
                1,
                "--json")
            .expect(0);
    assertThat(call.out())
        .hasLineCount(1)
        .contains(
            "\"algorithm\":\"exact\"",
            "\"time_limit\":20.0",
            "\"connectivity\":\"symmetric\"",
            "\"per_node\":true",
            "\"survive\":\"node\"",
            "\"weak_points\":0",
            "\"symmetrize\":null");
    Document shown = Browser.open(out.resolve("plan.html"), root);
    List<String> levels =
        shown.select("#settings td:eq(1)").eachText().stream()
            .distinct()
            .map(level -> level + " dBm")
            .toList();
    assertThat(levels).hasSizeBetween(6, 10);
    assertThat(shown.select("#legend > span").eachText()).containsAll(levels);
    Map<String, Double> more =
        page().select("#costs tbody tr").stream()
            .skip(1)
            .collect(
                Collectors.toMap(
                    row -> row.child(0).text(),
                    row -> Double.valueOf(row.child(2).text().replace("%", ""))));
    assertThat(more).containsKey("At most 4 hops").doesNotContainKey("At most 2 hops");
    assertThat(Stream.of("At most 3 hops", "5 dB more margin").map(more::get))
        .allMatch(percent -> percent > 10);
    assertThat(Stream.of("Need not survive a failure", "5 dB less margin").map(more::get))
        .allMatch(percent -> percent < -10);
    verifyAsThePageSays();
    Path flat = root.resolve("flat.csv");
    solve(
            VALLEY,
            "--radio",
            "sx1262",
            "--margin",
            25,
            "--environment=free-space",
            "--effort",
            1,
            "--assignment",
            flat)
        .expect(0);
    Call.of(
            "verify",
            VALLEY,
            flat,
            "--radio",
            "sx1262",
            "--margin",
            25,
            "--environment=free-space",
            "--terrain",
            GROUND)
        .expect(1);
  }

  /** Points one apart, whose cheapest plan is a chain, and where full power needs one hop. */
  private Path line(int nodes) throws IOException {
    return write(
        "line.csv",
        IntStream.range(0, nodes)
            .mapToObj(x -> x + ",0\n")
            .collect(Collectors.joining("", "x,y\n", "")));
  }

  @Test
  void everyHopLimitThatChangesThePlanHasItsCost() throws IOException {
    plan(line(5), "--survive", "none", "--max-hops", 2).expect(0);
    assertThat(page().select("#costs td:eq(0)").eachText())
        .containsExactly(
            "This plan",
            "Survives the failure of a node",
            "At most 1 hop",
            "At most 3 hops",
            "No hop limit");
    // Each node reaches the farther end; the middle one both ends and they it; the chain.
    assertThat(page().select("#costs td:eq(1)").eachText())
        .containsSubsequence("14", "54", "11", "5");
    assertThat(page().select("#costs").text()).contains("No limit below 1 hop is possible");

    plan(line(15), "--survive", "none", "--algorithm", "improved", "--effort", 0).expect(0);
    assertThat(page().select("#costs td:eq(0)").eachText()).endsWith("At most 13 hops");
  }

  @Test
  void aNetworkOfTooManyLinksToListStillShowsItsRoutesAndItsIslands()
      throws IOException, InterruptedException {
    // All within 400 m of each other but the second, which only the first reaches.
    String sites =
        IntStream.range(0, 400)
            .mapToObj(
                node ->
                    "n%s,%s,%s,%s\n"
                        .formatted(
                            node,
                            node == 1 ? 0.6 : node % 40 * 5e-5,
                            node / 40 * 5e-5,
                            node == 0 ? 20 : 0))
            .collect(Collectors.joining("", "id,lat,lon,antenna_gain\n", ""));
    Object[] dense = {
      write("dense.csv", sites),
      "--radio=sx1262",
      "--gateways=n399",
      "--survive=none",
      "--environment=free-space",
      "--margin=30",
      "--accept=unplaced",
      "--algorithm=improved",
      "--effort=0",
      "--time-limit=10",
      "--max-dbm=22"
    };
    plan(dense).expect(0);
    Document page =
        read(
            """
            chooseNode(nodes[1]);
            keep('far', '#details');
            chooseNode(nodes[0]);
            const drawn = links.filter(link => link.drawn);
            document.title = [drawn.length, new Set(drawn.flatMap(link => link.ends)).size];""");
    assertThat(page.select("#legend").text()).contains("Of 79,402 links");
    assertThat(page.title()).as("the links drawn, and their ends").isEqualTo("399,400");
    assertThat(page.select("#far").text()).contains("To a gateway: 2 hops, by n0 \u2192 n399");
    assertThat(page.select("#network #details").text())
        .contains("Its failure cuts off 1 node: n1 ", "399 links");
    assertThat(Files.readString(out.resolve("plan.kml")).split("<LineString>"))
        .hasSizeBetween(400, 52_000)
        .hasSameSizeAs(Files.readString(out.resolve("plan.geojson")).split("LineString"));

    dense[dense.length - 1] = "--max-dbm=0";
    out = root.resolve("none");
    plan(dense).expect(1);
    assertThat(read("").select("#bridges td:eq(0)").eachText()).containsExactly("n0 and n1");
  }

  @Test
  void theAssumptionsNameTheCapsOnPower() throws IOException {
    plan(line(3), "--radio", "sx1262", "--max-dbm", 14, "--max-eirp", 16.15).expect(0);
    assertThat(page().select("#assumptions").text())
        .contains("sends at up to 14 dBm", "EIRP is above 16.15 dBm");
  }

  @Test
  void theShortestTimeLimitGivesAPlanAndNoCostThatWasNotSolved() throws IOException {
    assertThat(plan(line(30), "--time-limit", "1e-9", "--json").expect(0).field("status"))
        .containsExactly("time_limit");
    verifyAsThePageSays();
    assertThat(page().select("#verdict").text()).contains("A longer --time-limit");
    assertThat(page().select("#costs tbody tr").get(1).text())
        .isEqualTo("Need not survive a failure not solved in the time --survive none");
    assertThat(page().text()).doesNotContain("Infinity", "Read as");
  }

  @Test
  void eachRowsFlagsAfterThePlansCommandGiveItsPlan() throws IOException {
    plan(line(5), "--radio=cc2420", "--kappa=6", "--margin=5", "--survive=none", "--max-hops=3")
        .expect(0);
    Document page = page();
    assertThat(page.select("#costs .flags").eachText())
        .contains("--survive node", "--margin 10", "--margin 0", "--max-hops 1", "--max-hops none");
    for (Element row : page.select("#costs tbody tr")) {
      String command = page.select("#command").text() + " " + row.select(".flags").text();
      Call.of(Stream.of(command.split(" ")).skip(1).toArray()).expect(0);
      assertThat(page().select("#costs td").get(1).text()).isEqualTo(row.child(1).text());
      verifyAsThePageSays();
    }
  }

  @Test
  void allNodesOverTheHopLimitAreNamed() throws IOException {
    Path chain = write("chain.csv", "u,v,cost\na,b,1\nb,c,1\nc,d,1\n");
    assertThat(plan(chain, "--gateways=a", "--max-hops=1").expect(1).err())
        .contains("3 hops, for 'd'; 2 nodes are over the limit: 'c', 'd'; the least");
  }

  @Test
  void islandsThatWereAskedForAreNotBlamed() throws IOException {
    Path apart = write("apart.csv", "u,v,cost\na,b,1\nb,c,1\nd,e,1\n");
    plan(apart, "--per-island", "--max-hops", 1).expect(1);
    assertThat(page().select("h1").text()).isEqualTo("No plan could be made.");
    assertThat(page().select("#verdict").text()).contains("--max-hops 2");
    plan(apart, "--per-island", "--max-hops", 2).expect(0);
    assertThat(page().select("#costs td").first().text()).isEqualTo("This plan, in 2 islands");
  }

  @Test
  void linksThatWereMeasuredBothWaysKeepTheirDirections() throws IOException {
    Path both = write("both.csv", "u,v,rssi\na,b,-60\nb,a,-84\nb,c,-70\nc,b,-70\n");
    assertThat(
            plan(both, "--radio", "cc2420", "--measured-at", 0, "--json")
                .expect(0)
                .field("symmetrize"))
        .containsExactly("none");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("plan.html", "settings.csv", "links.csv");
    verifyAsThePageSays();
    Call once =
        plan(
                write("once.csv", "u,v,rssi\na,b,-60\nb,c,-70\n"),
                "--radio",
                "cc2420",
                "--measured-at",
                0,
                "--json",
                "--no-per-node",
                "--survive",
                "none",
                "--algorithm",
                "mst")
            .expect(0);
    assertThat(once.out())
        .contains("\"symmetrize\":null", "\"per_node\":false", "\"survive\":\"none\"");
    verifyAsThePageSays();
  }

  @Test
  void onlyAnEarlierPlanIsReplaced() throws IOException {
    Path pair = write("pair.csv", "x,y\n0,0\n1,0\n");
    assertThat(Call.of("plan", pair, "--output", folder).expect(2).err())
        .contains("holds no earlier plan");
    plan(pair, "--kappa", "2,3").expect(2);
    plan(write("bad.csv", "x,y\n1,oops\n")).expect(1);
    assertThat(out).doesNotExist();
    plan(pair).expect(0);
    plan(out.resolve("links.csv")).expect(2);
    assertThat(plan(pair, "--gateways", "nobody").expect(1).err()).contains("wrote");
    assertThat(Jsoup.parse(out.resolve("no-plan.html")).select("#verdict").text())
        .contains("--gateways names 'nobody'");
  }
}
