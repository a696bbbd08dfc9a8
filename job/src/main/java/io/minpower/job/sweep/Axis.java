package io.minpower.job.sweep;

import static java.util.Objects.requireNonNull;

import io.minpower.job.model.NetworkData;
import io.minpower.job.words.Values;
import io.minpower.job.words.Words;
import io.minpower.solver.Options;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One parameter of a run. Its flag, its key in a sweep file, its column, its part in a run's id and
 * its place in the summary and the report all follow from this declaration.
 *
 * @param <T> a value; in a table it stands as a cell, which is a String, a Long, a Double or a
 *     Boolean
 */
public final class Axis<T extends Serializable> {
  /** What an axis changes. */
  public enum Role {
    /** The optimum: runs that differ in it are not compared. */
    PROBLEM,
    /** How the problem is solved: runs that differ in it are compared side by side. */
    METHOD,
    /** Chance: runs that differ in it count by their mean. */
    REPETITION,
    /** Only whether a run finishes. It takes one value and does not identify a run. */
    LIMIT,
    /** Only where other axes have their values from; those identify a run, and it does not. */
    SOURCE;

    public boolean identifies() {
      return this != LIMIT && this != SOURCE;
    }
  }

  /** Among all axes. */
  int place;

  private final String key;
  private String column;
  private final Role role;
  private final Class<T> type;
  private final Class<?> cellType;
  private final BiFunction<String, SideFiles, T> parser;
  private final Function<T, @Nullable Object> cell;
  private String parameter = "";
  private String help = "";
  private @Nullable T fallback;
  private @Nullable Function<Setting, T> chosenDefault;
  private BiFunction<Options, T, Options> effect = (options, value) -> options;
  private Predicate<Setting> inSetting = setting -> true;
  private @Nullable BiPredicate<Setting, NetworkData> onNetwork;
  private Function<String, String> phrase;
  private @Nullable Axis<?> needed;
  private boolean asked = true;
  private boolean lists;
  private List<String> choices = List.of();

  private Axis(
      String key,
      Role role,
      Class<T> type,
      Class<?> cellType,
      BiFunction<String, SideFiles, T> parser,
      Function<T, @Nullable Object> cell) {
    this.key = key;
    this.role = role;
    this.type = type;
    this.cellType = cellType;
    this.parser = parser;
    this.cell = cell;
    column = key.replace('-', '_');
    phrase = value -> key + " " + value;
  }

  /** One whose values are their own cells. */
  private static <T extends Serializable> Axis<T> plain(
      String key, Role role, Class<T> type, Function<String, T> parser) {
    return new Axis<>(key, role, type, type, (text, files) -> parser.apply(text), value -> value);
  }

  static Axis<Double> real(String key, Role role) {
    return plain(key, role, Double.class, text -> Values.real(key, text));
  }

  static Axis<Double> positive(String key, Role role) {
    return real(key, role)
        .sets(
            (options, value) -> {
              if (value <= 0) {
                throw new IllegalArgumentException(
                    key + " must be above 0, not " + Words.number(value));
              }
              return options;
            });
  }

  static Axis<Long> whole(String key, Role role, long least, long most) {
    return plain(key, role, Long.class, text -> Values.whole(key, text, least, most));
  }

  /** From 1; the word none is the value 0, which has no cell. */
  static Axis<Long> limit(String key, Role role, long most) {
    return new Axis<>(
        key,
        role,
        Long.class,
        Long.class,
        (text, files) -> text.equalsIgnoreCase("none") ? 0 : Values.whole(key, text, 1, most),
        value -> value == 0 ? null : value);
  }

  static <E extends Enum<E>> Axis<E> choice(String key, Role role, Class<E> type) {
    List<String> labels = Stream.of(type.getEnumConstants()).map(Values::label).toList();
    return new Axis<E>(
            key,
            role,
            type,
            String.class,
            (text, files) -> Values.choice(key, text, type),
            Values::label)
        .ordered(labels);
  }

  /** A flag without a value, which is off by default. */
  static Axis<Boolean> flag(String key, Role role) {
    return plain(key, role, Boolean.class, text -> Values.flag(key, text))
        .byDefault(false)
        .phrased(value -> value.equals("true") ? key : "");
  }

  /** A value that a file may give, and that stands in a table by a label. */
  static <T extends Serializable> Axis<T> file(
      String key,
      Role role,
      Class<T> type,
      BiFunction<String, SideFiles, T> reader,
      Function<T, @Nullable String> label) {
    return new Axis<>(key, role, type, String.class, reader, label::apply).phrased(name -> name);
  }

  /**
   * A path that the side files read, and know by a label; the word none is the empty label, which
   * has no cell.
   */
  static Axis<String> sideFile(
      String key, Role role, BiFunction<SideFiles, String, String> reader) {
    return file(
            key,
            role,
            String.class,
            (path, files) -> path.equalsIgnoreCase("none") ? "" : reader.apply(files, path),
            label -> label.isEmpty() ? null : label)
        .phrased(label -> key + " " + label);
  }

