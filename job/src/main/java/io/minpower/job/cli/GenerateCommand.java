package io.minpower.job.cli;

import io.minpower.job.export.GeneratedFiles;
import io.minpower.job.files.Location;
import io.minpower.job.files.Storage;
import io.minpower.job.generate.Recipe;
import io.minpower.job.generate.Series;
import io.minpower.job.words.Words;
import io.minpower.solver.Options;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "generate",
    description = {
      "Writes generated instances as files.",
      "SPEC is FAMILY:KEY=VALUE,... with the families uniform, uniform3d, clustered, mixed, grid, line, polygon and wheel, and the keys size, count, seed and eps."
    },
    footer = {"%nExample:", "  minpower generate clustered:size=100,1000,count=10 --output corpus"})
final class GenerateCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "SPEC", description = "What to generate.")
  private List<String> specs = new ArrayList<>();

  @Option(
      names = "--output",
      paramLabel = "DIR",
      required = true,
      description = "The folder; no file in it is overwritten.")
  private String output = "";

  @Option(
      names = "--seed",
      split = ",",
      paramLabel = "N",
      description = "For a SPEC without a seed (default 1).")
  private List<Long> seeds = new ArrayList<>();

  @Option(
      names = "--table",
      paramLabel = "csv|parquet",
      description = "Write one corpus table, in place of a file for each instance.")
  private GeneratedFiles.@Nullable TableFormat table;

  @Override
  Action prepare() throws IOException {
    List<Series> series =
        Recipe.series(
            specs.stream().map(Recipe::parse).toList(),
            seeds.isEmpty() ? List.of(Options.defaults().seed()) : seeds);
    Location folder = Storage.local().resolve(output);
    GeneratedFiles files = new GeneratedFiles(series, folder, table);
    files.requireFree();
    return () -> {
      files.write();
      say(
          "wrote "
              + Words.count(series.stream().mapToLong(Series::count).sum(), "instance")
              + " to "
              + folder);
      return Main.DONE;
    };
  }
}
