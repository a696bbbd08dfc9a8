package io.minpower.job.pipeline;

import io.minpower.job.format.CsvOutput;
import io.minpower.job.format.NetworkData;
import io.minpower.job.generate.Series;
import io.minpower.job.storage.Location;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes generated instances down, so that reading them back gives the very same points. */
public record GeneratedFiles(List<Series> all, Location folder) {
  private static final List<String> AXES = List.of("x", "y", "z");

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
    return all.stream()
        .flatMap(
            series ->
                IntStream.range(0, series.count()).mapToObj(index -> series.name(index) + ".csv"));
  }

  public void write() throws IOException {
    for (Series series : all) {
      for (int index = 0; index < series.count(); index++) {
        NetworkData network = series.generate(index);
        int dimensions = network.shape().dimensions();
        try (CsvOutput csv = new CsvOutput(folder.child(series.name(index) + ".csv").create())) {
          csv.row(Stream.concat(Stream.of("id"), AXES.stream().limit(dimensions)).toList());
          for (int node = 0; node < network.ids().size(); node++) {
            csv.row(cells(network, node, dimensions));
          }
        }
      }
    }
  }

  private static List<Object> cells(NetworkData network, int node, int dimensions) {
    List<Object> cells = new ArrayList<>(List.of(network.ids().get(node)));
    IntStream.range(0, dimensions).forEach(axis -> cells.add(network.coordinate(node, axis)));
    return cells;
  }
}
