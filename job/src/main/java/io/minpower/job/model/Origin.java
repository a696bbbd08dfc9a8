package io.minpower.job.model;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * Where an instance is from.
 *
 * @param input the file, or the folder of a table's parts; null for a generated instance
 * @param together whether only {@code --parts together} made that folder's files one table
 * @param movedFrom the name under which a stored run was solved, if its instance has moved since
 */
public record Origin(
    String instance,
    String family,
    @Nullable String input,
    boolean together,
    @Nullable String movedFrom) {
  public Origin(String instance, String family, @Nullable String input, boolean together) {
    this(instance, family, input, together, null);
  }

  /** Whether it is generated or all of an input, and not one of several in a corpus table. */
  public boolean isWhole() {
    return input == null || input.equals(instance);
  }

  public Origin movedTo(Origin place) {
    String first = requireNonNullElse(movedFrom, instance);
    return new Origin(
        place.instance,
        place.family,
        place.input,
        place.together,
        first.equals(place.instance) ? null : first);
  }
}
