package io.minpower.job.plan;

import static java.util.Objects.requireNonNullElse;

import io.minpower.job.export.LevelColours;
import io.minpower.job.export.LevelLines;
import io.minpower.job.export.Templates;
import io.minpower.job.model.Plan;
import io.minpower.job.words.Words;
import io.minpower.solver.Node;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A plan for Google Earth: each antenna at its height above the ground, and straight links between
 * them.
 */
final class PlanKml {

  private final Plan plan;
  private final Optional<MapLinks> links;
  private final double usualHeight;

  /** The links are empty where they were not found in time. */
  PlanKml(Plan plan, Optional<MapLinks> links, double usualHeight) {
    this.plan = plan;
    this.links = links;
    this.usualHeight = usualHeight;
  }

  String render() {
    List<String> ids = plan.network().ids();
    List<String> colours = LevelColours.of(plan);
    boolean radio = plan.options().radio().isPresent();
    List<Map<String, Object>> nodes =
        IntStream.range(0, ids.size())
            .mapToObj(
                node -> {
                  Node own = plan.node(node);
                  return Map.<String, Object>of(
                      "name",
                      ids.get(node),
                      "colour",
                      colour(colours.get(node)),
                      "scale",
                      own.gateway() ? 1.4 : own.relays() ? 1 : 0.7,
                      "place",
                      place(node),
                      "balloon",
                      balloon(
                          ids.get(node)
                              + ": "
                              + (own.gateway() ? "gateway" : own.relays() ? "relay" : "client")
                              + ", "
                              + (radio
                                  ? LevelLines.dbm(plan.dbm(node))
                                  : "power " + Words.number(plan.power(node)))
                              + ", "
                              + Words.number(height(node))
                              + " m above the ground"));
                })
            .toList();
    List<Map<String, Object>> lines =
        links.map(MapLinks::listed).orElse(List.of()).stream()
            .map(
                link -> {
                  String name =
                      ids.get(link.forth() ? link.first() : link.second())
                          + ((link.forth() && link.back()) ? " and " : " to ")
                          + ids.get(link.forth() ? link.second() : link.first());
                  double spare = link.spareDb(plan);
                  return Map.<String, Object>of(
                      "name",
                      name,
                      "colour",
                      colour(LevelColours.ofSpare(spare, plan.options().margin())),
                      "places",
                      place(link.first()) + " " + place(link.second()),
                      "balloon",
                      balloon(
                          name
                              + String.format(
                                  Locale.ROOT,
                                  ": %,.0f m",
                                  plan.network().distance(link.first(), link.second()))
                              + (radio
                                  ? String.format(
                                      Locale.ROOT,
                                      ", %.1f dB to spare beyond the margin",
                                      Math.max(0, spare))
                                  : "")));
                })
            .toList();
    String folder =
        links
            .map(
                all ->
                    lines.size() == all.count()
                        ? "Links"
                        : "Each node's strongest links, of " + Words.whole(all.count()))
            .orElse("The links were not drawn");
    return new Templates(PlanKml.class)
        .render("plan.kml", Map.of("nodes", nodes, "links", lines, "folder", folder));
  }

  /** A balloon is HTML within the XML, and fills in what follows a dollar sign. */
  private static String balloon(String text) {
    return Templates.escape(text).replace("$", "&#36;");
  }

  /** KML has them the other way round. */
  private static String colour(String rgb) {
    return "ff" + rgb.substring(5) + rgb.substring(3, 5) + rgb.substring(1, 3);
  }

  private double height(int node) {
    return requireNonNullElse(plan.network().traits(node).height(), usualHeight);
  }

  private String place(int node) {
    return String.format(
        Locale.ROOT,
        "%.7f,%.7f,%.2f",
        Math.IEEEremainder(plan.network().coordinate(node, 1), 360),
        plan.network().coordinate(node, 0),
        height(node));
  }
}
