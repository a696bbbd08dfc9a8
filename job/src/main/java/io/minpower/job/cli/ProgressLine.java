package io.minpower.job.cli;

import io.minpower.job.spark.JobProgress;
import io.minpower.job.spark.TaskReport;
import io.minpower.job.words.Words;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/**
 * Progress on standard error: one line that is redrawn on a terminal, and a line now and then in a
 * log.
 */
final class ProgressLine implements JobProgress {
  private static final long LOG_INTERVAL_SECONDS = 10;

  private final PrintWriter err;
  private final boolean terminal = Boolean.getBoolean("minpower.terminal");
  private final long start = System.nanoTime();
  private long logged = -LOG_INTERVAL_SECONDS;

  ProgressLine(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void say(String message) {
    err.println(Words.printable(message));
  }

  @Override
  public void advance(double share, TaskReport sofar) {
    long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
    String line =
        String.format(
            Locale.ROOT,
            "%3d%% done: %,d solved, %,d failed, %d s",
            (int) (100 * share),
            sofar.tally().solved(),
            sofar.tally().failed(),
            seconds);
    if (terminal) {
      err.print("\r" + line + (share >= 1 ? System.lineSeparator() : ""));
      err.flush();
    } else if (share >= 1 || seconds >= logged + LOG_INTERVAL_SECONDS) {
      logged = seconds;
      err.println(line);
    }
  }
}
