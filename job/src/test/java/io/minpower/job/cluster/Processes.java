package io.minpower.job.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.Reference;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Java processes with one Spark's jars, on loopback. Each ends by itself in the end. */
final class Processes implements AutoCloseable {
  static final Path JAR = Path.of("target/minpower.jar").toAbsolutePath();
  static final Path EMBEDDED = Reference.CHECKOUT.resolve("runtime/target/spark");
  static final String SUBMIT = "org.apache.spark.deploy.SparkSubmit";

  /** These processes end before Java's optimising compiler would pay. */
  static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  private static final int MOST_SECONDS = 900;

  final Map<String, String> environment = new HashMap<>();
  private final Path home;
  private final Path folder;
  private final List<Process> started = new ArrayList<>();

  /** A process, and the file that its output goes to. */
  record Running(Process process, Path log) {
    String text() {
      try {
        return Files.readString(log);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    /** Waits until it has said something like this. */
    void awaitText(String pattern) throws InterruptedException {
      await(() -> Pattern.compile(pattern).matcher(text()).find() || !process.isAlive());
      assertThat(text()).containsPattern(pattern);
    }

    String expect(int status) throws InterruptedException {
      assertThat(process.waitFor()).as(this::text).isEqualTo(status);
      return text();
    }
  }

  Processes(Path home, Path folder) {
    this.home = home;
    this.folder = folder;
    boolean older =
        Stream.of(home.resolve("jars").toFile().list())
            .anyMatch(jar -> jar.startsWith("spark-core_2.12"));
    environment.putAll(
        Map.of(
            "SPARK_HOME",
            home.toString(),
            "SPARK_LOCAL_IP",
            "127.0.0.1",
            "SPARK_SCALA_VERSION",
            older ? "2.12" : "2.13",
            "JAVA_HOME",
            System.getProperty("java.home"),
            "AWS_EC2_METADATA_DISABLED",
            "true"));
  }

  static void await(BooleanSupplier condition) throws InterruptedException {
    for (int tries = 0; !condition.getAsBoolean(); tries++) {
      assertThat(tries).as("gave up waiting").isLessThan(3000);
      Thread.sleep(50);
    }
  }

  /** A later option, such as another class path, replaces the usual one. */
  Running java(String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin/java").toString(),
                "@" + Reference.CHECKOUT.resolve("conf/jvm.options"),
                QUICK_START,
                "-Xmx1g",
                "-cp",
                home.resolve("jars") + "/*"));
    command.addAll(List.of(arguments));
    return start(command);
  }

  Running start(List<String> program) throws IOException {
    List<String> command =
        Stream.concat(Stream.of("timeout", "" + MOST_SECONDS), program.stream()).toList();
    Path log = Files.createTempFile(folder, "process", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    started.add(builder.start());
    return new Running(started.get(started.size() - 1), log);
  }

  /** {@code options} are Java's, then spark-submit's class, then its own. */
  Running submit(Stream<String> options, List<String> arguments) throws IOException {
    return java(
        Stream.of(options, Stream.of(JAR.toString(), "run"), arguments.stream())
            .flatMap(part -> part)
            .toArray(String[]::new));
  }

  static Stream<String> settings(String... settings) {
    return Stream.concat(
            Stream.of(
                "spark.ui.enabled=false",
                "spark.driver.host=127.0.0.1",
                "spark.driver.bindAddress=127.0.0.1"),
            Stream.of(settings))
        .flatMap(setting -> Stream.of("--conf", setting));
  }

  @Override
  public void close() {
    for (Process process : started) {
      process.descendants().toList().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
    }
  }
}
