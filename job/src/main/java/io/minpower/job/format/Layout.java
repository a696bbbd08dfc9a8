package io.minpower.job.format;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which columns of a table hold what.
 *
 * @param names the header, or the columns' numbers where there is none
 */
record Layout(Map<Role, Integer> columns, List<String> names, List<String> warnings) {
  private static final Map<Set<Role>, NetworkData.Shape> SHAPES =
      Map.of(
          Set.of(Role.X), NetworkData.Shape.LINE,
          Set.of(Role.X, Role.Y), NetworkData.Shape.PLANE,
          Set.of(Role.X, Role.Y, Role.Z), NetworkData.Shape.SPACE,
          Set.of(Role.LAT, Role.LON), NetworkData.Shape.EARTH,
          Set.of(Role.SOURCE, Role.TARGET, Role.WEIGHT), NetworkData.Shape.GRAPH);

  static Optional<NetworkData.Shape> shapeOf(Set<Role> roles) {
    return Optional.ofNullable(
        SHAPES.get(
            roles.stream()
                .filter(role -> role != Role.ID && role != Role.INSTANCE)
                .collect(Collectors.toSet())));
  }

  /** The user's list, column by column. */
  static Layout positional(ColumnChoice choice) {
    return new Layout(
        choice.places(),
        IntStream.rangeClosed(1, choice.width()).mapToObj(i -> "column " + i).toList(),
        List.of());
  }

  NetworkData.Shape shape() {
    return shapeOf(columns.keySet()).orElseThrow();
  }

  /** The columns that hold numbers, in the order of the coordinates. */
  int[] numbers() {
    return Stream.of(Role.values())
        .filter(role -> role.isNumber() && columns.containsKey(role))
        .mapToInt(this::column)
        .toArray();
  }

  /** -1 if the table has none. */
  int column(Role role) {
    return columns.getOrDefault(role, -1);
  }

  String describe() {
    return Stream.of(
            Role.INSTANCE,
            Role.ID,
            Role.X,
            Role.Y,
            Role.Z,
            Role.LAT,
            Role.LON,
            Role.SOURCE,
            Role.TARGET,
            Role.WEIGHT)
        .filter(columns::containsKey)
        .map(role -> role.label() + "=" + names.get(column(role)))
        .collect(Collectors.joining(", "));
  }
}
