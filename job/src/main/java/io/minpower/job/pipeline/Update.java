package io.minpower.job.pipeline;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.minpower.job.files.Storage;
import io.minpower.job.input.Evidence;
import io.minpower.job.input.Loaded;
import io.minpower.job.input.Source;
import io.minpower.job.model.Answer;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Plan;
import io.minpower.job.result.AssignmentRow;
import io.minpower.job.result.ResultRow;
import io.minpower.job.result.Subject;
import io.minpower.job.resume.Resume;
import io.minpower.job.resume.Slot;
import io.minpower.job.resume.ValidInstance;
import io.minpower.job.resume.Wanted;
import io.minpower.job.store.PartWriter;
import io.minpower.job.store.StoredRow;
import io.minpower.job.store.Table;
import io.minpower.job.store.TableWriter;
import io.minpower.job.store.legacy.OlderReadings;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Axis;
import io.minpower.job.sweep.Parameters;
import io.minpower.job.sweep.Setting;
import io.minpower.job.sweep.SideFiles;
import io.minpower.solver.AlgorithmInfo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.io.function.IOBiConsumer;

/**
 * Brings one instance's stored rows up to date: retires, reuses and solves as {@link Resume} says.
 *
 * @param best hears of the run with the least power among those just solved for one problem
 */
