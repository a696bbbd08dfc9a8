package io.minpower.job.schedule;

import io.minpower.job.sweep.Axis;
import io.minpower.job.sweep.Setting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Packs the work into tasks: the largest instances first, small ones together, and shorter tasks
 * towards the end, so that all cores finish at about the same time.
 */
public final class TaskPlanner {
  /** A task is also what is committed at once, so this is about what a crash can cost each core. */
  private static final double LONGEST_SECONDS = 15;

  /** Below this, starting a task and its files costs too large a part. */
  private static final double SHORTEST_SECONDS = 0.5;

  private record Item<S>(SourceBatch<S> batch, List<Setting> settings, double each) {
    Item(SourceBatch<S> batch, List<Setting> settings) {
      this(batch, settings, RuntimeEstimate.seconds(batch.nodes(), settings));
    }
  }

  private TaskPlanner() {}

  /** The length to aim at, with this much work left. */
  public static double taskSeconds(double left, int slots) {
    return Math.max(SHORTEST_SECONDS, Math.min(LONGEST_SECONDS, left / (3.0 * slots)));
  }

  /**
   * Whether an instance is worth reading again for each setting, so as to spread them over tasks.
   */
  static boolean spreads(double seconds, double total, int slots) {
    return seconds > 2 * taskSeconds(total, slots);
  }

  /** Runs that are no more than the tree or Greedy stay together. */
  private static Object ownWork(Setting setting) {
    return (setting.method().searches() || setting.method().needsEngine()) ? setting : "shared";
  }

  /** Settings of one problem share their tree and Greedy, so they are parted last. */
  private static <S> Stream<Item<S>> spread(
      Item<S> item, Function<Setting, Object> key, double total, int slots) {
    return spreads(item.each(), total, slots)
        ? item.settings().stream()
            .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(some -> new Item<>(item.batch(), some))
        : Stream.of(item);
  }

  public static <S> List<TaskPlan<S>> plan(
      List<SourceBatch<S>> batches, List<Setting> settings, int slots) {
    List<Item<S>> whole =
        batches.stream().map(batch -> new Item<>(batch, batch.settings(settings))).toList();
    double total = whole.stream().mapToDouble(item -> item.each() * item.batch().count()).sum();
    List<Item<S>> items =
        whole.stream()
            .flatMap(
                item ->
                    spread(
                        item,
                        setting -> setting.parameters().only(Axis.Role.PROBLEM),
                        total,
                        slots))
            .flatMap(item -> spread(item, TaskPlanner::ownWork, total, slots))
            .sorted(Comparator.<Item<S>>comparingDouble(Item::each).reversed())
            .toList();
    List<TaskPlan<S>> packs = new ArrayList<>();
    List<TaskPlan.Share<S>> shares = new ArrayList<>();
    double left = total;
    double filled = 0;
    for (Item<S> item : items) {
      for (int from = 0; from < item.batch().count(); ) {
        double target = taskSeconds(left, slots);
        int count =
            (int)
                Math.max(
                    1,
                    Math.min(
                        item.batch().count() - from, Math.ceil((target - filled) / item.each())));
        shares.add(new TaskPlan.Share<>(item.batch().slice(from, from + count), item.settings()));
        from += count;
        filled += count * item.each();
        if (filled >= target) {
          packs.add(new TaskPlan<>(shares, filled));
          shares = new ArrayList<>();
          left -= filled;
          filled = 0;
        }
      }
    }
    if (!shares.isEmpty()) {
      packs.add(new TaskPlan<>(shares, filled));
    }
    return packs;
  }
}
