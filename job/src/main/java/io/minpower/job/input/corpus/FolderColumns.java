package io.minpower.job.input.corpus;

import io.minpower.job.files.Location;
import io.minpower.job.input.format.Formats;
import io.minpower.job.input.table.ColumnChoice;
import io.minpower.job.input.table.ColumnLayout;
import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.FirstRows;
import io.minpower.job.input.table.Header;
import io.minpower.job.input.table.NodeColumns;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.table.RowSink;
import io.minpower.job.input.table.TableHead;
import io.minpower.job.input.text.TableRow;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Partition;
import io.minpower.job.model.Remark;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives the rows of a part the columns that its {@code key=value} folders stand for. They add to
 * the reading of the file's own columns and never overrule it, since folders such as {@code
 * y=2024/d=5} also hold dates.
 */
public final class FolderColumns {
  /** A folder named for a site or a device groups nodes, and names none. */
  private static final Pattern OWN_ID = Pattern.compile("(node)?(id|name)|node");

  private final List<Partition> folders;
  private final ReadOptions options;

  /** The roles that {@code --columns} gives to folders, and a list's instances. */
  private final Map<ColumnRole, Partition> named = new EnumMap<>(ColumnRole.class);

  public FolderColumns(List<Partition> folders, ReadOptions options) {
    this.folders = folders;
    this.options = options;
    for (Partition folder : folders) {
      Stream.of(ColumnRole.values())
          .filter(
              role ->
                  role == ColumnRole.INSTANCE
                      ? namesInstances(folder, options)
                      : isOptional(role)
                          && options
                              .nameOf(role)
                              .filter(folder.key()::equalsIgnoreCase)
                              .isPresent())
          .forEach(role -> named.putIfAbsent(role, folder));
    }
  }

  private static boolean isOptional(ColumnRole role) {
    return role == ColumnRole.Z
        || role == ColumnRole.SENT
        || role.compareTo(ColumnRole.INSTANCE) > 0;
  }

  /** As a header or {@code --columns} has it. */
  private static String label(ColumnRole role) {
    return role == ColumnRole.DELIVERY ? "pdr" : role.label();
  }

  /** The options for the file, in which the folders' columns are not to be sought. */
  public ReadOptions ofFile() {
    if (named.keySet().stream().allMatch(role -> options.nameOf(role).isEmpty())) {
      return options;
    }
    String rest =
        Stream.of(ColumnRole.values())
            .filter(role -> !named.containsKey(role))
            .flatMap(role -> options.nameOf(role).map(name -> label(role) + "=" + name).stream())
            .collect(Collectors.joining(","));
    return options.withColumns(rest.isEmpty() ? null : new ColumnChoice(rest, options.nodes()));
  }

  /**
   * As {@link Formats#scan}, for a reading with the options {@link #ofFile}. A file that has no
   * reading by itself may lack an end or a coordinate that its folders hold.
   */
  public Optional<String> scan(Location file, FileReading reading, RowSink.Opener opener)
      throws IOException {
    AtomicBoolean opened = new AtomicBoolean();
    RowSink.Opener watched =
        head -> {
          opened.set(true);
          return opener.open(head);
        };
    try {
      return Formats.scan(file, Map.of(), reading, watched);
    } catch (BadInput alone) {
      Map<String, String> needed = new LinkedHashMap<>();
      // Ids alone are no list.
      folders.stream()
          .filter(
              folder ->
                  mayBeNeeded(folder) || (options.nodes() == NodeColumns.LIST && !isOfDate(folder)))
          .forEach(folder -> needed.put(folder.key(), Words.trim(folder.value())));
      if (opened.get() || alone.isEmpty() || needed.isEmpty()) {
        throw alone;
      }
      try {
        Optional<String> hash = Formats.scan(file, needed, reading, watched);
        if (hash.isPresent()) {
          return hash;
        }
      } catch (BadInput joint) {
        throw opened.get() ? joint : alone;
      }
      throw alone;
    }
  }

  /** Whether the file may lack an end, a value or a coordinate without them. */
  public boolean mayHoldShape() {
    return folders.stream()
        .anyMatch(
            folder ->
                mayBeNeeded(folder)
                    && !ColumnRole.of(ColumnRole.words(folder.key()))
                        .equals(Optional.of(ColumnRole.ID)));
  }

  private boolean mayBeNeeded(Partition folder) {
    return !named.containsValue(folder)
        && (Stream.of(ColumnRole.values())
                .anyMatch(
                    role -> options.nameOf(role).filter(folder.key()::equalsIgnoreCase).isPresent())
            || (!isOfDate(folder)
                && ColumnRole.of(ColumnRole.words(folder.key()))
                    .filter(role -> role.compareTo(ColumnRole.ID) <= 0)
                    .isPresent()));
  }

