package io.minpower.solver.method;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The registry of algorithms, by the names that users give. */
public final class Methods {
  private static final Map<String, Function<Connecting, Method>> ALL = new LinkedHashMap<>();

  static {
    ALL.put("mst", links -> new MstMethod());
    ALL.put("greedy", links -> new GreedyMethod());
    ALL.put("improved", links -> new ImprovedMethod(1 + links.version(), links.guidedBytes()));
    ALL.put("exact", links -> new ExactMethod(1 + links.version(), links.guidedBytes()));
    ALL.put("rounding", links -> new RoundingMethod(links.guidedBytes()));
  }

  private Methods() {}

  public static List<String> names() {
    return List.copyOf(ALL.keySet());
  }

  /** A registered algorithm, followed by the LP bound if that is asked for. */
  public static Method find(String name, boolean twoWay, boolean lpBound) {
    Connecting links = Formulations.connecting(twoWay);
    return bounded(requireNonNull(ALL.get(name), name).apply(links), links, lpBound);
  }

  /** The same for what goes with somebody else's algorithm. */
  public static Method outside(int version, boolean twoWay, boolean lpBound) {
    return bounded(new OutsideMethod(version), Formulations.connecting(twoWay), lpBound);
  }

  private static Method bounded(Method method, Connecting links, boolean lpBound) {
    return (lpBound && !method.needsEngine())
        ? new WithLpBound(method, links.version(), links.guidedBytes())
        : method;
  }
}
