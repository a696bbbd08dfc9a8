package io.minpower.job.spark;

import static java.util.Objects.requireNonNullElse;

import io.minpower.job.model.Origin;
import io.minpower.job.result.RunPlace;
import io.minpower.job.store.StoredRow;
import io.minpower.job.store.Table;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Tuple2;

/** Which inputs have stored rows, and where; so that no stage decodes the results of others. */
final class StoredInputs {
  /**
   * The input of some rows.
   *
   * @param name empty for generated instances
   * @param whole whether they are of all of it, and not of instances in it
   * @param failure whether they are failures to read it
   * @param moved whether they were solved under another name
   */
  record Input(String name, boolean together, boolean whole, boolean failure, boolean moved)
      implements Serializable {
    static Input of(RunPlace run) {
      Origin origin = run.origin();
      return new Input(
          requireNonNullElse(origin.input(), ""),
          origin.together(),
          origin.isWhole(),
          run.nodes() == null,
          origin.movedFrom() != null);
    }
  }

  record Contents(JobStorage.Slice slice, Set<Input> inputs) implements Serializable {}

  private final JavaSparkContext spark;
  private final JobStorage storage;
  private final List<Contents> contents;

  StoredInputs(JavaSparkContext spark, JobStorage storage) throws IOException {
    this.spark = spark;
    this.storage = storage;
    List<JobStorage.Slice> slices = storage.slices(Table.RESULTS);
    contents =
        slices.isEmpty()
            ? List.of()
            : JobStorage.spread(spark, slices)
                .map(
                    slice ->
                        new Contents(
                            slice,
                            JobStorage.stream(storage.read(slice, RunPlace.SCHEMA))
                                .map(Input::of)
                                .collect(Collectors.toSet())))
                .collect();
  }

  Stream<Input> all() {
    return contents.stream().flatMap(own -> own.inputs.stream()).distinct();
  }

  private List<JobStorage.Slice> slices(Predicate<Input> wanted) {
    return contents.stream()
        .filter(own -> own.inputs.stream().anyMatch(wanted))
        .map(Contents::slice)
        .toList();
  }

  /** At least the rows of the wanted inputs and those that have moved; empty if there are none. */
  Optional<JavaRDD<StoredRow>> rows(Predicate<Input> wanted) {
    List<JobStorage.Slice> slices = slices(wanted.or(Input::moved));
    return slices.isEmpty() ? Optional.empty() : Optional.of(storage.stored(spark, slices));
  }

  /** At least the runs of the wanted inputs, by the names of their parts. */
  JavaPairRDD<String, RunPlace> runs(Predicate<Input> wanted) {
    JobStorage own = storage;
    return JobStorage.spread(spark, slices(wanted))
        .flatMapToPair(
            slice ->
                JobStorage.stream(own.read(slice, RunPlace.SCHEMA))
                    .map(run -> new Tuple2<>(slice.part().name(), run))
                    .iterator());
  }
}
