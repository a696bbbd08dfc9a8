package io.minpower.job.export;

import io.minpower.job.model.Plan;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** A colour for each level of a radio, from dark blue for the lowest over green to yellow. */
public final class LevelColours {
  private static final int[][] STOPS = {
    {48, 18, 120}, {30, 110, 190}, {20, 170, 140}, {150, 205, 40}, {255, 200, 0}
  };

  /** A signal that is fewer dB above the sensitivity is barely heard. */
  private static final int BARELY_DB = 3;

  /** The links that have fewer spare dB than {@code below}, and are of no earlier band. */
  public record Band(double below, String colour, String words) {}

  private LevelColours() {}

  /**
   * Spare dB are beyond the margin, and a cheap plan leaves few. So only a link that the margin
   * does not protect either gets a colour that alarms.
   */
  public static List<Band> bands(double margin) {
    List<Band> all =
        List.of(
            new Band(
                BARELY_DB - margin,
                "#d9480f",
                "signal under " + BARELY_DB + " dB above the sensitivity"),
            new Band(3, "#1c64b4", "under 3 dB to spare"),
            new Band(10, "#0a9396", "3 to 10 dB to spare"),
            new Band(Double.MAX_VALUE, "#5f7d95", "10 dB or more to spare"));
    return margin < BARELY_DB ? all : all.subList(1, all.size());
  }

  /** For a link, whose spare dB are infinite without a radio. */
  public static String ofSpare(double decibels, double margin) {
    List<Band> bands = bands(margin);
    return bands.stream()
        .filter(band -> decibels < band.below)
        .findFirst()
        .orElse(bands.get(bands.size() - 1))
        .colour;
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
    byte[] mixed = new byte[3];
    for (int channel = 0; channel < mixed.length; channel++) {
      int from = STOPS[below][channel];
      mixed[channel] =
          (byte) Math.round(from + (place - below) * (STOPS[below + 1][channel] - from));
    }
    return "#" + HexFormat.of().formatHex(mixed);
  }
}
