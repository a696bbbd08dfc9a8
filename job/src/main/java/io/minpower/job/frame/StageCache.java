package io.minpower.job.frame;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.spark.TaskContext;

/**
 * What the tasks of one stage share in a process, so that side files are read or unpacked there
 * once, and anew for each action.
 */
final class StageCache {
  private static final int MOST = 64;
  private static final Map<List<Object>, SoftReference<Object>> VALUES = new HashMap<>();

  private StageCache() {}

  static synchronized <T> T get(Class<T> type, Object key, Supplier<T> maker) {
    TaskContext task = TaskContext.get();
    if (task == null) {
      // Spark works out small expressions on the driver.
      return maker.get();
    }
    List<Object> own = List.of(type, key, task.stageId());
    Object value = VALUES.containsKey(own) ? VALUES.get(own).get() : null;
    if (value == null) {
      if (VALUES.size() == MOST) {
        VALUES.clear();
      }
      value = maker.get();
      VALUES.put(own, new SoftReference<>(value));
    }
    return type.cast(value);
  }
}
