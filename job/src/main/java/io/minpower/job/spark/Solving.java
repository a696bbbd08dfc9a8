package io.minpower.job.spark;

import io.minpower.job.input.CorpusTable;
import io.minpower.job.input.FileSource;
import io.minpower.job.input.Source;
import io.minpower.job.input.TableFolders;
import io.minpower.job.model.Origin;
import io.minpower.job.pipeline.FileBatch;
import io.minpower.job.pipeline.GivenAnswer;
import io.minpower.job.pipeline.ReadPlan;
import io.minpower.job.report.Pictures;
import io.minpower.job.result.RunPlace;
import io.minpower.job.schedule.SourceBatch;
import io.minpower.job.schedule.TaskPlanner;
import io.minpower.job.store.Lease;
import io.minpower.job.store.Part;
import io.minpower.job.store.StoredRow;
import io.minpower.job.store.Table;
import io.minpower.job.sweep.SideFiles;
import io.minpower.job.words.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.CollectionAccumulator;
import scala.Tuple2;

/**
 * The stages of a job that read its inputs and solve what is missing: first files, then corpus
 * tables.
 */
final class Solving {
  private static final long COMMIT_INTERVAL_MILLIS = 250;
  private static final int MOST_NOTICES = 10;

  private final JavaSparkContext spark;
  private final JobStorage storage;
  private final Lease lease;
  private final JobRequest request;
  private final TableFolders folders;
  private final JobProgress progress;
  private final TaskReport total;
  private final int slots;
  private final Map<String, FileSource> files = new LinkedHashMap<>();
  private StoredInputs stored;

  /** The stored inputs that are no longer there. */
  private Set<String> gone = Set.of();

  Solving(
      JavaSparkContext spark,
      JobStorage storage,
      Lease lease,
      JobRequest request,
      TableFolders folders,
      JobProgress progress,
      TaskReport total)
      throws IOException {
    this.spark = spark;
    this.storage = storage;
    this.lease = lease;
    this.request = request;
    this.folders = folders;
    this.progress = progress;
    this.total = total;
    slots = Math.max(1, spark.defaultParallelism() / Session.threads(spark.getConf()));
    folders.sources().forEach(file -> files.put(file.name(), file));
    stored = new StoredInputs(spark, storage);
  }

  void run(SettledInputs settled) throws IOException {
    SparkConf conf = spark.getConf();
    long cases = files.size() + request.generated().stream().mapToLong(SourceBatch::count).sum();
    TaskSolver solver =
        new TaskSolver(
            storage,
            request.readings(),
            spark.broadcast(request.files()),
            request.assignments(),
            Session.threads(conf),
            Session.attempts(conf),
            Session.overhead(conf),
            cases <= Pictures.MOST_CASES);
    gone =
        files.isEmpty()
            ? gone
            : Relocation.gone(stored, folders, storage.files(), storage.outputName());
    solveFiles(settled, solver);
    folders.notices(total.tableFiles).stream().limit(MOST_NOTICES).forEach(progress::say);
    List<CorpusTable> tables = folders.tables(total.tableFiles);
    solveTables(tables, settled, solver);
    if (!files.isEmpty()) {
      lease.commit(RegroupStage.stage(storage, stored, folders, tables, total), List.of());
    }
  }

  private void solveFiles(SettledInputs settled, TaskSolver solver) throws IOException {
    Set<String> tables =
        stored
            .all()
            .filter(input -> !input.whole())
            .map(StoredInputs.Input::name)
            .collect(Collectors.toSet());
    Map<String, List<FileSource>> singles = new HashMap<>();
    files.forEach((name, file) -> singles.put(name, List.of(file)));
    Set<String> spared = settled.spare(singles, false, total.tally());
    List<FileSource> open =
        files.values().stream().filter(file -> !spared.contains(file.name())).toList();
    List<FileSource> fresh = open.stream().filter(file -> !tables.contains(file.name())).toList();
    if (!fresh.isEmpty()
        && stored.all().anyMatch(input -> input.whole() && gone.contains(input.name()))) {
      move(Relocation.runsOf(stored, gone), Relocation.arrivals(spark, storage, stored, fresh));
    }
    List<SourceBatch<Source>> batches = new ArrayList<>();
    open.forEach(file -> batches.add(new FileBatch(file)));
    batches.addAll(request.generated());
    if (batches.isEmpty()) {
      return;
    }
    Set<String> possible = folders.possibleTables();
    boolean regrouping =
        stored
            .all()
            .anyMatch(
                input ->
                    possible.contains(input.name())
                        || (!input.whole() && files.containsKey(input.name())));
    Optional<JavaRDD<StoredRow>> earlier =
        stored.rows(
            input ->
                input.name().isEmpty()
                    ? !request.generated().isEmpty()
                    : input.whole()
                        && files.containsKey(input.name())
                        && !spared.contains(input.name()));
    execute(
        SolveStage.of(
            spark,
            TaskPlanner.plan(batches, request.readings().settings(), slots),
            earlier,
            solver,
            true),
        regrouping);
    if (!total.postponed.isEmpty()) {
      execute(
          SolveStage.of(
              spark, List.copyOf(total.postponed), earlier, knowing(total.radios, solver), false),
          regrouping);
    }
  }

