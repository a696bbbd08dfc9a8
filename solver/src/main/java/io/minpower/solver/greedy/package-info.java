/**
 * The paper's Greedy, exactly, without looking at all stars in each round. Gains only fall, so
 * stars wait in a queue under an upper bound, and are evaluated only when that bound is the
 * highest.
 *
 * <ul>
 *   <li>A centre's stars over its 16 nearest neighbours are evaluated exactly, in one pass.
 *   <li>Larger stars wait in <i>bands</i>: all centres of a k-d cell, with a range of radii. A
 *       band's bound is the gain of every node that any of its centres could reach, over its least
 *       radius.
 *   <li>The band with the highest bound is split, down to a single centre, which is scanned
 *       exactly. A bound below 1 drops a band for good.
 *   <li>That bound is poor for stars of thousands of members: moving the centre wins nodes on one
 *       side and loses others on the opposite side, and the bound counts only those won. Such stars
 *       are bounded by a <i>fan</i>, which sorts the uncovered edges by distance and direction from
 *       one centre. It counts both, so one pass rates all centres nearby almost exactly.
 *   <li>In a slab a large star's gain and cost both grow with its radius squared, so very many tie
 *       and come due again and again. A band of a few hundred such centres is a <i>group</i>. It is
 *       never split: it keeps a bound for each centre and slice of radius, and renews those that
 *       compete, four centres in one pass over a flat copy of the tree.
 *   <li>Once a star has joined a quarter of the nodes, they count as one member of later stars, and
 *       searches skip them.
 *   <li>All entries within about 4% of the top are refreshed in parallel. The choice itself is
 *       sequential.
 * </ul>
 *
 * <p>A gain is summed with its rounding errors carried along, so stars with the same edges tie
 * exactly. Past a budget of memory, the bands whose turn comes last forget their edges.
 *
 * <p>At low kappa one star spans most of the network, and ever smaller giants then fill the corners
 * that it leaves. Those are too small for fans to pay, and have too many rivals for bands, so
 * nearly every centre there is rated. In a cube that is nearly a third of the time, and singling
 * out the first giant is the rest. Points along one axis are scanned in one merge a centre, which
 * on whole numbers ends at the first ratio of 2.
 *
 * <p>With a radio, costs rise in steps and thousands of links may tie, so none are listed. Greedy
 * looks for one node of each covered piece of the tree, passing over k-d cells that lie in one
 * piece. Its bounds carry their lowest centre, so a tie is settled without visiting all who share
 * it.
 */
package io.minpower.solver.greedy;
