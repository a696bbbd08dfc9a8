package io.minpower.job.input;

import static java.util.Objects.requireNonNullElse;

import io.minpower.job.input.corpus.Parts;
import io.minpower.job.input.network.LinkOptions;
import io.minpower.job.input.table.ColumnChoice;
import io.minpower.job.input.table.NodeColumns;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.RadioKind;
import io.minpower.job.words.Values;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One way to read: the values of the {@link ReaderFlag}s, and what the instance is read for. */
public final class ReaderSettings implements Serializable {
  private static final long serialVersionUID = 1;

  public static final ReaderSettings DEFAULTS = of(Map.of());

  final ReadOptions options;
  private final HashMap<String, String> given;

  private ReaderSettings(Map<String, String> given, ReadOptions options) {
    this.given = new HashMap<>(given);
    this.options = options;
  }

  /** From the flags' keys and texts. Throws {@link IllegalArgumentException} for a wrong one. */
  public static ReaderSettings of(Map<String, String> given) {
    List<String> keys = ReaderFlag.all().stream().map(ReaderFlag::key).toList();
    given
        .keySet()
        .forEach(key -> ReaderFlag.all().get(Values.place("reader flag", key, keys)).in(given));
    return new ReaderSettings(
        given,
        new ReadOptions(
            ReaderFlag.FORMAT.in(given),
            ReaderFlag.ENCODING.in(given),
            columns(ReaderFlag.COLUMNS.in(given), NodeColumns.OWN),
            ReaderFlag.DECIMAL.in(given),
            new LinkOptions(
                ReaderFlag.WEIGHTS.in(given),
                ReaderFlag.SYMMETRIZE.in(given),
                ReaderFlag.MEASURED_AT.in(given),
                ReaderFlag.NOISE_FLOOR.in(given),
                RadioKind.NONE,
                ReaderFlag.ZEROS.in(given),
                ReaderFlag.IDS.in(given),
                ReaderFlag.ONE_WAY.in(given),
                requireNonNullElse(ReaderFlag.MIN_PDR.in(given), LinkOptions.USUAL_MIN_PDR),
                false),
            requireNonNullElse(ReaderFlag.RECORDS.in(given), List.of()),
            requireNonNullElse(ReaderFlag.SKIP_UNPLACED.in(given), false),
            NodeColumns.UNREAD));
  }

  private static @Nullable ColumnChoice columns(@Nullable String text, NodeColumns nodes) {
    return text == null ? null : new ColumnChoice(text, nodes);
  }

  /**
   * The same flags for a call in which some runs read the nodes' own columns, or a list, or none
   * does. Throws {@link IllegalArgumentException} for a flag that needs those.
   */
  public ReaderSettings checked(boolean nodeColumns, boolean list) {
    if (!list && given.keySet().stream().anyMatch(key -> key.startsWith("node-"))) {
      throw new IllegalArgumentException(
          "--node-columns, --node-records and --node-encoding need --nodes");
    }
    NodeColumns nodes = nodeColumns ? NodeColumns.OWN : NodeColumns.UNREAD;
    return new ReaderSettings(
        given, options.withColumns(columns(ReaderFlag.COLUMNS.in(given), nodes)));
  }

  /**
   * A radio takes a table's decibels, and a run without one its costs; a firmware gives some
   * figures a meaning of its own.
   */
  public ReaderSettings readingFor(RadioKind radio, boolean nodeColumns) {
    return new ReaderSettings(
        given,
        options.withRadio(radio).withNodes(nodeColumns ? NodeColumns.OWN : NodeColumns.UNREAD));
  }

  /**
   * Measured links are read as under {@code --symmetrize none} if some pair was heard both ways.
   */
  public ReaderSettings keepingBothWays() {
    return new ReaderSettings(
        given, options.withLinks(options.links().with(options.links().kind(), true)));
  }

  /** The flags as they were given. */
  public SortedMap<String, String> given() {
    return new TreeMap<>(given);
  }

  public boolean isDirected() {
    return options.links().isDirected();
  }

  /** The doubts in spite of which an input is taken as it stands. */
  public Set<Doubt> accepted() {
    return requireNonNullElse(ReaderFlag.ACCEPT.in(given), Set.of());
  }

  Parts parts() {
    return requireNonNullElse(ReaderFlag.PARTS.in(given), Parts.AUTO);
  }

  /** Those for a list of nodes, which has flags of its own. */
  ReadOptions ofList() {
    return new ReadOptions(
        null,
        ReaderFlag.NODE_ENCODING.in(given),
        columns(ReaderFlag.NODE_COLUMNS.in(given), NodeColumns.LIST),
        options.decimal(),
        new LinkOptions(
            null, null, null, null, RadioKind.NONE, null, options.links().ids(), null, 0, false),
        requireNonNullElse(ReaderFlag.NODE_RECORDS.in(given), List.of()),
        false,
        NodeColumns.LIST);
  }
}
