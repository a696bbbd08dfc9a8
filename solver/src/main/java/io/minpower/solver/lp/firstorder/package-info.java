/**
 * Comes close to the solution of LP2 without an engine, in time about linear in the nodes, on all
 * threads.
 *
 * <p>A round adds the cuts that the solution violates to a pool, going on past each to find those
 * round whole clusters. It then runs 80 primal-dual steps (Chambolle and Pock's, with Lu and Yang's
 * anchoring) on the stars that are nearly worth their cost. Every third round prices all stars. A
 * far star that the model lacks is charged at every node that could take it, so the bound is also
 * taken with all prices damped.
 *
 * <p>The solution is nearly integral. A <i>dive</i> makes it more so: fractional links get cheaper
 * where their share is high and dearer where it is low, and the rounds go on.
 */
package io.minpower.solver.lp.firstorder;
