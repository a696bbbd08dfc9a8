package io.minpower.job.sweep;

import io.minpower.job.words.Values;
import io.minpower.solver.AlgorithmInfo;
import io.minpower.solver.Heuristic;
import io.minpower.solver.Options;
import io.minpower.solver.Task;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * A value of the axis {@code algorithm}.
 *
 * @param answered whether its powers come from a table of {@link Answers}
 */
public record AlgorithmChoice(String name, boolean answered) implements Serializable {
  /** Takes the place of the answer until there is an instance. */
  private record Awaited(@Override String name) implements Heuristic {
    @Override
    public int version() {
      return 0;
    }

    @Override
    public double[] powers(Task task) {
      throw new IllegalStateException("its answer has not been looked up");
    }
  }

  static AlgorithmChoice builtIn(String name) {
    return new AlgorithmChoice(name, false);
  }

  static AlgorithmChoice parse(String text, SideFiles files) {
    List<String> outside =
        Stream.concat(AlgorithmInfo.heuristics().stream(), files.answerNames().stream()).toList();
    List<String> all = Stream.concat(AlgorithmInfo.names().stream(), outside.stream()).toList();
    String name = outside.contains(text) ? text : all.get(Values.place("algorithm", text, all));
    return new AlgorithmChoice(name, files.answerNames().contains(name));
  }

  Options applyTo(Options options) {
    return answered ? options.withHeuristic(new Awaited(name)) : options.withAlgorithm(name);
  }
}