  /** Some ids, which are one value whatever their order; none of them is no value. */
  static Axis<String> ids(String key, Role role) {
    Axis<String> axis =
        new Axis<>(
            key,
            role,
            String.class,
            String.class,
            (text, files) ->
                Stream.of(text.split(",", -1))
                    .map(Words::trim)
                    .filter(id -> !id.isEmpty())
                    .distinct()
                    .sorted()
                    .collect(Collectors.joining(",")),
            ids -> ids.isEmpty() ? null : ids);
    axis.lists = true;
    return axis;
  }

  /** Text that is found in the instance. It has a column, and no flag. */
  static Axis<String> found(String key, Role role) {
    Axis<String> axis = plain(key, role, String.class, text -> text);
    axis.asked = false;
    return axis;
  }

  /** Whether a flag and a key set it. */
  public boolean isAsked() {
    return asked;
  }

  /** Whether commas stand within a value, and not between values. */
  public boolean takesLists() {
    return lists;
  }

  /** The values in a flag's text. A glob keeps its commas. */
  public List<String> split(String text) {
    return (lists || role == Role.LIMIT) ? List.of(text) : List.of(text.split(",(?![^{]*})"));
  }

  /** These cells come first, in this order. */
  Axis<T> ordered(List<String> first) {
    choices = first;
    return this;
  }

  Axis<T> inColumn(String name) {
    column = name;
    return this;
  }

  Axis<T> help(String parameterName, String text) {
    parameter = parameterName;
    help = text;
    return this;
  }

  Axis<T> byDefault(T value) {
    fallback = value;
    return this;
  }

  /** Another default in some settings, given the axes before this one. */
  Axis<T> byDefaultIn(Function<Setting, T> choice) {
    chosenDefault = choice;
    return this;
  }

  /** What a value does to the solver's options, which also refuse one that is out of range. */
  Axis<T> sets(BiFunction<Options, T, Options> change) {
    effect = change;
    return this;
  }

  /** In other settings it has no value, and a sweep over it solves once. */
  Axis<T> onlyIn(Predicate<Setting> settings) {
    inSetting = settings;
    return this;
  }

  /** The same for settings without a value on another axis; then it is a mistake to give it one. */
  Axis<T> needs(Axis<?> other) {
    needed = other;
    return onlyIn(setting -> other.cell(setting) != null && other.matters(setting));
  }

  Optional<Axis<?>> needed() {
    return Optional.ofNullable(needed);
  }

  /** The same for other networks. */
  Axis<T> onlyOn(BiPredicate<Setting, NetworkData> networks) {
    onNetwork = networks;
    return this;
  }

  /** How a value is put among others in a label; empty for one that goes without saying. */
  Axis<T> phrased(Function<String, String> words) {
    phrase = words;
    return this;
  }

  /** The key in a sweep file, and the flag without its dashes. */
  public String key() {
    return key;
  }

  public String column() {
    return column;
  }

  public Role role() {
    return role;
  }

  public Class<?> cellType() {
    return cellType;
  }

  public String parameter() {
    return parameter;
  }

  public String help() {
    return help;
  }

  /** Throws {@link IllegalArgumentException} for text that is no value of this axis. */
  T parse(String text, SideFiles files) {
    T value = parser.apply(text.strip(), files);
    requireNonNull(effect.apply(Options.defaults(), value));
    return value;
  }

  @Nullable T fallback() {
    return fallback;
  }

  @Nullable T defaultIn(Setting setting) {
    return chosenDefault == null ? fallback : chosenDefault.apply(setting);
  }

  @Nullable T cast(@Nullable Object value) {
    return type.cast(value);
  }

  Options apply(Options options, Setting setting) {
    T value = setting.find(this);
    return value == null ? options : effect.apply(options, value);
  }

  boolean matters(Setting setting) {
    return inSetting.test(setting);
  }

  boolean matters(Setting setting, NetworkData network) {
    return onNetwork == null || onNetwork.test(setting, network);
  }

  boolean dependsOnNetwork() {
    return onNetwork != null;
  }

  @Nullable Object cell(Setting setting) {
    T value = setting.find(this);
    return value == null ? null : cell.apply(value);
  }

  /**
   * The cell where nothing is said: its default, wherever it matters by default. Stored rows
   * without this axis get it, so a new axis must default to what was done until then.
   */
  public @Nullable Object usualCell() {
    return fallback == null || !matters(Setting.defaults()) ? null : cell.apply(fallback);
  }

  /** A cell as people read it. */
  public String label(@Nullable Object value) {
    return value instanceof Double number ? Words.number(number) : Objects.toString(value, "none");
  }

  String phrase(@Nullable Object value) {
    return value == null ? "" : phrase.apply(label(value));
  }

  /** Numbers by size, choices in their declared order, and no value last. */
  public int compare(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null) {
      return Boolean.compare(a == null, b == null);
    }
    if (a instanceof Double x && b instanceof Double y) {
      return x.compareTo(y);
    }
    if (a instanceof Long x && b instanceof Long y) {
      return x.compareTo(y);
    }
    int byRank =
        Integer.compareUnsigned(choices.indexOf(a.toString()), choices.indexOf(b.toString()));
    return byRank != 0 ? byRank : a.toString().compareTo(b.toString());
  }
}
