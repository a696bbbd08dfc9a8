package io.minpower.bench;

import io.minpower.job.files.Listing;
import io.minpower.job.files.Location;
import io.minpower.job.files.Storage;
import io.minpower.job.store.Lease;
import io.minpower.job.store.OutputFolder;
import io.minpower.job.store.Part;
import io.minpower.job.store.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/** The driver on a {@link FarFileSystem}. */
final class StorageBenchmark {
  private static final int FOLDERS = 10_000;
  private static final int TASKS = 700;

  private StorageBenchmark() {}

  private static Storage storage(Class<?> system) {
    Configuration hadoop = new Configuration(false);
    hadoop.set("fs.far.impl", system.getName());
    hadoop.setBoolean("fs.far.impl.disable.cache", true);
    return Storage.of(hadoop);
  }

  static void run() throws IOException {
    Location root = Storage.local().resolve(Files.createTempDirectory("minpower-bench").toString());
    try {
      list(root.child("in"));
      for (int group : new int[] {35, 70, 280}) {
        commit(root.child("out" + group), group);
      }
    } finally {
      root.delete();
    }
  }

  private static void list(Location root) throws IOException {
    for (int folder = 0; folder < FOLDERS; folder++) {
      root.child("site" + folder).child("nodes.csv").writeText("x\n1\n");
    }
    for (Class<?> system : List.of(FarFileSystem.Flat.class, FarFileSystem.class)) {
      long start = System.nanoTime();
      int files = Listing.of(storage(system), List.of("far://" + root)).files().size();
      Measure.print(
          "%,d folders, %s: %.1f s",
          files,
          system == FarFileSystem.class ? "one by one" : "by a flat listing",
          (System.nanoTime() - start) * 1e-9);
    }
  }

  /** A job's group is what has finished during the commit before it. */
  private static void commit(Location root, int group) throws IOException {
    OutputFolder near = new OutputFolder(root);
    long nanos = 0;
    int done = 0;
    try (Lease lease =
        Lease.take(
            new OutputFolder(storage(FarFileSystem.class).resolve("far://" + root)),
            message -> {})) {
      for (; done < TASKS; done += group) {
        List<Part> parts =
            Stream.generate(Part::freshName)
                .limit(group)
                .flatMap(
                    name ->
                        Stream.of(new Part(Table.ASSIGNMENTS, name), new Part(Table.RESULTS, name)))
                .toList();
        for (Part part : parts) {
          near.staged(part).writeText("rows");
        }
        long start = System.nanoTime();
        lease.commit(parts, List.of());
        nanos += System.nanoTime() - start;
      }
    }
    Measure.print(
        "commits of %d tasks, two files each: %.0f tasks a second", group, done / (nanos * 1e-9));
  }
}
