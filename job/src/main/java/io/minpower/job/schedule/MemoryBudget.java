package io.minpower.job.schedule;

import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.text.Reservation;
import io.minpower.job.sweep.Setting;
import io.minpower.solver.method.Method;
import java.util.List;

/** The heap that solving takes. */
public final class MemoryBudget {
  /** A method's estimate allows for ids of this length. */
  private static final int USUAL_ID_BYTES = 16;

  private MemoryBudget() {}

  /** Bytes at the peak of a solve, the instance included. */
  public static long needed(NetworkData network, Setting setting) {
    int nodes = network.instance().size();
    return setting.method().bytes(nodes, network.edges())
        + (setting.isGuarded() ? Method.GUARDED_BYTES * nodes : 0)
        + Math.max(0, network.idBytes() - (long) USUAL_ID_BYTES * nodes);
  }

  /** The most that any of the settings needs, of those that can be attempted here. */
  public static long forAll(NetworkData network, List<Setting> settings) {
    return settings.stream()
        .mapToLong(setting -> needed(network, setting))
        .filter(bytes -> Reservation.refusal(bytes).isEmpty())
        .max()
        .orElse(0);
  }
}
