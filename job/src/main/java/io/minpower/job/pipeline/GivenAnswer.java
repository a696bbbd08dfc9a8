package io.minpower.job.pipeline;

import io.minpower.job.model.Assignment;
import io.minpower.job.model.Origin;
import io.minpower.job.model.RadioKind;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Setting;
import io.minpower.job.sweep.SideFiles;
import io.minpower.job.words.BadInput;
import io.minpower.solver.Heuristic;
import io.minpower.solver.Options;
import io.minpower.solver.Task;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a table of answers has for one run. It enters the solver as a heuristic does. */
public final class GivenAnswer {
  private final String name;
  private final String file;
  private final @Nullable Assignment assignment;
  private final String lack;

  /**
   * Stands for the algorithm's version, so that an edited answer is checked again; 0 without one.
   */
  final long version;

  /** Powers that are known only to within their rounding. One that may be a cost is that cost. */
  private record Written(
      @Override String name, IntToDoubleFunction power, IntToDoubleFunction rounding)
      implements Heuristic {
    @Override
    public int version() {
      return 0;
    }

    @Override
    public double[] powers(Task task) {
      return IntStream.range(0, task.size())
          .mapToDouble(
              node -> {
                double written = power.applyAsDouble(node);
                double cost = task.afforded(node, written + rounding.applyAsDouble(node));
                return cost >= written - rounding.applyAsDouble(node) ? cost : written;
              })
          .toArray();
    }
  }

  GivenAnswer(Origin origin, Setting setting, SideFiles files) {
    name = setting.get(Axes.ALGORITHM).name();
    file = files.answers(name).file();
    Assignment found = null;
    String cause = "";
    try {
      found = files.answers(name).find(EquippedNetwork.names(origin), setting.parameters());
    } catch (BadInput e) {
      cause = String.valueOf(e.getMessage());
    }
    assignment = found;
    lack = cause;
    version = found == null ? 0 : found.version();
  }

  /**
   * To be told of each instance of a call. Throws {@link IllegalArgumentException} if an answer
   * fits two.
   */
  public static void claim(Origin origin, SideFiles files) {
    if (!files.answerNames().isEmpty()) {
      files.claim(origin.instance(), EquippedNetwork.names(origin));
    }
  }

  OptionalDouble seconds() {
    return assignment == null ? OptionalDouble.empty() : assignment.seconds();
  }

  /** Throws {@link IllegalArgumentException} unless it has just one power for each node. */
  Options applyTo(Options options, List<String> ids, IntFunction<RadioKind> kinds) {
    Assignment own = assignment;
    try {
      if (own == null) {
        throw new BadInput(lack);
      }
      double[] powers = new double[ids.size()];
      double[] roundings = new double[ids.size()];
      own.forEach(
          ids,
          (row, node) -> {
            powers[node] = own.power(row, options, node, kinds.apply(node));
            roundings[node] = options.tolerance() == 0 ? 0 : own.rounding(row);
          });
      return options.withHeuristic(
          new Written(name, node -> powers[node], node -> roundings[node]));
    } catch (BadInput e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
  }
}
