package io.minpower.job.input.table;

import io.minpower.job.input.network.EdgeList;
import io.minpower.job.input.text.Separator;
import io.minpower.job.input.text.Text;
import io.minpower.job.model.NetworkData;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A square matrix of costs in a sheet. It is known by its rows having the labels of its columns;
 * or, without labels on the rows, by its diagonal of zeros. An empty cell is no link.
 *
 * @param skipped the lines above its first row
 * @param labels the columns' labels, or their numbers
 */
public record CostMatrix(
    Separator separator, int skipped, List<String> labels, boolean labelledRows) {
  /** The value of {@code --format} that takes any square of numbers for one. */
  public static final String FORMAT = "matrix";

  private static final int MOST_LINES_ABOVE = 4;
  private static final int CHECKED_ROWS = 20;

  /** Without labels, a smaller one could as well be a list of points. */
  private static final int LEAST_UNLABELLED = 4;

  static Optional<CostMatrix> find(List<String> head, ReadOptions options) {
    boolean asked = FORMAT.equals(options.format());
    for (int index = 0; index < Math.min(head.size(), MOST_LINES_ABOVE + 1); index++) {
      String line = head.get(index);
      Separator separator =
          Stream.of(Separator.values())
              .filter(each -> each.occursIn(line))
              .findFirst()
              .orElseThrow();
      List<String> first = cells(separator, line);
      Optional<CostMatrix> found =
          at(head, index, separator, first, asked || options.columns() == null, asked);
      if (found.isPresent()) {
        return found;
      }
      if (first.stream().filter(TableNumbers::looksNumeric).count() > 1) {
        break;
      }
    }
    if (asked) {
      throw new BadInput(1, "no square matrix starts here");
    }
    return Optional.empty();
  }

  private static List<String> cells(Separator separator, String line) {
    List<String> cells = separator.split(line);
    return cells.subList(0, new Separator.Row(cells, 0).width());
  }

  private static Optional<CostMatrix> at(
      List<String> head,
      int index,
      Separator separator,
      List<String> first,
      boolean unlabelled,
      boolean asked) {
    if (first.size() < 2) {
      return Optional.empty();
    }
    // R leaves out the corner.
    List<CostMatrix> forms =
        new ArrayList<>(
            List.of(
                new CostMatrix(separator, index + 1, first.subList(1, first.size()), true),
                new CostMatrix(separator, index + 1, first, true)));
    if (unlabelled && (asked || first.size() >= LEAST_UNLABELLED)) {
      forms.add(new CostMatrix(separator, index + 1, first, false));
      forms.add(
          new CostMatrix(
              separator,
              index,
              IntStream.rangeClosed(1, first.size()).mapToObj(Integer::toString).toList(),
              false));
    }
    return forms.stream()
        .filter(form -> form.labels.size() > 1 && form.fits(head, asked))
        .findFirst();
  }

  private boolean fits(List<String> head, boolean anyDiagonal) {
    Set<String> open = new HashSet<>(labels);
    List<String> lines =
        head.subList(skipped, head.size()).stream()
            .filter(line -> !line.replace(",", "").replace(";", "").isBlank())
            .limit(labels.size() + 2L)
            .toList();
    // A row too many, such as one of totals, is a fault; but numbered rows that go on are a
    // table's.
    int spare = (labelledRows && !TableNumbers.looksNumeric(labels.get(0))) ? 1 : 0;
    boolean whole = head.stream().mapToInt(String::length).sum() < Text.HEAD_CHARACTERS / 2;
    if (open.size() < labels.size()
        || open.contains("")
        || lines.isEmpty()
        || lines.size() > labels.size() + spare
        || (whole && !labelledRows && lines.size() < labels.size())) {
      return false;
    }
    int offset = labelledRows ? 1 : 0;
    int widest = 0;
    int good = 0;
    for (int row = 0; row < Math.min(lines.size(), CHECKED_ROWS); row++) {
      List<String> cells = separator.split(lines.get(row));
      widest = Math.max(widest, cells.size());
      boolean marked =
          labelledRows
              ? !cells.isEmpty() && open.remove(cells.get(0))
              : row < cells.size()
                  && (anyDiagonal || cells.get(row).matches("0+([.,]0*)?([eE][-+]?0+)?"));
      good +=
          (marked
                  && cells.stream()
                      .skip(offset)
                      .allMatch(
                          cell ->
                              TableNumbers.looksNumeric(cell)
                                  || Numbers.standsForNone(cell)
                                  || cell.startsWith("=")))
              ? 1
              : 0;
    }
    // One bad row among labelled ones is refused when it is read.
    int checked = Math.min(lines.size(), CHECKED_ROWS);
    if (good < checked - ((labelledRows && checked > 2) ? 1 : 0)) {
      return false;
    }
    // One row that starts with a column's name is too little to go by, unless it is all that the
    // head holds.
    return widest >= labels.size() + offset && (lines.size() > 1 || !whole);
  }

  NetworkData read(Sheet sheet, String format, FileReading reading) throws IOException {
    EdgeList edges = reading.edges();
    labels.forEach(label -> edges.node(label, skipped));
    edges.endNodes();
    TableNumbers numbers =
        new TableNumbers(
            reading,
            separator == Separator.SEMICOLON,
            reading.options.links().weights().inDecibels());
    int offset = labelledRows ? 1 : 0;
    BitSet seen = new BitSet();
    AtomicLong last = new AtomicLong(skipped);
    sheet.read(
        separator,
        skipped,
        labels.size() + offset,
        row -> {
          if (row.width() > 0) {
            last.set(row.line());
            int node = labelledRows ? edges.node(row.text(0), row.line()) : seen.length();
            if (node >= labels.size()
                || seen.get(node)
                || row.cells().size() < labels.size() + offset
                || row.width() > labels.size() + offset) {
              throw new BadInput(
                  row.line(),
                  "the matrix is not square: it should have one row of "
                      + labels.size()
                      + " values for each column");
            }
            seen.set(node);
            add(node, row, offset, numbers, edges);
          }
        });
    if (seen.cardinality() < labels.size()) {
      throw new BadInput(
          last.get(),
          "the matrix has "
              + labels.size()
              + " columns but "
              + seen.cardinality()
              + " rows; is the file truncated?");
    }
    numbers.finish();
    edges.doubtZeros();
    return edges.build(format + " matrix" + numbers.choice());
  }

  private void add(int node, Separator.Row row, int offset, TableNumbers numbers, EdgeList edges) {

    for (int other = 0; other < labels.size(); other++) {
      if (other != node && !Numbers.isMissing(row.text(other + offset))) {
        edges.add(
            node,
            other,
            numbers.weight(row.cell(other + offset), "the cost", row.line()),
            EdgeList.Direction.UNSTATED,
            row.line());
      }
    }
  }
}
