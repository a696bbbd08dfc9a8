package io.minpower.job.spark;

import java.io.IOException;
import org.apache.hadoop.yarn.api.records.ApplicationAttemptId;
import org.apache.hadoop.yarn.api.records.ContainerId;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.apache.hadoop.yarn.client.api.AMRMClient;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.exceptions.YarnException;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.SparkHadoopUtil;

/**
 * Tells YARN how a driver in cluster mode has ended. Spark knows only success, which carries no
 * message, and failure, which YARN answers by running the whole application again; so a job that is
 * over takes its leave by itself.
 */
public final class YarnEnding {
  private YarnEnding() {}

  /** Whether this process is an application master, into which Spark has copied its settings. */
  public static boolean applies() {
    return System.getenv("CONTAINER_ID") != null
        && "yarn".equals(System.getProperty("spark.master"))
        && "cluster".equals(System.getProperty("spark.submit.deployMode"));
  }

  /** YARN keeps the first final status that it is given, so Spark's own then changes nothing. */
  public static void report(boolean succeeded, String message) throws IOException {
    try (AMRMClient<AMRMClient.ContainerRequest> client = AMRMClient.createAMRMClient()) {
      client.init(new YarnConfiguration(Session.hadoop(new SparkConf())));
      client.start();
      if (!Session.hasStarted()) {
        client.registerApplicationMaster("", -1, "");
      }
      client.unregisterApplicationMaster(
          succeeded ? FinalApplicationStatus.SUCCEEDED : FinalApplicationStatus.FAILED,
          message,
          history());
    } catch (YarnException e) {
      throw new IOException(e);
    }
  }

  /** The link that Spark would have left. */
  private static String history() {
    String server = System.getProperty("spark.yarn.historyServer.address");
    ApplicationAttemptId attempt =
        ContainerId.fromString(System.getenv("CONTAINER_ID")).getApplicationAttemptId();
    return server == null
        ? ""
        : SparkHadoopUtil.get().substituteHadoopVariables(server, Session.hadoop(new SparkConf()))
            + "/history/"
            + attempt.getApplicationId()
            + "/"
            + attempt.getAttemptId();
  }
}
