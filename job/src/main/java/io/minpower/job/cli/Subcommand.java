package io.minpower.job.cli;

import static java.util.Objects.requireNonNull;

import io.minpower.job.files.Location;
import io.minpower.job.files.Passwords;
import io.minpower.job.files.SkippedFiles;
import io.minpower.job.files.Storage;
import io.minpower.job.input.Loaded;
import io.minpower.job.input.Source;
import io.minpower.job.pipeline.LocalInputs;
import io.minpower.job.pipeline.ReadPlan;
import io.minpower.job.sweep.Setting;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** A command in two steps: whatever fails in the first is a wrong call, and nothing was started. */
abstract class Subcommand implements Callable<Integer> {
  /** A wrong call that shows only once the input has been read, before anything is solved. */
  static final class WrongCall extends IOException {
    private static final long serialVersionUID = 1;

    WrongCall(String message) {
      super(message);
    }
  }

  /** The work of a command; returns the exit status. */
  interface Action {
    int run() throws IOException;
  }

  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  private boolean finished;

  /** Whether the work ran to its end, with whatever status. */
  final boolean finished() {
    return finished;
  }

  /** Checks the call and returns the work. */
  abstract Action prepare() throws IOException;

  @Override
  public final Integer call() {
    try {
      return prepareAndRun();
    } catch (OutOfMemoryError e) {
      say(
          "minpower: out of memory, in a heap of "
              + Words.whole(Runtime.getRuntime().maxMemory() >> 20)
              + " MB; give more, as in MINPOWER_MEMORY="
              + (2 * (Runtime.getRuntime().maxMemory() >> 30) + 2)
              + "g, or under spark-submit --driver-memory");
      return Main.FAILED;
    }
  }

  private int prepareAndRun() {
    Action action;
    try {
      action = prepare();
    } catch (IOException | IllegalArgumentException e) {
      say("minpower: " + e.getMessage());
      return Main.WRONG_CALL;
    }
    try {
      int status = action.run();
      finished = true;
      return status;
    } catch (IOException | UncheckedIOException | BadInput e) {
      say("minpower: " + e.getMessage());
      return e instanceof WrongCall ? Main.WRONG_CALL : Main.FAILED;
    }
  }

  /** Results, on standard output. */
  final void print(String line) {
    requireNonNull(spec).commandLine().getOut().println(line);
  }

  /** Messages, on standard error. They may quote a path from a file, which has its password. */
  final void say(String line) {
    err().println(Words.printable(Passwords.hide(line)));
  }

  final void sayNotes(String instance, List<String> notes) {
    notes.forEach(note -> say("note: " + instance + ": " + note));
  }

  final void saySkipped(SkippedFiles skipped) {
    skipped.examples().forEach(this::say);
    if (skipped.count() > 0) {
      say(Words.count(skipped.count(), "file") + " skipped as hidden or no instance");
    }
  }

  static Location existing(Storage storage, String path) throws IOException {
    return storage
        .resolve(path)
        .entry()
        .filter(entry -> !entry.folder())
        .orElseThrow(() -> new FileNotFoundException(path + ": no such file"))
        .location();
  }

  final CommandLine commandLine() {
    return requireNonNull(spec).commandLine();
  }

  /**
   * The words of those flags that were given and are wanted, by their names; each with its last
   * value.
   */
  final List<String> typed(Predicate<String> wanted) {
    List<String> words = new ArrayList<>();
    for (CommandLine.Model.OptionSpec flag : commandLine().getParseResult().matchedOptionsSet()) {
      String name = flag.longestName();
      if (wanted.test(name) && flag.typeInfo().isBoolean()) {
        words.add(name);
      } else if (wanted.test(name)) {
        List<String> values = flag.originalStringValues();
        words.addAll(
            List.of(
                name,
                name.equals("--accept")
                    ? String.join(",", values)
                    : values.get(values.size() - 1)));
      }
    }
    return words;
  }

  /** For a command that sweeps nothing. */
  final Setting onlySetting(ReadPlan readings) {
    if (readings.settings().size() > 1) {
      throw new IllegalArgumentException(name() + " takes one value for each flag");
    }
    return readings.settings().get(0);
  }

  final String name() {
    return commandLine().getCommandName();
  }

  final PrintWriter err() {
    return requireNonNull(spec).commandLine().getErr();
  }

  /** An instance, and the settings that its reading serves. */
  record Found(Source source, Loaded loaded, List<Setting> settings) {}

  /**
   * The one instance of some inputs, for a call that takes no more; {@code rule} says that it does
   * not.
   */
  final Optional<Found> onlyInstance(LocalInputs inputs, String rule) throws IOException {
    List<Found> found = new ArrayList<>();
    inputs.forEach(
        this::say,
        (source, loaded, served) -> {
          if (!found.isEmpty()) {
            throw new WrongCall(rule + ", but " + source.name() + " is a second");
          }
          found.add(new Found(source, loaded, served));
        });
    return found.stream().findFirst();
  }
}
