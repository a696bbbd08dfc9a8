package io.minpower.job.sweep;

import static java.util.Objects.requireNonNull;

import io.minpower.job.input.text.Words;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The values that a sweep gives its axes. An axis that is given none has its default. */
public final class Grid {
  private final SideFiles files;
  private boolean directed;
  private final Map<Axis<?>, List<? extends Serializable>> given = new HashMap<>();

  public Grid() {
    this(SideFiles.local());
  }

  public Grid(SideFiles files) {
    this.files = files;
  }

  /** Says that the instances are read with their directions. */
  public Grid directed(boolean value) {
    directed = value;
    return this;
  }

  public SideFiles files() {
    return files;
  }

  /** Replaces an axis's values, or throws {@link IllegalArgumentException}. */
  public void set(Axis<?> axis, List<String> texts) {
    List<? extends Serializable> values =
        texts.stream().map(text -> axis.parse(text, files)).distinct().toList();
    if (values.isEmpty() || (axis.role() == Axis.Role.LIMIT && values.size() > 1)) {
      throw new IllegalArgumentException(
          axis.key() + (values.isEmpty() ? " has no value" : " takes one value"));
    }
    given.put(axis, values);
  }

  /** Empty for an axis without values and without a default. */
  public <T extends Serializable> List<T> values(Axis<T> axis) {
    List<? extends Serializable> values = given.get(axis);
    return values == null
        ? Stream.ofNullable(axis.fallback()).toList()
        : values.stream().map(value -> requireNonNull(axis.cast(value))).toList();
  }

  /**
   * The product of the axes, without the settings that come to the same as another. Those whose
   * values do not go together are left out too, with a message; if none remains, that throws {@link
   * IllegalArgumentException}.
   */
  public List<Setting> settings(Consumer<String> messages) {
    List<Setting> product = List.of(new Setting(Map.of(), Set.of(), directed));
    for (Axis<?> axis : Axes.ALL) {
      product = product.stream().flatMap(setting -> extend(setting, axis)).toList();
      Axis<?> needed = given.containsKey(axis) ? axis.needed().orElse(null) : null;
      if (needed != null && product.stream().noneMatch(axis::matters)) {
        throw new IllegalArgumentException("--" + axis.key() + " needs --" + needed.key());
      }
    }
    List<Setting> settings = new ArrayList<>();
    Map<String, Integer> conflicts = new TreeMap<>();
    product.stream()
        .flatMap(setting -> setting.keeping(axis -> axis.matters(setting)).stream())
        .forEach(
            setting ->
                conflict(setting)
                    .ifPresentOrElse(
                        conflict -> conflicts.merge(conflict, 1, Integer::sum),
                        () -> settings.add(setting)));
    if (settings.isEmpty()) {
      throw new IllegalArgumentException(String.join("; ", conflicts.keySet()));
    }
    conflicts.forEach(
        (conflict, count) ->
            messages.accept(Words.count(count, "setting") + " left out: " + conflict));
    return List.copyOf(settings);
  }

  private Stream<Setting> extend(Setting setting, Axis<?> axis) {
    List<? extends Serializable> values = given.get(axis);
    return values == null
        ? Stream.of(setting.with(axis, axis.defaultIn(setting), true))
        : IntStream.range(0, values.size())
            .mapToObj(place -> setting.with(axis, values.get(place), place == 0));
  }

  private static Optional<String> conflict(Setting setting) {
    try {
      return setting.options(1).conflict();
    } catch (IllegalArgumentException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
