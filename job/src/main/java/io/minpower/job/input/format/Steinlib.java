package io.minpower.job.input.format;

import io.minpower.job.input.network.EdgeList;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.text.Lines;
import io.minpower.job.input.text.Text;
import io.minpower.job.model.NetworkData;
import io.minpower.job.words.BadInput;
import java.io.IOException;
import java.util.regex.Pattern;

/**
 * SteinLib's STP and its PACE variant. Only the graph counts: every node is to be connected,
 * terminal or not.
 */
final class Steinlib {
  private static final Pattern MARK =
      Pattern.compile("(?im)\\A\\s*+33D32945|^[ \\t]*+SECTION[ \\t]++(Graph|Comments?)[ \\t]*+$");

  static final Format FORMAT =
      Format.text(
          head -> MARK.matcher(head).region(0, Math.min(head.length(), 8192)).find(),
          Steinlib::read,
          "stp",
          "steinlib",
          "pace");

  private Steinlib() {}

  private static NetworkData read(Text text, FileReading reading) throws IOException {
    Lines lines = new Lines(text);
    NetworkData graph = null;
    while (lines.next() && !lines.keyword(0).equals("EOF")) {
      if (!lines.keyword(0).equals("SECTION")) {
        if (!lines.keyword(0).equals("33D32945") && !lines.word(0).startsWith("#")) {
          throw lines.fault("expected SECTION or EOF but found " + BadInput.quote(lines.text()));
        }
      } else if (!lines.keyword(1).equals("GRAPH")) {
        skipSection(lines);
      } else if (graph == null) {
        graph = graph(lines, reading);
      } else {
        throw lines.fault("the file has a second graph");
      }
    }
    if (graph == null) {
      throw lines.fault("the file ends without its SECTION Graph; is it truncated?");
    }

    return graph;
  }

  private static boolean nextInSection(Lines lines) throws IOException {
    if (!lines.next() || lines.keyword(0).equals("SECTION")) {
      throw lines.fault("a section has no END; is the file truncated?");
    }
    return !lines.keyword(0).equals("END");
  }

  private static void skipSection(Lines lines) throws IOException {
    boolean inside = true;
    while (inside) {
      inside = nextInSection(lines);
    }
  }

  private static NetworkData graph(Lines lines, FileReading reading) throws IOException {
    EdgeList edges = reading.edges();
    int nodes = -1;
    long declared = 0;
    while (nextInSection(lines)) {
      String key = lines.keyword(0);
      if (key.equals("NODES") && nodes < 0) {
        nodes = lines.nodeCount(1);
      } else if (key.equals("EDGES") || key.equals("ARCS")) {
        declared += lines.edgeCount(lines.whole(1, "the count"));
      } else if ((key.equals("E") || key.equals("A")) && nodes >= 0) {
        edges.addNumbered(
            lines,
            1,
            nodes,
            key.equals("A") ? EdgeList.Direction.DIRECTED : EdgeList.Direction.UNDIRECTED);
        lines.expectCount(Math.max(edges.size(), declared), declared, "edges");
      } else if (!key.startsWith("#")) {
        throw lines.fault(
            "expected Nodes, then Edges or Arcs, then E or A lines, but found "
                + BadInput.quote(lines.text()));
      }
    }
    lines.expectCount(edges.size(), declared, "edges");
    return edges.build(Math.max(0, nodes), "stp");
  }
}
