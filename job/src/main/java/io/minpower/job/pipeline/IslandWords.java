package io.minpower.job.pipeline;

import io.minpower.job.model.NetworkData;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import io.minpower.solver.Islands;
import io.minpower.solver.UnsolvableException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a user is told of a network that no power connects. */
public final class IslandWords {
  private static final int MOST_SIZES = 30;
  private static final int MOST_LISTED = 10;
  private static final int MOST_NODES = 6;

  private IslandWords() {}

  static String refusal(
      UnsolvableException failure, Islands islands, NetworkData network, boolean radio) {
    List<String> ids = network.ids();
    String sizes =
        IntStream.range(0, Math.min(MOST_SIZES, islands.count()))
            .mapToObj(island -> Words.whole(islands.nodes(island).length))
            .collect(
                Collectors.joining(
                    ", ", ", of ", islands.count() > MOST_SIZES ? ", ... nodes" : " nodes"));
    String small =
        IntStream.range(0, Math.min(MOST_LISTED, islands.count() - 1))
            .mapToObj(place -> "[" + names(islands.nodes(islands.count() - 1 - place), ids) + "]")
            .collect(Collectors.joining(", ", "; the smallest hold ", ""));
    String remedy =
        (network.edges().oneWay() > 0
                ? "; "
                    + Words.count(network.edges().oneWay(), "pair")
                    + " heard in one direction only did not count, and --one-way keep counts them"
                : "")
            + "; --per-island plans each by itself";
    if (!radio) {
      return failure.getMessage()
          + sizes
          + "; the first hold the nodes "
          + names(failure.nodes(), ids)
          + small
          + remedy;
    }
    String missing = missing(islands.missingDb(), "join", network);
    return "even the highest level leaves "
        + islands.count()
        + " islands"
        + sizes
        + "; "
        + missing
        + small
        + remedy;
  }

  static String missing(OptionalDouble decibels, String verb, NetworkData network) {
    return decibels.isEmpty()
        ? (network.shape().isPoints() ? "no number of dB " : "no measured link ")
            + verb
            + "s them all"
        : Words.enough(decibels.getAsDouble()) + " dB are missing to " + verb + " them all";
  }

  private static String names(int[] nodes, List<String> ids) {
    return Arrays.stream(nodes)
        .limit(MOST_NODES)
        .mapToObj(node -> BadInput.quote(ids.get(node)))
        .collect(
            Collectors.joining(
                ", ",
                "",
                nodes.length > MOST_NODES ? " and " + (nodes.length - MOST_NODES) + " more" : ""));
  }

  public static String planned(String instance, long islands) {
    return instance
        + ": each of its "
        + islands
        + " islands was planned by itself; they do not reach each other";
  }
}
