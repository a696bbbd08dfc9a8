package io.minpower.solver;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A node whose failure not even full power can bridge.
 *
 * @param hanging the nodes that it leaves without the gateways, or apart from the largest part
 * @param missingDb what every signal lacks for a second route; empty without a radio, or if none
 *     would do
 */
public record WeakPoint(int node, List<Integer> hanging, OptionalDouble missingDb) {}
