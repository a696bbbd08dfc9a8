/**
 * The order in which each algorithm takes its steps.
 *
 * <p>{@code improved} runs the first-order method, with two dives side by side for each 10 of
 * effort, and rounds its solution along the way. It then anneals, one sweep for each unit of
 * effort, but only 4 for the first 10 if the gap is small already; and last it lowers what it can.
 * With two-way links it anneals first, the rounded solution shows the annealing which long links to
 * try, and dives begin above an effort of 10.
 *
 * <p>Up to 300 nodes, {@code exact} solves LP2 and takes its rounding as the first plan. Above, it
 * repeats: the first-order method until its bound settles, dives, a sweep of annealing, and windows
 * of 150, 300, 600... nodes, solved in parallel and put back one by one. Up to 5,000 nodes the
 * exact LP is tried early, in half of the time left; the first-order method gives it its start.
 * Once a window would be a quarter of the network, SCIP takes the whole on one thread, and the
 * others go on with windows. With two-way links, a hop limit or a failure, the LP is solved at once
 * up to 150 nodes, and annealing stands in for the windows.
 */
package io.minpower.solver.method;