  /** A part of a date must not pass for a coordinate or a weight. */
  private boolean isOfDate(Partition folder) {
    return folder.key().matches("(?i)[dw]")
        || (folder.key().equalsIgnoreCase("y")
            && folders.stream()
                .anyMatch(other -> other.key().matches("(?i)[mdwq]|month|day|week")));
  }

  /** Opens the target at the first row, whose values help to tell what the folders mean. */
  public RowSink open(TableHead head, RowSink.Opener target) {
    if (folders.isEmpty()) {
      return target.open(head);
    }
    List<RowSink> opened = new ArrayList<>();
    return (row, line) -> {
      if (opened.isEmpty()) {
        opened.add(
            new TableHead(head.format(), widened(head.layout(), row), head.semicolons())
                .open(target));
      }
      opened.get(0).add(row, line);
    };
  }

  private ColumnLayout widened(ColumnLayout own, TableRow first) {
    Map<ColumnRole, Integer> columns = new EnumMap<>(ColumnRole.class);
    columns.putAll(own.columns());
    List<String> names = new ArrayList<>(own.names());
    List<Remark> remarks = new ArrayList<>(own.remarks());
    List<Function<TableRow, String>> cells = new ArrayList<>();
    for (Partition folder : folders) {
      String value = Words.trim(folder.value());
      List<ColumnRole> roles =
          named.keySet().stream().filter(role -> folder.equals(named.get(role))).toList();
      if (roles.isEmpty() && names.stream().noneMatch(folder.key()::equalsIgnoreCase)) {
        Optional<ColumnLayout> joint =
            isOfDate(folder) ? Optional.empty() : beside(own, first, folder.key(), value);
        roles =
            joint.stream()
                .flatMap(layout -> rolesOf(folder.key(), layout))
                .filter(role -> !columns.containsKey(role) && isOpen(role, folder))
                .toList();
        joint.stream()
            .flatMap(layout -> layout.remarks().stream())
            .filter(remark -> remark.text().contains(BadInput.quote(folder.key())))
            .forEach(remarks::add);
      }
      roles.forEach(role -> columns.put(role, names.size()));
      names.add(folder.key());
      cells.add(row -> value);
    }
    return new ColumnLayout(columns, names, remarks, cells, own.stated());
  }

  private boolean isOpen(ColumnRole role, Partition folder) {
    return options.nameOf(role).isEmpty()
        && role != ColumnRole.OTHER_ID
        && (role.compareTo(ColumnRole.Z) > 0 || !options.asksForPoints())
        && (role != ColumnRole.ID
            || OWN_ID.matcher(String.join("", ColumnRole.words(folder.key()))).matches());
  }

  /**
   * How a header would be read that has this key beside what makes the file's shape; empty if it
   * would clash with that.
   */
  private Optional<ColumnLayout> beside(
      ColumnLayout own, TableRow first, String key, String value) {
    List<String> names = new ArrayList<>();
    List<Object> cells = new ArrayList<>();
    own.columns()
        .forEach(
            (role, column) -> {
              if (role.compareTo(ColumnRole.ID) <= 0) {
                names.add(label(role));
                cells.add(first.cell(column));
              }
            });
    if (own.shape() == NetworkData.Shape.LINE
        && !ColumnRole.of(ColumnRole.words(key)).equals(Optional.of(ColumnRole.Y))) {
      // A lone x is a position only where no other column stands beside it.
      names.add("y");
      cells.add("0");
    }
    names.add(key);
    cells.add(value);
    TableRow row = cells::get;
    try {
      ColumnLayout joint =
          new Header(names, 1, new FirstRows(() -> Stream.of(row)))
              .layout(options.withColumns(null));
      return Optional.of(joint)
          .filter(
              layout ->
                  own.shape() == NetworkData.Shape.LINE
                      ? layout.shape() == NetworkData.Shape.PLANE
                      : layout.shape() == own.shape() || layout.shape() == NetworkData.Shape.SPACE);
    } catch (BadInput clash) {
      return Optional.empty();
    }
  }

  /** Whether a folder's key is the column that tells instances apart. */
  public static boolean namesInstances(Partition folder, ReadOptions options) {
    return options
        .nameOf(ColumnRole.INSTANCE)
        .map(folder.key()::equalsIgnoreCase)
        .orElseGet(
            () ->
                ColumnRole.of(ColumnRole.words(folder.key()))
                    .equals(Optional.of(ColumnRole.INSTANCE)));
  }

  private static Stream<ColumnRole> rolesOf(String name, ColumnLayout layout) {
    return Stream.of(ColumnRole.values())
        .filter(role -> layout.column(role) >= 0)
        .filter(role -> layout.names().get(layout.column(role)).equals(name));
  }
}
