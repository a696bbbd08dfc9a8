package io.minpower.job.cluster;

import io.minpower.job.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Spark master and two workers of one core each, on loopback. */
final class Standalone implements AutoCloseable {
  private final Processes processes;
  private final List<Process> workers = new ArrayList<>();
  private final String master;

  Standalone(Path home, Path folder) throws IOException, InterruptedException {
    processes = new Processes(home, folder);
    Processes.Running server =
        processes.java(
            "-Dspark.master.rest.enabled=false",
            "org.apache.spark.deploy.master.Master",
            "--host",
            "127.0.0.1",
            "--port",
            "0",
            "--webui-port",
            "0");
    server.awaitText("elected leader");
    master =
        Pattern.compile("spark://127.0.0.1:\\d+")
            .matcher(server.text())
            .results()
            .findFirst()
            .orElseThrow()
            .group();
    for (int worker = 0; worker < 2; worker++) {
      workers.add(
          processes
              .java(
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
    Processes.await(() -> server.text().split("Registering worker").length > 2);
  }

  /** Submits the shaded jar as spark-submit does. */
  Processes.Running submit(String mode, List<String> arguments) throws IOException {
    String opens =
        Files.readAllLines(Reference.CHECKOUT.resolve("conf/jvm.options")).stream()
            .filter(line -> line.startsWith("--add-opens"))
            .collect(Collectors.joining(" "));
    return processes.submit(
        Stream.concat(
            Stream.of(Processes.SUBMIT, "--master", master, "--deploy-mode", mode),
            Processes.settings(
                "spark.master.rest.enabled=false",
                "spark.standalone.submit.waitAppCompletion=true",
                "spark.executor.extraJavaOptions=" + Processes.QUICK_START,
                "spark.driver.extraJavaOptions=" + Processes.QUICK_START + " " + opens)),
        arguments);
  }

  /** Submits a user's own program, with Spark's default settings. */
  Processes.Running program(String... arguments) throws IOException {
    return processes.java(
        Stream.of(
                Stream.of(Processes.SUBMIT, "--master", master),
                Processes.settings("spark.executor.extraJavaOptions=" + Processes.QUICK_START),
                Stream.of(arguments))
            .flatMap(part -> part)
            .toArray(String[]::new));
  }

  /** The same through bin/minpower, with some further jars. */
  Processes.Running launch(Stream<String> arguments, String jars) throws IOException {
    return processes.start(
        Stream.of(
                Stream.of(
                    "env",
                    "MINPOWER_MEMORY=1g",
                    "MINPOWER_JARS=" + jars,
                    "MINPOWER_JAVA_OPTS=" + Processes.QUICK_START,
                    Reference.CHECKOUT.resolve("bin/minpower").toString()),
                arguments,
                Stream.of("--master", master),
                Processes.settings("spark.executor.extraJavaOptions=" + Processes.QUICK_START))
            .flatMap(part -> part)
            .toList());
  }

  /** The executors that this cluster's workers have started. */
  List<ProcessHandle> executors() {
    return workers.stream().flatMap(Process::children).flatMap(ProcessHandle::children).toList();
  }

  @Override
  public void close() {
    processes.close();
  }
}
