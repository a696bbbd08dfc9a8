package io.minpower.solver.lp.cut;

import java.util.List;

/** Cuts, and each node's radii, that an LP is likely to need. */
public final class WarmStart {
  public static final WarmStart NONE = new WarmStart(List.of(), new double[0][]);

  public final List<Cut> cuts;
  public final double[][] radii;

  public WarmStart(List<Cut> cuts, double[][] radii) {
    this.cuts = cuts;
    this.radii = radii;
  }
}
