package io.minpower.job;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.minpower.job.input.format.Formats;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.NetworkData;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The reference instances beside the checkout. Tests that ask for them are skipped where they are
 * absent.
 */
public final class Reference {
  public static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();

  private Reference() {}

  public static Path path(String name) {
    Path folder = CHECKOUT.resolveSibling("shared").resolve("reference");
    assumeTrue(Files.isDirectory(folder), "no reference files beside the checkout");
    return folder.resolve(name);
  }

  /** The rows of a table, without empty cells. */
  public static List<Map<String, String>> rows(String name) throws IOException {
    List<String> lines = Files.readAllLines(path(name));
    List<String> header = List.of(lines.get(0).split("\t"));
    return lines.stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(
            cells ->
                IntStream.range(0, cells.length)
                    .filter(i -> !cells[i].isEmpty())
                    .boxed()
                    .collect(Collectors.toMap(header::get, i -> cells[i])))
        .toList();
  }

  public static NetworkData read(String name, ReadOptions options) throws IOException {
    try (InputStream in = Files.newInputStream(path(name))) {
      return Formats.read(in, null, new FileReading(options, Reservation.apart()));
    }
  }
}
