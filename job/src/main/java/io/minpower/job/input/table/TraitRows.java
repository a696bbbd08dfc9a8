package io.minpower.job.input.table;

import io.minpower.job.input.text.TableRow;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.Remark;
import io.minpower.job.model.Traits;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what each row says of its node. */
final class TraitRows {
  private static final Pattern YES = Pattern.compile("(?i)y(es)?|t(rue)?|on|x|1(\\.0)?");
  private static final Pattern NO = Pattern.compile("(?i)no?|f(alse)?|off|0(\\.0)?");
  private static final int BYTES_PER_KIND = 600;

  private final ColumnLayout layout;
  private final FileReading reading;
  private final List<ColumnRole> roles;

  /** Most nodes are of a few kinds, so each set of cells is read once. */
  private final Map<List<String>, Traits> kinds = new HashMap<>();

  private final List<Traits> all = new ArrayList<>();
  private final Set<String> unknownRoles = new TreeSet<>();
  private String firstUnknown = "";
  private boolean meshCore;

  TraitRows(RowForm form, FileReading reading) {
    layout = form.layout;
    this.reading = reading;
    roles = form.traits;
  }

  static boolean isYesOrNo(String cell) {
    return YES.matcher(cell).matches() || NO.matcher(cell).matches();
  }

  /** One spelling for yes and one for no; any other text as it is. */
  static String plainFlag(String cell) {
    return YES.matcher(cell).matches() ? "yes" : NO.matcher(cell).matches() ? "no" : cell;
  }

  void add(TableRow row, String id, long line) {
    if (!roles.isEmpty()) {
      all.add(
          kinds.computeIfAbsent(
              roles.stream().map(role -> row.text(layout.column(role))).toList(),
              cells -> {
                reading.heap.keep(
                    BYTES_PER_KIND + cells.stream().mapToLong(Reservation::bytesOf).sum(), line);
                return new Cells(row, id, line).traits();
              }));
    }
  }

  /** One for each row added, or none if the table has no such column. */
  List<Traits> finish() {
    if (!unknownRoles.isEmpty()) {
      reading.tell(
          Remark.note(
              "nodes such as %s do not relay, since their role is unknown: %s; a column relay says which do"
                  .formatted(
                      BadInput.quote(firstUnknown), BadInput.quote(List.copyOf(unknownRoles)))));
    }
    Traits leaf = new Traits(null, null, null, null, null, null, null, null, Traits.Relay.NO);
    all.replaceAll(
        own -> (meshCore && own.relay() == Traits.Relay.AS_A_CLIENT) ? leaf.over(own) : own);
    return all;
  }

  /** The cells of one node. */
  private final class Cells {
    private final TableRow row;
    private final String id;
    private final long line;

    Cells(TableRow row, String id, long line) {
      this.row = row;
      this.id = id;
      this.line = line;
    }

    private @Nullable String text(ColumnRole role) {
      String text = layout.column(role) < 0 ? "" : row.text(layout.column(role));
      return Numbers.isMissing(text) ? null : text;
    }

    private String what(ColumnRole role) {
      return "node " + BadInput.quote(id) + ": the value of " + BadInput.quote(layout.name(role));
    }

    private @Nullable Double figure(ColumnRole role) {
      String text = text(role);
      try {
        return text == null
            ? null
            : Quantities.read(text, role, Quantities.unitOf(layout.name(role)), what(role), line);
      } catch (BadInput e) {
        throw new BadInput(e.getMessage() + "; " + TraitColumns.leave(role));
      }
    }

    private @Nullable Boolean flag(ColumnRole role) {
      String text = text(role);
      if (text != null && !isYesOrNo(text)) {
        throw new BadInput(
            line,
            what(role)
                + " "
                + BadInput.quote(text)
                + " is neither yes nor no; "
                + TraitColumns.leave(role));
      }
      return text == null ? null : YES.matcher(text).matches();
    }

    /** Meshtastic's other modes pass on at least the packets of the node's own mesh. */
    private boolean neverRebroadcasts() {
      int column = layout.column(ColumnRole.REBROADCAST);
      return column >= 0 && row.text(column).matches("(?i)none|4(\\.0)?|no|false|off");
    }

    /** The columns gateway, relay and rebroadcast win over the role. */
    Traits traits() {
      Boolean relay = flag(ColumnRole.RELAY);
      if (relay == null && neverRebroadcasts()) {
        relay = false;
      }
      Traits stated =
          new Traits(
              text(ColumnRole.RADIO),
              figure(ColumnRole.ANTENNA_GAIN),
              figure(ColumnRole.CABLE_LOSS),
              figure(ColumnRole.MIN_DBM),
              figure(ColumnRole.MAX_DBM),
              figure(ColumnRole.SENSITIVITY),
              figure(ColumnRole.HEIGHT),
              flag(ColumnRole.GATEWAY),
              relay == null ? null : relay ? Traits.Relay.YES : Traits.Relay.NO);
      String word = text(ColumnRole.ROLE);
      if (word == null) {
        return stated;
      }
      Optional<Traits.Relay> numbered =
          NodeRole.numbered(word, TraitColumns.key(layout.name(ColumnRole.ROLE)).endsWith("type"));
      if (numbered.isPresent()) {
        return stated.over(
            new Traits(null, null, null, null, null, null, null, false, numbered.get()));
      }
      if (!NodeRole.isKnown(word) && relay == null && !Objects.equals(stated.gateway(), true)) {
        firstUnknown = unknownRoles.isEmpty() ? id : firstUnknown;
        unknownRoles.add(word);
      }
      NodeRole role = NodeRole.of(word).orElse(NodeRole.LEAF);
      meshCore |= role == NodeRole.MESHCORE_LEAF;
      return stated.over(
          new Traits(
              null, null, null, null, null, null, null, role == NodeRole.GATEWAY, role.relay()));
    }
  }
}
