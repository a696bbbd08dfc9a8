package io.minpower.job.schedule;

import io.minpower.job.memory.Budget;
import io.minpower.job.model.NetworkData;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Axis;
import io.minpower.job.sweep.Setting;
import io.minpower.solver.Terrain;
import java.util.List;
import java.util.Set;

/** The heap that solving takes. */
public final class MemoryBudget {
  /** A method's estimate allows for ids of this length. */
  private static final int USUAL_ID_BYTES = 16;

  /** For what is remembered of a pair of nodes on terrain. */
  private static final int BYTES_PER_PAIR = 12;

  private MemoryBudget() {}

  private static long pairs(int nodes) {
    return Math.min(Terrain.MOST_PAIRS, nodes * (nodes - 1L) / 2);
  }

  /** What so many links on terrain add to a solve, without the ground. */
  public static long forTerrain(long links, int nodes, Setting setting) {
    return BYTES_PER_PAIR * pairs(nodes) + setting.method().bytes(0, links, false);
  }

  /** The most that they can add to any of some settings on terrain, whose findings all stay. */
  public static long forTerrain(int nodes, List<Setting> settings) {
    Set<Axis<?>> diffraction =
        Set.of(Axes.NODES, Axes.TERRAIN, Axes.HEIGHT, Axes.RADIO, Axes.MEGAHERTZ);
    long variants =
        settings.stream()
            .map(setting -> setting.parameters().only(diffraction::contains))
            .distinct()
            .count();
    return settings.stream()
            .mapToLong(setting -> forTerrain(pairs(nodes), nodes, setting))
            .max()
            .orElse(0)
        + variants * 3 * BYTES_PER_PAIR * pairs(nodes);
  }

  /** Bytes at the peak of a solve, the instance included. */
  public static long needed(NetworkData network, Setting setting) {
    int nodes = network.instance().size();
    return setting.method().bytes(nodes, network.edges().count(), setting.isGuarded())
        + Math.max(0, network.idBytes() - (long) USUAL_ID_BYTES * nodes);
  }

  /** The most that any of the settings needs, of those that can be attempted here. */
  public static long forAll(NetworkData network, List<Setting> settings, Budget budget) {
    long most = 0;
    for (Setting setting : settings) {
      long bytes = needed(network, setting);
      most = bytes <= budget.most() ? Math.max(most, bytes) : most;
    }
    return most;
  }
}
