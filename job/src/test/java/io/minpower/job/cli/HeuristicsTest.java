package io.minpower.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.Duck;
import io.minpower.job.Manual;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

/** A user's jar, on the class path of a job. */
class HeuristicsTest extends Workspace {
  private static final String MOODY =
"""
public class Moody extends Bip {
  public String name() { return "%s"; }
  public int version() { return %d; }
  public double[] powers(io.minpower.solver.Task task) {
    if (task.size() == 3) { return new double[3]; }
    if (task.size() == 4 || version() == 2) { throw new ArithmeticException("=1+1"); }
    while (task.size() == 5) { task.cost(0, 1); }
    return super.powers(task);
  }
}
""";

  private Call with(String name, int version, Object... arguments) throws IOException {
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    Path jar =
        Manual.heuristics(Files.createTempDirectory(root, "jar"), MOODY.formatted(name, version));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, usual)) {
      Thread.currentThread().setContextClassLoader(loader);
      return run(arguments);
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  private List<String> shown(String table) throws IOException {
    return Jsoup.parse(out.resolve("report.html").toFile())
        .select("#" + table + " tbody tr")
        .eachText();
  }

  @Test
  void oneThatIsWrongThrowsOrHangsFailsAloneAndTheReportSaysSo() throws IOException {
    assertThat(
            with(
                    "moody",
                    3,
                    "--generate",
                    "uniform:size=3,4,5,30",
                    "--algorithm=exact,bip,moody",
                    "--time-limit=1")
                .expect(1)
                .err())
        .contains("9 runs solved, 3 failed");
    assertThat(
            Duck.texts(out, "select error from {results} where status = 'failed' order by nodes"))
        .satisfiesExactly(
            error ->
                assertThat(error)
                    .contains("the answer of moody is no plan: node '1' cannot reach node"),
            error ->
                assertThat(error)
                    .contains(
                        "moody threw java.lang.ArithmeticException: =1+1, at Moody.powers(Moody.java:6)"),
            error -> assertThat(error).contains("moody ran far past its deadline"));
    Duck.assertWhole(out, 12);
    assertThat(shown("overall"))
        .satisfiesExactly(
            row -> assertThat(row).matches("exact .* 0.00% 0"),
            row -> assertThat(row).matches("bip .* 0"),
            row -> assertThat(row).matches("moody .* 3"));
    assertThat(shown("duels")).contains("moody exact 0 0 4", "moody bip 0 1 3");
    assertThat(shown("by-size")).contains("uniform 3 0 - - - - - - 1");
  }

  @Test
  void anotherVersionIsSolvedAgainAndItsFailureIsNotHidden() throws IOException {
    Object[] call = {"--input", write("a.csv", "x\n0\n2\n"), "--algorithm=greedy,moody"};
    with("moody", 3, call).expect(0);
    assertThat(with("moody", 3, call).expect(0).err()).contains("2 already stored");
    assertThat(with("moody", 2, call).expect(1).err())
        .contains("0 runs solved, 1 failed, 1 already stored");
    assertThat(
            Duck.texts(
                out, "select status, algorithm_version from {results} where algorithm = 'moody'"))
        .containsExactly("failed 2");
    assertThat(shown("overall")).contains("moody - - 1");
    assertThat(with("greedy", 1, call).expect(2).err()).contains("built-in");
    assertThat(run(call).expect(2).err()).contains("unknown algorithm 'moody'");
  }
}
