package io.minpower.bench;

import static java.util.Objects.requireNonNull;

import io.minpower.job.generate.Series;
import io.minpower.solver.Algorithm;
import io.minpower.solver.Connectivity;
import io.minpower.solver.work.Deadline;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** This build's speed beside another's, in one process. */
final class Baseline {
  private record Task(
      Algorithm algorithm, Connectivity connectivity, int kappa, int size, int count) {}

  private static final List<Task> TASKS =
      List.of(
          new Task(Algorithm.GREEDY, Connectivity.STRONG, 2, 100_000, 9),
          new Task(Algorithm.GREEDY, Connectivity.STRONG, 4, 100_000, 9),
          new Task(Algorithm.IMPROVED, Connectivity.STRONG, 2, 1000, 9),
          new Task(Algorithm.IMPROVED, Connectivity.STRONG, 2, 10_000, 3),
          new Task(Algorithm.EXACT, Connectivity.STRONG, 2, 100, 51),
          new Task(Algorithm.EXACT, Connectivity.STRONG, 2, 500, 9),
          new Task(Algorithm.EXACT, Connectivity.SYMMETRIC, 2, 100, 11));

  /** Each build warms up on other instances for so many seconds. */
  private static final double WARM_UP = 5;

  private Baseline() {}

  /** {@code solver} is the other build's solver, as a jar or a folder of classes. */
  static void compare(@Nullable Path solver) throws IOException {
    if (solver == null) {
      Measure.print("left out: it needs --baseline JAR");
      return;
    }
    URL[] path = {
      solver.toUri().toURL(), PointSolve.class.getProtectionDomain().getCodeSource().getLocation()
    };
    try (URLClassLoader other = new URLClassLoader(path, new Libraries())) {
      for (Task task : TASKS) {
        for (String family : List.of("uniform", "mixed")) {
          compare(
              task,
              family,
              List.of(load(Baseline.class.getClassLoader(), task), load(other, task)));
        }
      }
    }
  }

  /** Lends out this build's libraries, since a process can load the LP engine only once. */
  private static final class Libraries extends ClassLoader {
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (name.startsWith("io.minpower.solver.") || name.startsWith("io.minpower.bench.")) {
        throw new ClassNotFoundException(name);
      }
      return super.loadClass(name, resolve);
    }
  }

  private static void compare(Task task, String family, List<UnaryOperator<double[]>> builds) {
    Series series = Instances.unseen(family, task.size);
    for (UnaryOperator<double[]> build : builds) {
      Deadline warm = new Deadline(WARM_UP);
      for (int index = task.count; !warm.passed(); index++) {
        requireNonNull(build.apply(coordinates(series, index)));
      }
    }
    double[][] seconds = new double[2][task.count];
    int same = 0;
    for (int index = 0; index < task.count; index++) {
      double[] points = coordinates(series, index);
      double[][] powers = new double[2][];
      for (int turn = 0; turn < 2; turn++) {
        int build = (index + turn) % 2;
        System.gc();
        seconds[build][index] =
            Measure.seconds(() -> powers[build] = builds.get(build).apply(points));
      }
      same += Arrays.equals(powers[0], powers[1]) ? 1 : 0;
    }
    double ours = Measure.median(Arrays.stream(seconds[0]));
    double theirs = Measure.median(Arrays.stream(seconds[1]));
    Measure.print(
        "%s %s, kappa %d, %,d %s nodes: a median of %.3f s against %.3f s, x %.2f, and in sum x %.2f; the same powers on %d of %d",
        task.connectivity,
        task.algorithm,
        task.kappa,
        task.size,
        family,
        ours,
        theirs,
        ours / theirs,
        Arrays.stream(seconds[0]).sum() / Arrays.stream(seconds[1]).sum(),
        same,
        task.count);
  }

  private static double[] coordinates(Series series, int index) {
    DoubleBuffer points = series.generate(index).coordinates();
    double[] coordinates = new double[points.capacity()];
    points.get(0, coordinates);
    return coordinates;
  }

  @SuppressWarnings("unchecked") // It is a PointSolve, perhaps from another loader.
  private static UnaryOperator<double[]> load(ClassLoader build, Task task) {
    try {
      return (UnaryOperator<double[]>)
          build
              .loadClass(PointSolve.class.getName())
              .getConstructor(String.class, String.class, double.class)
              .newInstance(task.algorithm.name(), task.connectivity.name(), task.kappa);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("--baseline holds no solver with two-way links", e);
    }
  }
}
