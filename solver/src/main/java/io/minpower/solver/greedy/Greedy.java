package io.minpower.solver.greedy;

import io.minpower.solver.greedy.cover.Cover;
import io.minpower.solver.greedy.cover.GrowingStar;
import io.minpower.solver.greedy.cover.PreorderBoxes;
import io.minpower.solver.greedy.far.Band;
import io.minpower.solver.greedy.far.BandStars;
import io.minpower.solver.greedy.far.FarStars;
import io.minpower.solver.greedy.far.LineStars;
import io.minpower.solver.greedy.far.NodesOutsideCore;
import io.minpower.solver.greedy.far.Offer;
import io.minpower.solver.greedy.far.StepStars;
import io.minpower.solver.greedy.far.Thresholds;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Neighbours;
import io.minpower.solver.network.Network;
import io.minpower.solver.network.Points;
import io.minpower.solver.network.StepPoints;
import io.minpower.solver.tree.Forest;
import io.minpower.solver.tree.RootedTree;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The Greedy of G. Calinescu, "1.85 Approximation for Min-Power Strong Connectivity", over all
 * stars.
 *
 * <p>Guarantee: the power is at most 1.85 times the larger of c(T) and the bound returned with it,
 * both lower bounds on the optimum. Precondition: the tree is a minimum spanning tree of the
 * network.
 *
 * <p>Every star is at all times stood for by an offer whose ratio is no lower than its own. A star
 * is taken only when its offer is exact and first in the queue, so the sequence is the paper's.
 * Choices are sequential; offers are refreshed in parallel, which changes the work and never the
 * choice. Memory is linear. Time is near-linear in practice and quadratic for each star at worst,
 * when nearly all stars tie (collinear points at kappa 1).
 */
public final class Greedy {
  private static final int CENTRE_CHUNK = 128;
  private static final int BAND_CHUNK = 8;
  private static final int STEP_CHUNK = 64;
  private static final int URGENT_BATCH = 16;

  private static final long MOST_OPEN_BYTES = 200 << 20;
  private static final long OPEN_BYTES_PER_NODE = 300;
  private static final int RESTART_SHARE = 4;
  private static final int RESTART_MEMBERS = 500;

  /**
   * What Greedy found.
   *
   * @param finished false if the deadline came first; powers and bound are valid all the same
   */
  public record Result(
      Choices stars, double lowerBound, boolean finished, Supplier<double[]> powers) {}

  private final Network network;
  private final Workers workers;
  private final Deadline deadline;
  private final Cover cover;
  private final OfferQueue queue;
  private final Choices stars;
  private final GrowingStar walk;
  private final List<NearStars> near = new ArrayList<>();
  private final List<BandStars> far = new ArrayList<>();
  private final Links members = new Links();

  private final long mostBands;

  private @Nullable NodesOutsideCore outsideCore;
  private boolean gaveUp;

  Greedy(Network network, Forest forest, Workers workers, Deadline deadline, Thresholds limits) {
    this.network = network;
    this.workers = workers;
    this.deadline = deadline;
    mostBands = limits.bands();
    RootedTree tree = new RootedTree(forest);
    cover = new Cover(tree);
    queue = new OfferQueue(network.size(), limits.waitingBytes());
    stars = new Choices(network.size());
    List<GrowingStar> walks = new ArrayList<>();
    while (walks.size() < workers.count()) {
      walks.add(new GrowingStar(cover));
      near.add(new NearStars(network, cover, walks.get(near.size())));
    }
    walk = walks.get(0);
    if (network instanceof Points points && points.listsAll()) {
      return;
    }
    Optional<LineStars> line =
        network instanceof Points points ? LineStars.of(points, cover) : Optional.empty();
    if (line.isPresent()) {
      walks.forEach(own -> far.add(line.get()));
    } else if (network instanceof Points points) {
      double[] horizons = FarStars.cellHorizons(points);
      PreorderBoxes index = new PreorderBoxes(points, tree, workers);
      NodesOutsideCore nodes = new NodesOutsideCore(points, cover);
      outsideCore = nodes;
      walks.forEach(
          own -> far.add(new FarStars(points, horizons, index, nodes, cover, own, limits)));
    } else if (network instanceof StepPoints points) {
      far.addAll(StepStars.of(points, cover, walks));
    }
  }

  public static Result run(Network network, Forest tree, Workers workers, Deadline deadline) {
    return new Greedy(network, tree, workers, deadline, Thresholds.of(network.size())).run();
  }

  Result run() {
    boolean finished = true;
    try {
      int[] all = new int[network.size()];
      Arrays.setAll(all, node -> node);
      refreshCentres(all);
      if (!far.isEmpty()) {
        refreshBands(List.of(far.get(0).all()), false);
      }
      while (queue.advance()) {
        refreshCentres(queue.drainCentres());
        refreshBands(queue.drainBands(), false);
        chooseFromOpenBucket();
      }
    } catch (Deadline.Reached e) {
      finished = false;
    }
    cover.sums.settle();
    return new Result(
        stars, stars.lowerBound(cover.sums.range(0, network.size())), finished, cover::powers);
  }

