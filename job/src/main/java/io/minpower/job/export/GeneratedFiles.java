package io.minpower.job.export;

import io.minpower.job.files.Location;
import io.minpower.job.generate.Series;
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

/** Writes generated instances down, so that reading them back gives the very same points. */
public record GeneratedFiles(List<Series> all, Location folder, @Nullable TableFormat table) {
  private static final List<String> AXES = List.of("x", "y", "z");

  /** The formats of a corpus table. */
  public enum TableFormat {
    CSV,
    PARQUET
  }

  public void requireFree() throws IOException {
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
      List<String> axes = AXES.subList(0, series.family().dimensions());
      for (int index = 0; index < series.count(); index++) {
        try (CsvOutput csv = new CsvOutput(folder.child(series.name(index) + ".csv").create())) {
          csv.row(Stream.concat(Stream.of("id"), axes.stream()).toList());
          rows(series.generate(index), List.of(), axes.size(), csv::row);
        }
      }
    }
  }

  /** Points of fewer dimensions than the table has get zeros, which change no cost. */
  private void writeTable(Location file) throws IOException {
    List<String> axes =
        AXES.subList(
            0, all.stream().mapToInt(series -> series.family().dimensions()).max().orElseThrow());
    List<Column<List<Object>>> columns = new ArrayList<>();
    for (String name : Stream.concat(Stream.of("instance", "id"), axes.stream()).toList()) {
      int place = columns.size();
      columns.add(
          new Column<>(
              name,
              axes.contains(name) ? Column.Type.REAL : Column.Type.TEXT,
              cells -> cells.get(place)));
    }
    if (table == TableFormat.PARQUET) {
      try (TableWriter<List<Object>> parquet = new TableWriter<>(file, columns)) {
        allRows(axes.size(), parquet::write);
      }
    } else {
      try (CsvOutput csv = new CsvOutput(file.create())) {
        csv.row(columns.stream().map(Column::name).toList());
        allRows(axes.size(), csv::row);
      }
    }
  }

  private void allRows(int dimensions, IOConsumer<List<Object>> sink) throws IOException {
    for (Series series : all) {
      for (int index = 0; index < series.count(); index++) {
        rows(series.generate(index), List.of(series.name(index)), dimensions, sink);
      }
    }
  }

  private static void rows(
      NetworkData network, List<Object> prefix, int dimensions, IOConsumer<List<Object>> sink)
      throws IOException {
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
