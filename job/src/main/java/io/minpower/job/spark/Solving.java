package io.minpower.job.spark;

import io.minpower.job.format.ReadOptions;
import io.minpower.job.pipeline.Loaded;
import io.minpower.job.pipeline.Run;
import io.minpower.job.pipeline.Source;
import io.minpower.job.storage.Storage;
import io.minpower.job.table.Field;
import io.minpower.job.table.Table;
import io.minpower.solver.Solution;
import java.io.IOException;
import java.io.Serializable;
import java.util.Optional;

/** The executor's side of the job: load each source once, solve its settings, stage the rows. */
record Solving(Site site, ReadOptions reading, boolean assignments, int threads, int attempts)
    implements Serializable {
  Receipt solve(Pack pack) throws IOException {
    Receipt receipt = new Receipt();
    receipt.work = pack.seconds();
    Storage storage = site.storage();
    try (PartWriter writer = new PartWriter(site.output())) {
      for (Pack.Share share : pack.shares()) {
        for (int index = 0; index < share.lot().count(); index++) {
          Source source = share.lot().source(index);
          Loaded loaded = source.load(storage, reading);
          receipt.skipped += loaded instanceof Loaded.Foreign ? 1 : 0;
          for (Run run : Run.plan(source, loaded, share.settings())) {
            Optional<Solution> solution = run.solve(threads);
            if (assignments && solution.isPresent()) {
              run.row().set(Field.HAS_ASSIGNMENT, true);
              writer.writeAssignment(run, solution.get().powers());
            }
            writer.of(Table.RESULTS).write(run.row().values());
            receipt.count(run.row());
          }
        }
      }
      receipt.parts.addAll(writer.parts());
    }
    return receipt;
  }
}
