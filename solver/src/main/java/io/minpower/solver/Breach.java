package io.minpower.solver;

import io.minpower.solver.check.Reachability;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;

/**
 * A demand that an assignment does not serve: there is no route from one node to another. Where
 * there are gateways, one stands for all.
 *
 * @param lost the node without which that is so, if the route is there otherwise
 * @param hops the links of the shortest route, if there is one and it is too long
 */
public record Breach(int from, int to, OptionalInt lost, OptionalInt hops) {
  static Breach of(Reachability.Gap gap) {
    return new Breach(gap.from(), gap.to(), OptionalInt.empty(), OptionalInt.empty());
  }

  Breach renamed(IntUnaryOperator name) {
    return new Breach(
        name.applyAsInt(from), name.applyAsInt(to), lost.stream().map(name).findFirst(), hops);
  }
}
