package io.minpower.job.spark;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.minpower.job.input.CorpusFile;
import io.minpower.job.input.CorpusTable;
import io.minpower.job.input.CutTable;
import io.minpower.job.input.ReaderSettings;
import io.minpower.job.input.TableFolders;
import io.minpower.job.input.TableTally;
import io.minpower.job.memory.Budget;
import io.minpower.job.memory.Reservation;
import io.minpower.job.memory.Spool;
import io.minpower.job.model.Origin;
import io.minpower.job.model.TableNames;
import io.minpower.job.pipeline.EquippedNetwork;
import io.minpower.job.pipeline.ReadPlan;
import io.minpower.job.pipeline.Update;
import io.minpower.job.schedule.RuntimeEstimate;
import io.minpower.job.schedule.TaskPlanner;
import io.minpower.job.store.StoredRow;
import io.minpower.job.sweep.Setting;
import io.minpower.job.sweep.SideFiles;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOFunction;
import org.apache.spark.HashPartitioner;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.CollectionAccumulator;
import scala.Tuple2;

/**
 * Gathers each instance of the corpus tables in one task, with its stored rows, and solves it
 * there.
 *
 * <p>An instance's key is its table's name, {@link #BREAK}, and its own. That of a piece or a
 * stored row goes on with another break and its place in the table, so that keys sort by both.
 */
final class CorpusStage {
  /** Stands for the pieces of a table that has a fault. */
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

  /** For each sound table, the hashes of its files. */
  final Map<String, List<String>> hashes = new HashMap<>();

  private final JavaSparkContext spark;

  private final int slots;
  private final Map<String, CutTable> known = new HashMap<>();
  private final JavaPairRDD<String, byte[]> pieces;

  /** Each instance's estimated seconds. */
  private final JavaPairRDD<String, Double> work;

  /** Their sum, the most, and their number. */
  private double seconds;

  private double longest;
  private long count;

  /** What the driver needs to know of some whole instances. */
  record Census(Map<String, TableTally> tables, long count, double seconds, double most)
      implements Serializable {}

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
    CollectionAccumulator<Tuple2<Integer, CorpusFile.Split>> splits =
        spark.sc().collectionAccumulator();
    // They wait in a shuffle, so that all further passes have every core, even for one file.
    JavaPairRDD<String, byte[]> all =
        spark
            .parallelize(files, files.size())
            .mapPartitionsWithIndex(
                (place, file) -> split(file.next(), place, reading, solver, splits), false)
            .repartition(Math.max(slots, files.size()))
            .flatMapToPair(SpillFile::pieces);
    JavaPairRDD<String, TableTally> instances =
        all.mapToPair(piece -> new Tuple2<>(instanceOf(piece._1()), new TableTally(piece._2())))
            .combineByKey(
                own -> own,
                TableTally::and,
                TableTally::and,
                new HashPartitioner(slots),
                false,
                null);
    Map<String, TableTally> tallies = new HashMap<>();
    for (Census some :
        instances.mapPartitions(own -> List.of(census(own, settings)).iterator()).collect()) {
      some.tables.forEach((table, tally) -> tallies.merge(table, tally, TableTally::and));
      count += some.count;
      seconds += some.seconds;
      longest = Math.max(longest, some.most);
    }
    // A task that ran twice has told twice.
    Map<Integer, CorpusFile.Split> byPlace = new TreeMap<>();
    splits.value().forEach(own -> byPlace.put(own._1(), own._2()));
    Map<String, String> faults = new HashMap<>();
    byPlace.forEach(
        (place, split) -> {
          if (split.faulty()) {
            faults.putIfAbsent(files.get(place).table(), split.text());
          } else {
            hashes
                .computeIfAbsent(files.get(place).table(), unused -> new ArrayList<>())
                .add(split.text());
          }
        });
    Set<String> broken = new HashSet<>(faults.keySet());
    hashes.keySet().removeAll(broken);
    tallies.keySet().removeAll(broken);
    pieces = broken.isEmpty() ? all : all.filter(piece -> !broken.contains(tableOf(piece._1())));
    work =
        instances
            .filter(own -> !broken.contains(tableOf(own._1())))
            .mapValues(own -> RuntimeEstimate.seconds((double) own.rows(), settings));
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

  private static Census census(
      Iterator<Tuple2<String, TableTally>> instances, List<Setting> settings) {
    Map<String, TableTally> tables = new HashMap<>();
    DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
    instances.forEachRemaining(
        own -> {
          seconds.accept(RuntimeEstimate.seconds((double) own._2().rows(), settings));
          tables.merge(tableOf(own._1()), own._2().whole(), TableTally::and);
        });
    return new Census(tables, seconds.getCount(), seconds.getSum(), seconds.getMax());
  }

  private static String tableOf(String key) {
    return key.substring(0, key.indexOf(BREAK));
  }

  private static String instanceOf(String key) {
    return key.substring(0, key.lastIndexOf(BREAK));
  }

