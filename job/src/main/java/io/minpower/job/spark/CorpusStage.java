package io.minpower.job.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.minpower.job.input.CorpusFile;
import io.minpower.job.input.CorpusTable;
import io.minpower.job.input.CutTable;
import io.minpower.job.input.ReaderSettings;
import io.minpower.job.input.TableFolders;
import io.minpower.job.input.TableTally;
import io.minpower.job.memory.Budget;
import io.minpower.job.memory.Reservation;
import io.minpower.job.memory.Spool;
import io.minpower.job.pipeline.EquippedNetwork;
import io.minpower.job.pipeline.ReadPlan;
import io.minpower.job.pipeline.Update;
import io.minpower.job.schedule.RuntimeEstimate;
import io.minpower.job.schedule.TaskPlanner;
import io.minpower.job.store.Part;
import io.minpower.job.store.StoredRow;
import io.minpower.job.sweep.Setting;
import io.minpower.job.sweep.SideFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOFunction;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/**
 * Gathers each instance of the corpus tables in one task, with its stored rows, and solves it
 * there.
 *
 * <p>An instance's key is its table's name, {@link #BREAK}, and its own. That of a piece or a
 * stored row goes on with another break and its place in the table, so that keys sort by both.
 */
final class CorpusStage {
  /** Never the start of a table's name. */
  private static final String FAULT = "!";

  private static final char BREAK = '\0';
  private static final int MOST_WARNINGS = 5;

  /** Large instances have the first tasks to themselves; the others are dealt out by name. */
  private static final class Dealer extends Partitioner {
    private static final long serialVersionUID = 1;

    private final HashMap<String, Integer> large = new HashMap<>();
    private final int shared;

    Dealer(List<String> largestFirst, int shared) {
      largestFirst.forEach(name -> large.put(name, large.size()));
      this.shared = shared;
    }

    @Override
    public int numPartitions() {
      return large.size() + shared;
    }

    @Override
    public int getPartition(Object key) {
      String instance = instanceOf((String) key);
      return large.getOrDefault(
          instance, large.size() + Math.floorMod((instance.hashCode() * 0x9E3779B9) >> 8, shared));
    }
  }

  /** The radios' files that the nodes name. */
  final Set<SideFiles.Named> radios = new HashSet<>();

  private final JavaSparkContext spark;

  private final int slots;
  private final Map<String, CutTable> known = new HashMap<>();
  private final JavaPairRDD<String, byte[]> pieces;

  /** Each instance's estimated seconds. */
  private final JavaPairRDD<String, Double> work;

  /** Reads the tables. */
  CorpusStage(
      JavaSparkContext spark,
      List<CorpusTable> tables,
      ReaderSettings reading,
      List<Setting> settings,
      TaskSolver solver,
      int slots) {
    this.spark = spark;

    this.slots = slots;
    List<CorpusFile> files =
        tables.stream()
            .flatMap(table -> table.files().stream())
            .collect(Collectors.toCollection(ArrayList::new));
    JavaPairRDD<String, byte[]> all =
        spark
            .parallelize(files, files.size())
            .mapPartitionsWithIndex(
                (place, file) -> split(file.next(), place, reading, solver), false)
            .mapToPair(piece -> piece)
            .persist(StorageLevel.DISK_ONLY());
    Map<String, String> faults = new HashMap<>();
    all.filter(piece -> piece._1().startsWith(FAULT))
        .collect()
        .forEach(
            fault -> faults.putIfAbsent(fault._1().substring(1), new String(fault._2(), UTF_8)));
    Set<String> broken = new HashSet<>(faults.keySet());
    pieces =
        all.filter(piece -> !piece._1().startsWith(FAULT) && !broken.contains(tableOf(piece._1())));
    JavaPairRDD<String, TableTally> instances =
        pieces
            .mapToPair(piece -> new Tuple2<>(instanceOf(piece._1()), new TableTally(piece._2())))
            .reduceByKey(TableTally::and, slots);
    work = instances.mapValues(own -> RuntimeEstimate.seconds((double) own.rows(), settings));
    Map<String, TableTally> tallies =
        instances
            .mapToPair(own -> new Tuple2<>(tableOf(own._1()), own._2().whole()))
            .reduceByKey(TableTally::and, 1)
            .collectAsMap();
    tables.forEach(
        table ->
            known.put(
                table.name(),
                new CutTable(table, faults.get(table.name()), tallies.get(table.name()))));
    tallies.forEach(
        (table, tally) ->
            tally.radios().stream()
                .filter(cell -> !SideFiles.isPreset(cell))
                .forEach(cell -> radios.add(EquippedNetwork.radio(table, cell))));
  }

  private static String tableOf(String key) {
    return key.substring(0, key.indexOf(BREAK));
  }

  private static String instanceOf(String key) {
    return key.substring(0, key.lastIndexOf(BREAK));
  }

  private static Iterator<Tuple2<String, byte[]>> split(
      CorpusFile file, int place, ReaderSettings reading, TaskSolver solver) throws IOException {
    Function<String, Iterator<Tuple2<String, byte[]>>> fault =
        cause -> List.of(new Tuple2<>(FAULT + file.table(), cause.getBytes(UTF_8))).iterator();
    IOFunction<Reservation, Iterator<Tuple2<String, byte[]>>> cut =
        heap -> {
          SpillFile spill = new SpillFile();
          AtomicLong number = new AtomicLong((long) place << Integer.SIZE);
          BiConsumer<String, byte[]> keep =
              (instance, piece) -> {
                String order = HexFormat.of().toHexDigits(number.getAndIncrement());
                spill.add(file.table() + BREAK + instance + BREAK + order, piece);
              };
          return file.split(solver.storage().files(), reading, heap, keep).map(fault).orElse(spill);
        };
    return solver.retried(
        file::name, () -> Budget.OWN_PROCESS.around(CorpusFile.HEAP_BYTES, cut), fault);
  }

