package io.minpower.solver;

import io.minpower.solver.method.Methods;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Finds the heuristics on the class path. */
final class Heuristics {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w.+-]{0,63}");

  /** A heuristic, and the way to an instance for one run. */
  record Entry(String name, int version, Supplier<Heuristic> maker) {
    Entry {
      if (!NAME.matcher(String.valueOf(name)).matches()) {
        throw new IllegalArgumentException(
            "an algorithm's name is a letter, and then letters, digits and . _ + -, not '"
                + name
                + "'");
      }
      if (Methods.names().contains(name.toLowerCase(Locale.ROOT))) {
        throw new IllegalArgumentException(
            "'" + name + "' is the name of a built-in algorithm; give yours another");
      }
    }
  }

  private Heuristics() {}

  /** By their names. Throws {@link IllegalArgumentException} if one cannot be used. */
  static Map<String, Entry> all() {
    Map<String, Entry> all = new TreeMap<>();
    try {
      for (ServiceLoader.Provider<Heuristic> provider :
          ServiceLoader.load(Heuristic.class).stream().toList()) {
        Heuristic own = provider.get();
        if (all.put(own.name(), new Entry(own.name(), own.version(), provider)) != null) {
          throw new IllegalArgumentException("two heuristics have the name '" + own.name() + "'");
        }
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new IllegalArgumentException(
          "a heuristic cannot be loaded: "
              + e.getMessage()
              + (e.getCause() == null ? "" : ": " + e.getCause()),
          e);
    }
    return all;
  }
}
