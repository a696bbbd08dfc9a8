/**
 * Two-way links, where a plan is a spanning tree and a node's power its dearest edge. A move of the
 * search swaps an edge into the tree, or a fork of several at one node (the moves of Althaus et
 * al.). The linear program adds to LP2:
 *
 * <ul>
 *   <li>Each node but one takes a link to a parent, and some such link leaves every set of nodes
 *       without that one.
 *   <li>A node has one parent, so its parent links of some cost or more together need one level of
 *       that cost.
 *   <li>A link needs the levels of both its ends. So does a <i>cone</i>: a set of one node's links
 *       of which a minimum spanning tree holds at most one. In the plane, links of like length less
 *       than 60 degrees apart are a cone.
 * </ul>
 *
 * <p>A link counts in a cone only once both its ends list all their shorter links. Between tight
 * clusters that lie far apart those are thousands, so the bound is weakest there.
 */
package io.minpower.solver.twoway;
