package io.minpower.job.result;

import static io.minpower.job.result.Column.Type.FLAG;
import static io.minpower.job.result.Column.Type.REAL;
import static io.minpower.job.result.Column.Type.WHOLE;

import io.minpower.job.model.Answer;
import io.minpower.job.words.Values;
import io.minpower.solver.Routes;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The columns of the results that measure an answer, each with its type and its value. A new one
 * goes last.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
public enum Figure {
  TOTAL_POWER(REAL, answer -> answer.solution().totalPower()),
  MAX_POWER(REAL, answer -> answer.solution().maxPower()),
  MST_COST(REAL, answer -> answer.solution().mstCost()),
  MST_POWER(REAL, answer -> answer.solution().mstPower()),
  LOWER_BOUND(REAL, answer -> answer.solution().lowerBound()),
  LP_BOUND(REAL, answer -> answer.solution().lpBound().orElse(Double.NaN)),
  OPTIMAL(FLAG, answer -> answer.solution().optimal()),
  RATIO_TO_BOUND(REAL, answer -> ratio(answer, answer.solution().lowerBound())),
  RATIO_TO_MST(REAL, answer -> ratio(answer, answer.solution().mstPower())),
  SOLVE_SECONDS(REAL, Answer::seconds),
  LONGEST_ROUTE(
      WHOLE,
      answer ->
          routes(answer).flatMap(Routes::longest).map(route -> (long) route.hops()).orElse(null)),
  WEAK_POINTS(
      WHOLE,
      answer -> routes(answer).map(routes -> (long) routes.weakPoints().length).orElse(null));

  final String column = Values.label(this);
  final Column.Type type;
  private final Function<Answer, @Nullable Object> value;

  Figure(Column.Type type, Function<Answer, @Nullable Object> value) {
    this.type = type;
    this.value = value;
  }

  /** A value that is not a number is none. */
  @Nullable Object of(Answer answer) {
    Object own = value.apply(answer);
    return (own instanceof Double real && real.isNaN()) ? null : own;
  }

  private static double ratio(Answer answer, double base) {
    return ratio(answer.solution().totalPower(), base);
  }

  /** 0 over 0 is 1. */
  static double ratio(double power, double base) {
    return power == base ? 1 : power / base;
  }

  /** In the paper's problem they are not worth their time. */
  private static Optional<Routes> routes(Answer answer) {
    return answer.options().hasTree() ? Optional.empty() : Optional.of(answer.plan().routes());
  }
}