  boolean isBroken(CorpusTable table) {
    return requireNonNull(known.get(table.name())).isBroken();
  }

  /**
   * A warning for each of the first few folders in which two tables have an instance's name in
   * common.
   */
  List<String> sharedNames(Map<String, String> folderOf) {
    if (folderOf.isEmpty()) {
      return List.of();
    }
    return work.keys()
        .filter(
            key ->
                folderOf.containsKey(tableOf(key)) && key.length() > 2 * tableOf(key).length() + 1)
        .mapToPair(
            key ->
                new Tuple2<>(
                    folderOf.get(tableOf(key))
                        + BREAK
                        + key.substring(2 * tableOf(key).length() + 1),
                    tableOf(key)))
        .reduceByKey(
            (a, b) ->
                Stream.of((a + BREAK + b).split("\0"))
                    .sorted()
                    .limit(2)
                    .collect(Collectors.joining("\0")))
        .filter(holders -> holders._2().indexOf(BREAK) >= 0)
        .mapToPair(
            holders -> {
              String[] instance = holders._1().split("\0", 2);
              String[] tables = holders._2().split("\0", 2);
              return new Tuple2<>(
                  instance[0], TableFolders.sharedName(tables[0], tables[1], instance[1]));
            })
        .reduceByKey((a, b) -> a.compareTo(b) <= 0 ? a : b, 1)
        .values()
        .take(MOST_WARNINGS);
  }

  boolean holdsOnlyPlainPoints() {
    return known.values().stream().allMatch(CutTable::isPlainPoints);
  }

  /** Solves the settings that this reading serves, and judges their stored rows. */
  SolveStage solve(List<Part> earlier, ReadPlan wanted, ReadPlan served, TaskSolver solver) {
    double total = work.values().fold(0.0, Double::sum);
    double target = TaskPlanner.taskSeconds(total / 2, slots);
    List<Tuple2<String, Double>> large =
        new ArrayList<>(work.filter(entry -> entry._2() > target / 2).collect());
    large.sort(Comparator.comparingDouble(entry -> -entry._2()));
    double small = total - large.stream().mapToDouble(Tuple2::_2).sum();
    Dealer dealer = new Dealer(large.stream().map(Tuple2::_1).toList(), 1 + (int) (small / target));
    // A broken table is stood for by its fault, under its own name.
    List<Tuple2<String, Object>> broken = new ArrayList<>();
    known.forEach(
        (name, table) -> {
          if (table.hasFault()) {
            broken.add(new Tuple2<>(name + BREAK + name + BREAK, FAULT));
          }
        });
    JavaPairRDD<String, Object> all =
        pieces
            .<Object>mapValues(piece -> piece)
            .union(spark.parallelizePairs(broken, 1))
            .union(
                keyed(
                    solver
                        .storage()
                        .stored(spark, earlier)
                        .filter(row -> wanted.judges(served, row.row())),
                    known));
    return new SolveStage(
        reports(all.repartitionAndSortWithinPartitions(dealer), known, served.settings(), solver),
        dealer.numPartitions());
  }

  private static JavaPairRDD<String, Object> keyed(
      JavaRDD<StoredRow> rows, Map<String, CutTable> known) {
    return rows.filter(row -> known.containsKey(row.row().subject().origin().input()))
        .mapToPair(
            row ->
                new Tuple2<>(
                    row.row().subject().origin().input() + BREAK + row.row().instance() + BREAK,
                    row));
  }

  private static JavaRDD<TaskReport> reports(
      JavaPairRDD<String, Object> sorted,
      Map<String, CutTable> known,
      List<Setting> settings,
      TaskSolver solver) {
    return sorted.mapPartitions(
        own -> {
          try (Spool store = new Spool()) {
            Stream<Update.Order> orders =
                JobStorage.stream(new SortedGroups<>(own, CorpusStage::instanceOf))
                    .map(group -> order(group._1(), group._2(), store, known, settings))
                    .filter(Optional::isPresent)
                    .map(Optional::get);
            return List.of(solver.solve(orders.iterator(), 1, false)).iterator();
          }
        });
  }

  /** Empty for an instance that is left alone: its table is broken, or it was not asked for. */
  private static Optional<Update.Order> order(
      String key,
      Iterator<Object> values,
      Spool store,
      Map<String, CutTable> known,
      List<Setting> settings) {
    String name = tableOf(key);

    List<StoredRow> stored = new ArrayList<>();
    List<Supplier<byte[]>> pieces = new ArrayList<>();
    // The instance before this one has been solved.
    store.close();
    while (values.hasNext()) {
      Object value = values.next();
      if (value instanceof StoredRow row) {
        stored.add(row);
      } else if (value instanceof byte[] piece) {
        pieces.add(store.keep(piece));
      }
    }
    return requireNonNull(known.get(name))
        .source(key.substring(name.length() + 1), pieces)
        .map(source -> new Update.Order(source, settings, stored));
  }
}
