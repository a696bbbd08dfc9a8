package io.minpower.job.input.format;

import io.minpower.job.input.network.EdgeList;
import io.minpower.job.input.network.Weights;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.model.NetworkData;
import io.minpower.job.words.Numbers;

/** The measured links of a format whose numbers are plain, and which mostly numbers its nodes. */
final class NumberedMeasurements {
  private final EdgeList edges;

  NumberedMeasurements(FileReading reading, Weights unit) {
    edges = reading.edges(unit);
  }

  void name(String node, long line) {
    edges.node(node, line);
  }

  /** A measurement without a value says that nothing was heard. */
  void add(String from, String to, String value, double sent, long line) {
    int tail = edges.node(from, line);
    int head = edges.node(to, line);
    if (!Numbers.standsForNone(value)) {
      edges.measure(
          tail,
          head,
          Numbers.real(value, "the measurement", line),
          sent,
          EdgeList.Direction.UNSTATED,
          line);
    } else {
      edges.addUnheard(tail, head, sent, EdgeList.Direction.UNSTATED, line);
    }
  }

  void deliver(String from, String to, String column, String cell, long line) {
    edges.deliver(edges.node(from, line), edges.node(to, line), column, cell, line);
  }

  NetworkData build(String description) {
    return edges.buildByNumber(description);
  }
}
