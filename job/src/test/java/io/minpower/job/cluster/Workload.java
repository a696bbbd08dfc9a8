package io.minpower.job.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.Duck;
import io.minpower.job.Reference;
import io.minpower.job.cli.Call;
import io.minpower.job.input.format.PackedTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A job that uses every part of the jar, and the comparison of two outputs. */
final class Workload {
  private Workload() {}

  /** Makes a folder with each kind of input. */
  static Path inputs(Path folder) throws IOException {
    Path inputs = Files.createDirectory(folder.resolve("inputs"));
    Call.of("generate", "clustered:size=30,count=3", "--table", "parquet", "--output", inputs)
        .expect(0);
    Files.copy(Reference.CHECKOUT.resolve("datasets/relays.csv"), inputs.resolve("relays [1].csv"));
    Files.write(inputs.resolve("book.xlsx"), PackedTest.workbook("one:id|x|y~a|0|0~b|3|4"));
    Files.write(
        inputs.resolve("points.csv.zst"), PackedTest.pack("zstd", "x\n0\n2\n".getBytes(UTF_8)));
    Files.writeString(inputs.resolve("points.json"), "[{\"x\":0,\"y\":0},{\"x\":3,\"y\":4}]");
    Files.writeString(
        inputs.resolve("sweep.conf"),
        "algorithm = [greedy, exact], effort = 1, generate = \"polygon:n=4\"");
    return inputs;
  }

  static List<String> arguments(Object inputs, Object output, String kappas) {
    return List.of(
        "--input",
        "" + inputs,
        "--sweep",
        inputs + "/sweep.conf",
        "--kappa",
        kappas,
        "--output",
        "" + output);
  }

  static void runLocally(List<String> arguments) {
    runLocally(arguments, 0);
  }

  static void runLocally(List<String> arguments, int status) {
    Call.of(Stream.concat(Stream.of("run"), arguments.stream()).toArray()).expect(status);
  }

  static void assertSame(Path output, Path expected) {
    Duck.assertWhole(output, (int) Duck.number(expected, "select count(*) from {results}"));
    String rows =
        "select parse_filename(instance), kappa, algorithm, status, total_power, lower_bound, content_hash, "
            + "(select md5(string_agg(node || ' ' || power, ',' order by node)) from {assignments} a where a.run_id = r.run_id) from {results} r order by all";
    assertThat(Duck.texts(output, rows)).isNotEmpty().isEqualTo(Duck.texts(expected, rows));
  }
}
