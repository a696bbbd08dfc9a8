package io.minpower.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Formatter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Wall-clock timing. */
final class Measure {
  static final int CORES = Runtime.getRuntime().availableProcessors();

  private Measure() {}

  static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) * 1e-9;
  }

  /**
   * Each work's median time. They take turns, after one turn to warm up, so that drift hits all
   * alike.
   */
  static double[] medians(int turns, Runnable... works) {
    double[][] times = new double[works.length][turns + 1];
    for (int turn = 0; turn <= turns; turn++) {
      for (int work = 0; work < works.length; work++) {
        System.gc();
        times[work][turn] = seconds(works[work]);
      }
    }
    return Stream.of(times).mapToDouble(own -> median(Arrays.stream(own).skip(1))).toArray();
  }

  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }

  /** A line of Linux's status of this process. */
  static String process(String key) throws IOException {
    return Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith(key))
        .findFirst()
        .orElse("");
  }

  /** The most that another process has had resident; 0 once it has ended. */
  static long peakMebibytes(long pid) {
    try {
      Matcher peak =
          Pattern.compile("VmHWM:\\s*(\\d+)")
              .matcher(Files.readString(Path.of("/proc/" + pid + "/status")));
      return peak.find() ? Long.parseLong(peak.group(1)) >> 10 : 0;
    } catch (IOException ended) {
      return 0;
    }
  }

  static void print(String format, Object... values) {
    System.out.println(new Formatter(Locale.ROOT).format(format, values));
  }
}
