package io.minpower.job.input.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.minpower.job.input.network.LinkOptions;
import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.network.Symmetrize;
import io.minpower.job.input.network.Weights;
import io.minpower.job.input.table.ColumnChoice;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.text.BadInput;
import io.minpower.solver.Algorithm;
import io.minpower.solver.Options;
import io.minpower.solver.Solver;
import java.io.ByteArrayInputStream;
import java.util.List;

/** Reads instances from text, for the tests of the formats. */
final class Samples {
  private Samples() {}

  static ReadOptions columns(String list) {
    return ReadOptions.DEFAULTS.withColumns(new ColumnChoice(list));
  }

  static ReadOptions symmetrize(Symmetrize how) {
    return new ReadOptions(
        null,
        null,
        null,
        new LinkOptions(Weights.COST, how, null, false, null, null),
        List.of(),
        false);
  }

  static NetworkData read(byte[] bytes, ReadOptions options) {
    return Formats.read(new ByteArrayInputStream(bytes), options);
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
