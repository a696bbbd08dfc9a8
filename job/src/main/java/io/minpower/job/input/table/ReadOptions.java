package io.minpower.job.input.table;

import io.minpower.job.input.network.LinkOptions;
import io.minpower.job.model.RadioKind;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about how to read files; null or empty where they said nothing.
 *
 * @param encodingName that of a {@link Charset}
 * @param records the lists, sheets or archived files to read, where a file has several
 */
public record ReadOptions(
    @Nullable String format,
    @Nullable String encodingName,
    @Nullable ColumnChoice columns,
    @Nullable Decimal decimal,
    LinkOptions links,
    List<String> records,
    boolean skipUnplaced,
    NodeColumns nodes)
    implements Serializable {
  public static final ReadOptions DEFAULTS =
      new ReadOptions(
          null, null, null, null, LinkOptions.DEFAULTS, List.of(), false, NodeColumns.UNREAD);

  /** The decimal mark of a table; the other mark may then group thousands. */
  public enum Decimal {
    POINT,
    COMMA
  }

  public @Nullable Charset encoding() {
    return encodingName == null ? null : Charset.forName(encodingName);
  }

  private ReadOptions with(
      @Nullable ColumnChoice choice, LinkOptions ofLinks, List<String> names, NodeColumns read) {
    return new ReadOptions(
        format, encodingName, choice, decimal, ofLinks, names, skipUnplaced, read);
  }

  public ReadOptions withColumns(@Nullable ColumnChoice choice) {
    return with(choice, links, records, nodes);
  }

  public ReadOptions withRecords(List<String> names) {
    return with(columns, links, names, nodes);
  }

  public ReadOptions withLinks(LinkOptions ofLinks) {
    return with(columns, ofLinks, records, nodes);
  }

  public ReadOptions withRadio(RadioKind radio) {
    return withLinks(links.with(radio, links.keepsBothWays()));
  }

  public ReadOptions withNodes(NodeColumns read) {
    return with(
        (columns == null || read != NodeColumns.UNREAD) ? columns : columns.withoutTraits(),
        links,
        records,
        read);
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
