package io.minpower.bench;

import io.minpower.solver.Algorithm;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** This build's speed beside another's, in one process. */
final class Baseline {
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
    try (URLClassLoader other = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      for (int size : new int[] {300, 1000}) {
        for (String family : List.of("uniform", "mixed")) {
          for (int kappa : GreedyBenchmarks.KAPPAS) {
            compare(other, Algorithm.IMPROVED, family + ":seed=2,size=" + size, kappa, 8);
          }
        }
      }
    }
  }

  private static void compare(
      ClassLoader other, Algorithm algorithm, String spec, int kappa, int count) {
    List<ToDoubleFunction<double[]>> builds =
        List.of(new PointSolve(algorithm.name(), kappa), load(other, algorithm, kappa));
    double[] seconds = new double[2];
    double[] powers = new double[2];
    // The first instance is solved once more, to warm up.
    for (int index = -1; index < count; index++) {
      DoubleBuffer points = Instances.series(spec).generate(Math.max(0, index)).coordinates();
      double[] coordinates = new double[points.capacity()];
      points.get(0, coordinates);
      for (int build = 0; build < 2; build++) {
        long start = System.nanoTime();
        double power = builds.get(build).applyAsDouble(coordinates);
        seconds[build] += index < 0 ? 0 : (System.nanoTime() - start) * 1e-9 / count;
        powers[build] += index < 0 ? 0 : power;
      }
    }
    Measure.print(
        "%s on %s, kappa %d: %.2f s against %.2f s, x %.2f, for %.2f%% less power",
        algorithm,
        spec,
        kappa,
        seconds[0],
        seconds[1],
        seconds[0] / seconds[1],
        100 * (1 - powers[0] / powers[1]));
  }

  @SuppressWarnings("unchecked") // It is the class above, from another loader.
  private static ToDoubleFunction<double[]> load(
      ClassLoader other, Algorithm algorithm, int kappa) {
    try {
      return (ToDoubleFunction<double[]>)
          other
              .loadClass(PointSolve.class.getName())
              .getConstructor(String.class, double.class)
              .newInstance(algorithm.name(), kappa);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("--baseline holds no solver", e);
    }
  }
}
