/**
 * The minimum spanning tree, under the fixed order of ties, and its preorder. With a radio it takes
 * the steps of cost in turn: each node, in the order of the ties, joins the other components in
 * reach.
 */
package io.minpower.solver.tree;
