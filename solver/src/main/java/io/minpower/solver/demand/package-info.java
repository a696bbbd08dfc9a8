/**
 * Turns gateways and clients into plain connectivity. Gateways are chained by free links, so a plan
 * serves all just if it connects the relays and reaches every client. With one-way links a client
 * pays for its cheapest arc to a relay, and need only be reached. With two-way links it is a leaf
 * of the plan's tree.
 *
 * <p>The first plan joins parts by their cheapest links, among near ones and those of the shortest
 * tree over the relays' places. That tree, with all gateways as one node, also gives the first
 * bound; on large networks of far-flung clusters it may be the only one. Where a radio's lowest
 * level joins 32 nodes or more, a tree stands for all links among them.
 */
package io.minpower.solver.demand;
