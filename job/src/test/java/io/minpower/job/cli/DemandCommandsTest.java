package io.minpower.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.minpower.job.Duck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

/** Directed costs, gateways and unequal nodes, through the commands. */
class DemandCommandsTest extends Workspace {
  /** The client c stands between the gateway g and the relay r. */
  private static final String LINE = "id,x,y,gateway,relay\ng,0,0,yes,\nc,1,0,,no\nr,2,0,,\n";

  private static double power(Call call) {
    return Double.parseDouble(call.expect(0).field("total_power").get(0));
  }

  @Test
  void aFileKeepsItsDirections() throws IOException {
    Path ring = write("ring.csv", "u,v,w\na,b,1\nb,c,2\nc,a,4\nb,a,9\n");
    Call call = solve(ring, "--symmetrize", "none");
    assertThat(power(call)).isEqualTo(7);
    assertThat(call.out())
        .contains(
            "\"algorithm\":\"improved\"",
            "\"symmetrize\":\"none\"",
            "\"mst_cost\":null",
            "\"mst_power\":null",
            "\"ratio_to_mst\":null",
            "\"longest_route\":2",
            "\"weak_points\":3");
    assertThat(solve(ring, "--symmetrize", "none", "--connectivity", "symmetric").expect(1).err())
        .contains("1 node without a route of two-way links to the rest: 'c'");
    assertThat(
            solve(ring, "--symmetrize", "none", "--algorithm", "mst,greedy,exact").expect(0).err())
        .contains("left out: greedy does not solve directed costs");
    solve(ring, "--symmetrize", "none", "--algorithm", "rounding").expect(2);
    solve(ring, "--symmetrize", "none", "--per-island").expect(2);
    assertThat(power(solve(write("edges.gr", "p edge 2 1\ne 1 2 5\n"), "--symmetrize", "none")))
        .isEqualTo(10);
  }

  @Test
  void aMeasuredLossCountsInItsOwnDirectionAndIncludesTheAntennas() throws IOException {
    Path links = write("links.csv", "u,v,loss\na,b,70\nb,a,85\nb,c,75\nc,a,75\n");
    Object[] flags = {
      links,
      "--radio",
      "cc2420",
      "--symmetrize",
      "none",
      "--nodes",
      write("n.csv", "id,antenna_gain,lat,lon\na,9,50,8\nb,9,50,8.001\nc,9,50.001,8\n")
    };
    Path levels = root.resolve("levels.csv");
    Path map = root.resolve("map.geojson");
    Path plot = root.resolve("plot.svg");
    solve(
            Stream.concat(
                    Stream.of(flags),
                    Stream.of(
                        "--assignment",
                        levels,
                        "--geojson",
                        map,
                        "--geojson-links",
                        "--plot",
                        plot))
                .toArray())
        .expect(0);
    assertThat(Duck.texts(out, "select node, dbm, round(range) from '" + levels + "'"))
        .containsExactly("a -15.0 71.0", "b -10.0 132.0", "c -10.0 111.0");
    assertThat(Files.readString(map))
        .contains("\"two_way\":false")
        .doesNotContain("\"two_way\":true");
    assertThat(Jsoup.parse(plot).select(".node")).hasSize(3);
    assertThat(
            power(
                solve(
                    links,
                    "--radio",
                    "cc2420",
                    "--symmetrize",
                    "none",
                    "--one-way",
                    "keep",
                    "--connectivity",
                    "symmetric")))
        .isCloseTo(0.3, within(1e-9));
  }

  @Test
  void noSolutionSaysWhoIsCutOffAndByHowMuch() throws IOException {
    Path links =
        write(
            "links.csv",
            "u,v,loss\ng,a,70\na,g,88\ng,b,90\nb,g,70\ng,c,70\nc,g,70\nc,d,70\nd,c,70\nd,g,87\ng,d,87\n");
    assertThat(
            solve(
                    links,
                    "--radio",
                    "cc2420",
                    "--symmetrize",
                    "none",
                    "--gateways",
                    "g",
                    "--nodes",
                    write("n.csv", "id,relay\nc,no\n"))
                .expect(1)
                .err())
        .contains(
            "1 node that cannot be heard by a gateway: 'a'",
            "1 node that cannot hear a gateway: 'b'",
            "only clients in range on the way to or from a gateway, and clients do not relay: 'd'")
        .containsPattern("5\\.[01] dB are missing");
  }

