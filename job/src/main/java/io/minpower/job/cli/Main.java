package io.minpower.job.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.minpower.job.input.text.Words;
import io.minpower.job.result.Versions;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point, for {@code java} and for spark-submit. */
@Command(
    name = "minpower",
    description =
        "Gives each node of a network a transmit power so that all reach all, at low total power.",
    subcommands = {
      RunCommand.class,
      SolveCommand.class,
      InspectCommand.class,
      VerifyCommand.class,
      GenerateCommand.class,
      ReportCommand.class,
      CommandLine.HelpCommand.class
    },
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    versionProvider = Main.Version.class,
    footer = {
      "%nExample:",
      "  minpower solve datasets/campus.csv",
      "%nExit status: 0 all done; 1 an instance or a check failed; 2 the call is wrong."
    })
public final class Main {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int WRONG_CALL = 2;

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "minpower " + Versions.PRODUCT_VERSION + " (output format " + Versions.FORMAT_VERSION + ")"
      };
    }
  }

  private Main() {}

  public static void main(String[] arguments) {
    int status =
        execute(
            arguments,
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8));
    // YARN takes an explicit exit of the driver, even with 0, for a failure.
    if (status != DONE) {
      System.exit(status);
    }
  }

  static int execute(String[] arguments, PrintWriter out, PrintWriter err) {
    int status =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler(
                (wrong, all) -> {
                  err.println("minpower: " + Words.printable(String.valueOf(wrong.getMessage())));
                  CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
                  err.println(
                      "See '"
                          + wrong.getCommandLine().getCommandSpec().qualifiedName()
                          + " --help'.");
                  return WRONG_CALL;
                })
            .execute(arguments);
    out.flush();
    err.flush();
    return status;
  }
}
