package io.minpower.job.input.table;

import io.minpower.job.input.network.LinkOptions;
import io.minpower.job.model.RadioKind;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about how to read files; null or empty where they said nothing.
 *
 * @param records the lists, sheets or archived files to read, where a file has several
 */
public record ReadOptions(
    @Nullable String format,
    @Nullable ColumnChoice columns,
    @Nullable Decimal decimal,
    LinkOptions links,
    List<String> records,
    boolean skipUnplaced,
    NodeColumns nodes)
    implements Serializable {
  public static final ReadOptions DEFAULTS =
      new ReadOptions(null, null, null, LinkOptions.DEFAULTS, List.of(), false);

  /** For an instance whose nodes are all alike. */
  public ReadOptions(
      @Nullable String format,
      @Nullable ColumnChoice columns,
      @Nullable Decimal decimal,
      LinkOptions links,
      List<String> records,
      boolean skipUnplaced) {
    this(format, columns, decimal, links, records, skipUnplaced, NodeColumns.UNREAD);
  }

  /** The decimal mark of a table; the other mark may then group thousands. */
  public enum Decimal {
    POINT,
    COMMA
  }

  public ReadOptions withColumns(@Nullable ColumnChoice choice) {
    return new ReadOptions(format, choice, decimal, links, records, skipUnplaced, nodes);
  }

  public ReadOptions withRecords(List<String> names) {
    return new ReadOptions(format, columns, decimal, links, names, skipUnplaced, nodes);
  }

  public ReadOptions withRadio(RadioKind radio) {
    return new ReadOptions(
        format, columns, decimal, links.withRadio(radio), records, skipUnplaced, nodes);
  }

  public ReadOptions withNodes(NodeColumns read) {
    ColumnChoice choice =
        (columns == null || read != NodeColumns.UNREAD) ? columns : columns.withoutTraits();
    return new ReadOptions(format, choice, decimal, links, records, skipUnplaced, read);
  }

  boolean isList() {
    return nodes == NodeColumns.LIST;
  }

  /** For a file whose folder names its instance. */
  public ReadOptions withoutInstanceColumn() {
    return withColumns(columns == null ? null : columns.without(ColumnRole.INSTANCE));
  }

  /** Whether {@code --columns} gives a column any of these roles. */
  public boolean names(ColumnRole... roles) {
    ColumnChoice choice = columns;
    return choice != null && Stream.of(roles).anyMatch(choice.places()::containsKey);
  }

  /** The name that {@code --columns} gives for a role's column. */
  public Optional<String> nameOf(ColumnRole role) {
    return Optional.ofNullable(columns).flatMap(choice -> choice.nameOf(role));
  }

  public boolean asksForPoints() {
    return names(ColumnRole.X, ColumnRole.Y, ColumnRole.Z, ColumnRole.LAT, ColumnRole.LON);
  }

  public boolean asksForLinks() {
    return columns != null && !columns.isOnlyLabels() && !asksForPoints();
  }
}
