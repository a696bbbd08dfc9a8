package io.minpower.job.spark;

import io.minpower.job.files.PasswordFilter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.apache.spark.network.util.JavaUtils;

/** Starts Spark as the job needs it. */
public final class Session {
  private static final Pattern LOCAL =
      Pattern.compile("local(?:\\[(\\*|\\d+)(?:\\s*,\\s*(\\d+))?])?");
  private static final int ATTEMPTS = 4;
  private static final String REDACTION = "spark.redaction.regex";
  private static final String SPARKS_REDACTION = "(?i)secret|password|token|access[.]?key";

  private static volatile boolean started;

  private Session() {}

  /**
   * The settings of spark-submit, with the job's own added.
   *
   * @param overrides settings from the command line, which win
   * @param verbose whether to show Spark's log, and not only its errors
   */
  public static SparkConf configure(Map<String, String> overrides, boolean verbose) {
    if (!ByteBuffer.class.getModule().isOpen("java.nio", Session.class.getModule())) {
      throw new IllegalArgumentException(
          "Java was started without the --add-opens flags that Kryo needs, as a standalone worker starts a driver; give spark-submit --driver-java-options with those of conf/jvm.options");
    }
    SparkConf conf = new SparkConf();
    overrides.forEach((key, value) -> conf.set(key, value));
    conf.setIfMissing("spark.app.name", "minpower");
    conf.set("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
    conf.setIfMissing("spark.kryo.registrationRequired", "true");
    // Nothing that is sent refers to itself.
    conf.setIfMissing("spark.kryo.referenceTracking", "false");
    String others = conf.get("spark.kryo.registrator", "");
    conf.set(
        "spark.kryo.registrator",
        Registrator.class.getName() + (others.isEmpty() ? "" : "," + others));
    // The heap is for the instances; a shuffle spills early.
    conf.setIfMissing("spark.memory.fraction", "0.15");
    // Tasks must start in the planned order, the largest first.
    conf.setIfMissing("spark.locality.wait", "0");
    conf.setIfMissing("spark.shuffle.reduceLocality.enabled", "false");
    conf.set("spark.ui.showConsoleProgress", "false");
    // Spark's pages and its event log show the command line, unless this matches it.
    conf.set(REDACTION, conf.get(REDACTION, SPARKS_REDACTION) + "|(?s:://[^/]*:.*@)");
    conf.set("spark.master", conf.get("spark.master", "local[*]"));
    Matcher local = LOCAL.matcher(conf.get("spark.master"));
    if (local.matches()) {
      configureLocal(conf, local);
    }
    // Without a log4j file, Spark loads its defaults on first use, over any level set before.
    conf.initializeLogIfNecessary(false);
    Configurator.setRootLevel(verbose ? Level.INFO : Level.ERROR);
    PasswordFilter.install();
    return conf;
  }

  static boolean hasStarted() {
    return started;
  }

  static JavaSparkContext start(SparkConf conf) throws IOException {
    try {
      started = true;
      return new JavaSparkContext(conf);
    } catch (Exception e) {
      // Spark throws checked exceptions without declaring them.
      throw new IOException("Spark did not start: " + cause(e), e);
    }
  }

  /**
   * Local Spark retries no task unless the master says so, and listens to the network unless told
   * not to.
   */
  private static void configureLocal(SparkConf conf, Matcher master) {
    String cores = master.group(1) == null ? "1" : master.group(1);
    if (cores.equals("*")) {
      cores = Integer.toString(Math.max(threads(conf), Runtime.getRuntime().availableProcessors()));
    }
    if (Integer.parseInt(cores) < threads(conf)) {
      throw new IllegalArgumentException(
          threads(conf) + " threads a task do not fit the master " + master.group());
    }
    String attempts = master.group(2) == null ? Integer.toString(attempts(conf)) : master.group(2);
    conf.set("spark.master", "local[" + cores + "," + attempts + "]");
    conf.set("spark.task.maxFailures", attempts);
    conf.setIfMissing("spark.driver.host", "127.0.0.1");
    conf.setIfMissing("spark.driver.bindAddress", "127.0.0.1");
    conf.setIfMissing("spark.ui.enabled", "false");
  }

  /** The first line of what lies beneath Spark's wrappings. */
  static String cause(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause.toString().lines().findFirst().orElse("");
  }

  static int threads(SparkConf conf) {
    return conf.getInt("spark.task.cpus", 1);
  }

  /**
   * The bytes that an executor may take beside its heap; 0 where nothing but the machine limits
   * them.
   */
  public static long overhead(SparkConf conf) {
    String stated = conf.get("spark.executor.memoryOverhead", "");
    if (!stated.isEmpty()) {
      return mebibytes(stated);
    }
    double share =
        conf.getDouble(
            "spark.executor.memoryOverheadFactor",
            conf.getDouble("spark.kubernetes.memoryOverheadFactor", 0.1));
    return conf.get("spark.master").matches("yarn|k8s:.*")
        ? Math.max(
            mebibytes(conf.get("spark.executor.minMemoryOverhead", "384")),
            (long) (share * mebibytes(conf.get("spark.executor.memory", "1g"))))
        : 0;
  }

  /** The bytes of a size whose unit is the mebibyte, unless it names another. */
  private static long mebibytes(String size) {
    return JavaUtils.byteStringAsMb(size) << 20;
  }

  static int attempts(SparkConf conf) {
    return conf.getInt("spark.task.maxFailures", ATTEMPTS);
  }

  /** The Hadoop settings that Spark will use, for checking a call before Spark starts. */
  public static Configuration hadoop(SparkConf conf) {
    return SparkHadoopUtil.get().newConfiguration(conf);
  }
}