  @Test
  void verifyRejectsARouteThroughAClient() throws IOException {
    Path line = write("line.csv", LINE);
    Path through = write("through.csv", "node,power\ng,1\nc,1\nr,1\n");
    Call.of("verify", line, through).expect(0);
    assertThat(Call.of("verify", line, through, "--per-node").expect(1).out())
        .contains("no gateway can reach node 'r'", "routes through a client");
    Path plan = root.resolve("plan.csv");
    Path plot = root.resolve("plot.svg");
    assertThat(power(solve(line, "--per-node", "--assignment", plan, "--plot", plot))).isEqualTo(9);
    assertThat(Call.of("verify", line, plan, "--per-node").expect(0).out())
        .contains(
            "connected to and from the gateways",
            "1 node whose failure cuts others off from the gateways: 'g'");
    assertThat(Jsoup.parse(plot).select(".node").eachAttr("class"))
        .containsExactly("node gateway", "node client", "node");
    assertThat(power(solve(line, "--per-node", "--gateways", "r"))).isEqualTo(2);
  }

  @Test
  void verifyTakesEachNodesOwnLevels() throws IOException {
    Object[] call = {
      "verify",
      write("two.csv", "id,x,y,radio\na,0,0,nrf52840\nb,5,0,\n"),
      folder.resolve("dbm.csv"),
      "--environment=free-space",
      "--radio",
      "cc2420"
    };
    write("dbm.csv", "node,dbm\na,4\nb,-25\n");
    Call.of(call).expect(0);
    write("dbm.csv", "node,dbm\na,4\nb,4\n");
    assertThat(Call.of(call).expect(1).err()).contains("line 3: node 'b': 4 dBm is no level");
  }

  @Test
  void oneAntennaAndOneFrequencyForAllKeepThePapersAlgorithms() throws IOException {
    Path pair = write("pair.csv", "x\n0\n100\n");
    Function<String, Call> with =
        flags ->
            solve(
                Stream.concat(
                        Stream.of(pair, "--radio", "cc2420", "--environment=free-space"),
                        Stream.of(flags.split(" ")))
                    .toArray());
    // The loss is 80.05 dB at 2,400 MHz, and 6.02 dB less at half that.
    assertThat(power(with.apply("--megahertz 1200"))).isCloseTo(2 * 0.1, within(1e-9));
    assertThat(power(with.apply("--antenna-gain 3"))).isCloseTo(2 * 0.1, within(1e-9));
    assertThat(with.apply("--antenna-gain 3 --max-eirp -7").expect(0).field("algorithm"))
        .containsExactly("greedy");
    assertThat(with.apply("--antenna-gain 3 --max-eirp -7.1").expect(1).err()).contains("islands");
    assertThat(with.apply("--antenna-gain 3 --max-eirp -30").expect(2).err())
        .contains("no level is left");
  }

