package io.minpower.job.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.yarn.api.records.ApplicationReport;
import org.apache.hadoop.yarn.client.api.YarnClient;
import org.apache.hadoop.yarn.conf.YarnConfiguration;

/**
 * YARN and an S3 server on loopback, with dummy keys, from the jars that .ci/yarn-s3 has fetched.
 */
final class YarnWithS3 {
  static final String BUCKET = "s3a://corpus";
  private static final String KEY = "dummy";

  private final Path folder;
  private final Processes processes;
  private final Processes.Running yarn;
  private final YarnClient client = YarnClient.createYarnClient();
  private final Path home;

  /** The connector comes last, since its SDK would silence the log. */
  private final String classPath;

  YarnWithS3(Path home, Path folder, Processes processes) throws Exception {
    this.home = home;
    this.folder = folder;
    this.processes = processes;
    Path conf = Files.createDirectory(folder.resolve("conf"));
    processes.environment.put("HADOOP_CONF_DIR", conf.toString());
    classPath = conf + ":" + home + "/jars/*:" + home + "/aws/*";
    yarn =
        processes.java(
            "-cp",
            System.getProperty("java.class.path") + ":" + home + "/yarn/*",
            YarnServer.class.getName(),
            conf + "/yarn-site.xml");
    try (OutputStream out = Files.newOutputStream(conf.resolve("core-site.xml"))) {
      startS3().writeXml(out);
    }
    yarn.awaitText("YARN is up");
    Configuration settings = new YarnConfiguration();
    settings.addResource(conf.resolve("yarn-site.xml").toUri().toURL());
    client.init(settings);
    client.start();
  }

  private Configuration startS3() throws Exception {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      port = free.getLocalPort();
    }
    String endpoint = "http://127.0.0.1:" + port;
    Path properties =
        Files.write(
            folder.resolve("s3.properties"),
            List.of(
                "s3proxy.endpoint=" + endpoint,
                "s3proxy.authorization=aws-v2-or-v4",
                "s3proxy.identity=" + KEY,
                "s3proxy.credential=" + KEY,
                "s3proxy.ignore-unknown-headers=true",
                "jclouds.provider=transient",
                "jclouds.identity=" + KEY,
                "jclouds.credential=" + KEY));
    Processes.Running server =
        processes.java(
            "-cp", home + "/s3/*", "org.gaul.s3proxy.Main", "--properties", properties.toString());
    server.awaitText("Started.*@\\d+ms");
    createBucket(endpoint);
    Configuration s3 = new Configuration(false);
    Map.of(
            "endpoint",
            endpoint,
            "endpoint.region",
            "us-east-1",
            "path.style.access",
            "true",
            "connection.ssl.enabled",
            "false",
            "aws.credentials.provider",
            "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
            "access.key",
            KEY,
            "secret.key",
            KEY)
        .forEach((key, value) -> s3.set("fs.s3a." + key, value));
    return s3;
  }

  private static void createBucket(String endpoint) throws Exception {
    String date = DateTimeFormatter.RFC_1123_DATE_TIME.format(ZonedDateTime.now(ZoneOffset.UTC));
    Mac mac = Mac.getInstance("HmacSHA1");
    mac.init(new SecretKeySpec(KEY.getBytes(UTF_8), "HmacSHA1"));
    String signature =
        Base64.getEncoder()
            .encodeToString(mac.doFinal(("PUT\n\n\n" + date + "\n/corpus").getBytes(UTF_8)));
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(endpoint + "/corpus"))
            .version(HttpClient.Version.HTTP_1_1)
            .header("Date", date)
            .header("Authorization", "AWS " + KEY + ":" + signature)
            .PUT(HttpRequest.BodyPublishers.noBody())
            .build();
    HttpResponse<String> response =
        HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
  }

  /**
   * Spark starts a speculative copy only on another host. This makes a Java home under which the
   * first executor goes by loopback's other name, and returns the setting for it.
   */
  String twoHosts() throws IOException {
    Path java = Files.createDirectories(folder.resolve("java/bin")).resolve("java");
    Files.writeString(
        java,
        """
        #!/usr/bin/env bash
        all=("$@")
        for i in "${!all[@]}"; do
          if [[ ${all[i]} == --hostname && " $* " == *" --executor-id 1 "* ]]; then all[i + 1]=127.0.0.1; fi
        done
        exec '%s/bin/java' "${all[@]}"
        """
            .formatted(System.getProperty("java.home")));
    assertThat(java.toFile().setExecutable(true)).isTrue();
    return "spark.executorEnv.JAVA_HOME=" + folder.resolve("java");
  }

  /** Hadoop's shell for files. */
  Processes.Running files(String... arguments) throws IOException {
    return processes.java(
        Stream.concat(
                Stream.of("-cp", classPath, "org.apache.hadoop.fs.FsShell"), Stream.of(arguments))
            .toArray(String[]::new));
  }

  Processes.Running submit(List<String> arguments, String... settings) throws IOException {
    return processes.submit(
        Stream.of(
                Stream.of(
                    "-cp",
                    classPath,
                    Processes.SUBMIT,
                    "--master",
                    "yarn",
                    "--deploy-mode",
                    "cluster",
                    "--num-executors",
                    "2"),
                Processes.settings(
                    "spark.yarn.jars=local:" + home + "/jars/*,local:" + home + "/aws/*",
                    "spark.yarn.stagingDir=" + folder.toUri(),
                    "spark.yarn.appMasterEnv.SPARK_LOCAL_IP=127.0.0.1",
                    "spark.executorEnv.SPARK_LOCAL_IP=127.0.0.1",
                    "spark.yarn.appMasterEnv.AWS_EC2_METADATA_DISABLED=true",
                    "spark.executorEnv.AWS_EC2_METADATA_DISABLED=true"),
                Stream.of(settings).flatMap(setting -> Stream.of("--conf", setting)))
            .flatMap(part -> part),
        arguments);
  }

  ApplicationReport lastApplication() throws Exception {
    return Collections.max(
        client.getApplications(), Comparator.comparing(ApplicationReport::getApplicationId));
  }

  /** The Java processes of drivers that this YARN has started. */
  List<ProcessHandle> drivers() {
    return yarn.process().descendants().filter(YarnWithS3::isDriver).toList();
  }

  private static boolean isDriver(ProcessHandle process) {
    try {
      return Files.readString(Path.of("/proc", "" + process.pid(), "cmdline"))
          .contains("\0org.apache.spark.deploy.yarn.ApplicationMaster\0");
    } catch (IOException ended) {
      return false;
    }
  }
}
