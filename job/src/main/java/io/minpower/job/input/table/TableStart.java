package io.minpower.job.input.table;

import io.minpower.job.input.text.Angles;
import io.minpower.job.input.text.Limits;
import io.minpower.job.input.text.OtherFormats;
import io.minpower.job.input.text.Separator;
import io.minpower.job.input.text.TableRow;
import io.minpower.job.model.NetworkData;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Numbers;
import io.minpower.job.words.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a table's data begins, below any title, comments and header, and how to read it.
 *
 * @param skipped the number of lines above the data
 * @param header as it is written, with the columns that it leaves unnamed at its end
 */
public record TableStart(
    Separator separator, int skipped, ColumnLayout layout, List<String> header) {
  private static final int MOST_LINES_ABOVE = 1000;
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[\\[(]?(dB[mi]?|[kcm]?m|ft|deg(rees)?|\u00b0[NEC]?|%|[mun]?s|[kmg]?Hz|m?W)[\\])]?");
  private static final Pattern COMMENT = Pattern.compile("^\\s*(#+|%+|//)");

  public TableStart(Separator separator, int skipped, ColumnLayout layout) {
    this(separator, skipped, layout, layout.names().subList(0, layout.width()));
  }

  /** A line as one separator splits it. */
  private record Split(Separator separator, int index, List<String> fields, boolean comment)
      implements TableRow {
    @Override
    public Object cell(int column) {
      return row().cell(column);
    }

    long numbers() {
      return fields.stream().filter(TableNumbers::looksNumeric).count();
    }

    boolean isUnits() {
      return numbers() == 0
          && fields.stream().anyMatch(field -> field.equals("-") || UNIT.matcher(field).matches())
          && fields.stream()
              .allMatch(
                  field ->
                      UNIT.matcher(field).matches()
                          || field.matches("(?i)[\\[(]?(-*|id|text|name|string)[\\])]?"));
    }

    boolean isBlank() {
      return fields.stream().allMatch(String::isEmpty);
    }

    int width() {
      return row().width();
    }

    private Separator.Row row() {
      return new Separator.Row(fields, index + 1L);
    }
  }

  public static TableStart find(List<String> head, ReadOptions options) {
    List<String> lines = head.subList(0, Math.min(head.size(), MOST_LINES_ABOVE));
    for (int index = 0; index < lines.size(); index++) {
      List<Split> splits = splits(lines, index);
      Optional<TableStart> start = headerAt(lines, splits, options);
      if (start.isPresent()) {
        return start.get();
      }
      if (splits.stream().anyMatch(split -> isData(split, options))) {
        return withoutHeader(lines, index, options);
      }
    }
    return withoutHeader(lines, lines.size(), options);
  }

  /**
   * A line is the header if it has a reading that the row below confirms. Failing that, a line that
   * names coordinates or edges and is as wide as that row is one too, and its fault or the row's is
   * reported.
   */
  private static Optional<TableStart> headerAt(
      List<String> lines, List<Split> splits, ReadOptions options) {
    ColumnChoice choice = options.columns();
    BadInput refusal = null;
    Optional<TableStart> unconfirmed = Optional.empty();
    for (Split split : splits) {
      try {
        Optional<TableStart> start = asHeader(lines, split, options);
        if (start.isPresent() && start.get().isConfirmed(lines)) {
          return start;
        }
        if (start.isPresent()
            && unconfirmed.isEmpty()
            && !split.comment()
            && fitsNextRow(lines, split)) {
          unconfirmed = start;
        }
      } catch (BadInput e) {
        refusal =
            refusal == null && (choice == null || !split.comment()) && fitsNextRow(lines, split)
                ? e
                : refusal;
      }
    }
    if (refusal != null && unconfirmed.isEmpty()) {
      throw refusal;
    }
    return unconfirmed;
  }

  private static List<Split> splits(List<String> lines, int index) {
    String line = lines.get(index);
    Matcher comment = COMMENT.matcher(line);
    boolean commented = comment.find();
    List<Split> splits = new ArrayList<>();
    for (Separator separator : Separator.values()) {
      // A lone column of whole positions has blanks within its cells.
      boolean lone =
          separator == Separator.TAB
              && line.strip().matches("\\w{1,30}")
              && PairColumn.isNamed(line);
      if (lone || (separator.occursIn(line) && !line.isBlank())) {
        if (commented) {
          splits.add(
              new Split(separator, index, separator.split(line.substring(comment.end())), true));
        }
        splits.add(new Split(separator, index, separator.split(line), commented));
      }
    }
    return splits;
  }

  private static Optional<TableStart> asHeader(
      List<String> lines, Split split, ReadOptions options) {
    ColumnChoice choice = options.columns();
    if (split.isBlank()
        || 2 * split.numbers() > split.width()
        || (split.separator() == Separator.BLANKS && hasOtherSeparator(split))) {
      return Optional.empty();
    }
    Optional<Split> units =
        rows(lines, split.separator(), split.index() + 1).findFirst().filter(Split::isUnits);
    int skipped = units.orElse(split).index() + 1;
    List<String> names =
        IntStream.range(0, split.width())
            .mapToObj(
                column ->
                    split.text(column)
                        + units
                            .map(row -> row.text(column))
                            .filter(UNIT.asMatchPredicate())
                            .map(unit -> " (" + unit.replaceAll("[\\[\\]()]", "") + ")")
                            .orElse(""))
            .toList();
    Header header =
        new Header(
            names,
            split.index() + 1L,
            new FirstRows(
                () ->
                    rows(lines, split.separator(), skipped)
                        .filter(row -> !row.fields().equals(split.fields()))
                        .limit(FirstRows.COUNT)));
    if (!header.isMeaningful(options)
        && (choice == null ? !isPlainHeader(lines, split) : !choice.byName())) {
      return Optional.empty();
    }
    return isData(split, options)
        ? Optional.empty()
        : Optional.of(
            new TableStart(split.separator(), skipped, header.layout(options), split.fields()));
  }

  /**
   * Whether a line of names, of whatever meaning, stands right above rows of its width that have
   * numbers.
   */
  private static boolean isPlainHeader(List<String> lines, Split split) {
    return !split.comment()
        && split.separator() != Separator.BLANKS
        && split.numbers() == 0
        && split.fields().stream().filter(field -> !field.isEmpty()).count() > 1
        && rows(lines, split.separator(), split.index() + 1)
            .findFirst()
            .filter(
                row ->
                    row.fields().size() == split.fields().size()
                        && row.numbers() > 1
                        && 2 * row.numbers() > row.width())
            .isPresent();
  }

  private static boolean hasOtherSeparator(Split split) {
    return split.fields().stream()
        .anyMatch(field -> field.chars().anyMatch(c -> c == ',' || c == ';' || c == '|'));
  }

  private static Stream<Split> rows(List<String> lines, Separator separator, int from) {
    return IntStream.range(from, lines.size())
        .mapToObj(
            index ->
                new Split(
                    separator,
                    index,
                    separator.split(lines.get(index)),
                    COMMENT.matcher(lines.get(index)).find()))
        .filter(split -> !split.isBlank() && !(split.comment() && split.numbers() == 0));
  }

  private static boolean fitsNextRow(List<String> lines, Split header) {
    return rows(lines, header.separator(), header.index() + 1)
        .findFirst()
        .map(
            row ->
                (row.width() <= header.width()
                        && row.fields().size() >= header.width()
                        && (row.numbers() > 0 || header.separator() != Separator.BLANKS))
                    || (header.separator() != Separator.BLANKS
                        && header.width() > 1
                        && row.numbers() > 0))
        .orElse(header.separator() != Separator.BLANKS || header.width() <= 4);
  }

  /**
   * Whether the first row below fits this reading, which tells a header from a title with an x in
   * it.
   */
  private boolean isConfirmed(List<String> lines) {
    return rows(lines, separator, skipped).findFirst().filter(this::fits).isPresent();
  }

  private boolean fits(Split row) {
    TableRow cells = layout.complete(row);
    return row.fields().size() >= layout.width()
        && row.width() <= header.size()
        && Arrays.stream(layout.numbers())
            .mapToObj(cells::text)
            .allMatch(
                cell ->
                    isNumber(cell)
                        || (layout.shape() == NetworkData.Shape.MEASURED && cell.isEmpty()));
  }

  private boolean isNumber(String cell) {
    return TableNumbers.looksNumeric(cell)
        || (layout.shape() == NetworkData.Shape.EARTH
            ? Angles.isWritten(cell)
            : !layout.shape().isPoints() && Numbers.isInfinity(cell));
  }

  private boolean lacksValues(Split row) {
    return !row.fields().get(row.fields().size() - 1).isEmpty()
        && Arrays.stream(layout.numbers())
            .allMatch(column -> Numbers.standsForNone(row.fields().get(column)));
  }

  /** Data is never passed over as a title. */
  private static boolean isData(Split split, ReadOptions options) {
    ColumnChoice choice = options.columns();
    if (choice != null && !choice.byName()) {
      TableStart stated = new TableStart(split.separator(), 0, ColumnLayout.positional(choice));
      // With blanks for separators, the mark of a comment would pass for an id.
      boolean prose =
          split.isBlank() || (split.comment() && COMMENT.matcher(split.fields().get(0)).matches());
      if (!prose
          && split.fields().size() >= choice.width()
          && split.width() <= choice.width()
          && (split.comment()
              ? stated.fits(split)
              : split.numbers() > 0 || stated.lacksValues(split))) {
        return true;
      }
    }
    return !split.comment() && split.numbers() >= 2 && 2 * split.numbers() > split.width();
  }

  private static TableStart withoutHeader(List<String> lines, int firstData, ReadOptions options) {
    ColumnChoice choice = options.columns();
    if (firstData == lines.size()) {
      if (lines.stream().allMatch(line -> Words.trim(line).isEmpty())) {
        throw BadInput.empty();
      }
      String cause =
          IntStream.range(0, lines.size())
              .filter(index -> isAlignedHeader(lines.get(index)))
              .boxed()
              .findFirst()
              .map(
                  index ->
                      "line "
                          + (index + 1)
                          + ": the columns are aligned with blanks, and their names or cells hold blanks too; save the table with commas or tabs between its cells")
              .orElse(
                  "line 1: no known format, and no table with a header that names coordinates or edges; see --format and --columns");
      throw (IntStream.range(1, lines.size()).anyMatch(index -> isTabular(lines, index))
              || OtherFormats.holdsPositions(String.join("\n", lines)))
          ? new BadInput(cause)
          : BadInput.foreign(cause);
    }
    if (choice == null || choice.byName()) {
      throw new BadInput(
          firstData + 1L,
          "no header names the columns, so they are ambiguous; say what they are"
              + splits(lines, firstData).stream()
                  .filter(split -> isData(split, options))
                  .findFirst()
                  .map(split -> ColumnChoice.examples(split.fields().subList(0, split.width())))
                  .orElse(""));
    }
    ColumnLayout layout = ColumnLayout.positional(choice);
    List<Split> splits = splits(lines, firstData);
    return splits.stream()
        .filter(split -> new TableStart(split.separator(), firstData, layout).fits(split))
        .findFirst()
        .or(() -> splits.stream().filter(split -> isData(split, options)).findFirst())
        .map(split -> new TableStart(split.separator(), firstData, layout))
        .orElseThrow();
  }

  private static boolean isAlignedHeader(String line) {
    List<String> names = List.of(line.strip().split(" {2,}"));
    return names.size() > 1
        && names.size() <= Limits.COLUMNS
        && new Header(names, 1, FirstRows.none()).isMeaningful();
  }

  /** Whether this line and the one before are rows of one width that end in a number. */
  private static boolean isTabular(List<String> lines, int index) {
    return splits(lines, index).stream()
        .anyMatch(
            split ->
                split.width() > 0
                    && TableNumbers.looksNumeric(split.fields().get(split.width() - 1))
                    && split.separator().split(lines.get(index - 1)).size()
                        == split.fields().size());
  }
}
