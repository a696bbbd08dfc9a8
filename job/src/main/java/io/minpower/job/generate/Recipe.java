package io.minpower.job.generate;

import io.minpower.job.model.NetworkData;
import io.minpower.job.words.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What to generate: the product of families, sizes and seeds, {@code count} instances of each. */
public final class Recipe {
  /** The keys of a recipe; {@code n} is another name for {@code size}. */
  public static final List<String> KEYS = List.of("family", "size", "n", "count", "seed", "eps");

  private final List<Family> families = new ArrayList<>();
  private final List<Long> sizes = new ArrayList<>();
  private final List<Long> seeds = new ArrayList<>();
  private final List<Double> gaps = new ArrayList<>();
  private int count;

  /** Parses a SPEC such as {@code uniform,grid:size=100,1000,count=5}. */
  public static Recipe parse(String spec) {
    Recipe recipe = new Recipe();
    String key = "family";
    for (String part : spec.split("[:,]", -1)) {
      String[] sides = part.split("=", 2);
      key = sides.length == 2 ? sides[0].strip() : key;
      recipe.add(key, sides[sides.length - 1].strip());
    }
    recipe.validate();
    return recipe;
  }

  /** Adds a value to an axis, or throws {@link IllegalArgumentException}. */
  public void add(String key, String value) {
    switch (key) {
      case "family" -> families.add(Values.choice("family", value, Family.class));
      case "size", "n" -> sizes.add(Values.whole("size", value, 1, NetworkData.MOST_NODES));
      case "seed" -> seeds.add(Values.whole("seed", value, Long.MIN_VALUE, Long.MAX_VALUE));
      case "eps" -> gaps.add(Values.real("eps", value));
      case "count" -> {
        if (count != 0) {
          throw new IllegalArgumentException("count takes one value");
        }
        count = (int) Values.whole("count", value, 1, Integer.MAX_VALUE);
      }
      default -> throw Values.unknown("key", key, KEYS);
    }
  }

  /** Throws {@link IllegalArgumentException} unless the axes make sense together. */
  public void validate() {
    if (families.isEmpty() || sizes.isEmpty()) {
      throw new IllegalArgumentException(
          "a family and a size are needed, as in uniform:size=100,count=10");
    }
    if (!gaps.isEmpty()
        && (families.stream().allMatch(family -> family.usualEps().isEmpty())
            || gaps.stream().anyMatch(eps -> eps <= 0 || eps >= 1))) {
      throw new IllegalArgumentException(
          "eps belongs to the families line and wheel, and lies between 0 and 1");
    }
    if (families.contains(Family.WHEEL) && sizes.stream().anyMatch(size -> size % 4 != 0)) {
      throw new IllegalArgumentException("the n of a wheel must be a multiple of 4");
    }
    for (Family family : families) {
      if (family.nodes(Collections.max(sizes)) > NetworkData.MOST_NODES
          || (family == Family.POLYGON && sizes.contains(1L))) {
        throw new IllegalArgumentException(
            "that size gives "
                + family.label()
                + " no shape or over "
                + NetworkData.MOST_NODES
                + " nodes");
      }
    }
  }

  /**
   * The series of these recipes; where two overlap, each instance is there once. A recipe without
   * seeds of its own takes those of the sweep.
   */
  public static List<Series> series(List<Recipe> recipes, List<Long> sweepSeeds) {
    Map<String, Series> longest = new LinkedHashMap<>();
    recipes.stream()
        .flatMap(recipe -> recipe.series(sweepSeeds).stream())
        .forEach(
            series ->
                longest.merge(
                    series.name(0),
                    series,
                    (a, b) ->
                        new Series(
                            a.family(),
                            a.size(),
                            a.eps(),
                            a.seed(),
                            Math.max(a.count(), b.count()),
                            a.followsSweep() && b.followsSweep())));
    return List.copyOf(longest.values());
  }

  private List<Series> series(List<Long> sweepSeeds) {
    List<Series> all = new ArrayList<>();
    for (Family family : families) {
      for (long size : sizes) {
        if (family.isRandom()) {
          for (long seed : seeds.isEmpty() ? sweepSeeds : seeds) {
            all.add(new Series(family, (int) size, 0, seed, Math.max(1, count), seeds.isEmpty()));
          }
        } else {
          for (double eps :
              (family.usualEps().isPresent() && !gaps.isEmpty())
                  ? gaps
                  : List.of(family.usualEps().orElse(0))) {
            all.add(new Series(family, (int) size, eps, 0, 1, false));
          }
        }
      }
    }
    return all;
  }
}
