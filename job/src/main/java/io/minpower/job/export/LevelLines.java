package io.minpower.job.export;

import io.minpower.job.model.Answer;
import io.minpower.job.model.Plan;
import io.minpower.job.words.Words;
import io.minpower.solver.Minimize;
import io.minpower.solver.Radio;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An assignment of a radio's levels, as lines for a terminal. */
public final class LevelLines {
  private LevelLines() {}

  public static String dbm(double level) {
    return Words.number(level) + " dBm";
  }

  /** How many nodes are at each level in use, and the totals. */
  public static List<String> of(Plan plan) {
    int size = plan.network().ids().size();
    List<String> lines = new ArrayList<>();
    IntStream.range(0, size)
        .mapToObj(plan::dbm)
        .collect(Collectors.groupingBy(level -> level, TreeMap::new, Collectors.counting()))
        .forEach((level, count) -> lines.add(line(lines.isEmpty() ? "levels" : "", level, count)));
    double drawn = sum(plan, Radio::milliamperes, plan.coverage()::level);
    lines.add(
        "  total power  "
            + Words.number(sum(plan, Radio::milliwatts, plan.coverage()::level))
            + " mW radiated"
            + (Double.isNaN(drawn) ? "" : ", " + Words.number(drawn) + " mA drawn")
            + ", with every node sending");
    return lines;
  }

  private static String line(String heading, double level, long nodes) {
    return "  %-12s %9s  %s".formatted(heading, dbm(level), Words.count(nodes, "node"));
  }

  /**
   * With each node at a level, or at its highest if it has no such; NaN if some radio's costs are
   * not known.
   */
  private static double sum(Plan plan, Function<Radio, double[]> costs, IntUnaryOperator level) {
    Map<Radio, double[]> known = new HashMap<>();
    return IntStream.range(0, plan.network().ids().size())
        .mapToDouble(
            node -> {
              double[] own =
                  known.computeIfAbsent(plan.options().radioOf(node).orElseThrow(), costs);
              return own.length == 0
                  ? Double.NaN
                  : own[Math.min(own.length - 1, level.applyAsInt(node))];
            })
        .sum();
  }

  /** The total with every node at a level, or at its highest if it has no such. */
  public static double atLevel(Plan plan, int level) {
    return sum(
        plan,
        plan.options().minimize() == Minimize.CURRENT ? Radio::milliamperes : Radio::milliwatts,
        node -> level);
  }

  /**
   * The savings over giving all nodes one level: among equal nodes the lowest that connects; and
   * the highest.
   */
  static List<String> savings(Answer answer, Radio radio) {
    BiFunction<Integer, String, String> line =
        (level, name) -> {
          double total = atLevel(answer.plan(), level);
          return Verdict.saving(answer.solution().totalPower(), total)
              + " "
              + answer.power(total)
              + " at "
              + name
              + (answer.options().nodes().isEmpty()
                  ? ", " + dbm(radio.dbm()[Math.min(level, radio.dbm().length - 1)])
                  : "");
        };
    Optional<String> common =
        answer
            .tree()
            .map(
                tree ->
                    line.apply(
                        IntStream.range(0, tree.network().ids().size())
                            .map(tree.coverage()::level)
                            .max()
                            .orElseThrow(),
                        "the lowest common level that connects"));
    return Stream.concat(common.stream(), Stream.of(line.apply(Integer.MAX_VALUE, "full power")))
        .toList();
  }
}
