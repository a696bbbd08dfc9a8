package io.minpower.job.export;

import io.minpower.job.input.network.NetworkData;
import io.minpower.job.pipeline.Plan;
import io.minpower.solver.Coverage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * A plan's arcs that a route may use: {@code from}, {@code to}, and where they are known {@code
 * metres}, {@code loss_db} and {@code spare_db}.
 */
public final class LinksCsv {
  /** How such a file starts with a radio. One without could be a user's own list of links. */
  public static final List<String> STARTS =
      List.of("from,to,loss_db,spare_db\n", "from,to,metres,loss_db,spare_db\n");

  private LinksCsv() {}

  public static void write(OutputStream out, Plan plan) throws IOException {
    NetworkData network = plan.network();
    Coverage coverage = plan.coverage();
    Map<String, BiFunction<Integer, Integer, Object>> columns = new LinkedHashMap<>();
    columns.put("from", (from, to) -> network.ids().get(from));
    columns.put("to", (from, to) -> network.ids().get(to));
    if (network.instance().usesKappa()) {
      columns.put("metres", (from, to) -> coverage.distance(from, to).orElseThrow());
    } else if (network.places().isPoints()) {
      columns.put("metres", network::distance);
    }
    if (plan.options().radio().isPresent()) {
      columns.put("loss_db", coverage::lossDb);
      columns.put("spare_db", coverage::spareDb);
    }
    try (CsvOutput csv = new CsvOutput(out)) {
      csv.row(List.copyOf(columns.keySet()));
      for (int node = 0; node < network.ids().size(); node++) {
        int from = node;
        for (int to : plan.links(from)) {
          csv.row(columns.values().stream().map(column -> column.apply(from, to)).toList());
        }
      }
    }
  }
}
