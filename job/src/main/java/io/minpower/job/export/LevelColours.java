package io.minpower.job.export;

import io.minpower.job.pipeline.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A colour for each level of a radio, from dark blue for the lowest over green to yellow. */
public final class LevelColours {
  private static final int[][] STOPS = {
    {48, 18, 120}, {30, 110, 190}, {20, 170, 140}, {150, 205, 40}, {255, 200, 0}
  };

  private LevelColours() {}

  /** For a link: orange where it has little to spare. */
  public static String ofSpare(double decibels) {
    return decibels < 3 ? "#d9480f" : decibels < 10 ? "#1c64b4" : "#5f7d95";
  }

  /** For each node, that of its level among those in use; without a radio, of its power's rank. */
  public static List<String> of(Plan plan) {
    double[] own =
        IntStream.range(0, plan.network().ids().size())
            .mapToDouble(
                node -> plan.options().radio().isPresent() ? plan.dbm(node) : plan.power(node))
            .toArray();
    double[] used = Arrays.stream(own).sorted().distinct().toArray();
    return Arrays.stream(own)
        .mapToObj(level -> of(Arrays.binarySearch(used, level), used.length))
        .toList();
  }

  static String of(int level, int levels) {
    double place = levels == 1 ? 0 : (STOPS.length - 1.0) * level / (levels - 1);
    int below = Math.min((int) place, STOPS.length - 2);
    return IntStream.range(0, 3)
        .mapToObj(
            channel ->
                String.format(
                    Locale.ROOT,
                    "%02x",
                    Math.round(
                        STOPS[below][channel]
                            + (place - below)
                                * (STOPS[below + 1][channel] - STOPS[below][channel]))))
        .collect(Collectors.joining("", "#", ""));
  }
}
