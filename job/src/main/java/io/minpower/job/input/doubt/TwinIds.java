package io.minpower.job.input.doubt;

import io.minpower.job.input.table.FileReading;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.NodeIds;
import io.minpower.job.words.BadInput;
import java.util.HashMap;
import java.util.Map;

/** Two spellings of one id, in a graph whose nodes are named only by its links. */
final class TwinIds implements Rule {
  @Override
  public void raise(NetworkData network, FileReading reading) {
    if (!network.edges().nameTheNodes() || reading.options.links().ids() != null) {
      return;
    }
    Map<String, String> respelt = new HashMap<>();
    for (String id : network.ids()) {
      String plain = NodeIds.plain(id);
      String twin = plain.equals(id) ? null : respelt.putIfAbsent(plain, id);
      if (twin != null) {
        tell(twin, id, reading);
        return;
      }
    }
    network.ids().stream()
        .filter(respelt::containsKey)
        .findFirst()
        .ifPresent(id -> tell(id, respelt.getOrDefault(id, id), reading));
  }

  private static void tell(String one, String other, FileReading reading) {
    String how =
        one.equalsIgnoreCase(other)
            ? "in letter case"
            : (one + other).matches("\\p{ASCII}*")
                ? "in how the number is written"
                : "in Unicode form";
    reading.tell(
        Doubt.IDS.of(
            "the ids "
                + BadInput.quote(one)
                + " and "
                + BadInput.quote(other)
                + " differ only "
                + how
                + "; --ids loose makes such ids one node, and --ids exact keeps them apart"));
  }
}
