package io.minpower.job.sweep;

import static java.util.Objects.requireNonNullElse;

import io.minpower.job.model.Doubt;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.RadioKind;
import io.minpower.solver.AlgorithmInfo;
import io.minpower.solver.Options;
import io.minpower.solver.Radio;
import java.io.Serializable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One point of the grid.
 *
 * @param values by the axes' keys; an axis without a value is missing
 * @param further the keys of the axes whose value here is not the first in the grid
 * @param directed whether instances are read with their directions
 * @param accepted the doubts in spite of which instances are taken as they stand
 * @param ifUnequal the settings that take its place on a network whose nodes' own columns change
 *     anything; none unless those columns count by default
 */
public record Setting(
    Map<String, Serializable> values,
    Set<String> further,
    boolean directed,
    Set<Doubt> accepted,
    List<Setting> ifUnequal)
    implements Serializable {
  static Setting defaults() {
    return new Setting(Map.of(), Set.of(), false, Set.of(), List.of());
  }

  Setting with(Axis<?> axis, @Nullable Serializable value, boolean first) {
    Map<String, Serializable> changed = new HashMap<>(values);
    changed.compute(axis.key(), (key, old) -> value);
    Set<String> keys = new HashSet<>(further);
    if (!first) {
      keys.add(axis.key());
    }
    return new Setting(Map.copyOf(changed), Set.copyOf(keys), directed, accepted, ifUnequal);
  }

  public Setting orIfUnequal(List<Setting> others) {
    return new Setting(values, further, directed, accepted, others);
  }

  /** With what was found in an instance, unless that is empty. */
  public Setting withFound(Axis<String> axis, String found) {
    return found.isEmpty() ? this : with(axis, found, true);
  }

  /** Whether the instance's own columns of the nodes are read for it. */
  public boolean readsNodes() {
    return get(Axes.PER_NODE) || !ifUnequal.isEmpty();
  }

  /** Null where the axis has no value. */
  public <T extends Serializable> @Nullable T find(Axis<T> axis) {
    return axis.cast(values.get(axis.key()));
  }

  /** The value of an axis that has a default, or that default. */
  public <T extends Serializable> T get(Axis<T> axis) {
    return requireNonNullElse(find(axis), axis.fallback());
  }

  /**
   * This setting without the axes that do not matter; empty if another setting stands for it, the
   * one that has their first values.
   */
  Optional<Setting> keeping(Predicate<Axis<?>> matters) {
    Setting kept = this;
    for (Axis<?> axis : Axes.ALL) {
      if (!matters.test(axis)) {
        if (further.contains(axis.key())) {
          return Optional.empty();
        }
        kept = values.containsKey(axis.key()) ? kept.with(axis, null, true) : kept;
      }
    }
    return Optional.of(kept);
  }

  /** What is left of it on a network; empty if another setting of the grid comes to the same. */
  public Optional<Setting> on(NetworkData network) {
    return keeping(axis -> axis.matters(this, network));
  }

  public boolean hasRadio() {
    return radioLabel() != null;
  }

  public @Nullable String radioLabel() {
    return (String) Axes.RADIO.cell(this);
  }

  public RadioKind radioKind() {
    RadioFile radio = find(Axes.RADIO);
    return radio == null ? RadioKind.NONE : radio.kind();
  }

  /** The label of its list of nodes. */
  public Optional<String> nodeList() {
    return Optional.ofNullable((String) Axes.NODES.cell(this));
  }

  /** The label of its rasters. */
  public Optional<String> terrain() {
    return Optional.ofNullable((String) Axes.TERRAIN.cell(this));
  }

  public boolean hasNodes() {
    return Parameters.hasNodes(axis -> axis.cell(this));
  }

  /** Whether the problem is more than the paper's, so that a spanning tree is no plan. */
  public boolean hasDemands() {
    return directed || Parameters.hasDemands(axis -> axis.cell(this));
  }

  /** Whether it has a hop limit, or a failure to survive. */
  public boolean isGuarded() {
    return Parameters.isGuarded(axis -> axis.cell(this));
  }

  public Parameters parameters() {
    return Parameters.of(axis -> axis.cell(this));
  }

  public AlgorithmInfo method() {
    return AlgorithmInfo.of(get(Axes.ALGORITHM), get(Axes.CONNECTIVITY), get(Axes.BOUND));
  }

  /** The time that a run of this setting has under a limit, or under none. */
  public double secondsAllowed(@Nullable Double limit) {
    if (limit != null) {
      return limit;
    }
    return method().needsEngine() ? Options.DEFAULT_LP_SECONDS : Double.POSITIVE_INFINITY;
  }

  public double secondsAllowed() {
    return secondsAllowed(find(Axes.TIME_LIMIT));
  }

  public Options options(int threads) {
    Options options = Options.defaults().withThreads(threads).withDirected(directed);
    for (Axis<?> axis : Axes.ALL) {
      options = axis.apply(options, this);
    }
    Radio radio = options.radio().orElse(null);
    return (radio == null || hasNodes())
        ? options
        : options.withRadio(Equipment.planned(radio, radioKind(), this));
  }
}
