package io.minpower.job.input.table;

import static java.util.Objects.requireNonNull;

import io.minpower.job.input.text.Advice;
import io.minpower.job.words.BadInput;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the columns that set one node apart from the others, by names and values. */
final class TraitColumns {
  private static final String LEVEL =
      "(%1$s(imum)?(tx)?(dbm|power|level)|(tx)?(dbm|power|level)%1$s)(dbm|m?w)?";

  /** For a name's words as one. A height above the sea goes by other names. */
  private static final Map<ColumnRole, Pattern> NAMES =
      new EnumMap<>(
          Map.ofEntries(
              named(ColumnRole.RADIO, "radio(type|model|preset|file)?"),
              named(ColumnRole.ANTENNA_GAIN, "(tx|max)?(ant(enna)?)?gain(max)?(db[id]?)?"),
              named(ColumnRole.CABLE_LOSS, "(tx)?(cable|line|feeder|feedline|coax)loss(es)?(db)?"),
              named(ColumnRole.MIN_DBM, LEVEL.formatted("min")),
              named(ColumnRole.MAX_DBM, LEVEL.formatted("max")),
              named(
                  ColumnRole.SENSITIVITY,
                  "((rx|receiver?)?sensitivity|(rx|receiver?)threshold)(dbm)?"),
              named(
                  ColumnRole.HEIGHT,
                  "(ant(enna)?|mast|tower|tx)?height(c?m|met(er|re)s|ft|feet)?|feet"),
              named(
                  ColumnRole.GATEWAY,
                  "(is)?(gateway|gw|ap|accesspoint|sink|borderrouter|coordinator)"),
              named(ColumnRole.RELAY, "(is|can)?(relays?|router|repeater)"),
              named(ColumnRole.REBROADCAST, "rebroadcast(mode)?"),
              named(ColumnRole.ROLE, "(node|device|mesh|adv)?(role|type)")));

  /** For a name's words between blanks. */
  private static final Pattern ABOVE_GROUND =
      Pattern.compile(
          "(?:^| )(?:(?:h|m|ft|alt|[a-z]*height(?:c?m|ft|feet)?)? ?agl(?:c?m|ft|feet|met(?:er|re)s)?(?: |$)|[a-z]*above ?ground)");

  /** Their meanings, for a message. */
  static final String LISTED =
      NAMES.keySet().stream().map(ColumnRole::label).collect(Collectors.joining(", "));

  /** In place of a name, it leaves such a column unread. */
  private static final String UNREAD = "_";

  private final ColumnNames names;
  private final LayoutDraft draft;

  TraitColumns(ColumnNames names, LayoutDraft draft) {
    this.names = names;
    this.draft = draft;
  }

  private static Map.Entry<ColumnRole, Pattern> named(ColumnRole role, String names) {
    return Map.entry(role, Pattern.compile(names));
  }

  private static boolean isAboveGround(String name) {
    return ABOVE_GROUND.matcher(String.join(" ", ColumnRole.allWords(name))).find();
  }

  static String key(String name) {
    return String.join("", ColumnRole.allWords(name));
  }

  static Optional<ColumnRole> labelled(String meaning) {
    return NAMES.keySet().stream()
        .filter(role -> key(role.label()).equals(key(meaning)))
        .findFirst();
  }

  /** What a name may stand for, as a whole or without the objects that it is nested in. */
  static Optional<ColumnRole> of(String name) {
    return Stream.of(key(name), key(name.substring(name.lastIndexOf('.') + 1)))
        .flatMap(
            key ->
                NAMES.keySet().stream()
                    .filter(role -> requireNonNull(NAMES.get(role)).matcher(key).matches()))
        .findFirst()
        .or(() -> Optional.of(ColumnRole.HEIGHT).filter(role -> isAboveGround(name)));
  }

  private String ownKey(int column) {
    String name = names.names.get(column);
    return key(name.substring(name.lastIndexOf('.') + 1));
  }

  /** Some of these names also serve for ids, and for kinds of anything. */
  private boolean valuesAgree(ColumnRole role, int column) {
    String key = ownKey(column);
    List<String> values = names.rows.values(column);
    if (role == ColumnRole.ROLE) {
      return key.endsWith("role")
          || names.rows.most(column, NodeRole::isKnown)
          || names.rows.all(column, cell -> NodeRole.numbered(cell, true).isPresent());
    }
    if ((role != ColumnRole.GATEWAY && role != ColumnRole.RELAY)
        || 2 * values.stream().filter(TraitRows::isYesOrNo).count() > values.size()) {
      return true;
    }
    return (key.equals(role.label()) || key.startsWith("is"))
        && (values.isEmpty() || !names.id().equals(Optional.of(column)));
  }

  private List<Integer> fitting(ColumnRole role) {
    List<Integer> all =
        draft
            .unused()
            .filter(
                column ->
                    of(names.names.get(column)).equals(Optional.of(role))
                        && valuesAgree(role, column))
            .boxed()
            .toList();
    // Beside a name that leaves no doubt, a bare type or height is that of something else.
    List<Integer> others =
        all.stream()
            .filter(column -> !ownKey(column).matches(".*type|height(c?m|ft|feet)?"))
            .toList();
    return others.stream()
            .anyMatch(
                column -> ownKey(column).endsWith("role") || isAboveGround(names.names.get(column)))
        ? others
        : all;
  }

  void take(ReadOptions options, long line) {
    if (options.nodes() == NodeColumns.UNREAD) {
      return;
    }
    for (ColumnRole role : NAMES.keySet()) {
      options
          .nameOf(role)
          .filter(name -> !name.equals(UNREAD))
          .ifPresent(name -> draft.columns.put(role, names.only(name, line)));
    }
    for (ColumnRole role : NAMES.keySet()) {
      List<Integer> found = options.nameOf(role).isPresent() ? List.of() : fitting(role);
      if (found.size() > 1) {
        throw new BadInput(
            line,
            "%s and %s are ambiguous: either may be the %s; choose, as in %s"
                .formatted(
                    names.quoted(found.get(0)),
                    names.quoted(found.get(1)),
                    role.label(),
                    Advice.columns(role.label(), names.names.get(found.get(0)))));
      }
      found.forEach(column -> draft.columns.put(role, column));
    }
  }

  /** The advice for a column that only has such a name. */
  static String leave(ColumnRole role) {
    return Advice.columns(role.label(), UNREAD) + " leaves the column unread";
  }
}
