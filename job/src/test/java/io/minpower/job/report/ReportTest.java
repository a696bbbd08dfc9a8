package io.minpower.job.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.Browser;
import io.minpower.job.Duck;
import io.minpower.job.Reference;
import io.minpower.job.cli.Call;
import io.minpower.job.export.Plot;
import io.minpower.job.result.Versions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String HOSTILE = "<b>x</b></script><img src=x onerror=alert(1)>";

  /** Each solved row with its case's best bound, for the cases that all three algorithms solved. */
  private static final String COMMON =
      """
      (select *, total_power / max(lower_bound) over (partition by instance, kappa) - 1 gap from {results} where status = 'ok'
       qualify count(*) over (partition by instance, kappa) = 3)""";

  private static final Map<String, String> BREAKDOWNS =
      Map.of("family", "family", "size", "family || ', ' || nodes", "kappa", "kappa::int");

  @TempDir static Path folder;
  private static Path out;

  @BeforeAll
  static void run() throws IOException {
    out = folder.resolve("out");
    Path inputs = Files.createDirectory(folder.resolve("=1+1 <b>"));
    Files.writeString(inputs.resolve("bad <i>.csv"), "x,y\n1,<b>x</b>\n");
    Files.writeString(inputs.resolve("<b>.csv"), "x\n0\n1\n3\n");
    Files.writeString(
        inputs.resolve("many.csv"),
        "instance,x\n"
            + IntStream.of(0, 90, 91, 92, 93, 94, 300)
                .mapToObj(x -> HOSTILE + "," + x + "\n")
                .collect(Collectors.joining()));
    Call.of(
            "run",
            "--input",
            inputs,
            "--generate",
            "uniform,grid:size=30,200,count=3",
            "--algorithm",
            "mst,greedy,improved",
            "--effort",
            1,
            "--kappa",
            "2,4",
            "--output",
            out)
        .expect(1);
    // Solved by one algorithm only, so it must not enter the comparison.
    Call.of("run", "--generate", "line:n=9", "--output", out).expect(0);
    Files.delete(out.resolve("report.html"));
    assertThat(Call.of("report", out).expect(0).err()).contains("report.html");
  }

  private static Document openInBrowser(Path output) throws IOException, InterruptedException {
    return Browser.open(output.resolve("report.html"), folder);
  }

  private static String percent(String value) {
    return "replace(printf('%.2f%%', 100 * avg(" + value + ")), '-0.00', '0.00')";
  }

  @Test
  void theShippedSweepShowsWhatTheDemandsCostOverTheCasesThatAllSolved()
      throws IOException, InterruptedException {
    Path costs = folder.resolve("costs");
    Path sweep =
        Files.writeString(
            folder.resolve("demands.conf"),
            Files.readString(Reference.CHECKOUT.resolve("conf/sweeps/demands.conf"))
                .replace("size=40,count=3", "size=12,count=1"));
    Path path =
        Files.writeString(folder.resolve("path.csv"), "u,v,w\na,b,1\nb,c,1\nc,d,1\nd,e,1\n");
    Call.of("run", "--sweep", sweep, "--input", path, "--output", costs).expect(1);
    Document page = openInBrowser(costs);
    assertThat(page.text()).contains("Means are over the 2 cases, out of 3");
    assertThat(
            page.select("#demand-costs tbody tr").stream()
                .map(
                    row ->
                        row.child(0).text()
                            + " "
                            + row.child(1).text()
                            + " "
                            + row.child(3).text()))
        .hasSize(10)
        .containsExactlyElementsOf(
            Duck.texts(
                costs,
                "select survive, coalesce(max_hops::text, 'none'), "
                    + percent("total_power / free - 1")
                    + " from (select *, max(total_power) filter (survive = 'none' and max_hops is null) over (partition by instance) free from {results} where kappa is not null)"
                    + " group by survive, max_hops order by survive desc, max_hops desc nulls first"));
    assertThat(page.select("#demand-chart svg text").eachText())
        .contains("Hop limit", "No failure", "Survives the failure of a node");
  }

  @Test
  void theNumbersAreThoseOfTheTables() throws IOException {
    Document page = Jsoup.parse(out.resolve("report.html").toFile());
    assertThat(page.select("h2").first().text()).isEqualTo("Failures");
    assertThat(page.select("#failures tbody tr").eachText())
        .isEqualTo(
            Duck.texts(
                out,
                "select '=1+1 <b>/' || regexp_extract(error, 'bad <i>.*'), count(*) from {results} where status = 'failed' group by 1"));
    assertThat(page.select("#overall tbody tr").eachText())
        .containsExactlyInAnyOrderElementsOf(
            Duck.texts(
                out,
                "select algorithm, "
                    + percent("1 - ratio_to_mst")
                    + ", "
                    + percent("gap")
                    + ", 0 from "
                    + COMMON
                    + " group by 1"));
    assertThat(page.select("#by-all tbody tr"))
        .hasSizeGreaterThan(page.select("#by-size tbody tr").size());
    assertThat(page.text()).contains("the 28 cases, out of 29");
    BREAKDOWNS.forEach(
        (name, column) -> {
          assertThat(
                  page.select("#by-" + name + " tbody tr").stream()
                      .map(
                          row -> {
                            List<String> cells = row.children().eachText();
                            int keys = cells.size() - 7;
                            return String.join(", ", cells.subList(0, keys))
                                + " "
                                + cells.get(keys)
                                + " "
                                + cells.get(keys + 5);
                          }))
              .containsExactlyInAnyOrderElementsOf(
                  Duck.texts(
                      out,
                      "select "
                          + column
                          + ", count(*), "
                          + percent("gap")
                          + " from "
                          + COMMON
                          + " where algorithm = 'greedy' group by 1"));
        });

    String counts =
        Duck.texts(
                out,
                "select count(gap) from range(100) steps(step) left join (from "
                    + COMMON
                    + " where algorithm = 'greedy') on floor(gap * 100) = step group by step order by step")
            .stream()
            .collect(Collectors.joining(","));
    assertThat(page.getElementById("data").data())
        .contains("\"algorithm\":\"greedy\",\"distribution\":[" + counts + "]");
    assertThat(
            page.select("#worst tbody tr td:first-child").stream()
                .map(cell -> cell.hasAttr("title") ? cell.attr("title") : cell.text())
                .toList())
        .isEqualTo(
            Duck.texts(
                out,
                "select instance from {results} where status = 'ok' group by instance, kappa having min(total_power) / max(lower_bound) >= 1.00005 order by min(total_power) / max(lower_bound) desc, 1 limit 10"));
    assertThat(page.select("#parameters").text())
        .contains("version " + Versions.PRODUCT_VERSION, "kappa 2, 4");
    assertThat(page.select("b, i, img, [src], [href]:not([href^=data:text/csv])")).isEmpty();
  }

  @Test
  void aProfileStartsAtHowOftenAnAlgorithmIsTheBest() throws IOException {
    String best =
        Duck.texts(
                out,
                "select count(*) from (from "
                    + COMMON
                    + " qualify total_power <= min(total_power) over (partition by instance, kappa) * (1 + 1e-9)) where algorithm = 'greedy'")
            .get(0);
    assertThat(Jsoup.parse(out.resolve("report.html").toFile()).getElementById("data").data())
        .containsPattern(
            "\"algorithm\":\"greedy\",\"distribution\":[^]]*],\"power\":\\[" + best + ",");
  }

  @Test
  void aSmallJobIsDrawnAndWhatSaysNothingIsLeftOut() throws IOException {
    Path small = folder.resolve("small");
    Call.of(
            "run",
            "--generate",
            "uniform:size=40,count=5",
            "--algorithm",
            "greedy,exact",
            "--output",
            small)
        .expect(0);
    Call.of("report", small).expect(0);
    Document page = Jsoup.parse(small.resolve("report.html").toFile());
    assertThat(page.select("h2, h3").eachText())
        .containsExactly(
            "Algorithms side by side",
            "Wins, ties and losses",
            "Performance profiles",
            "Against the guarantee",
            "LP2's integrality gap",
            "The networks",
            "Parameters and version");
    assertThat(page.select("#integrality tbody tr").eachText())
        .isEqualTo(
            Duck.texts(
                small,
                "select family, count(*), "
                    + percent("total_power / lp_bound - 1")
                    + ", printf('%.2f%%', 100 * max(total_power / lp_bound - 1)) from {results} where algorithm = 'exact' group by 1"));
    assertThat(page.select("img").eachAttr("src"))
        .hasSize(5)
        .allSatisfy(
            address ->
                assertThat(Base64.getDecoder().decode(address.substring(address.indexOf(',') + 1)))
                    .asString()
                    .startsWith(Plot.START)
                    .contains("40 nodes"));
  }

  @Test
  void theChartsShowThoseNumbers() throws Exception {
    Document page = openInBrowser(out);
    BREAKDOWNS.forEach(
        (name, column) -> {
          assertThat(barLabels(page, "gap-" + name))
              .containsExactlyInAnyOrderElementsOf(
                  Duck.texts(
                      out,
                      "select "
                          + percent("gap")
                          + " from "
                          + COMMON
                          + " group by algorithm, "
                          + column));
          assertThat(barLabels(page, "saving-" + name))
              .containsExactlyInAnyOrderElementsOf(
                  Duck.texts(
                      out,
                      "select "
                          + percent("1 - ratio_to_mst")
                          + " from "
                          + COMMON
                          + " where algorithm != 'mst' group by algorithm, "
                          + column));
        });
    assertThat(page.select("#distribution svg text").eachText())
        .contains("guarantee 1.85", "improved");
    assertThat(page.select("#profile-power svg text").eachText()).contains("least", "1%", "greedy");
    assertThat(page.select("#profile-time svg text").eachText()).contains("1", "10");
    assertThat(page.select("#time svg text").eachText()).contains("Nodes", "10", "100", "1,000");
    assertThat(page.select("#gap-family svg text").eachText()).contains("=1+1 <b>");
    assertThat(page.select("b, i, img, [src], [href]:not([href^=data:text/csv])")).isEmpty();
  }

  @Test
  void twoWayLinksAreComparedAmongTheAlgorithmsThatTakeThem() throws Exception {
    Path both = folder.resolve("both");
    Call.of(
            "run",
            "--generate",
            "uniform,grid:size=30,40,count=2",
            "--algorithm",
            "mst,greedy,improved",
            "--connectivity",
            "strong,symmetric",
            "--output",
            both)
        .expect(0);
    Document page = openInBrowser(both);
    Map.of("strong", "", "symmetric", "two-way-")
        .forEach(
            (connectivity, prefix) -> {
              String rows =
                  " from (select *, total_power / max(lower_bound) over (partition by instance) - 1 gap from {results} where connectivity = '"
                      + connectivity
                      + "') group by algorithm";
              assertThat(page.select("#" + prefix + "overall tbody tr").eachText())
                  .containsExactlyInAnyOrderElementsOf(
                      Duck.texts(
                          both,
                          "select algorithm, "
                              + percent("1 - ratio_to_mst")
                              + ", "
                              + percent("gap")
                              + ", 0"
                              + rows));
              assertThat(barLabels(page, prefix + "gap-size"))
                  .containsExactlyInAnyOrderElementsOf(
                      Duck.texts(both, "select " + percent("gap") + rows + ", family, nodes"));
            });
    assertThat(page.select("#two-way-distribution svg text").eachText())
        .contains("improved")
        .doesNotContain("greedy", "guarantee 1.85");
    assertThat(page.select("#by-all")).as("it would repeat the table by size").isEmpty();
    assertThat(page.select("div[id], table[id], script[id]").eachAttr("id"))
        .doesNotHaveDuplicates();
  }

  /** The report on some datasets at kappa 2 and 4, whose powers run from hundreds to 1e19. */
  private static Path wideRange(String name, String... more) {
    Path output = folder.resolve(name);
    Stream<String> inputs =
        Stream.of("buoys.csv", "relays.csv", "valley.csv")
            .map(file -> "--input=" + Reference.CHECKOUT.resolve("datasets/" + file));
    Call.of(
            Stream.of(
                    Stream.of("run", "--kappa=2,4", "--output=" + output), inputs, Stream.of(more))
                .flatMap(part -> part)
                .toArray())
        .expect(0);
    return output.resolve("report.html");
  }

  @Test
  void noTextOfAChartIsClipped() throws Exception {
    String clipped =
        """
        document.querySelectorAll('.chart text').forEach(text => {
          const [own, chart] = [text, text.closest('.chart')].map(part => part.getBoundingClientRect());
          text.classList.toggle('clipped', own.left < chart.left || own.right > chart.right || own.top < chart.top - 1 || own.bottom > chart.bottom + 1);
        });""";
    Path small = folder.resolve("small powers");
    Call.of("run", "--generate=uniform:size=9", "--survive=none,node", "--output", small).expect(0);
    Path large =
        wideRange("large powers", "--survive=none,node", "--algorithm=improved", "--effort=0");
    for (Path report : List.of(small.resolve("report.html"), large)) {
      for (int width : new int[] {390, 1200}) {
        Document page = Browser.open(report, folder, width, 720, clipped);
        assertThat(page.select("#demand-chart text").eachText()).contains("Mean total power");
        assertThat(page.select(".clipped").eachText()).as("%s at %s", report, width).isEmpty();
      }
    }
  }

  @Test
  void aPicturesTextCanBeReadOnAPhone() throws Exception {
    Document page =
        Browser.open(
            wideRange("pictures"),
            folder,
            390,
            720,
            """
            for (const image of document.images) {
              const drawn = document.createElement('div');
              drawn.style.width = image.width + 'px';
              drawn.innerHTML = atob(image.src.split(',')[1]);
              document.body.append(drawn);
              image.dataset.pixels = Math.min(...[...drawn.querySelectorAll('text')].map(
                text => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a));
              drawn.remove();
              image.dataset.page = document.documentElement.scrollWidth;
            }""");
    assertThat(page.select("img").eachAttr("data-page")).hasSize(4).containsOnly("390");
    assertThat(page.select("img").eachAttr("data-pixels"))
        .allMatch(pixels -> Double.parseDouble(pixels) > 9.5);
  }

  @Test
  void aColumnHasOneNotation() throws IOException {
    assertThat(Jsoup.parse(wideRange("notation")).select("#worst td:nth-last-child(2)").eachText())
        .contains("4.270000e+02")
        .allMatch(power -> power.matches("\\d\\.\\d{6}e\\+\\d\\d"));
  }

  @Test
  void winsTiesAndLossesAreThoseOfTheTablesAndASavedTableKeepsTextAsText() throws IOException {
    Document page = Jsoup.parse(out.resolve("report.html"));
    assertThat(page.select("#duels tbody tr").eachText())
        .contains(
            Duck.texts(
                    out,
                    "select 'greedy mst', count(*) filter (own * (1 + 1e-9) < other), count(*) filter (abs(own - other) <= 1e-9 * own), count(*) filter (other * (1 + 1e-9) < own)"
                        + " from (select max(total_power) filter (algorithm = 'greedy') own, max(total_power) filter (algorithm = 'mst') other from {results} group by instance, kappa)")
                .get(0));
    String address = page.selectFirst("a[download=by-family.csv]").attr("href");
    assertThat(
            new String(
                Base64.getDecoder().decode(address.substring(address.indexOf(',') + 1)), UTF_8))
        .contains("\n'=1+1 <b>,2,");
  }

  private static List<String> barLabels(Document page, String chart) {
    return page.select("#" + chart + " svg text").eachText().stream()
        .filter(text -> text.matches("-?\\d+\\.\\d\\d%"))
        .toList();
  }

  @Test
  void theSummaryIsThereAsCsvWithFormulasDisarmed() {
    String csv = "read_csv('" + out.resolve("summary.csv") + "')";
    assertThat(Duck.texts(out, "select distinct family from " + csv)).contains("'=1+1 <b>");
    assertThat(
            Duck.texts(out, "select nodes, solved, total_power_mean from " + csv + " order by all"))
        .isEqualTo(
            Duck.texts(out, "select nodes, solved, total_power_mean from {summary} order by all"));
  }

  @Test
  void aFolderWithoutResultsIsAWrongCall() {
    Call.of("report", folder).expect(2);
  }
}
