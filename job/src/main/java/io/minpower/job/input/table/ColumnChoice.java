package io.minpower.job.input.table;

import static java.util.Objects.requireNonNull;

import io.minpower.job.input.text.Advice;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The value of {@code --columns}: either each column's meaning in order, as in {@code id,x,y,_}, or
 * meanings with the names that hold them, as in {@code x=East,y=North}.
 */
public final class ColumnChoice implements Serializable {
  private static final long serialVersionUID = 1;
  private static final Set<String> SKIP = Set.of("", "_", "-", "skip", "ignore");

  /** Where each role stands in the list. */
  private final EnumMap<ColumnRole, Integer> places = new EnumMap<>(ColumnRole.class);

  private final String[] names;
  private final boolean byName;
  private final String[] entries;

  private final NodeColumns nodes;

  public ColumnChoice(String text) {
    this(text, NodeColumns.UNREAD);
  }

  /**
   * Throws {@link IllegalArgumentException} unless the text describes points, edges or such a list
   * of nodes.
   */
  public ColumnChoice(String text, NodeColumns nodes) {
    this.nodes = nodes;
    entries = entries(text);
    byName = text.contains("=");

    names = new String[entries.length];
    for (int place = 0; place < entries.length; place++) {
      String[] sides = entries[place].split("=", 2);
      String meaning = Words.trim(sides[0]);
      names[place] = Words.trim(sides[sides.length - 1]);
      if (!SKIP.contains(meaning)) {
        ColumnRole role =
            meant(meaning)
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            BadInput.quote(meaning)
                                + " is none of id, x, y, z, lat, lon, u, v, cost, loss, gain, rssi, snr, reverse, sent, hops, instance, "
                                + TraitColumns.LISTED
                                + ", or _ for a column to skip"));
        if (role.isTrait() && nodes == NodeColumns.UNREAD) {
          throw new IllegalArgumentException(
              "a column " + role.label() + " is read only under --per-node");
        }
        if (places.put(role, place) != null) {
          throw new IllegalArgumentException(role.label() + " is named twice");
        }
      }
    }
    boolean listed =
        nodes == NodeColumns.LIST && places.keySet().stream().allMatch(ColumnRole::isLabel);
    if (!listed
        && ColumnLayout.shapeOf(places.keySet()).isEmpty()
        && !(byName && ColumnLayout.canComplete(places.keySet()))) {
      throw new IllegalArgumentException(
          "name x, or x,y, or x,y,z, or lat,lon, or u,v,cost, or u,v,loss");
    }
  }

  /** Where nodes are alike, gateway is one more word for the id. */
  private Optional<ColumnRole> meant(String meaning) {
    Optional<ColumnRole> usual = ColumnRole.of(ColumnRole.words(meaning));
    Optional<ColumnRole> trait = TraitColumns.labelled(meaning);
    return nodes == NodeColumns.UNREAD ? usual.or(() -> trait) : trait.or(() -> usual);
  }

  /** A name may hold commas: what follows one is a new entry only if it starts with a meaning. */
  private String[] entries(String text) {
    List<String> entries = new ArrayList<>();
    for (String piece : text.split(",", -1)) {
      int last = entries.size() - 1;
      String meaning = Words.trim(piece);
      if (last >= 0
          && entries.get(last).contains("=")
          && !piece.contains("=")
          && !SKIP.contains(meaning)
          && (!meaning.matches("[\\w#]+") || meant(meaning).isEmpty())) {
        entries.set(last, entries.get(last) + "," + piece);
      } else {
        entries.add(piece);
      }
    }
    return entries.toArray(String[]::new);
  }

  /** Whether it names only the id or the instance, and leaves the rest to the header. */
  boolean isOnlyLabels() {
    return byName && places.keySet().stream().allMatch(ColumnRole::isLabel);
  }

  /** The end of a message: some flags that would fit a row of values without names. */
  public static String examples(List<String> row) {
    List<String> flags = new ArrayList<>();
    IntPredicate numeric =
        column -> column < row.size() && TableNumbers.looksNumeric(row.get(column));
    int first =
        IntStream.range(row.size() > 2 ? 1 : 0, row.size())
            .filter(column -> numeric.test(column) && numeric.test(column + 1))
            .findFirst()
            .orElse(0);
    String before = first == 0 ? "" : "id," + "_,".repeat(first - 1);
    if (numeric.test(first) && numeric.test(first + 1)) {
      String after = ",_".repeat(row.size() - first - 2);
      flags.add(before + "x,y" + after);
      if (row.get(first).matches("-?[0-8]?\\d([.,]\\d*)?")
          && row.get(first + 1).matches("-?1?\\d?\\d([.,]\\d*)?")) {
        flags.add(before + "lat,lon" + after);
      }
    }
    if (numeric.test(2)) {
      flags.add("u,v,cost" + ",_".repeat(row.size() - 3));
    }
    return (flags.isEmpty() || flags.stream().anyMatch(list -> Advice.flag("", list).isEmpty()))
        ? " with --columns"
        : flags.stream()
            .map(list -> Advice.flag("--columns", list))
            .collect(Collectors.joining(" or ", ", as in ", ""));
  }

  public boolean byName() {
    return byName;
  }

  public int width() {
    return names.length;
  }

  public Map<ColumnRole, Integer> places() {
    return Collections.unmodifiableMap(places);
  }

  public String name(int place) {
    return names[place];
  }

  /** The name that the user gave for a role's column. */
  public Optional<String> nameOf(ColumnRole role) {
    return Optional.ofNullable(byName ? places.get(role) : null).map(this::name);
  }

  /** The choice for a file that lacks a named column; null if nothing is left of it. */
  @Nullable ColumnChoice without(ColumnRole role) {
    if (nameOf(role).isEmpty()) {
      return this;
    }
    List<String> rest = new ArrayList<>(List.of(entries));
    rest.remove((int) requireNonNull(places.get(role)));
    return rest.isEmpty() ? null : new ColumnChoice(String.join(",", rest), nodes);
  }

  /** The choice for a reading in which all nodes are alike; null if nothing is left of it. */
  @Nullable ColumnChoice withoutTraits() {
    if (places.keySet().stream().noneMatch(ColumnRole::isTrait)) {
      return this;
    }
    List<String> rest = new ArrayList<>(List.of(entries));
    places.forEach((role, place) -> rest.set(place, role.isTrait() ? "_" : entries[place]));
    rest.removeIf(entry -> byName && entry.equals("_"));
    return rest.isEmpty() ? null : new ColumnChoice(String.join(",", rest));
  }

  /** Whether an entry gives only a meaning, and leaves it to the header to have such a column. */
  boolean isBare(int place) {
    return !entries[place].contains("=");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ColumnChoice choice
        && Arrays.equals(entries, choice.entries)
        && places.equals(choice.places)
        && nodes == choice.nodes;
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(entries);
  }
}
