package io.minpower.solver.lp.cut;

import java.util.List;

/** Cuts, and each node's radii, that an LP is likely to need. */
public final class Start {
  public static final Start NONE = new Start(List.of(), new double[0][]);

  public final List<Cut> cuts;
  public final double[][] radii;

  public Start(List<Cut> cuts, double[][] radii) {
    this.cuts = cuts;
    this.radii = radii;
  }
}
