package io.minpower.solver.lp.engine;

import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.cut.OwnCuts;
import io.minpower.solver.lp.cut.WarmStart;
import io.minpower.solver.network.Network;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/** The paper's IP2, with its {@link Relaxation} solved. */
public final class StarProgram implements Program {
  private final Network network;
  private final Relaxation.Certificate certificate;
  private final WarmStart essence;

  /** For each node, the largest star of the solution. */
  private final double[] radii;

  private final List<Cut> learnt = new ArrayList<>();

  /** Precondition: two nodes or more, and a connected assignment of positive power. */
  public StarProgram(
      Network network, Best best, WarmStart start, Workers workers, Deadline deadline) {
    this.network = network;
    try (Relaxation relaxation = new Relaxation(network, best, start, workers, deadline)) {
      relaxation.solve();
      certificate = relaxation.certificate();
      essence = relaxation.model().essence();
      radii = certificate.lists().bases();
      relaxation.model().solution().forEach(star -> radii[star.centre()] = star.radius());
    }
  }

  @Override
  public double lpBound() {
    return certificate.bound();
  }

  /** The result of {@link Rounding}, which needs the paper's cuts. */
  @Override
  public double[] round(
      double[] incumbent, long seed, Consumer<double[]> drawn, Workers workers, Deadline deadline) {
    if (network instanceof OwnCuts own) {
      return own.repaired(radii, incumbent, deadline);
    }
    try (Relaxation own =
        new Relaxation(network, new Best(incumbent), essence, workers, deadline)) {
      own.solve();
      double[] stars = Rounding.run(own, seed, drawn, deadline);
      learn(own.model().cuts());
      return stars;
    }
  }

  @Override
  public void learn(Collection<Cut> cuts) {
    learnt.addAll(cuts);
  }

  @Override
  public void prove(Best best, Workers workers, Deadline deadline) {
    proof(best, workers, deadline).solve();
  }

  IntegerProof proof(Best best, Workers workers, Deadline deadline) {
    IntegerProof proof = new IntegerProof(certificate, best, workers, deadline);
    proof.learn(learnt);
    return proof;
  }
}