public record Update(
    Storage storage,
    SideFiles files,
    int threads,
    boolean assignments,
    PartWriter writer,
    Tally tally,
    IOBiConsumer<ResultRow, Answer> best) {

  /** A source, the settings that are asked of it, and the rows that it has already. */
  public record Order(Source source, List<Setting> settings, List<StoredRow> stored) {
    /** The part that one reading serves. */
    public Order only(ReadPlan served) {
      ReadPlan all = new ReadPlan(served.flags(), settings);
      return served.settings().equals(settings)
          ? this
          : new Order(
              source,
              served.settings(),
              stored.stream().filter(row -> all.judges(served, row.row())).toList());
    }
  }

  /** {@code stop} is run before each solve, and may throw. */
  public void fulfil(Order order, Loaded loaded, Runnable stop) throws IOException {
    List<Run> runs = Run.plan(order.source(), loaded, order.settings(), files);
    tally.warn(
        order.source().name(),
        runs.stream().flatMap(run -> run.notes().stream()).distinct().toList());
    Map<Slot, Run> open = new LinkedHashMap<>();
    runs.forEach(run -> open.put(Slot.of(run.key()), run));
    Map<Slot, StoredRow> standing = new HashMap<>();
    Evidence evidence = order.stored().isEmpty() ? new Evidence.Unread() : evidence(order, loaded);
    String adjusted =
        loaded instanceof Loaded.Valid valid ? valid.network().scale().adjusted() : "";
    List<StoredRow> kept = new ArrayList<>();
    List<ResultRow> solved = new ArrayList<>();
    for (StoredRow stored : order.stored()) {
      Slot slot = Slot.of(stored.row().key());
      Run asked = open.get(slot.asked());
      Run run = (asked != null && asked.admits(stored.row())) ? asked : null;
      boolean sameColumns =
          order.settings().stream()
                  .anyMatch(setting -> setting.get(Axes.PER_NODE) == stored.row().isPerNode())
              && adjusted.equals(
                  requireNonNullElse(stored.row().parameters().cell(Axes.ADJUSTED), ""));
      Evidence own =
          (run != null && run.loaded() instanceof Loaded.Invalid doubted)
              ? doubted.evidence()
              : evidence;
      switch (Resume.decide(
          stored.row(),
          sameColumns ? own : own.ofOtherColumns(),
          run == null ? null : wanted(run))) {
        case RETIRE -> delete(stored);
        case KEEP -> {
          kept.add(stored);
          standing.put(slot, stored);
        }
        case REUSE -> {
          open.remove(slot.asked());
          tally.reuse();
          solved.add(stored.row());
        }
        case CHALLENGE -> standing.put(slot, stored);
      }
    }
    open.values()
        .removeIf(
            run ->
                !standing.containsKey(Slot.of(run.key()))
                    && isUnchanged(run, order.stored(), evidence));
    Map<Parameters, List<Slot>> problems =
        open.keySet().stream()
            .collect(
                Collectors.groupingBy(
                    slot -> slot.parameters().only(Axis.Role.PROBLEM),
                    LinkedHashMap::new,
                    Collectors.toList()));
    for (List<Slot> slots : problems.values()) {
      Run.Done least = null;
      for (Slot slot : slots) {
        stop.run();
        Run.Done done = solve(requireNonNull(open.get(slot)), standing);
        done.answer().ifPresent(answer -> solved.add(done.row()));
        least =
            (done.answer().isPresent()
                    && (least == null || ResultRow.BY_POWER.compare(done.row(), least.row()) < 0))
                ? done
                : least;
      }
      if (least != null) {
        best.accept(least.row(), least.answer().orElseThrow());
      }
    }
    for (StoredRow stored : kept) {
      if (solved.stream().anyMatch(row -> Resume.isMended(stored.row(), row))) {
        delete(stored);
      }
    }
  }

  private Wanted wanted(Run run) {
    AlgorithmInfo method = run.setting().method();
    return new Wanted(
        run.setting(), method.version(), method.finishedSince(), run.sinceFormat(), assignments);
  }

  /**
   * Whether an earlier version of the run's list of nodes said the same of this instance, and its
   * row answers the run.
   */
  private boolean isUnchanged(Run run, List<StoredRow> stored, Evidence evidence) {
    String hash = run.subject().nodesHash();
    boolean answered =
        hash != null
            && stored.stream()
                .map(StoredRow::row)
                .anyMatch(
                    row ->
                        hash.equals(row.subject().nodesHash())
                            && Slot.of(row.key())
                                .asked()
                                .withListByName()
                                .equals(Slot.of(run.key()).withListByName())
                            && run.admits(row)
                            && Resume.decide(row, evidence, wanted(run)) == Resume.Verdict.REUSE);
    if (answered) {
      tally.reuse();
    }
    return answered;
  }

  private void delete(StoredRow stored) throws IOException {
    retire(stored);
    tally.delete(stored.row().instance());
  }

  /** Its row may take the place of the one that stands in its slot. */
  private Run.Done solve(Run run, Map<Slot, StoredRow> standing) throws IOException {
    StoredRow likely = standing.get(Slot.of(run.key()));
    boolean withNodes = assignments || (likely != null && likely.row().outcome().hasAssignment());
    Run.Done done = run.solve(threads, withNodes);
    StoredRow earlier = standing.get(Slot.of(done.row().key()));
    if (earlier != null && !Resume.replaces(done.row(), earlier.row())) {
      tally.discard(done.row());
      return done;
    }
    if (earlier != null) {
      retire(earlier);
      tally.replace();
    }
    if (withNodes && done.answer().isPresent()) {
      Plan plan = done.answer().get().plan();
      TableWriter<AssignmentRow> nodes = writer.of(Table.ASSIGNMENTS);
      for (int node = 0; node < plan.network().ids().size(); node++) {
        nodes.write(AssignmentRow.of(done.row().runId(), plan, node));
      }
    }
    writer.of(Table.RESULTS).write(done.row());
    tally.count(done.row());
    done.note().ifPresent(note -> tally.warn(done.row().instance(), List.of(note)));
    return done;
  }

  /** That a row goes is committed together with what replaces it. */
  private void retire(StoredRow stored) throws IOException {
    writer.of(Table.RETIRED).write(stored.retired());
  }

  private Evidence evidence(Order order, Loaded loaded) {
    if (loaded instanceof Loaded.Valid valid) {
      NetworkData network = valid.network();
      return new ValidInstance(
          valid.contentHash(),
          order.source().isOfColumns(),
          order.settings().stream().anyMatch(Setting::hasRadio),
          Subject.Network.of(network),
          new OlderReadings(network, threads)::isSame);
    }
    if (loaded instanceof Loaded.Invalid invalid) {
      return invalid.evidence();
    }
    if (loaded instanceof Loaded.Foreign foreign) {
      return foreign.file().foreignEvidence(storage);
    }
    // A table's rows are judged once all its files have been read.
    return loaded instanceof Loaded.Gone ? new Evidence.Gone() : new Evidence.Unread();
  }
}
