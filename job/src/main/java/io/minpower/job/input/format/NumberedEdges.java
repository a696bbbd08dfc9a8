package io.minpower.job.input.format;

import io.minpower.job.input.network.EdgeList;
import io.minpower.job.input.text.Lines;

/** Lines that give an edge as two node numbers and a weight. */
final class NumberedEdges {
  private NumberedEdges() {}

  /** Adds the edge that the words from {@code first} on describe. */
  static void add(Lines lines, int first, int nodes, EdgeList.Direction direction, EdgeList edges) {
    if (lines.count() == first + 2) {
      throw lines.fault(
          "the weight is missing: the graph has no weights, or the file is truncated");
    }
    lines.expect(first + 3, (first > 0 ? lines.word(0) + " " : "") + "FROM TO WEIGHT");
    edges.add(
        lines.node(first, nodes),
        lines.node(first + 1, nodes),
        lines.weight(first + 2),
        direction,
        lines.number());
  }
}
