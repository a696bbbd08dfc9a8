package io.minpower.job.input.table;

import io.minpower.job.input.text.Advice;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.Remark;
import io.minpower.job.model.Traits;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** Tells of the columns that no name gave a meaning, though a plan may depend on them. */
final class UnreadTraits {
  private static final Pattern MAST =
      Pattern.compile("height|ht|hgt|h(o|oe)he|hauteur|altura|mast|tower|pole|antenna|ant");

  /** Words of a height above the sea, and of what else a mast has. */
  private static final Pattern NO_MAST =
      Pattern.compile(
          "a?msl|m?asl|sea|ellipsoid(al)?|geoid(al)?|elev(ation)?|alt(itude)?|gps|id|no|nr|num(ber)?|count|type|gain|db[imd]?|azimuth|bearing|tilt|lat(itude)?|lon(gitude)?|x|y|z");

  private static final Pattern LEVEL =
      Pattern.compile("(tx|transmit|lora)?(tx)?(power|pwr)(dbm|m?w)?|(tx)?dbm");

  /** In metres or in feet. */
  private static final double TALLEST_MAST = 1000;

  private final ColumnNames names;
  private final ReadOptions options;
  private final LayoutDraft draft;

  UnreadTraits(ColumnNames names, ReadOptions options, LayoutDraft draft) {
    this.names = names;
    this.options = options;
    this.draft = draft;
  }

  void tell() {
    find(ColumnRole.HEIGHT, this::looksLikeAHeight)
        .map(
            column ->
                Doubt.HEIGHT
                    .of(either(column, ColumnRole.HEIGHT, "the antennas' heights above the ground"))
                    .only(Remark.Scope.WITH_TERRAIN))
        .ifPresent(draft.remarks::add);
    find(ColumnRole.ROLE, this::looksLikeARole)
        .filter(column -> isOpen(ColumnRole.RELAY))
        .map(
            column ->
                Doubt.COLUMNS
                    .of(
                        either(
                            column,
                            ColumnRole.ROLE,
                            "the nodes' roles, some of which do not relay"))
                    .only(Remark.Scope.WITH_RADIO))
        .ifPresent(draft.remarks::add);
    find(ColumnRole.MAX_DBM, this::looksLikeALevel)
        .map(
            column ->
                Remark.note(
                        names.quoted(column)
                            + " was taken for the nodes' present levels, which a plan may exceed; "
                            + advice(column, ColumnRole.MAX_DBM)
                            + " makes it their limit")
                    .only(Remark.Scope.WITH_RADIO))
        .ifPresent(draft.remarks::add);
  }

  /** Whether neither a column nor a flag speaks of it. */
  private boolean isOpen(ColumnRole role) {
    return !draft.has(role)
        && options.nameOf(role).isEmpty()
        && (options.nodes() != NodeColumns.UNREAD
            || names.names.stream()
                .noneMatch(name -> TraitColumns.of(name).equals(Optional.of(role))));
  }

  private Optional<Integer> find(ColumnRole role, IntPredicate test) {
    return draft.unused().filter(test).boxed().findFirst().filter(column -> isOpen(role));
  }

  private boolean looksLikeAHeight(int column) {
    List<String> words = ColumnRole.allWords(names.names.get(column));
    return words.stream().anyMatch(MAST.asMatchPredicate())
        && words.stream().noneMatch(NO_MAST.asMatchPredicate())
        && names.rows.median(column) > 0
        && names.rows.median(column) <= TALLEST_MAST;
  }

  private boolean looksLikeARole(int column) {
    return names.rows.most(column, NodeRole::isKnown)
        && names.rows.varies(column)
        && names.rows.values(column).stream()
            .flatMap(cell -> NodeRole.of(cell).stream())
            .anyMatch(role -> role.relay() == Traits.Relay.NO);
  }

  private boolean looksLikeALevel(int column) {
    String name = names.names.get(column);
    return LEVEL.matcher(TraitColumns.key(name.substring(name.lastIndexOf('.') + 1))).matches()
        && Double.isFinite(names.rows.median(column));
  }

  private String advice(int column, ColumnRole role) {
    return Advice.columns(role.label(), names.names.get(column));
  }

  private String either(int column, ColumnRole role, String meaning) {
    return names.quoted(column)
        + " may hold "
        + meaning
        + "; "
        + advice(column, role)
        + " reads that, and "
        + TraitColumns.leave(role);
  }
}
