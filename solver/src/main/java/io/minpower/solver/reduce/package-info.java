/**
 * Smaller networks with the same optimum, for the search and the programs. Nodes that a radio's
 * lowest level joins are a group. One link to each other group is enough, and a node is dropped if
 * another of its group reaches as much for no more. For two-way links only the links within a group
 * are dropped.
 */
package io.minpower.solver.reduce;
