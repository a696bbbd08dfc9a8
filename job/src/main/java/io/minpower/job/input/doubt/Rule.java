package io.minpower.job.input.doubt;

import io.minpower.job.input.table.FileReading;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.PlaneExtent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;

/** One rule for what looks wrong in a finished network, whatever format it came from. */
public interface Rule {
  /** Tells the reading; the network stays as it is. */
  void raise(NetworkData network, FileReading reading);

  /** Applies every rule. */
  static NetworkData all(NetworkData network, FileReading reading) {
    return all(network, reading, () -> PlaneExtent.of(network).looksLikeDegrees());
  }

  /** Applies those that concern a whole list of nodes, and not each network that it serves. */
  static void ofList(NetworkData points, FileReading reading) {
    new DegreesAsPlane(() -> PlaneExtent.of(points).looksLikeDegrees()).raise(points, reading);
  }

  /** Applies every rule, given whether the columns x and y of a whole table look like degrees. */
  static NetworkData all(NetworkData network, FileReading reading, BooleanSupplier likeDegrees) {
    List<Rule> rules = new ArrayList<>();
    Spread.of(network, reading)
        .ifPresent(
            spread -> Collections.addAll(rules, new NullIsland(spread), new FarNodes(spread)));
    Collections.addAll(
        rules,
        new DegreesAsPlane(likeDegrees),
        new WeightName(),
        new LowLosses(),
        new TwinIds(),
        new Broadcast());
    rules.forEach(rule -> rule.raise(network, reading));
    return network;
  }
}
