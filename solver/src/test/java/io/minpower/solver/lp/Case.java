package io.minpower.solver.lp;

import io.minpower.solver.Sample;
import io.minpower.solver.lp.cut.WarmStart;
import io.minpower.solver.lp.engine.StarProgram;
import io.minpower.solver.network.Network;
import io.minpower.solver.tree.Forest;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Sum;
import io.minpower.solver.work.Workers;
import java.util.List;
import java.util.stream.IntStream;

/** A sample as the programs see it, with its tree's assignment. */
public record Case(Sample sample, Network network, double[] tree) {
  public static final Workers ONE = new Workers(1);

  /** Samples of all kinds, but for those that are free to connect. */
  public static List<Case> random(int perKind, int mostNodes) {
    return IntStream.range(0, perKind * Sample.KINDS)
        .mapToObj(seed -> Sample.random(seed, mostNodes))
        .map(
            sample -> {
              Network network = sample.network(ONE);
              return new Case(sample, network, Forest.of(network, ONE, Deadline.NEVER).powers());
            })
        .filter(each -> Sum.of(each.tree) > 0)
        .toList();
  }

  public StarProgram relaxed(WarmStart start) {
    return new StarProgram(network, new Best(tree), start, ONE, Deadline.NEVER);
  }

  public double optimum() {
    Best best = new Best(tree);
    relaxed(WarmStart.NONE).prove(best, ONE, Deadline.NEVER);
    return best.power();
  }
}
