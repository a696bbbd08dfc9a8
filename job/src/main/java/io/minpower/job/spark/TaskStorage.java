package io.minpower.job.spark;

import io.minpower.job.files.Passwords;
import io.minpower.job.files.Storage;
import java.io.Serializable;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.util.SerializableConfiguration;

/** What a task needs to reach the storage that its driver reaches. */
public record TaskStorage(SerializableConfiguration hadoop, Passwords.Copy passwords)
    implements Serializable {
  public TaskStorage(Configuration hadoop) {
    this(new SerializableConfiguration(hadoop), new Passwords.Copy());
  }

  public Storage files() {
    passwords.makeKnown();
    return Storage.of(hadoop.value());
  }
}