  private void solveTables(List<CorpusTable> all, SettledInputs settled, TaskSolver solver)
      throws IOException {
    Map<String, List<FileSource>> asked = new HashMap<>();
    all.stream()
        .filter(CorpusTable::isAsked)
        .forEach(
            table ->
                asked.put(
                    table.name(),
                    table.files().stream().map(file -> files.get(file.name())).toList()));
    Set<String> spared = settled.spare(asked, true, total.tally());
    List<CorpusTable> tables =
        all.stream().filter(table -> !spared.contains(table.name())).toList();
    if (tables.isEmpty()) {
      return;
    }
    progress.say("reading " + Words.count(tables.size(), "corpus table"));
    Map<String, String> neighbours = new HashMap<>(folders.neighbours(tables));
    Set<String> names = all.stream().map(CorpusTable::name).collect(Collectors.toSet());
    Set<String> possible = folders.possibleTables();
    boolean regrouping =
        stored
            .all()
            .anyMatch(
                input ->
                    names.contains(input.name())
                        ? input.whole()
                        : total.tableFiles.contains(input.name())
                            || possible.contains(input.name()));
    ReadPlan readings = request.readings();
    readings.forEachCut(
        reading -> new CorpusStage(spark, tables, reading, readings.settings(), solver, slots),
        CorpusStage::holdsOnlyPlainPoints,
        (corpus, served) -> {
          corpus.sharedNames(neighbours).forEach(progress::say);
          // Once is enough.
          neighbours.clear();
          tables.stream()
              .filter(corpus::isBroken)
              .forEach(table -> table.files().forEach(file -> total.unread.add(file.name())));
          corpus.hashes.forEach((table, own) -> total.of(table).read(SettledInputs.content(own)));
          if (!request.files().answerNames().isEmpty()) {
            corpus.forEachOrigin(origin -> GivenAnswer.claim(origin, request.files()));
          }
          TaskSolver informed = knowing(corpus.radios, solver);
          moveInto(
              corpus, corpus.hashes.keySet().stream().filter(asked::containsKey), served, informed);
          execute(corpus.solve(stored, readings, served, informed), regrouping);
        });
  }

  /** An instance is gone too if a table that was read {@code whole} no longer holds it. */
  private void moveInto(
      CorpusStage corpus, Stream<String> whole, ReadPlan served, TaskSolver solver)
      throws IOException {
    Set<String> sources = Stream.concat(whole, gone.stream()).collect(Collectors.toSet());
    if (stored.all().noneMatch(input -> sources.contains(input.name()))) {
      return;
    }
    if (corpus.holdsAll(
        Relocation.runsOf(stored, sources).values().map(run -> run._2().origin()))) {
      return;
    }
    JavaPairRDD<String, Tuple2<String, RunPlace>> left =
        Relocation.runsOf(stored, sources).subtractByKey(corpus.instances());
    JavaPairRDD<String, Tuple2<String, RunPlace>> known =
        Relocation.runsOf(stored, new HashSet<>(corpus.hashes.keySet()));
    if (corpus.instances().subtractByKey(known).count() > 0) {
      move(
          left,
          corpus
              .identities(served.settings(), solver)
              .keyBy(found -> found._2().instance())
              .subtractByKey(known)
              .mapToPair(Tuple2::_2));
    }
  }

  private void move(
      JavaPairRDD<String, Tuple2<String, RunPlace>> left, JavaPairRDD<String, Origin> arrivals)
      throws IOException {
    List<Part> revisions =
        storage.stage(
            Relocation.of(left, arrivals, Math.max(slots, 2 * storage.resultPartitions())),
            Table.RETIRED);
    if (!revisions.isEmpty()) {
      progress.say("some instances have moved, and keep their stored rows under their new paths");
      lease.commit(revisions, List.of());
      Compaction.run(spark, storage, lease, total.tally());
      stored = new StoredInputs(spark, storage);
    }
  }

  /** Reads some radios' files, and has them sent to the tasks. */
  private TaskSolver knowing(Set<SideFiles.Named> radios, TaskSolver solving) {
    radios.forEach(request.files()::addRadio);
    return radios.isEmpty() ? solving : solving.with(spark.broadcast(request.files()));
  }

  /**
   * All tasks are one Spark job, so no core waits for a batch to end; the driver commits them as
   * they finish. Their rows wait if the job may be {@code regrouping} stored ones.
   */
  private void execute(SolveStage stage, boolean regrouping) throws IOException {
    try {
      commitAsDone(stage, regrouping);
    } catch (InterruptedException | ExecutionException e) {
      throw Job.stopped(e);
    }
  }

  private void commitAsDone(SolveStage stage, boolean regrouping)
      throws IOException, InterruptedException, ExecutionException {
    // Spark counts the update of an action's task once, however often the task ran.
    CollectionAccumulator<TaskReport> finished = spark.sc().collectionAccumulator();
    JavaFutureAction<Void> action = stage.reports().foreachAsync(finished::add);
    int committed = 0;
    total.work = 0;
    for (boolean last = false; !last; ) {
      last = waitFor(action);
      List<TaskReport> all = finished.value();
      List<TaskReport> batch = all.subList(committed, all.size());
      lease.commit(
          batch.stream()
              .flatMap(report -> report.parts.stream())
              .map(part -> regrouping ? part.heldBack() : part)
              .toList(),
          List.of());
      batch.forEach(total::add);
      committed = all.size();
      progress.advance(
          last && committed == stage.reports().getNumPartitions()
              ? 1
              : Math.min(0.99, total.work / stage.work()),
          total);
    }
    action.get();
  }

  private static boolean waitFor(JavaFutureAction<Void> action) throws InterruptedException {
    try {
      action.get(COMMIT_INTERVAL_MILLIS, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException | ExecutionException e) {
      return action.isDone();
    }
  }
}