  private static Iterator<byte[]> split(
      CorpusFile file,
      int place,
      ReaderSettings reading,
      TaskSolver solver,
      CollectionAccumulator<Tuple2<Integer, CorpusFile.Split>> splits)
      throws IOException {
    SpillFile spill = new SpillFile();
    IOFunction<Reservation, CorpusFile.Split> cut =
        heap -> {
          spill.close();
          AtomicLong number = new AtomicLong((long) place << Integer.SIZE);
          BiConsumer<String, byte[]> keep =
              (instance, piece) -> {
                String order = HexFormat.of().toHexDigits(number.getAndIncrement());
                spill.add(file.table() + BREAK + instance + BREAK + order, piece);
              };
          return file.split(solver.storage().files(), reading, heap, keep);
        };
    CorpusFile.Split split =
        solver.retried(
            file::name,
            () -> Budget.OWN_PROCESS.around(CorpusFile.HEAP_BYTES, cut),
            CorpusFile.Split::fault);
    splits.add(new Tuple2<>(place, split));
    return split.faulty() ? Collections.emptyIterator() : spill;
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

  /** On the driver, which holds a part of them at a time. */
  void forEachOrigin(Consumer<Origin> action) {
    work.keys()
        .toLocalIterator()
        .forEachRemaining(
            key ->
                action.accept(
                    new Origin(key.substring(key.indexOf(BREAK) + 1), "", tableOf(key), false)));
  }

  /** Whether each of these is an instance of its tables. */
  boolean holdsAll(JavaRDD<Origin> instances) {
    return instances
            .mapToPair(own -> new Tuple2<>(own.input() + BREAK + own.instance(), true))
            .subtractByKey(work, new HashPartitioner(slots))
            .count()
        == 0;
  }

  /** By the names of its instances. */
  JavaPairRDD<String, Double> instances() {
    return work.mapToPair(
        own -> new Tuple2<>(own._1().substring(own._1().indexOf(BREAK) + 1), own._2()));
  }

  /** Each instance's place, by the hashes that its stored rows may have. */
  JavaPairRDD<String, Origin> identities(List<Setting> settings, TaskSolver solver) {
    return inTasks(
            pieces.<Object>mapValues(piece -> piece), dealer(), known, settings, solver::identify)
        .mapToPair(own -> own);
  }

  private Dealer dealer() {

    double target = TaskPlanner.taskSeconds(seconds / 2, slots);
    List<Tuple2<String, Double>> large =
        new ArrayList<>(
            longest > target / 2
                ? work.filter(entry -> entry._2() > target / 2).collect()
                : List.of());
    large.sort(Comparator.comparingDouble(entry -> -entry._2()));
    double small = seconds - large.stream().mapToDouble(Tuple2::_2).sum();
    return new Dealer(large.stream().map(Tuple2::_1).toList(), 1 + (int) (small / target));
  }

  /** Solves the settings that this reading serves, and judges their stored rows. */
  SolveStage solve(StoredInputs earlier, ReadPlan wanted, ReadPlan served, TaskSolver solver) {
    // A broken table is stood for by its fault, under its own name.
    List<Tuple2<String, Object>> broken = new ArrayList<>();
    known.forEach(
        (name, table) -> {
          if (table.hasFault()) {
            broken.add(new Tuple2<>(name + BREAK + name + BREAK, FAULT));
          }
        });
    JavaPairRDD<String, Object> all =
        pieces.<Object>mapValues(piece -> piece).union(spark.parallelizePairs(broken, 1));
    Set<String> tables = new HashSet<>(known.keySet());
    all =
        earlier
            .rows(input -> tables.contains(input.name()))
            .map(
                rows ->
                    rows.filter(row -> wanted.judges(served, row.row()))
                        .flatMapToPair(row -> keyed(row, tables)))
            .map(all::union)
            .orElse(all);
    Dealer dealer = dealer();
    TaskSolver own = solver.forCases(count);
    return new SolveStage(
        inTasks(
            all, dealer, known, served.settings(), orders -> List.of(own.solve(orders, 1, false))),
        dealer.numPartitions());
  }

  /**
   * Under its instance, and under the one that it has moved from, where those are in these tables.
   */
  private static Iterator<Tuple2<String, Object>> keyed(StoredRow stored, Set<String> tables) {
    List<Tuple2<String, Object>> keyed = new ArrayList<>();
    Origin origin = stored.row().subject().origin();
    if (origin.input() != null && tables.contains(origin.input())) {
      keyed.add(new Tuple2<>(origin.input() + BREAK + origin.instance() + BREAK, stored));
    }
    String from = requireNonNullElse(origin.movedFrom(), "");
    for (int end = 1; end <= from.length(); end++) {
      if ((end == from.length()
              || from.charAt(end) == '/'
              || from.charAt(end) == TableNames.SEPARATOR)
          && tables.contains(from.substring(0, end))) {
        keyed.add(new Tuple2<>(from.substring(0, end) + BREAK + from + BREAK, stored));
      }
    }
    return keyed.iterator();
  }

  /** The work of one task. */
  private interface Task<T> extends Serializable {
    List<T> run(Iterator<Update.Order> orders) throws IOException;
  }

  private static <T> JavaRDD<T> inTasks(
      JavaPairRDD<String, Object> all,
      Dealer dealer,
      Map<String, CutTable> known,
      List<Setting> settings,
      Task<T> task) {
    return all.repartitionAndSortWithinPartitions(dealer)
        .mapPartitions(
            own -> {
              try (Spool store = new Spool()) {
                Stream<Update.Order> orders =
                    JobStorage.stream(new SortedGroups<>(own, CorpusStage::instanceOf))
                        .map(group -> order(group._1(), group._2(), store, known, settings))
                        .filter(Optional::isPresent)
                        .map(Optional::get);
                return task.run(orders.iterator()).iterator();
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
