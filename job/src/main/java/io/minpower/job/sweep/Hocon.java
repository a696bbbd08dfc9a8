package io.minpower.job.sweep;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigResolveOptions;
import com.typesafe.config.ConfigValue;
import io.minpower.job.files.Shipped;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Values;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOFunction;

/**
 * Files of settings in HOCON, which takes JSON too. Faults are {@link BadInput}, with their lines.
 */
final class Hocon {
  /** An include could fetch from anywhere, and would put part of the settings outside its file. */
  private static final Pattern INCLUDE =
      Pattern.compile("(?<![\\w\"/.-])include[\\s\\p{Z}\\ufeff]*+(\"|url|file|classpath|required)");

  private Hocon() {}

  static ConfigObject parse(String text) {
    Matcher include = INCLUDE.matcher(text);
    if (include.find()) {
      throw new BadInput(
          text.substring(0, include.end()).lines().count(), "this file cannot include other files");
    }

    try {
      return ConfigFactory.parseString(
              text, ConfigParseOptions.defaults().setOriginDescription("line"))
          .resolve(ConfigResolveOptions.noSystem())
          .root();
    } catch (ConfigException e) {
      throw new BadInput(String.valueOf(e.getMessage()).replaceFirst("^line: ", "line "));
    }
  }

  static List<ConfigValue> items(ConfigValue value) {
    return value instanceof ConfigList list ? list : List.of(value);
  }

  static List<String> texts(String key, ConfigValue value) {
    if (items(value).isEmpty()
        || items(value).stream()
            .anyMatch(
                item ->
                    item instanceof ConfigObject
                        || item instanceof ConfigList
                        || item.unwrapped() == null)) {
      throw new IllegalArgumentException(
          BadInput.quote(key) + " takes a value or a list of values");
    }
    return items(value).stream().map(item -> item.unwrapped().toString()).toList();
  }

  /** A list, or a list of lists; each as its items with commas between them. */
  static List<String> lists(String key, ConfigValue value) {
    boolean nested = items(value).stream().anyMatch(ConfigList.class::isInstance);
    return (nested ? items(value) : List.of(value))
        .stream()
            .map(list -> items(list).isEmpty() ? "" : String.join(",", texts(key, list)))
            .toList();
  }

  static void at(ConfigValue value, Runnable step) {
    try {
      step.run();
    } catch (IllegalArgumentException e) {
      throw new BadInput(value.origin().lineNumber(), String.valueOf(e.getMessage()));
    }
  }

  /** The text of a preset in the jar. */
  static String shipped(String name) {
    return Shipped.text(Hocon.class, name + ".conf");
  }

  /** A user's file in place of a preset; or throws {@link IllegalArgumentException}. */
  static <T> T file(
      String what,
      String path,
      List<String> presets,
      IOFunction<String, String> files,
      Function<String, T> parser) {
    try {
      return parser.apply(files.apply(path));
    } catch (FileNotFoundException e) {
      throw new IllegalArgumentException(
          "the "
              + what
              + " "
              + BadInput.quote(path)
              + " is no file, and none of "
              + String.join(", ", presets),
          e);
    } catch (BadInput | IOException | IllegalArgumentException e) {
      throw new IllegalArgumentException(path + ": " + e.getMessage(), e);
    }
  }

  /** Takes each entry {@link #at} its line; refuses all but the given keys. */
  static ConfigObject entries(
      ConfigObject root, List<String> keys, BiConsumer<String, ConfigValue> each) {
    root.forEach(
        (key, value) ->
            at(
                value,
                () -> {
                  if (!keys.contains(key)) {
                    throw Values.unknown("key", key, keys);
                  }
                  each.accept(key, value);
                }));
    return root;
  }
}
