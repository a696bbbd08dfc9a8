package io.minpower.job.cli;

import io.minpower.job.export.LossWords;
import io.minpower.job.files.Storage;
import io.minpower.job.generate.Recipe;
import io.minpower.job.pipeline.GeneratedBatch;
import io.minpower.job.pipeline.ReadPlan;
import io.minpower.job.pipeline.Tally;
import io.minpower.job.report.FinalTable;
import io.minpower.job.report.ReportFiles;
import io.minpower.job.report.SkippedList;
import io.minpower.job.spark.Job;
import io.minpower.job.spark.JobRequest;
import io.minpower.job.spark.Session;
import io.minpower.job.spark.TaskReport;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Grid;
import io.minpower.job.sweep.SideFiles;
import io.minpower.job.sweep.SweepFile;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description =
        "Solves a corpus on Spark and writes Parquet tables and a report. Run again, it solves only what is missing.",
    footer = {
      "%nExample:",
      "  minpower run --input datasets --output out --algorithm mst,greedy --kappa 2,4"
    })
final class RunCommand extends Subcommand {
  @Option(
      names = "--input",
      paramLabel = "PATH",
      description = "A file, folder or glob on any Hadoop file system; repeatable.")
  private List<String> inputs = new ArrayList<>();

  @Option(
      names = "--generate",
      paramLabel = "SPEC",
      description = "Instances to generate, such as uniform:size=100,1000,count=10; repeatable.")
  private List<String> specs = new ArrayList<>();

  @Option(
      names = "--sweep",
      paramLabel = "FILE",
      description = "Axes and instances from a file; a flag replaces the file's axis.")
  private @Nullable String sweepFile;

  @Option(
      names = "--output",
      paramLabel = "DIR",
      required = true,
      description = "A new or empty folder, or an earlier output to add to.")
  private String output = "";

  @Option(names = "--no-assignments", description = "Leave the assignments table empty.")
  private boolean noAssignments;

  @Mixin private SolverFlags solver = new SolverFlags();
  @Mixin private ReaderFlags reader = new ReaderFlags();

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "The Spark master (default: that of spark-submit, or local[*]).")
  private @Nullable String master;

  @Option(names = "--conf", paramLabel = "KEY=VALUE", description = "A Spark setting; repeatable.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(names = "--verbose", description = "Show Spark's log.")
  private boolean verbose;

  @Override
  Action prepare() throws IOException {
    if (master != null) {
      settings.put("spark.master", master);
    }
    solver
        .threads()
        .ifPresent(threads -> settings.put("spark.task.cpus", Integer.toString(threads)));
    SparkConf conf = Session.configure(settings, verbose);
    SideFiles files =
        SideFiles.onCluster(() -> Storage.of(Session.hadoop(conf)), reader.settings());
    solver.readAnswers(files);
    SweepFile sweep = sweepFile == null ? SweepFile.empty(files) : readSweep(sweepFile, files);
    Grid grid = solver.applyTo(sweep.grid());
    inputs.addAll(sweep.inputs());
    List<Recipe> recipes =
        Stream.concat(sweep.recipes().stream(), specs.stream().map(Recipe::parse)).toList();
    if (inputs.isEmpty() && recipes.isEmpty()) {
      throw new IllegalArgumentException(
          "nothing to solve: give --input, --generate or a --sweep that has instances");
    }
    ReadPlan readings = reader.readings(grid, this::say);
    JobRequest request =
        new JobRequest(
            inputs,
            GeneratedBatch.of(recipes, grid.values(Axes.SEED)),
            readings,
            files,
            output,
            !noAssignments);
    Job job = new Job(conf, request, new ProgressLine(err()));
    return () -> {
      LossWords.of(readings.settings()).forEach(this::say);
      TaskReport report;
      try (job) {
        report = job.run();
      }
      return finish(job, report);
    };
  }

  private static SweepFile readSweep(String path, SideFiles files) throws IOException {
    try {
      return SweepFile.parse(files.text(path), files);
    } catch (BadInput e) {
      throw new IllegalArgumentException(path + ": " + e.getMessage(), e);
    }
  }

  private int finish(Job job, TaskReport report) throws IOException {
    Tally tally = report.tally();
    report.skipped().examples().forEach(this::say);
    tally.examples().forEach(this::say);
    FinalTable.of(job.output()).forEach(this::print);
    say(
        Words.count(tally.solved(), "run")
            + " solved, "
            + tally.failed()
            + " failed"
            + (tally.reused() == 0 ? "" : ", " + tally.reused() + " already stored")
            + (report.skipped().count() == 0
                ? ""
                : "; "
                    + Words.count(report.skipped().count(), "file")
                    + " skipped as hidden or no instance, and listed in "
                    + SkippedList.NAME));
    say("Tables: " + job.output().root());
    say("Report: " + ReportFiles.page(job.output()));
    if (tally.isEmpty()) {
      say("minpower: none of the files is an instance");
      return Main.FAILED;
    }
    return tally.failed() > 0 ? Main.FAILED : Main.DONE;
  }
}
