package io.minpower.job.plan;

import static java.util.Objects.requireNonNullElse;

import io.minpower.job.export.LevelColours;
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
 *
 * @param links empty where they were not found in time
 */
record PlanKml(Plan plan, Optional<MapLinks> links, double usualHeight) {
  private record Mark(String name, String colour, double scale, String places, String balloon) {}

  private Mark node(int node, String colour) {
    String id = plan.network().ids().get(node);
    Node own = plan.node(node);
    return new Mark(
        id,
        colour(colour),
        own.gateway() ? 1.4 : own.relays() ? 1 : 0.7,
        place(node),
        balloon(
            "%s: %s, %s, %s m above the ground"
                .formatted(id, plan.role(node), plan.setting(node), Words.number(height(node)))));
  }

  private Mark line(Link link) {
    List<String> ids = plan.network().ids();
    String name =
        ids.get(link.forth() ? link.first() : link.second())
            + ((link.forth() && link.back()) ? " and " : " to ")
            + ids.get(link.forth() ? link.second() : link.first());
    double spare = link.spareDb(plan);
    String form =
        "%s: %,.0f m"
            + (plan.options().radio().isPresent() ? ", %.1f dB to spare beyond the margin" : "");
    double metres = plan.network().distance(link.first(), link.second());
    return new Mark(
        name,
        colour(LevelColours.ofSpare(spare, plan.options().margin())),
        2,
        place(link.first()) + " " + place(link.second()),
        balloon(String.format(Locale.ROOT, form, name, metres, Math.max(0, spare))));
  }

  String render() {
    List<String> colours = LevelColours.of(plan);
    List<Mark> nodes =
        IntStream.range(0, colours.size()).mapToObj(node -> node(node, colours.get(node))).toList();
    List<Mark> lines =
        links.map(MapLinks::listed).orElse(List.of()).stream().map(this::line).toList();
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
