package io.minpower.job.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.Reference;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A Spark master and two workers of one core each, on loopback. Every process ends by itself in the
 * end.
 */
final class Standalone implements AutoCloseable {
  static final Path JAR = Path.of("target/minpower.jar").toAbsolutePath();
  static final Path BUILT_AGAINST = Reference.CHECKOUT.resolve("runtime/target/spark");

  private static final int MOST_SECONDS = 900;

  private final Path home;
  private final Path folder;
  private final List<Process> started = new ArrayList<>();
  private final List<Process> workers = new ArrayList<>();
  private final String master;

  /** A process, and the file that its output goes to. */
  record Running(Process process, Path log) {
    String text() {
      try {
        return Files.readString(log);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    String expect(int status) throws InterruptedException {
      assertThat(process.waitFor()).as(this::text).isEqualTo(status);
      return text();
    }
  }

  Standalone(Path home, Path folder) throws IOException, InterruptedException {
    this.home = home;
    this.folder = folder;
    Running server =
        java(
            "-Dspark.master.rest.enabled=false",
            "org.apache.spark.deploy.master.Master",
            "--host",
            "127.0.0.1",
            "--port",
            "0",
            "--webui-port",
            "0");
    await(() -> server.text().contains("elected leader"));
    master =
        Pattern.compile("spark://127.0.0.1:\\d+")
            .matcher(server.text())
            .results()
            .findFirst()
            .orElseThrow()
            .group();
    for (int worker = 0; worker < 2; worker++) {
      workers.add(
          java(
                  "org.apache.spark.deploy.worker.Worker",
                  "--host",
                  "127.0.0.1",
                  "--webui-port",
                  "0",
                  "--cores",
                  "1",
                  "--memory",
                  "2g",
                  "--work-dir",
                  folder.resolve("worker" + worker).toString(),
                  master)
              .process());
    }
    await(() -> server.text().split("Registering worker").length > 2);
  }

  static void await(BooleanSupplier condition) throws InterruptedException {
    for (int tries = 0; !condition.getAsBoolean(); tries++) {
      assertThat(tries).as("gave up waiting").isLessThan(3000);
      Thread.sleep(50);
    }
  }

  private Running java(String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "timeout",
                "" + MOST_SECONDS,
                Path.of(System.getProperty("java.home"), "bin/java").toString(),
                "@" + Reference.CHECKOUT.resolve("conf/jvm.options"),
                "-XX:TieredStopAtLevel=1",
                "-Xmx1g",
                "-cp",
                home.resolve("jars") + "/*"));
    command.addAll(List.of(arguments));
    Path log = folder.resolve("process" + started.size() + ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    boolean older =
        Stream.of(home.resolve("jars").toFile().list())
            .anyMatch(jar -> jar.startsWith("spark-core_2.12"));
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_SCALA_VERSION",
                older ? "2.12" : "2.13",
                "JAVA_HOME",
                System.getProperty("java.home")));
    started.add(builder.start());
    return new Running(started.get(started.size() - 1), log);
  }

  /** Submits the shaded jar as spark-submit does. */
  Running submit(String mode, List<String> arguments) throws IOException {
    String opens =
        Files.readAllLines(Reference.CHECKOUT.resolve("conf/jvm.options")).stream()
            .filter(line -> line.startsWith("--add-opens"))
            .collect(Collectors.joining(" "));
    Stream<String> settings =
        Stream.of(
                "spark.ui.enabled=false",
                "spark.driver.host=127.0.0.1",
                "spark.driver.bindAddress=127.0.0.1",
                "spark.master.rest.enabled=false",
                "spark.standalone.submit.waitAppCompletion=true",
                "spark.driver.extraJavaOptions=" + opens)
            .flatMap(setting -> Stream.of("--conf", setting));
    return java(
        Stream.of(
                Stream.of(
                    "org.apache.spark.deploy.SparkSubmit",
                    "--master",
                    master,
                    "--deploy-mode",
                    mode),
                settings,
                Stream.of(JAR.toString(), "run"),
                arguments.stream())
            .flatMap(part -> part)
            .toArray(String[]::new));
  }

  /** The executors that this cluster's workers have started. */
  List<ProcessHandle> executors() {
    return workers.stream().flatMap(Process::children).flatMap(ProcessHandle::children).toList();
  }

  @Override
  public void close() {
    for (Process process : started) {
      process.descendants().toList().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
    }
  }
}
