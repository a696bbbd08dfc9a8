package io.minpower.job.input.format;

import io.minpower.job.input.network.EdgeList;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.text.Lines;
import io.minpower.job.input.text.Text;
import io.minpower.job.model.NetworkData;
import io.minpower.job.words.BadInput;
import java.io.IOException;
import java.util.regex.Pattern;

/** Matrix Market: a square matrix of costs, sparse or dense, symmetric or general. */
final class MatrixMarket {
  private static final Pattern MARK = Pattern.compile("(?i)\\s*+%%?MatrixMarket");

  static final Format FORMAT =
      Format.text(
          head -> MARK.matcher(head).lookingAt(), MatrixMarket::read, "mtx", "matrixmarket");

  private MatrixMarket() {}

  private static NetworkData read(Text text, FileReading reading) throws IOException {
    Lines lines = new Lines(text);
    lines.next();
    if (lines.keyword(3).equals("PATTERN")) {
      throw lines.fault("a pattern matrix is a graph without weights");
    }
    if (!lines
        .text()
        .matches(
            "(?i)%%?MatrixMarket\\s+matrix\\s+(coordinate|array)\\s+(real|double|integer)\\s+(general|symmetric)")) {
      throw lines.fault(
          "expected '%%MatrixMarket matrix coordinate|array real|integer general|symmetric' but found "
              + BadInput.quote(lines.text()));
    }
    boolean dense = lines.keyword(2).equals("ARRAY");
    boolean symmetric = lines.keyword(4).equals("SYMMETRIC");
    EdgeList.Direction direction =
        symmetric ? EdgeList.Direction.UNDIRECTED : EdgeList.Direction.DIRECTED;
    if (!lines.nextAfter("%")) {
      throw lines.fault("the file ends before the matrix's size; is it truncated?");
    }
    lines.expect(dense ? 2 : 3, dense ? "ROWS COLUMNS" : "ROWS COLUMNS ENTRIES");
    int size = lines.nodeCount(0);
    if (lines.whole(1, "the count") != size) {
      throw lines.fault("the matrix is not square");
    }
    long cells = symmetric ? size * (size + 1L) / 2 : (long) size * size;
    int declared = lines.edgeCount(dense ? cells : lines.whole(2, "the count"));
    EdgeList edges = reading.edges();
    int row = 0;
    int column = 0;
    while (lines.nextAfter("%")) {
      lines.expectCount(Math.max(edges.size() + 1, declared), declared, "entries");
      if (dense) {
        lines.expect(1, "VALUE");
        edges.add(row, column, lines.weight(0), direction, lines.number());
        if (++row == size) {
          column++;
          row = symmetric ? column : 0;
        }
      } else {
        edges.addNumbered(lines, 0, size, direction);
      }
    }
    lines.expectCount(edges.size(), declared, "entries");
    if (dense) {
      edges.doubtZeros();
    }
    lines.noteIfUnterminated(reading::tell);
    return edges.build(size, "mtx");
  }
}
