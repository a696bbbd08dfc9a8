package io.minpower.job.cli;

import io.minpower.job.input.ReaderFlag;
import io.minpower.job.input.ReaderSettings;
import io.minpower.job.pipeline.ReadPlan;
import io.minpower.job.sweep.Grid;
import io.minpower.job.sweep.SideFiles;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** How to read instance files, as flags. */
final class ReaderFlags {
  private final Map<String, OptionSpec> flags = new LinkedHashMap<>();
  private final Map<String, String> forced = new HashMap<>();

  @Spec
  void declare(CommandSpec command) {
    for (ReaderFlag<?> own : ReaderFlag.all()) {
      OptionSpec.Builder flag = OptionSpec.builder("--" + own.key()).description(own.help());
      if (own.parameter().isEmpty()) {
        flag.type(Boolean.class).arity("0");
      } else {
        flag.paramLabel(own.parameter())
            .type(own.equals(ReaderFlag.ACCEPT) ? List.class : String.class)
            .auxiliaryTypes(String.class);
      }
      flags.put(own.key(), flag.build());
      command.addOption(flags.get(own.key()));
    }
  }

  /** Reads as under {@code --symmetrize none}, whatever the flags say. */
  ReaderFlags keepingDirections() {
    forced.put(ReaderFlag.SYMMETRIZE.key(), "none");
    return this;
  }

  ReaderSettings settings() {
    Map<String, String> given = new HashMap<>();
    flags.forEach(
        (key, flag) -> {
          Object value = flag.getValue();
          if (value != null) {
            given.put(
                key,
                value instanceof List
                    ? String.join(",", flag.originalStringValues())
                    : value.toString());
          }
        });
    given.putAll(forced);
    return ReaderSettings.of(given);
  }

  /** A grid without values, whose side files are on this machine. */
  Grid localGrid() {
    return new Grid(SideFiles.local(settings()));
  }

  /** The grid's settings, for instances that are read under these flags. */
  ReadPlan readings(Grid grid, Consumer<String> messages) {
    return ReadPlan.of(settings(), grid, messages);
  }
}
