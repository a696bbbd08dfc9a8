package io.minpower.job.input.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.minpower.job.model.NetworkData;
import io.minpower.solver.Algorithm;
import io.minpower.solver.Instance;
import io.minpower.solver.Options;
import io.minpower.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TsplibTest {
  private static String points(String type, String rows) {
    return "NAME: t~DIMENSION: 2~EDGE_WEIGHT_TYPE : "
        + type
        + "~NODE_COORD_SECTION~"
        + rows
        + "~EOF~";
  }

  private static String matrix(String layout, String weights) {
    return "TYPE: TSP~DIMENSION: 4~EDGE_WEIGHT_TYPE: EXPLICIT~EDGE_WEIGHT_FORMAT: "
        + layout
        + "~EDGE_WEIGHT_SECTION~"
        + weights
        + "~EOF~";
  }

  @ParameterizedTest
  @CsvSource({
    "EUC_2D,1 0 0~2 1.5 2,6.25",
    "CEIL_2D,1 0 0~2 1.5 2,6.25",
    "ATT,1 0 0~2 1.5 2,6.25",
    "EUC_3D,1 0 0 0~2 1 2 3,14",
    "MAN_2D,1 0 0~2 1.5 2,12.25",
    "MAX_3D,1 0 0 0~2 1 2 3,9"
  })
  void pointsAreNeitherRoundedNorScaled(String type, String rows, double cost) {
    assertThat(Samples.treeCost(Samples.read(points(type, rows)))).isEqualTo(cost);
  }

  @Test
  void geoIsDegreesAndMinutesTruncatedTowardZero() {
    NetworkData network = Samples.read(points("GEO", "1 -10.30 20.45~2 0.54 -0.30"));
    assertThat(
            new double[] {
              network.coordinate(0, 0),
              network.coordinate(0, 1),
              network.coordinate(1, 0),
              network.coordinate(1, 1)
            })
        .containsExactly(new double[] {-10.5, 20.75, 0.9, -0.5}, within(1e-12));
  }

  @Test
  void nodesAreIndexedByTheirNumbers() {
    NetworkData network = Samples.read(points("EUC_2D", "2 5 6~1 7 8"));
    assertThat(network.ids()).containsExactly("1", "2");
    assertThat(network.coordinate(0, 0)).isEqualTo(7);
  }

  // The edges 12, 13, 14, 23, 24, 34 cost 32, 16, 1, 2, 8, 4: the tree is 1-4-3-2.
  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX,99 32 16 1~32 99 2 8~16 2 99 4~1 8 4 99",
    "UPPER_ROW,32 16 1 2~8 4",
    "LOWER_COL,32 16 1 2 8 4",
    "LOWER_ROW,32 16 2 1 8 4",
    "UPPER_COL,32 16 2 1 8 4",
    "UPPER_DIAG_ROW,0 32 16 1 0 2 8 0 4 0",
    "LOWER_DIAG_COL,0 32 16 1 0 2 8 0 4 0",
    "LOWER_DIAG_ROW,0 32 0 16 2 0 1 8 4 0",
    "UPPER_DIAG_COL,0 32 0 16 2 0 1 8 4 0"
  })
  void everyMatrixLayoutGivesTheSameGraph(String layout, String weights) {
    Instance graph = Samples.read(matrix(layout, weights)).instance();
    assertThat(graph.usesKappa()).isFalse();
    assertThat(Solver.solve(graph, Options.defaults().withAlgorithm(Algorithm.MST)).powers())
        .containsExactly(1, 2, 4, 4);
  }

  @Test
  void faultsAreNamedWithTheirLine() {
    Samples.assertRefused(points("EUC_2D", "1 0 0"), 6, "declares 2 nodes but only 1");
    Samples.assertRefused(points("EUC_2D", "1 0 0~2 1 1~3 2 2"), 7, "there are more");
    Samples.assertRefused(points("EUC_2D", "1 0 0~1 1 1"), 6, "twice");
    Samples.assertRefused(points("EUC_2D", "1 0 0~2 NaN 1"), 6, "not finite");
    Samples.assertRefused(points("EUC_2D", "1 0 0~2 1d 1"), 6, "not a number");
    Samples.assertRefused(points("EUC_2D", "1 0 0 0~2 1 1 1"), 5, "node x y");
    Samples.assertRefused(points("GEO", "1 95 0~2 1 1"), 5, "latitude");
    Samples.assertRefused(points("XRAY1", "1 0 0~2 1 1"), 4, "XRAY1");
    Samples.assertRefused(matrix("UPPER_ROW", "1 2 3~4 -5 6"), 7, "negative");
    Samples.assertRefused(matrix("UPPER_ROW", "1 2 3"), 7, "truncated");
    Samples.assertRefused(
        matrix("FULL_MATRIX", "0 1 1 1~2 0 1 1~1 1 0 1~1 1 1 0"),
        6,
        "'1' to '2' costs 1.0 and the reverse 2.0");
    Samples.assertRefused("TYPE: TSP~DIMENSION: 2000000000~", 2, "over the limit");
    Samples.assertRefused("TYPE: TOUR~DIMENSION: 2~TOUR_SECTION~1~2~-1~", 1, "tour");
  }
}
