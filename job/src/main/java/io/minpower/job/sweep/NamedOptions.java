package io.minpower.job.sweep;

import com.typesafe.config.ConfigValueFactory;
import io.minpower.job.files.Passwords;
import io.minpower.job.input.ReaderFlag;
import io.minpower.job.input.ReaderSettings;
import io.minpower.job.words.Values;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The options of a call from a program: axes, reader flags, and {@code assignments}. A key may be
 * spelt as its flag or its column is. A value is a flag's text, or else what a sweep file would
 * hold.
 */
public final class NamedOptions {
  private static final String ASSIGNMENTS = "assignments";
  private static final String OFF = "no-";
  private static final List<String> FLAGS = ReaderFlag.all().stream().map(ReaderFlag::key).toList();
  private static final List<String> KEYS =
      Stream.of(
              Axes.ALL.stream().filter(Axis::isAsked).map(Axis::key).toList(),
              FLAGS,
              List.of(ASSIGNMENTS))
          .flatMap(List::stream)
          .toList();

  private final Map<String, Object> given = new TreeMap<>();

  /** Throws {@link IllegalArgumentException} for a wrong one, as all its methods do. */
  public NamedOptions(Map<String, ?> options) {
    options.forEach(
        (name, value) -> {
          String key =
              StringUtils.stripStart(name.strip(), "-").replace('_', '-').toLowerCase(Locale.ROOT);
          boolean off = key.equals(OFF + ASSIGNMENTS) || key.equals(OFF + Axes.PER_NODE.key());
          String known =
              KEYS.get(Values.place("option", off ? key.substring(OFF.length()) : key, KEYS));
          if (value == null) {
            throw new IllegalArgumentException(known + " has no value");
          }
          if (given.put(
                  known, off ? String.valueOf(!Values.flag(key, value.toString())) : plain(value))
              != null) {
            throw new IllegalArgumentException(known + " is given twice");
          }
        });
  }

  /** A text without passwords, or a list of such values. */
  private static Object plain(Object value) {
    return value instanceof Collection<?> list
        ? list.stream().map(NamedOptions::plain).toList()
        : Passwords.take(String.valueOf(value));
  }

  public ReaderSettings flags() {
    Map<String, String> flags = new HashMap<>();
    given.forEach(
        (key, value) -> {
          if (FLAGS.contains(key)) {
            flags.put(
                key, String.join(",", Hocon.texts(key, ConfigValueFactory.fromAnyRef(value))));
          }
        });
    return ReaderSettings.of(flags);
  }

  public Grid grid(SideFiles files) {
    Grid grid = new Grid(files);
    given.forEach(
        (key, value) ->
            Axes.withKey(key)
                .ifPresent(
                    axis ->
                        grid.set(
                            axis,
                            ConfigValueFactory.fromAnyRef(
                                value instanceof String text ? axis.split(text) : value))));
    return grid;
  }

  public boolean assignments() {
    return Values.flag(ASSIGNMENTS, given.getOrDefault(ASSIGNMENTS, "true").toString());
  }
}
