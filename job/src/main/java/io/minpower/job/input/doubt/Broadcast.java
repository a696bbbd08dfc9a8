package io.minpower.job.input.doubt;

import io.minpower.job.input.table.FileReading;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.NodeIds;
import io.minpower.job.words.BadInput;

/** The address of everybody, taken for a node. */
final class Broadcast implements Rule {
  @Override
  public void raise(NetworkData network, FileReading reading) {
    if (network.edges().nameTheNodes()) {
      network.ids().stream()
          .filter(NodeIds::isBroadcast)
          .filter(id -> !id.equals("65535") || !network.ids().contains("65534"))
          .findFirst()
          .ifPresent(
              id ->
                  reading.tell(
                      Doubt.BROADCAST.of(
                          BadInput.quote(id)
                              + " is the broadcast address, and no node; its rows need the node that heard them in its place")));
    }
  }
}
