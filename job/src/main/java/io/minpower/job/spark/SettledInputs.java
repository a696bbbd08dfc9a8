package io.minpower.job.spark;

import static java.util.Objects.requireNonNull;

import io.minpower.job.files.Hashes;
import io.minpower.job.files.SkippedFiles;
import io.minpower.job.input.FileSource;
import io.minpower.job.pipeline.Tally;
import io.minpower.job.report.ReportFiles;
import io.minpower.job.result.SettledInput;
import io.minpower.job.result.Versions;
import io.minpower.job.store.OutputFolder;
import io.minpower.job.store.Part;
import io.minpower.job.store.PartWriter;
import io.minpower.job.store.Table;
import io.minpower.job.store.TableWriter;
import io.minpower.job.sweep.Setting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Spares a call the inputs that the last job settled: same call, same bytes, and an output that
 * nothing has touched since. Those are hashed, and not parsed.
 */
final class SettledInputs {
  /** The entry for the summary and the report, whose content is the list of skipped files. */
  private static final String REPORT = "";

  private final JavaSparkContext spark;
  private final JobStorage storage;
  private final OutputFolder output;
  private final String call;
  private final String stateAtStart;
  private final Map<String, SettledInput> last = new HashMap<>();

  /** The inputs of this call with how they were listed, and those of them that are unchanged. */
  private final Map<String, String> asked = new HashMap<>();

  private final Map<String, SettledInput> unchanged = new HashMap<>();

  SettledInputs(JavaSparkContext spark, JobStorage storage, JobRequest request) throws IOException {
    this.spark = spark;
    this.storage = storage;
    output = storage.output();
    call =
        Hashes.of(
            request.readings().flags().given(),
            request.assignments(),
            describe(request.readings().settings()));
    stateAtStart = state();
    output.forEach(Table.SETTLED, entry -> last.put(entry.input(), entry));
  }

  private static List<Object> describe(List<Setting> settings) {
    return settings.stream()
        .<Object>map(
            setting ->
                List.of(
                    setting.parameters(),
                    setting.method().version(),
                    describe(setting.ifUnequal())))
        .toList();
  }

  /** Every change to a table gives its files other names. */
  private String state() throws IOException {
    List<Object> all = new ArrayList<>(List.of(Versions.BUILD, output.root().name()));
    for (Table<?> table : List.of(Table.RESULTS, Table.ASSIGNMENTS, Table.GAPS, Table.SUMMARY)) {
      all.add(output.parts(table));
    }
    return Hashes.of(all.toArray());
  }

  private String terms(String input, String state) {
    return Hashes.of(state, call, asked.get(input));
  }

  /** That of an input, from those of its files. */
  static String content(List<String> hashes) {
    return hashes.size() == 1 ? hashes.get(0) : Hashes.of(hashes.toArray());
  }

  /**
   * Of some corpus {@code tables} or other files, returns those that need no reading, and counts
   * their runs.
   */
  Set<String> spare(Map<String, List<FileSource>> inputs, boolean tables, Tally tally) {
    inputs.forEach((input, files) -> asked.put(input, Hashes.of(tables, files)));
    List<SettledInput> likely =
        inputs.keySet().stream()
            .flatMap(input -> Stream.ofNullable(last.get(input)))
            .filter(entry -> entry.terms().equals(terms(entry.input(), stateAtStart)))
            .toList();
    if (likely.isEmpty()) {
      return Set.of();
    }
    Function<SettledInput, List<FileSource>> files =
        entry -> requireNonNull(inputs.get(entry.input()));
    Map<String, String> hashes =
        storage
            .hashes(spark, likely.stream().flatMap(entry -> files.apply(entry).stream()).toList())
            .collectAsMap();
    Set<String> spared = new HashSet<>();
    for (SettledInput entry : likely) {
      if (entry
          .content()
          .equals(
              content(
                  files.apply(entry).stream()
                      .map(file -> hashes.getOrDefault(file.name(), ""))
                      .toList()))) {
        spared.add(entry.input());
        unchanged.put(entry.input(), entry);
        tally.reuse(entry);
      }
    }
    return spared;
  }

  private static SettledInput report(String state, SkippedFiles skipped) {
    return new SettledInput(REPORT, state, Hashes.of(skipped.all()), 0, 0, "");
  }

  /** Whether the summary and the report are those of the tables as they are now. */
  boolean isReported(SkippedFiles skipped) throws IOException {
    return report(state(), skipped).equals(last.get(REPORT)) && ReportFiles.exist(output);
  }

  /** Once the tables and the report are final. Returns the staged parts. */
  List<Part> stage(TaskReport total) throws IOException {
    String state = state();
    try (PartWriter writer = new PartWriter(output)) {
      TableWriter<SettledInput> entries = writer.of(Table.SETTLED);
      entries.write(report(state, total.skipped));
      for (String input : asked.keySet()) {
        SettledInput same = unchanged.get(input);
        Optional<SettledInput> entry =
            same == null
                ? total.of(input).settled(input, terms(input, state))
                : Optional.of(
                    new SettledInput(
                        input,
                        terms(input, state),
                        same.content(),
                        same.runs(),
                        same.noted(),
                        same.notes()));
        if (entry.isPresent()) {
          entries.write(entry.get());
        }
      }
      return writer.parts();
    }
  }
}
