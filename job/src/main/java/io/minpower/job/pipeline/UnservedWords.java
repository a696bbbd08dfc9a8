package io.minpower.job.pipeline;

import io.minpower.job.model.NetworkData;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import io.minpower.solver.Node;
import io.minpower.solver.Options;
import io.minpower.solver.Unserved;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a user is told of demands that no power serves. */
final class UnservedWords {
  private UnservedWords() {}

  static String of(Unserved why, NetworkData network, Options options) {
    boolean gateways = options.nodes().stream().anyMatch(Node::gateway);
    String others = gateways ? "a gateway" : "the rest";
    Set<Integer> behind = set(why.behindClients());
    Set<Integer> unheard = set(why.unheard());
    Set<Integer> deaf = set(why.deaf());
    Map<String, List<String>> groups = new LinkedHashMap<>();
    IntStream.concat(Arrays.stream(why.unheard()), Arrays.stream(why.deaf()))
        .distinct()
        .sorted()
        .forEach(
            node -> {
              String cause;
              if (behind.contains(node)) {
                cause =
                    "with only clients in range on the way to or from "
                        + others
                        + ", and clients do not relay";
              } else if (!deaf.contains(node)) {
                cause = "that cannot be heard by " + others;
              } else if (!unheard.contains(node)) {
                cause = "that cannot hear " + others;
              } else {
                cause =
                    !options.connectivity().isTwoWay()
                        ? "that cannot hear and cannot be heard by " + others
                        : "without a route of two-way links to " + others;
              }
              groups
                  .computeIfAbsent(cause, unused -> new ArrayList<>())
                  .add(network.ids().get(node));
            });
    return "even full power leaves "
        + groups.entrySet().stream()
            .map(
                group ->
                    Words.count(group.getValue().size(), "node")
                        + " "
                        + group.getKey()
                        + ": "
                        + BadInput.quote(group.getValue()))
            .collect(Collectors.joining("; and "))
        + ((options.radio().isEmpty() || why.timedOut())
            ? ""
            : "; " + IslandWords.missing(why.missingDb(), "serve", network))
        + ((options.directed() && !network.shape().isPoints())
            ? "; an arc that the file does not list does not exist"
            : "");
  }

  private static Set<Integer> set(int[] nodes) {
    return Arrays.stream(nodes).boxed().collect(Collectors.toSet());
  }
}
