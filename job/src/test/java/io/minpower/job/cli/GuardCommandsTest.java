package io.minpower.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Hop limits and the failure of a node, through the commands. */
class GuardCommandsTest extends Workspace {
  private static final String LINE = "id,x,y\na,0,0\nb,1,0\nc,2,0\nd,3,0\n";

  /** At full power, 0 dBm, a link may lose 85 dB. Only c reaches d, and only d reaches e. */
  private static final String TAIL = "u,v,loss\na,b,60\nb,c,60\na,c,84\nc,d,70\nb,d,88.5\nd,e,60\n";

  @Test
  void eachDemandHasItsPriceAndItsColumn() throws IOException {
    Call call =
        solve(
                write("line.csv", LINE),
                "--algorithm",
                "exact",
                "--connectivity",
                "symmetric",
                "--survive",
                "none,node",
                "--max-hops",
                "none,1,2")
            .expect(0);
    assertThat(
            IntStream.range(0, 6)
                .mapToObj(
                    row ->
                        Stream.of(
                                "survive",
                                "max_hops",
                                "total_power",
                                "longest_route",
                                "weak_points")
                            .map(column -> call.field(column).get(row))
                            .collect(Collectors.joining(" "))))
        .containsExactly(
            "none null 4.0 null null",
            "none 1 26.0 1 0",
            "none 2 10.0 2 1",
            "node null 16.0 2 0",
            "node 1 26.0 1 0",
            "node 2 16.0 2 0");
    assertThat(solve(folder.resolve("line.csv"), "--survive", "node").field("algorithm"))
        .containsExactly("improved");
    solve(folder.resolve("line.csv"), "--max-hops", 2, "--algorithm", "greedy").expect(2);
    solve(folder.resolve("line.csv"), "--max-hops", 0).expect(2);
  }

  @Test
  void verifyNamesTheFailedNodeAndTheLongRoute() throws IOException {
    Path line = write("line.csv", LINE);
    Path chain = write("chain.csv", "node,power\na,1\nb,1\nc,1\nd,1\n");
    Call.of("verify", line, chain, "--max-hops", 3).expect(0);
    assertThat(Call.of("verify", line, chain, "--max-hops", 2).expect(1).out())
        .containsPattern("the shortest route from node '[ad]' to node '[ad]' has 3 hops");
    assertThat(Call.of("verify", line, chain, "--gateways", "a", "--max-hops", 2).expect(1).out())
        .contains("node 'd'", "any gateway", "3 hops");
    assertThat(Call.of("verify", line, chain, "--survive", "node").expect(1).out())
        .containsPattern("if node '[bc]' fails, node '.' cannot reach node '.'");
    Path plan = root.resolve("plan.csv");
    solve(line, "--survive", "node", "--max-hops", 2, "--assignment", plan).expect(0);
    Call.of("verify", line, plan, "--survive", "node", "--max-hops", 2).expect(0);
  }

  @Test
  void anImpossibleLimitNamesTheLeastAndThatOneServes() throws IOException {
    Path tail = write("tail.csv", TAIL);
    assertThat(solve(tail, "--radio", "cc2420", "--gateways", "a", "--max-hops", 2).expect(1).err())
        .contains("for 'e'; the least possible limit is --max-hops 3");
    solve(tail, "--radio", "cc2420", "--gateways", "a", "--max-hops", 3).expect(0);
  }

  @Test
  void aWeakPointThatNoPowerCuresIsToldWithWhatItLacks() throws IOException {
    Path tail = write("tail.csv", TAIL);
    assertThat(
            Call.of("solve", tail, "--radio", "cc2420", "--survive", "node", "--gateways", "a")
                .expect(0)
                .out())
        .contains(
            "if 'a' fails, 4 nodes are cut off even at full power, since it is the only gateway",
            "if 'c' fails, 2 nodes are cut off even at full power, since a second route lacks 3.5 dB: 'd', 'e'",
            "if 'd' fails, 1 node is cut off even at full power, since there is no second route: 'e'");
    assertThat(
            Call.of(
                    "solve",
                    tail,
                    "--radio",
                    "cc2420",
                    "--survive",
                    "node",
                    "--gateways",
                    "a",
                    "--margin",
                    6.5)
                .expect(0)
                .out())
        .doesNotContain("if 'c' fails");
  }
}
