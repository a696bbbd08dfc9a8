package io.minpower.job.pipeline;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.minpower.job.files.Storage;
import io.minpower.job.input.Evidence;
import io.minpower.job.input.Loaded;
import io.minpower.job.input.Source;
import io.minpower.job.memory.Reservation;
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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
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

  /**
   * A source, the settings that are asked of it, and the rows that it has or that have moved away
   * from it.
   */
  public record Order(Source source, List<Setting> settings, List<StoredRow> stored) {
    /** The part that one reading serves. */
    Order only(ReadPlan served) {
      if (served.settings().equals(settings)) {
        return this;
      }
      ReadPlan all = served.of(settings);
      return new Order(
          source,
          served.settings(),
          stored.stream().filter(row -> all.judges(served, row.row())).toList());
    }
  }

  /** {@code stop} is run before each solve, and may throw. */
  public void fulfil(Order whole, ReadPlan served, Loaded loaded, InputTally input, Runnable stop)
      throws IOException {
    Order order = whole.only(served);
    List<Run> runs = Run.plan(order.source(), loaded, order.settings(), files);
    Set<String> distinct = new LinkedHashSet<>();
    runs.forEach(run -> distinct.addAll(run.notes()));
    List<String> notes = List.copyOf(distinct);
    tally.warn(order.source().name(), notes);
    StoredRuns earlier = new StoredRuns(order, loaded, runs, files, writer);
    Map<Slot, Run> open = new LinkedHashMap<>();
    runs.forEach(run -> open.put(Slot.of(run.key()), run));
    input.count(order.source().name(), open.size(), notes);
    if (!files.answerNames().isEmpty()) {
      // They may change while the input does not.
      input.leaveOpen();
    }
    Map<Slot, StoredRow> standing = new HashMap<>();
    Evidence evidence = earlier.rows.isEmpty() ? new Evidence.Unread() : evidence(order, loaded);
    String adjusted =
        loaded instanceof Loaded.Valid valid ? valid.network().scale().adjusted() : "";
    List<StoredRow> kept = new ArrayList<>();
    List<ResultRow> solved = new ArrayList<>();
    for (StoredRow stored : earlier.rows) {
      Slot slot = Slot.of(stored.row().key());
      Run asked = open.get(slot.asked());
      Run run = (asked != null && asked.admits(stored.row())) ? asked : null;
      boolean sameColumns =
          any(order.settings(), setting -> setting.get(Axes.PER_NODE) == stored.row().isPerNode())
              && adjusted.equals(
                  requireNonNullElse(stored.row().parameters().cell(Axes.ADJUSTED), ""));
      Evidence own =
          StoredRuns.isListedOtherwise(stored.row(), runs)
              ? new Evidence.Gone()
              : (run != null && run.loaded() instanceof Loaded.Invalid doubted)
                  ? doubted.evidence()
                  : evidence;
      if (!sameColumns) {
        own =
            hasChanged(order.source(), served, stored.row())
                ? new Evidence.Gone()
                : own.ofOtherColumns();
      }
      switch (Resume.decide(stored.row(), own, run == null ? null : wanted(run))) {
        case RETIRE -> delete(stored, earlier);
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

    Map<Parameters, List<Slot>> problems = new LinkedHashMap<>();
    for (Slot slot : open.keySet()) {
      problems
          .computeIfAbsent(slot.parameters().only(Axis.Role.PROBLEM), unused -> new ArrayList<>())
          .add(slot);
    }
    for (List<Slot> slots : problems.values()) {
      Run.Done least = null;
      for (Slot slot : slots) {
        stop.run();
        Run.Done done = solve(requireNonNull(open.get(slot)), standing, earlier, input);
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
        delete(stored, earlier);
      }
    }
  }

  /** Whether a table's instance, read with the columns of the nodes that a row has, is another. */
  private boolean hasChanged(Source source, ReadPlan served, ResultRow row) throws IOException {
    return source.isOfColumns()
        && row.parameters().cell(Axes.ADJUSTED) == null
        && source.load(storage, served.reading(row.isPerNode()), Reservation.apart())
            instanceof Loaded.Valid valid
        && valid.network().shape().isPoints()
        && valid.network().reading().equals(row.subject().reading())
        && valid.hashes().noneMatch(hash -> hash.equals(row.subject().contentHash()));
  }

  private static boolean any(List<Setting> settings, Predicate<Setting> test) {
    for (Setting setting : settings) {
      if (test.test(setting)) {
        return true;
      }
    }
    return false;
  }

  private Wanted wanted(Run run) {
    AlgorithmInfo method = run.setting().method();
    return new Wanted(
        run.setting(), run.version(), method.finishedSince(), run.sinceFormat(), assignments);
  }

  private void delete(StoredRow stored, StoredRuns earlier) throws IOException {
    earlier.retire(stored);
    tally.delete(stored.row().instance());
  }

  /** Its row may take the place of the one that stands in its slot. */
  private Run.Done solve(
      Run run, Map<Slot, StoredRow> standing, StoredRuns earlier, InputTally input)
      throws IOException {
    StoredRow likely = standing.isEmpty() ? null : standing.get(Slot.of(run.key()));
    boolean withNodes = assignments || (likely != null && likely.row().outcome().hasAssignment());
    Run.Done fresh = run.solve(threads, withNodes);
    StoredRow rival = standing.isEmpty() ? null : standing.get(Slot.of(fresh.row().key()));
    if (rival != null && !Resume.replaces(fresh.row(), rival.row())) {
      tally.discard(fresh.row());
      input.leaveOpen();
      return fresh;
    }
    if (rival != null) {
      earlier.retire(rival);
      tally.replace();
    }
    Run.Done done = new Run.Done(earlier.withFreeId(fresh.row()), fresh.answer(), fresh.note());
    if (!run.admits(done.row()) || !Resume.answers(done.row(), wanted(run))) {
      input.leaveOpen();
    }
    if (withNodes && done.answer().isPresent()) {
      Plan plan = done.answer().get().plan();
      TableWriter<AssignmentRow> nodes = writer.of(Table.ASSIGNMENTS);
      IntFunction<AssignmentRow> rows = AssignmentRow.of(done.row().runId(), plan);
      for (int node = 0; node < plan.network().ids().size(); node++) {
        nodes.write(rows.apply(node));
      }
    }
    writer.of(Table.RESULTS).write(done.row());
    tally.count(done.row());
    done.note().ifPresent(note -> tally.warn(done.row().instance(), List.of(note)));
    return done;
  }

  private Evidence evidence(Order order, Loaded loaded) {
    if (loaded instanceof Loaded.Valid valid) {
      NetworkData network = valid.network();
      return new ValidInstance(
          valid.contentHash(),
          order.source().isOfColumns(),
          any(order.settings(), Setting::hasRadio),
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
