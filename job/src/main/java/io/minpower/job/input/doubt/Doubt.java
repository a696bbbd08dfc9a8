package io.minpower.job.input.doubt;

import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.table.Reading;
import java.util.stream.Stream;

/** One rule for what looks wrong in a finished network, whatever format it came from. */
public interface Doubt {
  /** Warns through the reading; the network stays as it is. */
  void raise(NetworkData network, Reading reading);

  /** Applies every rule. */
  static NetworkData all(NetworkData network, Reading reading) {
    Spread.of(network, reading).stream()
        .flatMap(spread -> Stream.of(new NullIsland(spread), new FarNodes(spread)))
        .forEach(doubt -> doubt.raise(network, reading));
    Stream.of(
            new DegreesAsPlane(),
            new NotMetres(),
            new WeightName(),
            new LowLosses(),
            new TwinIds(),
            new Broadcast())
        .forEach(doubt -> doubt.raise(network, reading));
    return network;
  }
}
