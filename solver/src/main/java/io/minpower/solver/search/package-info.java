/**
 * Improves a valid plan.
 *
 * <ul>
 *   <li><i>Rounding</i> raises the best plan until it holds all of a fractional solution, and then
 *       drops the links with the least share first, wherever the rest stays connected.
 *   <li><i>Blending</i> compares two plans: each group of nodes in which they differ keeps
 *       whichever is cheaper and still connects.
 *   <li><i>Annealing</i> works on overlapping windows of about 40 nodes. A move lowers a node; or
 *       raises one and lowers those on the path that the new arc bypasses; or also turns that path
 *       round, closing a cycle. A sweep is about 32 moves a node, and more below 2,000 nodes. After
 *       10 sweeps, half the windows are larger and hotter.
 *   <li><i>Lowering</i> finds by dominators, in one pass, the nodes that could still do with less.
 * </ul>
 *
 * <p>From 6,000 nodes on, regions of about 3,000 are annealed in parallel. Each keeps in reach all
 * that its own arcs reach, so none depends on another. A random graph has no such regions, and is
 * annealed on one thread.
 */
package io.minpower.solver.search;
