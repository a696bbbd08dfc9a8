package io.minpower.job.sweep;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.ConfigValue;
import io.minpower.job.input.ReaderSettings;
import io.minpower.job.words.Words;
import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The values that a sweep gives its axes. An axis that is given none has its default. */
public final class Grid {
  private final SideFiles files;

  private final Map<Axis<?>, List<? extends Serializable>> given = new HashMap<>();

  public Grid(SideFiles files) {
    this.files = files;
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

  void set(Axis<?> axis, ConfigValue value) {
    set(axis, axis.takesLists() ? Hocon.lists(axis.key(), value) : Hocon.texts(axis.key(), value));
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
  public List<Setting> settings(ReaderSettings flags, Consumer<String> messages) {
    if (!files.answerNames().isEmpty()) {
      Stream<AlgorithmChoice> named =
          given.containsKey(Axes.ALGORITHM) ? values(Axes.ALGORITHM).stream() : Stream.empty();
      given.put(
          Axes.ALGORITHM,
          Stream.concat(
                  named, files.answerNames().stream().map(name -> new AlgorithmChoice(name, true)))
              .distinct()
              .toList());
    }
    List<Setting> product =
        List.of(new Setting(Map.of(), Set.of(), flags.isDirected(), flags.accepted(), List.of()));
    for (Axis<?> axis : Axes.ALL) {
      product = product.stream().flatMap(setting -> extend(setting, axis)).toList();
      Axis<?> needed = given.containsKey(axis) ? axis.needed().orElse(null) : null;
      if (needed != null && product.stream().noneMatch(axis::matters)) {
        throw new IllegalArgumentException("--" + axis.key() + " needs --" + needed.key());
      }
    }
    Map<Parameters, Setting> settings = new LinkedHashMap<>();
    Map<String, Integer> conflicts = new TreeMap<>();
    for (Setting each : product) {
      try {
        Setting placed = withEnvironment(each);
        placed
            .keeping(axis -> axis.matters(placed))
            .ifPresent(
                setting -> {
                  setting
                      .options(1)
                      .conflict()
                      .ifPresent(
                          conflict -> {
                            throw new IllegalArgumentException(conflict);
                          });
                  settings.putIfAbsent(
                      setting.parameters().identifying(), setting.orIfUnequal(perNode(setting)));
                });
      } catch (IllegalArgumentException e) {
        conflicts.merge(String.valueOf(e.getMessage()), 1, Integer::sum);
      }
    }
    if (settings.isEmpty()) {
      throw new IllegalArgumentException(String.join("; ", conflicts.keySet()));
    }
    conflicts.forEach(
        (conflict, count) ->
            messages.accept(Words.count(count, "setting") + " left out: " + conflict));
    return List.copyOf(settings.values());
  }

  /** With a radio, the figures of the model that were not given are the environment's. */
  private Setting withEnvironment(Setting setting) {
    if (!setting.hasRadio()) {
      return setting;
    }
    Environment named = setting.find(Axes.ENVIRONMENT);
    boolean stated = given.containsKey(Axes.KAPPA) || given.containsKey(Axes.REFERENCE_LOSS);
    Environment environment = named == null ? Environment.usual(setting, stated) : named;
    Setting placed = setting.with(Axes.ENVIRONMENT, environment, true);
    Map<String, Double> figures = environment.figures(setting);
    for (Axis<?> axis : Axes.ALL) {
      if (figures.containsKey(axis.key()) && !given.containsKey(axis)) {
        placed = placed.with(axis, figures.get(axis.key()), true);
      }
    }
    return placed;
  }

  /** The same under {@code --per-node}, with its own defaults, where a radio makes that one. */
  private List<Setting> perNode(Setting setting) {
    if (!setting.hasRadio() || given.containsKey(Axes.PER_NODE)) {
      return List.of();
    }
    Setting unequal = setting.with(Axes.PER_NODE, true, true);
    return (given.containsKey(Axes.ALGORITHM) || setting.method().searches())
        ? List.of(unequal)
        : extend(unequal, Axes.ALGORITHM).flatMap(own -> extend(own, Axes.EFFORT)).toList();
  }

  private Stream<Setting> extend(Setting setting, Axis<?> axis) {
    List<? extends Serializable> values = given.get(axis);
    return values == null
        ? Stream.of(setting.with(axis, axis.defaultIn(setting), true))
        : IntStream.range(0, values.size())
            .mapToObj(place -> setting.with(axis, values.get(place), place == 0));
  }
}
