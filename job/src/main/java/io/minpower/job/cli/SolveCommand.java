package io.minpower.job.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    description = "Solves files on this machine, without Spark.",
    footer = {
      "%nExample:",
      "  minpower solve datasets/campus.csv --algorithm improved --bound lp --assignment powers.csv"
    })
final class SolveCommand extends LocalSolve {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Instance files, folders or globs.")
  private List<String> inputs = new ArrayList<>();

  @Override
  Action prepare() throws IOException {
    return prepare(inputs, reader.localGrid(), List.of());
  }
}
