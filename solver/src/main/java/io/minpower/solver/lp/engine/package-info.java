/**
 * The paper's programs on OR-Tools.
 *
 * <p>LP2 is solved with GLOP. Violated cuts are found by local maximum flows, and stars are priced
 * in. Costs are scaled so that the best plan has power 1e6.
 *
 * <p>In the rounding, each node's smallest star counts as drawn. A star whose share is 1 needs no
 * new solve, and one more fractional star is drawn between solves for each 250 nodes.
 *
 * <p>The integer program drops the stars whose reduced cost rules them out, and gives the rest to
 * SCIP with variables "u reaches at least this radius". It is solved again with any cuts that its
 * answer violates, until there are none. Large networks first take only the most promising stars,
 * which finds most of those cuts cheaply. A <i>window</i> is the same program for some nodes, with
 * the rest held fixed and each strong component of the rest as one node.
 */
package io.minpower.solver.lp.engine;
