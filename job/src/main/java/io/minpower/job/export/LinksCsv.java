package io.minpower.job.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Plan;
import io.minpower.solver.Coverage;
import io.minpower.solver.TimeLimit;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.core.io.NumberOutput;

/**
 * A plan's arcs that a route may use: {@code from}, {@code to}, and where they are known {@code
 * metres}, {@code loss_db} and {@code spare_db}.
 */
public final class LinksCsv {
  /** How such a file starts with a radio. One without could be a user's own list of links. */
  public static final List<String> STARTS =
      List.of("from,to,loss_db,spare_db\n", "from,to,metres,loss_db,spare_db\n");

  private static final int BATCH = 16;

  /** Each has an index of its own, and more would wait for the disk. */
  private static final int MOST_THREADS = 4;

  private interface Figure {
    double of(int from, int to);
  }

  private LinksCsv() {}

  /**
   * A few nodes' at a time, since there may be tens of millions. Throws {@link TimeLimit.Reached}
   * after the deadline.
   */
  public static void write(OutputStream out, Plan plan, TimeLimit deadline) throws IOException {
    List<String> ids = plan.network().ids().stream().map(CsvOutput::field).toList();
    out.write(
        Stream.concat(Stream.of("from", "to"), figures(plan).keySet().stream())
            .collect(Collectors.joining(",", "", "\n"))
            .getBytes(UTF_8));
    List<Plan> plans =
        Stream.iterate(plan, Plan::copy)
            .limit(Math.min(MOST_THREADS, plan.options().threads()))
            .toList();
    for (int start = 0; start < ids.size(); start += BATCH * plans.size()) {
      deadline.check();
      int first = start;
      for (byte[] rows :
          IntStream.range(0, plans.size())
              .parallel()
              .mapToObj(own -> rows(plans.get(own), ids, first + own * BATCH))
              .toList()) {
        out.write(rows);
      }
    }
  }

  private static Map<String, Figure> figures(Plan plan) {
    NetworkData network = plan.network();
    Coverage coverage = plan.coverage();
    Map<String, Figure> columns = new LinkedHashMap<>();
    if (network.instance().usesKappa()) {
      columns.put("metres", (from, to) -> coverage.distance(from, to).orElseThrow());
    } else if (network.places().isPoints()) {
      columns.put("metres", network::distance);
    }
    if (plan.options().radio().isPresent()) {
      columns.put("loss_db", coverage::lossDb);
      columns.put("spare_db", coverage::spareDb);
    }
    return columns;
  }

  /** Those of a batch of nodes. */
  private static byte[] rows(Plan plan, List<String> ids, int first) {
    Figure[] figures = figures(plan).values().toArray(Figure[]::new);
    StringBuilder rows = new StringBuilder();
    for (int from = first; from < Math.min(first + BATCH, ids.size()); from++) {
      for (int to : plan.links(from)) {
        rows.append(ids.get(from)).append(',').append(ids.get(to));
        for (Figure figure : figures) {
          rows.append(',').append(NumberOutput.toString(figure.of(from, to), true));
        }
        rows.append('\n');
      }
    }
    return rows.toString().getBytes(UTF_8);
  }
}
