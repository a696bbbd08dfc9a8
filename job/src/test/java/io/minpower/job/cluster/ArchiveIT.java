package io.minpower.job.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.minpower.job.Browser;
import io.minpower.job.Duck;
import io.minpower.job.Reference;
import io.minpower.job.cli.FlakyFileSystem;
import io.minpower.job.result.Versions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveIT {
  private static final Map<String, String> SPELLINGS =
      Map.of(
          "absl",
          "Abseil",
          "bz2",
          "bzip2",
          "z",
          "zlib",
          "OsiClp",
          "Osi",
          "OsiCbc",
          "Osi",
          "ortools",
          "OR-Tools",
          "jniortools",
          "OR-Tools");

  @TempDir Path folder;

  private final Map<String, String> environment = new HashMap<>();

  private String execute(String... command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().remove("SPARK_HOME");
    builder.environment().put("LC_ALL", "C");
    builder.environment().putAll(environment);
    Process process = builder.start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
    return said;
  }

  @BeforeEach
  void unpack() throws Exception {
    String name = "minpower-" + Versions.PRODUCT_VERSION;
    Path home = Files.createDirectory(folder.resolve("my tools"));
    execute(
        "tar",
        "-xzf",
        Path.of("target", name + ".tar.gz").toAbsolutePath().toString(),
        "-C",
        home.toString());
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my tools", name, "bin/minpower"));
  }

  @Test
  void itRunsOnTheNewestJavaBesideThisOne() throws Exception {
    Optional<Path> newer;
    try (Stream<Path> homes = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      newer =
          homes
              .filter(
                  home ->
                      home.getFileName().toString().matches("\\D*(2[5-9]|[3-9]\\d)\\b.*")
                          && Files.exists(home.resolve("bin/java")))
              .max(Comparator.naturalOrder());
    }
    assumeTrue(newer.isPresent(), "no Java 25 or later is installed");
    environment.put("JAVA_HOME", newer.get().toString());
    // A file system that only the further jars have.
    environment.put("MINPOWER_JARS", Path.of("target/test-classes").toAbsolutePath().toString());
    String campus = Reference.CHECKOUT.resolve("datasets/campus.csv").toString();
    assertThat(execute("./link", "solve", campus, "--radio", "sx1262", "--kappa", "4.5"))
        .contains("dBm")
        .doesNotContain("WARN");
    assertThat(
            execute(
                "./link",
                "run",
                "--input",
                "flaky://" + campus,
                "--conf",
                FlakyFileSystem.SETTING,
                "--algorithm",
                "greedy,exact",
                "--output",
                "out"))
        .contains("2 runs solved")
        .doesNotContain("WARN");
  }

  @Test
  void allThatIsBundledHasItsNotice() throws Exception {
    Path home = folder.resolve("my tools/minpower-" + Versions.PRODUCT_VERSION);
    try (ZipFile jar = new ZipFile(home.resolve("lib/minpower.jar").toFile())) {
      List<String> names = jar.stream().map(ZipEntry::getName).toList();
      List<String> notices =
          names.stream().filter(name -> name.matches(".*(LICENSE|NOTICE|GPL)[^/]*")).toList();
      assertThat(notices)
          .allMatch(name -> name.startsWith("META-INF/notices/"))
          .contains("META-INF/notices/NOTICES.md");
      for (String part :
          List.of(
              "jna",
              "fastcsv",
              "jackson-core",
              "commons-io",
              "commons-compress",
              "hipparchus-core",
              "echarts",
              "zrender",
              "leaflet")) {
        assertThat(notices).anyMatch(name -> name.startsWith("META-INF/notices/" + part + "-"));
      }
      String own = Files.readString(home.resolve("NOTICES.md"));
      assertThat(own).contains("IOGP");
      // A solver that a later OR-Tools adds must be listed too.
      List<String> natives =
          names.stream()
              .filter(name -> name.startsWith("ortools-linux-x86-64/lib"))
              .map(name -> name.replaceAll(".*/lib|[._].*|Solver", ""))
              .distinct()
              .toList();
      assertThat(natives)
          .contains("scip", "highs")
          .allSatisfy(
              name -> assertThat(own).containsIgnoringCase(SPELLINGS.getOrDefault(name, name)));
    }
    String listed = Files.readString(home.resolve("notices/spark/LIST.txt"));
    assertThat(listed).contains("org.apache.spark:spark-core", "org.scala-lang:scala-library");
    try (Stream<Path> jars = Files.list(home.resolve("spark/jars"))) {
      assertThat(jars.map(jar -> jar.getFileName().toString().replaceFirst("-\\d.*", "")))
          .isNotEmpty()
          .allSatisfy(name -> assertThat(listed).contains(":" + name));
    }
    try (Stream<Path> files = Files.walk(home.resolve("notices/spark"))) {
      assertThat(files.map(Path::toString))
          .anyMatch(name -> name.matches(".*/spark-core.*/NOTICE"));
    }
  }

  @Test
  void theArchiveFitsAndPlansItsValley() throws Exception {
    String home = "my tools/minpower-" + Versions.PRODUCT_VERSION;
    String sites = home + "/datasets/valley.csv";
    String ground = "--terrain=" + home + "/datasets/valley.asc";
    assertThat(
            execute(
                "./link",
                "fit",
                home + "/docs/valley-links.csv",
                "--nodes",
                sites,
                ground,
                "--radio=sx1262",
                "--measured-at=14"))
        .contains("--reference-loss");
    execute(
        "./link",
        "plan",
        sites,
        ground,
        "--radio=sx1262",
        "--algorithm=improved",
        "--effort=0",
        "--time-limit=10",
        "--output=out");
    assertThat(Browser.open(folder.resolve("out/plan.html"), folder).select("#map .node"))
        .hasSize(40);
    Document page = Jsoup.parse(folder.resolve("out/plan.html"));
    assertThat(execute("sh", "-c", page.select("#check").text())).contains("40 nodes");
    assertThat(execute("sh", "-c", page.select("#command").text() + " --survive none"))
        .contains("replaced the earlier files");
  }

  @Test
  void theArchiveRunsAnywhereThroughALink() throws Exception {
    execute("sh", "-c", "cp my*/*/datasets/campus.csv \"$(printf 'Z\\303\\274rich.csv')\"");
    assertThat(
            execute(
                "./link",
                "run",
                "--input",
                "*.csv",
                "--algorithm",
                "greedy,exact",
                "--output",
                "out"))
        .contains("2 runs solved")
        .doesNotContain("INFO", "WARN");
    Duck.assertWhole(folder.resolve("out"), 2);
    assertThat(
            Duck.texts(
                folder.resolve("out"), "select distinct parse_filename(instance) from {results}"))
        .containsExactly("Z\u00fcrich.csv");
  }
}
