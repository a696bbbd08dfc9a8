package io.minpower.job.input.format;

import io.minpower.job.input.network.EdgeList;
import io.minpower.job.input.network.PointList;
import io.minpower.job.input.table.ColumnChoice;
import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.text.Lines;
import io.minpower.job.input.text.Text;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Remark;
import io.minpower.job.words.BadInput;
import java.io.IOException;
import java.util.BitSet;
import java.util.regex.Pattern;

/** DIMACS graphs ({@code p sp}, {@code p edge}) and coordinate files ({@code p aux sp co}). */
final class Dimacs {
  private static final Pattern MARK =
      Pattern.compile("(?i)p\\s++(aux\\s++sp\\s++co|[a-z]++\\s++\\d++)\\s++\\d++.*");
  private static final String[] COMMENTS = {"c", "C", "#"};
  private static final double MILLION = 1e6;

  static final Format FORMAT =
      Format.text(
          head -> MARK.matcher(Text.firstLine(head, COMMENTS)).matches(), Dimacs::read, "dimacs");

  private Dimacs() {}

  private static NetworkData read(Text text, FileReading reading) throws IOException {
    Lines lines = new Lines(text);
    if (!lines.nextAfter(COMMENTS) || !lines.keyword(0).equals("P")) {
      throw lines.fault("expected a problem line such as 'p sp NODES ARCS'");
    }
    NetworkData network =
        lines.keyword(1).equals("AUX") ? points(lines, reading) : graph(lines, reading);
    lines.noteIfUnterminated(reading::tell);
    return network;
  }

  private static NetworkData graph(Lines lines, FileReading reading) throws IOException {
    lines.expect(4, "p sp NODES ARCS");
    int nodes = lines.nodeCount(2);
    int declared = lines.edgeCount(lines.whole(3, "the count"));
    EdgeList edges = reading.edges();
    while (lines.nextAfter(COMMENTS)) {
      switch (lines.keyword(0)) {
        case "A" -> edges.addNumbered(lines, 1, nodes, EdgeList.Direction.DIRECTED);
        case "E" -> edges.addNumbered(lines, 1, nodes, EdgeList.Direction.UNDIRECTED);
        default ->
            throw lines.fault(
                (lines.count() == 2 ? "the graph has no weights: " : "")
                    + "expected 'a FROM TO WEIGHT' but found "
                    + BadInput.quote(lines.text()));
      }
      lines.expectCount(Math.max(edges.size(), declared), declared, "arcs");
    }
    lines.expectCount(edges.size(), declared, "arcs");
    return edges.build(nodes, "dimacs");
  }

  /**
   * The format has plane coordinates; the challenge's road maps put millionths of degrees in them.
   */
  private static NetworkData points(Lines lines, FileReading reading) throws IOException {
    lines.expect(5, "p aux sp co NODES");
    int nodes = lines.nodeCount(4);
    ColumnChoice choice = reading.options.columns();
    boolean earth = choice != null && choice.places().containsKey(ColumnRole.LAT);
    int first =
        choice != null
                && earth
                && choice.places().getOrDefault(ColumnRole.LAT, 0)
                    > choice.places().getOrDefault(ColumnRole.LON, 0)
            ? 3
            : 2;
    PointList points = reading.points(earth ? NetworkData.Shape.EARTH : NetworkData.Shape.PLANE);
    BitSet seen = new BitSet();
    boolean likeDegrees = !earth;
    while (lines.nextAfter(COMMENTS)) {
      lines.expect(lines.keyword(0).equals("V") ? 4 : -1, "v NODE X Y");
      int node = lines.node(1, nodes);
      if (seen.get(node)) {
        throw lines.fault("node " + lines.word(1) + " is given twice");
      }
      seen.set(node);
      double unit = earth ? MILLION : 1;
      double[] point = {
        lines.real(first, "the coordinate") / unit, lines.real(5 - first, "the coordinate") / unit
      };
      likeDegrees &=
          Math.abs(point[0]) <= 180 * MILLION
              && Math.abs(point[1]) <= 90 * MILLION
              && Math.abs(point[1]) > MILLION;
      points.add(lines.word(1), point, lines.number());
    }
    lines.expectCount(points.size(), nodes, "nodes");
    if (likeDegrees) {
      reading.tell(
          Doubt.DEGREES
              .of("the coordinates may be millionths of degrees, which --columns id,lon,lat reads")
              .only(Remark.Scope.WITH_RADIO));
    }
    points.orderByNumber();
    return points.build(
        earth
            ? "dimacs co in millionths of degrees, "
                + (first == 3 ? "longitude" : "latitude")
                + " first"
            : "dimacs co");
  }
}
