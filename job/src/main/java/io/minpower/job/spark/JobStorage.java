package io.minpower.job.spark;

import io.minpower.job.files.Content;
import io.minpower.job.files.ParquetRows;
import io.minpower.job.files.Storage;
import io.minpower.job.input.FileSource;
import io.minpower.job.result.ResultSchema;
import io.minpower.job.result.Schema;
import io.minpower.job.store.OutputFolder;
import io.minpower.job.store.Part;
import io.minpower.job.store.PartWriter;
import io.minpower.job.store.StoredRow;
import io.minpower.job.store.Table;
import io.minpower.job.store.TableReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.io.function.Uncheck;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.TaskCompletionListener;
import scala.Tuple2;

/** What a task needs to reach the job's storage. */
record JobStorage(TaskStorage all, String outputName) implements Serializable {
  private static final long SLICE_BYTES = 8 << 20;

  static JobStorage of(JavaSparkContext spark, OutputFolder output) {
    return new JobStorage(new TaskStorage(spark.hadoopConfiguration()), output.root().name());
  }

  Storage files() {
    return all.files();
  }

  OutputFolder output() throws IOException {
    return new OutputFolder(files().at(outputName));
  }

  /** What one task reads of a table. */
  record Slice(Part part, ParquetRows.Share share) implements Serializable {}

  List<Slice> slices(Table<?> table) throws IOException {
    List<Slice> slices = new ArrayList<>();
    output()
        .parts(table)
        .forEach(
            (part, bytes) -> {
              int count = 1 + (int) (bytes / SLICE_BYTES);
              IntStream.range(0, count)
                  .forEach(
                      index -> slices.add(new Slice(part, new ParquetRows.Share(index, count))));
            });
    return slices;
  }

  /** Its rows, closed when the task ends. */
  <R> TableReader<R> read(Slice slice, Schema<R> schema) throws IOException {
    TableReader<R> reader = new TableReader<>(output().committed(slice.part), schema, slice.share);
    closeWithTask(reader);
    return reader;
  }

  /** With one task for each. */
  static JavaRDD<Slice> spread(JavaSparkContext spark, List<Slice> slices) {
    return spark.parallelize(new ArrayList<>(slices), Math.max(1, slices.size()));
  }

  static void closeWithTask(Closeable resource) {
    TaskContext.get()
        .addTaskCompletionListener((TaskCompletionListener) task -> Uncheck.run(resource::close));
  }

  static <T> Stream<T> stream(Iterator<T> items) {
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(items, Spliterator.ORDERED), false);
  }

  <R> JavaRDD<R> rows(JavaSparkContext spark, Table<R> table) throws IOException {
    return spread(spark, slices(table)).flatMap(slice -> read(slice, table.schema()));
  }

  /** Has each task write its rows, and returns the staged parts. */
  <R> List<Part> stage(JavaRDD<R> rows, Table<R> table) {

    return rows.mapPartitions(
            own -> {
              try (PartWriter writer = new PartWriter(output())) {
                while (own.hasNext()) {
                  writer.of(table).write(own.next());
                }
                return writer.parts().iterator();
              }
            })
        .collect();
  }

  /** How many tasks should share work that holds the results table in memory. */
  int resultPartitions() throws IOException {
    return 1
        + (int)
            (output().parts(Table.RESULTS).values().stream().mapToLong(bytes -> bytes).sum() >> 25);
  }

  /** The results in these slices, each with its part's name. */
  JavaRDD<StoredRow> stored(JavaSparkContext spark, List<Slice> slices) {
    return spread(spark, slices)
        .flatMap(
            slice ->
                stream(read(slice, ResultSchema.SCHEMA))
                    .map(row -> new StoredRow(slice.part.name(), row))
                    .iterator());
  }

  /**
   * Each file's name with the hash of its bytes. One that cannot be read is left to whoever parses
   * it.
   */
  JavaPairRDD<String, String> hashes(JavaSparkContext spark, List<FileSource> files) {

    return spark
        .parallelize(
            files.stream().map(FileSource::name).collect(Collectors.toCollection(ArrayList::new)),
            Math.min(files.size(), 4 * spark.defaultParallelism()))
        .mapPartitionsToPair(
            names -> {
              Storage storage = files();
              return stream(names).flatMap(name -> hashed(storage, name)).iterator();
            });
  }

  private static Stream<Tuple2<String, String>> hashed(Storage storage, String name) {
    try {
      return Stream.of(new Tuple2<>(name, Content.hashOf(storage.at(name))));
    } catch (IOException unread) {
      return Stream.empty();
    }
  }
}
