package io.minpower.job.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.SimpleValueChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunctionGradient;
import org.hipparchus.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer;

/**
 * A linear model with normal errors, of greatest likelihood, where some values are known only to
 * exceed a limit. It is sought in Olsen's terms, the coefficients over the deviation and the
 * deviation's inverse, in which the likelihood has one summit.
 */
final class CensoredRegression {
  private static final NormalDistribution NORMAL = new NormalDistribution();

  /** Beyond so many deviations the distribution's tail underflows. */
  private static final double FAR = 30;

  private static final double TINY = 1e-7;
  private static final int MOST_STEPS = 2000;

  /**
   * For each value: its factors, made orthonormal, and then the negative of what least squares
   * leave of it.
   */
  private final double[][] rows;

  private final IntPredicate exact;

  private CensoredRegression(double[][] rows, IntPredicate exact) {
    this.rows = rows;
    this.exact = exact;
  }

  /** The coefficients and then the deviation; empty if the exact values do not decide them. */
  static Optional<double[]> of(double[][] factors, double[] values, IntPredicate exact) {
    int[] known = IntStream.range(0, values.length).filter(exact).toArray();
    int terms = known.length == 0 ? 0 : factors[0].length;
    if (known.length <= terms) {
      return Optional.empty();
    }
    // Least squares on the exact values are the start, and give the scale in which the summit is
    // round.
    RealMatrix basis = MatrixUtils.createRealIdentityMatrix(terms + 1);
    double[] start = new double[terms + 1];
    if (terms > 0) {
      RealMatrix design =
          MatrixUtils.createRealMatrix(
              IntStream.of(known).mapToObj(row -> factors[row]).toArray(double[][]::new));
      SingularValueDecomposition parts = new SingularValueDecomposition(design);
      if (!(parts.getInverseConditionNumber() > TINY)) {
        return Optional.empty();
      }
      System.arraycopy(
          parts
              .getSolver()
              .solve(
                  new ArrayRealVector(
                      IntStream.of(known).mapToDouble(row -> values[row]).toArray()))
              .toArray(),
          0,
          start,
          0,
          terms);
      basis.setSubMatrix(
          parts
              .getV()
              .multiply(MatrixUtils.inverse(parts.getS()))
              .scalarMultiply(Math.sqrt(known.length))
              .getData(),
          0,
          0);
    }
    double[] rest =
        IntStream.range(0, values.length)
            .mapToDouble(row -> values[row] - dot(factors[row], start))
            .toArray();
    double scale =
        Math.sqrt(
            IntStream.range(0, values.length)
                    .filter(row -> exact.test(row) || rest[row] > 0)
                    .mapToDouble(row -> rest[row] * rest[row])
                    .sum()
                / known.length);
    if (known.length == values.length || scale < TINY) {
      start[terms] = scale;
      return Optional.of(start);
    }
    double[][] rows = new double[values.length][];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = basis.preMultiply(Arrays.copyOf(factors[row], terms + 1));
      rows[row][terms] = -rest[row] / scale;
    }
    return new CensoredRegression(rows, exact)
        .summit()
        .map(
            summit -> {
              double deviation = scale / summit[terms];
              double[] shift = basis.operate(summit);
              return IntStream.rangeClosed(0, terms)
                  .mapToDouble(
                      term -> term == terms ? deviation : start[term] + deviation * shift[term])
                  .toArray();
            });
  }

  private static double dot(double[] some, double[] others) {
    double sum = 0;
    for (int at = 0; at < some.length; at++) {
      sum += some[at] * others[at];
    }
    return sum;
  }

  /** The optimiser sees the logarithm of the last term, which must stay positive. */
  private static double[] terms(double[] point) {
    double[] terms = point.clone();
    terms[terms.length - 1] = StrictMath.exp(point[terms.length - 1]);
    return terms;
  }

  private Optional<double[]> summit() {
    try {
      return Optional.of(
          terms(
              new NonLinearConjugateGradientOptimizer(
                      NonLinearConjugateGradientOptimizer.Formula.POLAK_RIBIERE,
                      new SimpleValueChecker(1e-14, 1e-14),
                      1e-10,
                      1e-10,
                      1e-2)
                  .optimize(
                      new ObjectiveFunction(this::likelihood),
                      new ObjectiveFunctionGradient(this::slope),
                      GoalType.MAXIMIZE,
                      new InitialGuess(new double[rows[0].length]),
                      new MaxIter(MOST_STEPS),
                      MaxEval.unlimited())
                  .getPoint()));
    } catch (MathIllegalStateException none) {
      return Optional.empty();
    }
  }

  /** Its logarithm, as a mean. */
  private double likelihood(double[] point) {
    double[] terms = terms(point);
    return IntStream.range(0, rows.length)
        .mapToDouble(
            row -> {
              double above = dot(rows[row], terms);
              return exact.test(row)
                  ? point[point.length - 1] + NORMAL.logDensity(above)
                  : logBelow(above);
            })
        .average()
        .orElseThrow();
  }

  private double[] slope(double[] point) {
    double[] terms = terms(point);
    double[] slope = new double[terms.length];
    int last = terms.length - 1;
    for (int row = 0; row < rows.length; row++) {
      double above = dot(rows[row], terms);
      double pull =
          exact.test(row) ? -above : StrictMath.exp(NORMAL.logDensity(above) - logBelow(above));
      for (int term = 0; term < last; term++) {
        slope[term] += pull * rows[row][term] / rows.length;
      }
      slope[last] +=
          (pull * rows[row][last] * terms[last] + (exact.test(row) ? 1 : 0)) / rows.length;
    }
    return slope;
  }

  /** Of the chance that a standard normal value is below this. */
  private static double logBelow(double value) {
    return value > -FAR
        ? StrictMath.log(NORMAL.cumulativeProbability(value))
        : NORMAL.logDensity(value) - StrictMath.log(-value - 1 / value);
  }
}
