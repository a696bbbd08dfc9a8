package io.minpower.job.spark;

import static java.util.Objects.requireNonNull;

import io.minpower.job.files.Location;
import io.minpower.job.files.Requests;
import io.minpower.job.files.Storage;
import io.minpower.job.input.FileSource;
import io.minpower.job.input.TableFolders;
import io.minpower.job.model.Origin;
import io.minpower.job.model.TableNames;
import io.minpower.job.result.Revision;
import io.minpower.job.result.RunPlace;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Tuple2;

/**
 * Finds the instances that have moved: their old path is gone, and their content is at a new one.
 * Their stored rows follow them.
 */
final class Relocation {
  private Relocation() {}

  /**
   * The stored inputs that are no longer there. Only this machine and the stores that the call
   * names are asked, each folder once; what cannot be found out is not gone.
   */
  static Set<String> gone(StoredInputs stored, TableFolders folders, Storage storage, String output)
      throws IOException {
    Set<String> tables = folders.possibleTables();
    Set<String> stores =
        Stream.concat(Stream.of("/", output), tables.stream())
            .map(Relocation::store)
            .collect(Collectors.toSet());
    Map<String, List<String>> byFolder =
        stored
            .all()
            .map(StoredInputs.Input::name)
            .filter(
                name ->
                    !name.isEmpty()
                        && !folders.isListed(name)
                        && !tables.contains(name)
                        && stores.contains(store(name)))
            .distinct()
            .collect(Collectors.groupingBy(TableNames::folder));
    try (Requests requests = new Requests()) {
      return requests
          .map(
              List.copyOf(byFolder.entrySet()),
              own -> absent(storage, own.getKey(), own.getValue()))
          .stream()
          .flatMap(List::stream)
          .collect(Collectors.toSet());
    }
  }

  private static String store(String name) {
    return name.replaceFirst("(?s)^([^/]*(//[^/]*)?).*", "$1");
  }

  private static List<String> absent(Storage storage, String folder, List<String> names) {
    Set<String> left = new HashSet<>(names);
    try {
      for (Location.Entry entry : storage.at(folder + "/").list()) {
        Location place = entry.location();
        if (left.contains(place.name())
            && (!entry.folder()
                || place.list().stream().anyMatch(own -> !own.location().isHidden()))) {
          left.remove(place.name());
        }
      }
      return List.copyOf(left);
    } catch (IOException unknown) {
      return List.of();
    }
  }

  /** The runs of some inputs, by their instances. */
  static JavaPairRDD<String, Tuple2<String, RunPlace>> runsOf(
      StoredInputs stored, Set<String> inputs) {
    return stored
        .runs(input -> inputs.contains(input.name()))
        .filter(run -> inputs.contains(run._2().origin().input()))
        .keyBy(run -> run._2().origin().instance());
  }

  /** The files that have no rows of their present content, by its hash. */
  static JavaPairRDD<String, Origin> arrivals(
      JavaSparkContext spark, JobStorage storage, StoredInputs stored, List<FileSource> files) {
    Set<String> names =
        files.stream().map(FileSource::name).collect(Collectors.toCollection(HashSet::new));
    return storage
        .hashes(spark, files)
        .keyBy(file -> file)
        .subtractByKey(
            runsOf(stored, names)
                .mapToPair(
                    run ->
                        new Tuple2<>(
                            new Tuple2<>(run._1(), String.valueOf(run._2()._2().contentHash())),
                            true)))
        .values()
        .mapToPair(file -> new Tuple2<>(file._2(), FileSource.origin(file._1())));
  }

  /**
   * All rows of an instance move if one of them has the hash of an arrival.
   *
   * @param left the runs of the instances that are gone, by those, and with their parts' names
   */
  static JavaRDD<Revision> of(
      JavaPairRDD<String, Tuple2<String, RunPlace>> left,
      JavaPairRDD<String, Origin> arrivals,
      int tasks) {

    return left.mapToPair(
            run -> new Tuple2<>(String.valueOf(run._2()._2().contentHash()), run._1()))
        .cogroup(arrivals, tasks)
        .flatMapToPair(alike -> paired(alike._2()._1(), alike._2()._2()).iterator())
        // An instance has several hashes, if it was read in several ways.
        .reduceByKey(
            (one, other) -> one.instance().compareTo(other.instance()) <= 0 ? one : other, tasks)
        .keyBy(move -> move._2().instance())
        .reduceByKey((one, other) -> one._1().compareTo(other._1()) <= 0 ? one : other, tasks)
        .mapToPair(Tuple2::_2)
        .join(left, tasks)
        .values()
        .map(move -> new Revision(move._2()._1(), move._2()._2().runId(), move._1(), null, null));
  }

  /**
   * Of instances with one content, those whose names end alike go together, and the rest in their
   * order.
   */
  private static List<Tuple2<String, Origin>> paired(Iterable<String> from, Iterable<Origin> to) {
    Set<String> old = new TreeSet<>();
    from.forEach(old::add);
    Map<String, Origin> places = new TreeMap<>();
    to.forEach(origin -> places.put(origin.instance(), origin));
    List<Tuple2<String, Origin>> pairs = new ArrayList<>();
    UnaryOperator<String> end =
        name ->
            name.substring(
                Math.max(name.lastIndexOf('/'), name.lastIndexOf(TableNames.SEPARATOR)) + 1);
    for (UnaryOperator<String> key : List.<UnaryOperator<String>>of(end, name -> "")) {
      Map<String, Queue<String>> free =
          places.keySet().stream()
              .collect(Collectors.groupingBy(key, Collectors.toCollection(ArrayDeque::new)));
      for (String name : List.copyOf(old)) {
        Queue<String> alike = free.get(key.apply(name));
        if (alike != null && !alike.isEmpty()) {
          old.remove(name);
          pairs.add(new Tuple2<>(name, requireNonNull(places.remove(alike.remove()))));
        }
      }
    }
    return pairs;
  }
}
