package io.minpower.job.export;

import io.minpower.job.model.Answer;
import io.minpower.job.result.NodeColumn;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * An assignment as a table of {@code node}, {@code power}, for points {@code range}, and with a
 * radio {@code dbm}.
 */
public final class AssignmentCsv {
  /** How every such file starts. */
  public static final String START = "node,power";

  private AssignmentCsv() {}

  /** With a column of commands, one for each node, unless there are none. */
  public static void write(OutputStream out, Answer answer, List<String> commands)
      throws IOException {
    List<NodeColumn> columns = NodeColumn.of(answer.plan());
    try (CsvOutput csv = new CsvOutput(out)) {
      for (int node = -1; node < answer.network().ids().size(); node++) {
        boolean header = node < 0;
        List<Object> cells =
            new ArrayList<>(List.of(header ? "node" : answer.network().ids().get(node)));
        for (NodeColumn own : columns) {
          cells.add(header ? own.column : own.value(answer.plan(), node));
        }
        if (!commands.isEmpty()) {
          cells.add(header ? "command" : commands.get(node));
        }
        csv.row(cells);
      }
    }
  }
}
