package io.minpower.job.spark;

import io.minpower.job.files.Passwords;
import io.minpower.job.files.Storage;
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
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.io.function.Uncheck;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;

/** What a task needs to reach the job's storage. */
record JobStorage(SerializableConfiguration hadoop, Passwords.Copy passwords, String outputName)
    implements Serializable {
  static JobStorage of(JavaSparkContext spark, OutputFolder output) {
    return new JobStorage(
        new SerializableConfiguration(spark.hadoopConfiguration()),
        new Passwords.Copy(),
        output.root().name());
  }

  Storage files() {
    passwords.makeKnown();
    return Storage.of(hadoop.value());
  }

  OutputFolder output() throws IOException {
    return new OutputFolder(files().at(outputName));
  }

  /** A part's rows, closed when the task ends. */
  <R> TableReader<R> read(Part part, Table<R> table) throws IOException {
    TableReader<R> reader = new TableReader<>(output().committed(part), table.schema());
    closeWithTask(reader);
    return reader;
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
    List<Part> parts = new ArrayList<>(output().parts(table).keySet());
    return spark.parallelize(parts, Math.max(1, parts.size())).flatMap(part -> read(part, table));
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

  /** The rows of these parts, each with the part's name. */
  JavaRDD<StoredRow> stored(JavaSparkContext spark, List<Part> parts) {
    return spark
        .parallelize(new ArrayList<>(parts), Math.max(1, parts.size()))
        .flatMap(
            part ->
                stream(read(part, Table.RESULTS))
                    .map(row -> new StoredRow(part.name(), row))
                    .iterator());
  }
}
