/**
 * Lower bounds from prices on cuts. A bound is never the value of a model that lists only some
 * stars. It is computed from the prices and from the least reduced cost among <i>all</i> stars of
 * each node, so it holds whenever the work stops, whatever the accuracy. On points, k-d cells bound
 * what far stars could earn, and most are never listed.
 */
package io.minpower.solver.lp.pricing;