  @Test
  void aSweepOverGatewaysIsStoredAndReported() throws IOException {
    write("line.csv", LINE);
    Path sweep =
        Files.writeString(
            root.resolve("sweep.conf"),
            "gateways = [[], [r, g], [g]], algorithm = [greedy, exact]");
    run("--input", folder, "--sweep", sweep).expect(0);
    assertThat(
            run("--input", folder, "--gateways", "g,r", "--gateways", "x", "--algorithm", "exact")
                .expect(1)
                .err())
        .contains("1 failed, 1 already stored", "--gateways names 'x'");
    run("--input", folder, "--symmetrize", "none").expect(0);
    assertThat(
            Duck.texts(
                out,
                "select gateways, symmetrize, algorithm, total_power, mst_power, longest_route, weak_points from {results} order by all"))
        .containsExactly(
            "g null exact 3.0 null 2 2",
            "g,r null exact 2.0 null 1 1",
            "x null exact null null null null",
            "null none improved 3.0 null 2 1",
            "null null exact 3.0 3.0 null null",
            "null null greedy 3.0 3.0 null null");
    assertThat(
            Duck.texts(
                out, "select count(ratio_to_mst_mean), count(total_power_mean) from {summary}"))
        .containsExactly("2 5");
    run(
            "--input",
            folder,
            "--symmetrize",
            "none",
            "--algorithm",
            "exact",
            "--gateways",
            "g",
            "--gateways",
            "g,r")
        .expect(0);
    run("--input", folder, "--gateways", "g", "--gateways", "g,r").expect(0);
    Document page = Jsoup.parse(out.resolve("report.html"));
    assertThat(page.select("#demands-by-gateways tbody tr").eachText())
        .containsExactly("g 1 3 3 0.00% 0.00%", "g,r 1 2 2 0.00% 0.00%");
    assertThat(page.text()).doesNotContain("NaN");
  }

  @Test
  void perNodeIsAnAxisOfFilesAndOfCorpusTables() throws IOException {
    write("line.csv", "gateway,x,y\nyes,0,0\nno,1,0\nyes,2,0\n");
    String corpus = "instance,id,x,y,relay\np,a,0,0,\np,b,1,0,%s\np,c,2,0,\nq,a,0,0,\nq,b,3,0,\n";
    write("corpus.csv", corpus.formatted("no"));
    Path both = Files.writeString(root.resolve("sweep.conf"), "per-node = [false, true]");
    run("--input", folder).expect(0);
    assertThat(run("--input", folder, "--per-node").err())
        .contains("3 runs solved")
        .doesNotContain("deleted");
    assertThat(run("--input", folder).err()).contains("3 already stored").doesNotContain("deleted");
    assertThat(run("--input", folder, "--sweep", both).err())
        .contains("0 runs solved, 0 failed, 6 already stored");
    assertThat(powers())
        .containsExactly(
            "corpus.csv#p 3.0",
            "corpus.csv#p 9.0",
            "corpus.csv#q 18.0",
            "corpus.csv#q 18.0",
            "line.csv 2.0",
            "line.csv 3.0");
    write("corpus.csv", corpus.formatted("yes"));
    assertThat(run("--input", folder, "--sweep", both).err())
        .contains("1 run solved, 0 failed, 5 already stored");
    assertThat(powers(solve(folder, "--per-node")))
        .containsExactly("corpus.csv#p 3.0", "corpus.csv#q 18.0", "line.csv 2.0");
    write("line.csv", "x\n0\n2\n");
    run("--input", folder).expect(0);
    Duck.assertWhole(out, 5);
  }

  @Test
  void aRadioThatAColumnNamesIsPartOfTheRun() throws IOException {
    Path sites = write("sites.csv", "id,x,y,radio\na,0,0,own.conf\nb,1,0,\n");
    Path corpus =
        write("more/corpus.csv", "instance,x,y,radio\np,0,0,../own.conf\nq,0,0,nrf52840\n");
    Object[] call = {"--input", sites, "--input", corpus, "--radio", "cc2420", "--per-node"};
    assertThat(run(call).expect(1).err())
        .contains("1 run solved, 2 failed", "node 'a': the radio 'own.conf' is no file");
    write("own.conf", "like = cc2420, dbm = [0]");
    assertThat(run(call).expect(0).err()).contains("2 runs solved, 0 failed, 1 already stored");
    write("own.conf", "like = cc2420, dbm = [10]");
    assertThat(run(call).expect(0).err()).contains("2 runs solved, 0 failed, 1 already stored");
    assertThat(
            Duck.texts(
                out,
                "select max_power, node_radios similar to 'own@[0-9a-f]{12}' from {results} order by all"))
        .containsExactly("1.0E-4 null", "1.0 true", "1.0 true", "10.0 true", "10.0 true");
    assertThat(Duck.texts(out, "select run_id from {results}"))
        .containsAll(solve(sites, corpus, "--radio", "cc2420", "--per-node").field("run_id"));
  }
}