  private void refreshCentres(int[] centres) {
    cover.sums.settle();
    double threshold = queue.threshold();
    double[] ratios = new double[centres.length];
    Offer[] offers = new Offer[centres.length];
    workers.forChunks(
        centres.length,
        CENTRE_CHUNK,
        (worker, from, to) -> {
          deadline.check();
          NearStars own = near.get(worker);
          for (int i = from; i < to; i++) {
            ratios[i] = own.estimate(centres[i]);
            if (ratios[i] >= threshold) {
              offers[i] = own.offer(centres[i]);
            }
          }
        });
    for (int i = 0; i < centres.length; i++) {
      if (ratios[i] >= threshold) {
        queue.add(offers[i]);
      } else {
        queue.defer(centres[i], ratios[i]);
      }
    }
  }

  private void refreshBands(List<Band> bands, boolean urgent) {
    if (bands.isEmpty()) {
      return;
    }
    cover.sums.settle();
    double threshold = queue.threshold();
    // A band of steps is renewed in less time than it takes to wake a thread.
    int chunk = network instanceof StepPoints ? STEP_CHUNK : urgent ? 1 : BAND_CHUNK;
    List<List<Offer>> fresh = new ArrayList<>();
    for (int i = 0; i < bands.size(); i += chunk) {
      fresh.add(new ArrayList<>());
    }
    workers.forChunks(
        bands.size(),
        chunk,
        (worker, from, to) -> {
          deadline.check();
          for (int i = from; i < to; i++) {
            far.get(worker).refresh(bands.get(i), threshold, urgent, fresh.get(from / chunk));
          }
        });
    fresh.forEach(offers -> offers.forEach(queue::add));
  }

  private void chooseFromOpenBucket() {
    for (Offer first = queue.peek(); first != null; first = queue.peek()) {
      deadline.check();
      if (isExact(first)) {
        queue.pop();
        take(first);
      } else if (first.band() == null) {
        queue.pop();
        reconsider(first);
      } else if (!first.band().isWhole()
          && (queue.bandCount() > mostBands
              || queue.openBytes() > MOST_OPEN_BYTES + OPEN_BYTES_PER_NODE * network.size())) {
        giveUpOnBounds(first.ratio());
      } else {
        refreshLeadingBands();
      }
    }
  }

  private boolean isExact(Offer offer) {
    return offer.isStar() && offer.version() == cover.version();
  }

  private void reconsider(Offer stale) {
    int centre = stale.centre();
    NearStars own = near.get(0);
    if (!own.tryExact(centre)) {
      cover.sums.settle();
      if (own.bound(centre) >= stale.ratio()) {
        own.exact(centre);
      }
    }
    Offer fresh = own.offer(centre);
    Offer rival = queue.peek();
    if (fresh.isStar()
        && fresh.ratio() >= queue.threshold()
        && (rival == null || fresh.compareTo(rival) <= 0)) {
      take(fresh);
    } else {
      queue.add(fresh);
    }
  }

  private void refreshLeadingBands() {
    List<Band> batch = new ArrayList<>();
    for (Offer next = queue.peek();
        next != null && batch.size() < URGENT_BATCH;
        next = queue.peek()) {
      Band band = next.band();
      if (band == null || isExact(next)) {
        break;
      }
      queue.pop();
      batch.add(band);
    }
    refreshBands(batch, true);
  }

  /** Where bounds prune nothing, bands would fill the memory; one plain scan a centre does not. */
  private void giveUpOnBounds(double ratio) {
    gaveUp = true;
    queue.dropBands();
    for (int centre = 0; centre < network.size(); centre++) {
      queue.add(Offer.bound(ratio, cover.version(), far.get(0).whole(centre)));
    }
  }

  boolean siftedGiants() {
    return far.stream().anyMatch(own -> own instanceof FarStars stars && stars.siftedGiants());
  }

  boolean ratedGroups() {
    return far.stream().anyMatch(own -> own instanceof FarStars stars && stars.ratedGroups());
  }

  boolean shedProfiles() {
    return queue.hasShedProfiles();
  }

  boolean hadCore() {
    return outsideCore != null && outsideCore.hasCore();
  }

  boolean gaveUpOnBounds() {
    return gaveUp;
  }

  private void take(Offer star) {
    int centre = star.centre();
    walk.begin(centre);
    if (star.band() == null) {
      Neighbours list = network.near();
      for (int link = list.start(centre);
          link < list.end(centre) && list.cost(link) <= star.radius();
          link++) {
        walk.add(list.target(link));
      }
    } else {
      network.within(centre, star.radius(), members);
      for (int i = 0; i < members.size(); i++) {
        walk.add(members.target(i));
      }
    }
    stars.add(centre, star.radius(), walk.gain());
    cover.take(centre, star.radius(), walk.edges());
    if (outsideCore != null) {
      outsideCore.covered(walk.edges().size());
    }
    if (star.band() == null) {
      near.get(0).estimate(centre);
      queue.add(near.get(0).offer(centre));
    } else if (members.size() > network.size() / RESTART_SHARE
        && members.size() > RESTART_MEMBERS) {
      // Bands were cut fine to find this star. With so much covered, coarse ones serve again.
      if (outsideCore != null) {
        outsideCore.centreOn(centre);
      }
      queue.dropBands();
      queue.add(Offer.bound(star.ratio(), cover.version(), far.get(0).all()));
    } else {
      queue.add(star);
    }
  }
}
