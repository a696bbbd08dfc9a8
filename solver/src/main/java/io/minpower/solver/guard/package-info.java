/**
 * A hop limit, and the failure of a node. More power breaks neither, so a plan that fails one
 * yields a cut: a set of arcs of which every plan needs one.
 *
 * <p>For a failed node these are the arcs that leave a set, with that node left out; where every
 * failure can be bridged, two nodes must have such an arc. For a hop limit they are the arcs that
 * skip a layer of a search from either end. Under two-way links any arc of a cut may be replaced by
 * its answer. The programs are the paper's, over these cuts.
 *
 * <p>A move of the search raises a few nodes, and lowers those around as far as every demand
 * allows. Against a failure, a link may go if it has two detours that share no node; under a hop
 * limit, if each node's distance from the gateways stays within it.
 */
package io.minpower.solver.guard;
