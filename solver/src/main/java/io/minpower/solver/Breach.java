package io.minpower.solver;

import java.util.OptionalInt;

/**
 * A demand that an assignment does not serve: there is no route from one node to another. Where
 * there are gateways, one stands for all.
 *
 * @param lost the node without which that is so, if the route is there otherwise
 * @param hops the links of the shortest route, if there is one and it is too long
 */
public record Breach(int from, int to, OptionalInt lost, OptionalInt hops) {}
