package io.minpower.job.cli;

import static java.util.Objects.requireNonNull;

import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Axis;
import io.minpower.job.sweep.Grid;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The axes that state the problem, as flags. */
class AxisFlags {

  private final Map<Axis<?>, OptionSpec> flags = new LinkedHashMap<>();

  private final OptionSpec alike =
      OptionSpec.builder("--no-per-node")
          .type(Boolean.class)
          .arity("0")
          .description("Leave those columns unread.")
          .build();

  List<Axis<?>> axes() {
    return Stream.of(Axis.Role.PROBLEM, Axis.Role.SOURCE)
        .flatMap(role -> Axes.of(role).stream())
        .toList();
  }

  @Spec
  final void declare(CommandSpec command) {
    for (Axis<?> axis : axes().stream().filter(Axis::isAsked).toList()) {
      OptionSpec.Builder flag = OptionSpec.builder("--" + axis.key()).description(axis.help());
      if (axis.cellType() == Boolean.class) {
        flag.type(Boolean.class).arity("0");
      } else {
        flag.paramLabel(axis.parameter())
            .type(List.class)
            .auxiliaryTypes(String.class)
            .hideParamSyntax(true);
      }
      flags.put(axis, flag.build());
      command.addOption(flags.get(axis));
      if (axis.equals(Axes.PER_NODE)) {
        command.addOption(alike);
      }
    }
  }

  /** Sets the axes that were given, in place of any that the grid has. */
  final Grid applyTo(Grid grid) {
    return applyTo(grid, false);
  }

  /**
   * With {@code lastWins}, a flag that is given again has its later value, unless it names nodes.
   */
  final Grid applyTo(Grid grid, boolean lastWins) {
    flags.forEach(
        (axis, flag) -> {
          List<String> given =
              flag.getValue() instanceof Boolean set
                  ? List.of(set.toString())
                  : flag.originalStringValues();
          if (!given.isEmpty()) {
            grid.set(
                axis,
                given.stream()
                    .skip((lastWins && !axis.takesLists()) ? given.size() - 1 : 0)
                    .flatMap(text -> axis.split(text).stream())
                    .toList());
          }
        });
    if (alike.getValue() != null) {
      if (requireNonNull(flags.get(Axes.PER_NODE)).getValue() != null) {
        throw new IllegalArgumentException("--per-node and --no-per-node do not go together");
      }
      grid.set(Axes.PER_NODE, List.of("false"));
    }
    return grid;
  }
}
