package io.minpower.job.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.minpower.job.model.NetworkData;
import io.minpower.solver.Algorithm;
import io.minpower.solver.Instance;
import io.minpower.solver.Options;
import io.minpower.solver.Solution;
import io.minpower.solver.Solver;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FamilyTest {
  private static double optimum(Instance instance) {
    Solution exact =
        Solver.solve(instance, Options.defaults().withAlgorithm(Algorithm.EXACT).withEffort(0));
    assertThat(exact.optimal()).isTrue();
    return exact.totalPower();
  }

  private static NetworkData first(String spec) {
    return Recipe.series(List.of(Recipe.parse(spec)), List.of(1L)).get(0).generate(0);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 10, 20})
  void theLineGivesItsClosedForms(int n) {
    double optimum = (n - 1) * 1.01 * 1.01 + (n - 1) * 1e-4 + 2;
    Solution greedy =
        Solver.solve(first("line:n=" + n + ",eps=0.01").instance(), Options.defaults());
    assertThat(greedy.mstPower()).isCloseTo(2 * n, within(1e-9));
    assertThat(optimum).isBetween(greedy.lowerBound() - 1e-9, greedy.totalPower() + 1e-9);
    assertThat(greedy.totalPower()).isLessThan(greedy.mstPower());
    assertThat(optimum(first("line:n=" + n).instance())).isCloseTo(optimum, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 6, 8})
  void thePolygonGivesItsClosedForms(int n) {
    Instance polygon = first("polygon:n=" + n).instance();
    Solution greedy = Solver.solve(polygon, Options.defaults());
    assertThat(optimum(polygon)).isCloseTo(n + 1, within(1e-8));
    assertThat(polygon.size()).isEqualTo(n * (n + 1));
    assertThat(greedy.mstPower()).isCloseTo(2 * n - 1 - 1.0 / n + 2.0 / (n * n), within(1e-9));
    assertThat(n + 1.0).isBetween(greedy.lowerBound() - 1e-9, greedy.totalPower() + 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"uniform", "uniform3d", "clustered", "grid"})
  void randomFamiliesFollowTheirSeed(String family) {
    for (int size : new int[] {1, 2, 7, 1000}) {
      assertThat(first(family + ":size=" + size).instance().size()).isEqualTo(size);
    }
    assertThat(first(family + ":size=300,seed=4").coordinates())
        .isEqualTo(first(family + ":size=300,seed=4,count=9").coordinates())
        .isNotEqualTo(first(family + ":size=300,seed=5").coordinates());
  }

  @Test
  void aSpecIsTheProductOfItsAxesWithoutRepeats() {
    List<Series> series =
        Recipe.series(
            List.of(
                Recipe.parse("uniform,line:size=5,6,count=3"),
                Recipe.parse("uniform:n=5,count=4,seed=2")),
            List.of(1L, 2L));
    assertThat(series.stream().map(each -> each.name(each.count() - 1)))
        .containsExactly(
            "uniform-n5-s1-2",
            "uniform-n5-s2-3",
            "uniform-n6-s1-2",
            "uniform-n6-s2-2",
            "line-n5-eps0.01",
            "line-n6-eps0.01");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "unifrom:size=5|unifrom",
        "uniform:sise=5|sise",
        "uniform|a size",
        "uniform:size=0|size",
        "line:n=4,eps=2|eps",
        "polygon:n=90000|nodes"
      })
  void aWrongSpecIsNamed(String spec, String named) {
    assertThatThrownBy(() -> Recipe.parse(spec))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(named);
  }
}
