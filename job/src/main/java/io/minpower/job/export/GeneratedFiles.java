package io.minpower.job.export;

import io.minpower.job.files.Location;
import io.minpower.job.generate.Series;
import io.minpower.job.generate.Wheel;
import io.minpower.job.model.NetworkData;
import io.minpower.job.result.Column;
import io.minpower.job.store.TableWriter;
import io.minpower.job.words.Values;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;

/** Writes generated instances down, so that reading them back gives the very same networks. */
public record GeneratedFiles(List<Series> all, Location folder, @Nullable TableFormat table) {
  private static final List<String> AXES = List.of("x", "y", "z");
  private static final String COST = "cost";

  /** The formats of a corpus table. */
  public enum TableFormat {
    CSV,
    PARQUET
  }

  public void requireFree() throws IOException {
    if (table != null
        && all.stream().map(series -> series.family().dimensions() == 0).distinct().count() > 1) {
      throw new IOException(
          "one table cannot hold both points and graphs; generate wheel into a folder of its own");
    }
    Set<String> present =
        folder.list().stream()
            .map(entry -> entry.location().fileName())
            .collect(Collectors.toSet());
    Optional<String> clash = fileNames().filter(present::contains).findFirst();
    if (clash.isPresent()) {
      throw new IOException(folder.child(clash.get()) + " exists and is not overwritten");
    }
  }

  private Stream<String> fileNames() {
    return table != null
        ? Stream.of("corpus." + Values.label(table))
        : all.stream()
            .flatMap(
                series ->
                    IntStream.range(0, series.count())
                        .mapToObj(index -> series.name(index) + ".csv"));
  }

  public void write() throws IOException {
    if (table != null) {
      writeTable(folder.child(fileNames().findFirst().orElseThrow()));
      return;
    }
    for (Series series : all) {
      int dimensions = series.family().dimensions();
      for (int index = 0; index < series.count(); index++) {
        try (CsvOutput csv = new CsvOutput(folder.child(series.name(index) + ".csv").create())) {
          csv.row(header(dimensions));
          rows(series, index, List.of(), dimensions, csv::row);
        }
      }
    }
  }

  private static List<String> header(int dimensions) {
    return dimensions == 0
        ? List.of("source", "target", COST)
        : Stream.concat(Stream.of("id"), AXES.stream().limit(dimensions)).toList();
  }

  /** Points of fewer dimensions than the table has get zeros, which change no cost. */
  private void writeTable(Location file) throws IOException {
    int dimensions =
        all.stream().mapToInt(series -> series.family().dimensions()).max().orElseThrow();
    List<Column<List<Object>>> columns = new ArrayList<>();
    for (String name : Stream.concat(Stream.of("instance"), header(dimensions).stream()).toList()) {
      int place = columns.size();
      columns.add(
          new Column<>(
              name,
              (AXES.contains(name) || name.equals(COST)) ? Column.Type.REAL : Column.Type.TEXT,
              cells -> cells.get(place)));
    }
    if (table == TableFormat.PARQUET) {
      try (TableWriter<List<Object>> parquet = new TableWriter<>(file, columns)) {
        allRows(dimensions, parquet::write);
      }
    } else {
      try (CsvOutput csv = new CsvOutput(file.create())) {
        csv.row(columns.stream().map(Column::name).toList());
        allRows(dimensions, csv::row);
      }
    }
  }

  private void allRows(int dimensions, IOConsumer<List<Object>> sink) throws IOException {
    for (Series series : all) {
      for (int index = 0; index < series.count(); index++) {
        rows(series, index, List.of(series.name(index)), dimensions, sink);
      }
    }
  }

  private static void rows(
      Series series, int index, List<Object> prefix, int dimensions, IOConsumer<List<Object>> sink)
      throws IOException {
    NetworkData network = series.generate(index);
    Wheel graph = series.graph().orElse(null);
    if (graph != null) {
      for (int edge = 0; edge < graph.costs.length; edge++) {
        sink.accept(
            Stream.concat(
                    prefix.stream(),
                    Stream.of(
                        network.ids().get(graph.from[edge]),
                        network.ids().get(graph.to[edge]),
                        graph.costs[edge]))
                .toList());
      }
      return;
    }
    for (int node = 0; node < network.ids().size(); node++) {
      List<Object> cells = new ArrayList<>(prefix);
      cells.add(network.ids().get(node));
      for (int axis = 0; axis < dimensions; axis++) {
        cells.add(network.coordinate(node, axis));
      }
      sink.accept(cells);
    }
  }
}
