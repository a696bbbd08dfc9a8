package io.minpower.job.sweep;

import io.minpower.job.model.Assignment;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Numbers;
import io.minpower.job.words.SpreadsheetText;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The powers that another program has found for some instances, under some settings. */
public final class Answers implements Serializable {
  private static final long serialVersionUID = 1;

  /** Those that a table of answers may have as columns. */
  private static final List<Axis<?>> AXES =
      Axes.ALL.stream()
          .filter(
              axis ->
                  axis.isAsked()
                      && axis.role() != Axis.Role.LIMIT
                      && axis.role() != Axis.Role.METHOD)
          .toList();

  /** The columns that tell one answer from another. */
  static final List<String> KEYS =
      Stream.concat(Stream.of("instance"), AXES.stream().map(Axis::column)).toList();

  /**
   * @param cells by the places of the axes that it names
   */
  private record Stated(Map<Integer, String> cells, Assignment assignment)
      implements Serializable {}

  private final String file;
  private final HashMap<String, List<Stated>> byInstance = new HashMap<>();

  /** On the driver: the instance that each of those names has been found to fit. */
  private final transient Map<String, String> claims = new HashMap<>();

  Answers(String file, Map<List<String>, Assignment> all) {
    this.file = file;
    Map<List<String>, Map<Integer, String>> shared = new HashMap<>();
    all.forEach(
        (key, assignment) ->
            byInstance
                .computeIfAbsent(
                    SpreadsheetText.unguarded(key.get(0)), unused -> new ArrayList<>(1))
                .add(
                    new Stated(
                        shared.computeIfAbsent(key.subList(1, key.size()), Answers::named),
                        assignment)));
  }

  private static Map<Integer, String> named(List<String> cells) {
    Map<Integer, String> named = new TreeMap<>();
    IntStream.range(0, cells.size())
        .filter(axis -> !cells.get(axis).isEmpty())
        .forEach(axis -> named.put(axis, cells.get(axis)));
    return named;
  }

  public String file() {
    return file;
  }

  private static Stream<String> withAny(Collection<String> names) {
    return Stream.concat(names.stream(), Stream.of(""));
  }

  /**
   * Tells of an instance that goes by these names. Throws {@link IllegalArgumentException} if an
   * answer fits another too.
   */
  void claim(String instance, Collection<String> names) {
    withAny(names)
        .filter(byInstance::containsKey)
        .forEach(
            name -> {
              String other = claims.putIfAbsent(name, instance);
              if (other != null && !other.equals(instance)) {
                throw new IllegalArgumentException(
                    file
                        + ": "
                        + (name.isEmpty()
                            ? "an answer without an instance"
                            : "the instance " + BadInput.quote(name))
                        + " fits both "
                        + other
                        + " and "
                        + instance
                        + "; give full names in the column instance");
              }
            });
  }

  /**
   * That for an instance of these names under a setting: the one that names most axes. Throws
   * {@link BadInput} unless there is just one.
   */
  public Assignment find(Collection<String> names, Parameters setting) {
    List<Stated> all =
        withAny(names).flatMap(name -> byInstance.getOrDefault(name, List.of()).stream()).toList();
    List<Stated> fitting =
        all.stream()
            .filter(
                own ->
                    own.cells.entrySet().stream()
                        .allMatch(cell -> fits(AXES.get(cell.getKey()), cell.getValue(), setting)))
            .sorted(Comparator.comparingInt(own -> -own.cells.size()))
            .toList();
    if (all.isEmpty()) {
      throw new BadInput(
          "there is no answer for it; the column instance must hold one of "
              + BadInput.quote(List.copyOf(names)));
    }
    if (fitting.isEmpty()) {
      throw new BadInput(
          "there is no answer for it under this setting, only under " + phrases(all));
    }
    if (fitting.size() > 1 && fitting.get(0).cells.size() == fitting.get(1).cells.size()) {
      throw new BadInput("several answers fit it, under " + phrases(fitting) + "; keep one");
    }
    return fitting.get(0).assignment;
  }

  private static String phrases(List<Stated> answers) {
    return BadInput.quote(
        answers.stream()
            .map(
                own ->
                    own.cells.isEmpty()
                        ? "any setting"
                        : own.cells.entrySet().stream()
                            .map(cell -> AXES.get(cell.getKey()).key() + " " + cell.getValue())
                            .collect(Collectors.joining(", ")))
            .toList());
  }

  /**
   * An axis that does not matter, as kappa on a graph, fits any value. A file is known by its name.
   */
  private static boolean fits(Axis<?> axis, String text, Parameters setting) {
    Object cell = setting.cell(axis);
    if (cell == null) {
      return text.equalsIgnoreCase("none")
          || axis.equals(Axes.KAPPA)
          || axis.needed().filter(needed -> setting.cell(needed) == null).isPresent();
    }
    if (cell instanceof Number number) {
      return Numbers.parse(text.replace(',', '.')) == number.doubleValue();
    }
    if (cell instanceof Boolean set) {
      return text.matches(set ? "(?i)true|yes|1" : "(?i)false|no|0");
    }
    String label = cell.toString();
    return axis.takesLists()
        ? Set.copyOf(List.of(label.split(","))).equals(Set.copyOf(List.of(text.split("\\s*,\\s*"))))
        : label.equalsIgnoreCase(text) || label.startsWith(SideFiles.stem(text) + "@");
  }
}
