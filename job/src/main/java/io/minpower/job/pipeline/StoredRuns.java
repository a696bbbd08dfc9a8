package io.minpower.job.pipeline;

import io.minpower.job.files.Hashes;
import io.minpower.job.input.Loaded;
import io.minpower.job.result.ResultRow;
import io.minpower.job.result.Revision;
import io.minpower.job.result.Versions;
import io.minpower.job.resume.Slot;
import io.minpower.job.store.PartWriter;
import io.minpower.job.store.StoredRow;
import io.minpower.job.store.Table;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.SideFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An instance's stored rows, in today's terms. A row that is of the same problem under an earlier
 * hash, or under an earlier version of a list of nodes, is revised to say so.
 */
final class StoredRuns {
  final List<StoredRow> rows = new ArrayList<>();

  /** Those of the rows that stay, and of the rows that have moved away from this instance. */
  private final Set<String> ids = new HashSet<>();

  private final PartWriter writer;

  StoredRuns(Update.Order order, Loaded loaded, List<Run> runs, SideFiles files, PartWriter writer)
      throws IOException {
    this.writer = writer;
    for (StoredRow stored : order.stored()) {
      ids.add(stored.row().runId());
      if (stored.row().instance().equals(order.source().name())) {
        rows.add(stored);
      }
    }
    rehash(loaded);
    for (int place = 0; place < rows.size(); place++) {
      if (rows.get(place).row().parameters().cell(Axes.NODES) instanceof String label) {
        relabel(place, files.successor(label), runs);
      }
    }
  }

  private void rehash(Loaded loaded) throws IOException {
    Loaded.Former former = loaded.former();
    String hash = null;
    for (int place = 0; former != null && place < rows.size(); place++) {
      StoredRow stored = rows.get(place);
      String was = stored.row().subject().contentHash();
      if (stored.row().versions().format() < Versions.SORTED_ROWS
          && !Objects.equals(was, loaded.contentHash())) {
        hash = hash == null ? former.hash().get() : hash;
        if (hash.equals(was)) {
          // Nodes that are known by their places are those only while the table keeps its order.
          revise(
              place,
              new Revision(stored.part(), stored.row().runId(), null, loaded.contentHash(), null),
              former.sameNodes());
        }
      }
    }
  }

  private void relabel(int place, Optional<String> label, List<Run> runs) throws IOException {
    StoredRow stored = rows.get(place);
    if (label.isPresent()
        && listed(stored.row(), label.get(), runs)
            .anyMatch(hash -> hash.equals(stored.row().subject().nodesHash()))) {
      Revision revision =
          new Revision(stored.part(), stored.row().runId(), null, null, label.get());
      Slot slot = Slot.of(revision.applyTo(stored.row()).key());
      if (rows.stream().noneMatch(other -> Slot.of(other.row().key()).equals(slot))) {
        revise(place, revision, true);
      }
    }
  }

  /** The hashes of what a list says of this instance today, for runs such as a row's. */
  private static Stream<String> listed(ResultRow row, @Nullable Object label, List<Run> runs) {
    return runs.stream()
        .filter(
            run ->
                run.setting().hasRadio() == row.hasRadio()
                    && Objects.equals(run.setting().nodeList().orElse(null), label))
        .flatMap(run -> Stream.ofNullable(run.subject().nodesHash()));
  }

  /** Whether a row has moved to a name of which its list of nodes says something else. */
  static boolean isListedOtherwise(ResultRow row, List<Run> runs) {
    String was = row.subject().nodesHash();
    return was != null
        && row.subject().origin().movedFrom() != null
        && listed(row, row.parameters().cell(Axes.NODES), runs).anyMatch(hash -> !hash.equals(was));
  }

  private void revise(int place, Revision revision, boolean lasting) throws IOException {
    rows.set(place, new StoredRow(revision.part(), revision.applyTo(rows.get(place).row())));
    if (lasting) {
      writer.of(Table.RETIRED).write(revision);
    }
  }

  /** That a row goes is committed together with what replaces it. */
  void retire(StoredRow stored) throws IOException {
    ids.remove(stored.row().runId());
    writer.of(Table.RETIRED).write(stored.retired());
  }

  /** A revised row keeps its id, so a new run that would have the same gets another. */
  ResultRow withFreeId(ResultRow row) {
    return ids.contains(row.runId()) ? withFreeId(row.withRunId(Hashes.of(row.runId()))) : row;
  }
}
