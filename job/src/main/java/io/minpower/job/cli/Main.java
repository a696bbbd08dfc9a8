package io.minpower.job.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.minpower.job.files.Passwords;
import io.minpower.job.result.Versions;
import io.minpower.job.spark.YarnEnding;
import io.minpower.job.words.Words;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import org.apache.commons.io.output.TeeWriter;
import org.apache.commons.lang3.StringUtils;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point, for {@code java} and for spark-submit. */
@Command(
    name = "minpower",
    description =
        "Gives each node of a network a transmit power so that all reach all, at low total power.",
    subcommands = {
      PlanCommand.class,
      RunCommand.class,
      SolveCommand.class,
      InspectCommand.class,
      VerifyCommand.class,
      CostsCommand.class,
      FitCommand.class,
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

  /** The characters at the end of the messages that YARN is given. */
  private static final int TOLD_TO_YARN = 4000;

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "minpower " + Versions.PRODUCT_VERSION + " (output format " + Versions.FORMAT_VERSION + ")"
      };
    }
  }

  private Main() {}

  public static void main(String[] arguments) throws IOException {
    Writer err = new OutputStreamWriter(System.err, UTF_8);
    StringWriter kept = new StringWriter();
    CommandLine commands = new CommandLine(new Main());
    int status =
        execute(
            commands,
            arguments,
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(YarnEnding.applies() ? new TeeWriter(err, kept) : err, true));
    if (YarnEnding.applies()) {
      String said =
          StringUtils.abbreviate(kept.toString().strip(), Integer.MAX_VALUE, TOLD_TO_YARN);
      // Only a job that was cut short is worth another attempt, which goes on from where it
      // stopped.
      if (status == FAILED
          && commands.getSubcommands().values().stream()
              .noneMatch(
                  command -> command.getCommand() instanceof Subcommand own && own.finished())) {
        throw new IOException(said);
      }
      YarnEnding.report(
          status == DONE,
          "minpower "
              + (status == WRONG_CALL ? "was called wrongly" : "has finished")
              + ", with exit status "
              + status
              + ":\n"
              + said);
    } else if (status != DONE) {
      System.exit(status);
    }
  }

  static int execute(String[] arguments, PrintWriter out, PrintWriter err) {
    return execute(new CommandLine(new Main()), arguments, out, err);
  }

  private static int execute(
      CommandLine commands, String[] arguments, PrintWriter out, PrintWriter err) {
    int status =
        commands
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler(
                (wrong, all) -> {
                  err.println(
                      "minpower: "
                          + Words.printable(Passwords.hide(String.valueOf(wrong.getMessage()))));
                  CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
                  err.println(
                      "See '"
                          + wrong.getCommandLine().getCommandSpec().qualifiedName()
                          + " --help'.");
                  return WRONG_CALL;
                })
            .execute(withoutPasswords(arguments));
    out.flush();
    err.flush();
    return status;
  }

  /** No command sees a password, so none can repeat it. Spark's settings must stay as they are. */
  private static String[] withoutPasswords(String[] arguments) {
    Passwords.forget();
    String[] shown = new String[arguments.length];
    for (int index = 0; index < shown.length; index++) {
      String argument = arguments[index];
      boolean setting =
          argument.startsWith("--conf=") || (index > 0 && arguments[index - 1].equals("--conf"));
      shown[index] = setting ? argument : Passwords.take(argument);
    }
    return shown;
  }
}
