package io.minpower.job.input.format;

import io.minpower.job.files.Content;
import io.minpower.job.files.Location;
import io.minpower.job.input.doubt.Rule;
import io.minpower.job.input.table.CorpusFound;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.NetworkRows;
import io.minpower.job.input.table.RowSink;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.NodeList;
import io.minpower.job.model.Traits;
import io.minpower.job.words.BadInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads a list of nodes, in any format that a list of points may have. */
public final class NodeLists {
  private NodeLists() {}

  /**
   * The rows go to the reading, whose options must ask for a list. Throws {@link BadInput} if the
   * file is none.
   */
  public static void read(Location file, FileReading reading) throws IOException {
    List<NetworkRows> tables = new ArrayList<>();
    RowSink.Opener opener =
        head -> {
          tables.add(new NetworkRows(head, reading));
          return tables.get(0);
        };
    Formats.scan(file, Map.of(), reading, opener);
    tables.forEach(NetworkRows::build);
    if (tables.isEmpty() && reading.listed().isEmpty()) {
      try (Content content = new Content(file)) {
        addPoints(Formats.read(content, file, reading), reading);
      } catch (CorpusFound empty) {
        throw BadInput.noRows(1, "the table has no rows");
      }
    }
    check(reading);
  }

  /** Throws {@link BadInput} unless the rows that were listed say something of the nodes. */
  public static void check(FileReading reading) {
    if (reading.listed().stream()
        .allMatch(row -> row.position().isEmpty() && row.traits().equals(Traits.NONE))) {
      throw new BadInput(
          1,
          "no row gives a node a position, a radio, an antenna or a role; name such columns with --columns, in the form antenna_gain=NAME");
    }
    double[] positions =
        reading.listed().stream()
            .flatMap(row -> row.position().stream())
            .mapToDouble(value -> value)
            .toArray();
    if (positions.length > 0 && reading.listedMetres().stream().allMatch(metres -> metres == 1)) {
      Rule.ofList(NetworkData.points(reading.listedShape(), positions, ""), reading);
    }
  }

  /** Formats such as TSPLIB have points, and no rows. */
  private static void addPoints(NetworkData points, FileReading reading) {
    if (points.shape().isPoints()) {
      reading.list(
          IntStream.range(0, points.ids().size())
              .mapToObj(
                  node ->
                      new NodeList.Row(
                          "",
                          points.ids().get(node),
                          IntStream.range(0, points.shape().dimensions())
                              .mapToObj(axis -> points.coordinate(node, axis))
                              .toList(),
                          Traits.NONE,
                          "",
                          1))
              .toList(),
          points.shape(),
          List.of());
    }
  }
}
