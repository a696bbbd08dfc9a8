package io.minpower.job.input.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.minpower.job.input.Flags;
import io.minpower.job.input.SideTables;
import io.minpower.job.input.table.ColumnChoice;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Symmetrize;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Values;
import io.minpower.solver.Algorithm;
import io.minpower.solver.Options;
import io.minpower.solver.Solver;
import java.io.ByteArrayInputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Reads instances from text, for the tests of the formats. */
public final class Samples {
  private Samples() {}

  static ReadOptions columns(String list) {
    return ReadOptions.DEFAULTS.withColumns(new ColumnChoice(list));
  }

  static ReadOptions symmetrize(Symmetrize how) {
    return Flags.of("symmetrize=" + Values.label(how));
  }

  static NetworkData read(byte[] bytes, ReadOptions options) {
    return Formats.read(
        new ByteArrayInputStream(bytes), null, new FileReading(options, Reservation.apart()));
  }

  /**
   * The files of a list in the tests' resources: a line that starts with "= " names the one below
   * it.
   */
  public static Map<String, String> files(String list) {
    Map<String, String> files = new LinkedHashMap<>();
    String text =
        Formats.guarded(
            () -> SideTables.text(Samples.class.getResourceAsStream("/forms/" + list + ".txt")));
    Stream.of(text.split("(?m)^= "))
        .skip(1)
        .map(file -> file.split("\n", 2))
        .forEach(file -> files.put(file[0], file[1]));
    return files;
  }

  /** A tilde stands for a line end. */
  static NetworkData read(String text, ReadOptions options) {
    return read(text.replace('~', '\n').getBytes(UTF_8), options);
  }

  static NetworkData read(String text) {
    return read(text, ReadOptions.DEFAULTS);
  }

  static double treeCost(NetworkData network) {
    return Solver.solve(network.instance(), Options.defaults().withAlgorithm(Algorithm.MST))
        .mstCost();
  }

  static void assertRefused(String text, int line, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("line " + line + ":")
        .hasMessageContaining(cause);
  }
}
