package io.minpower.job.sweep;

import static java.util.Objects.requireNonNullElse;

import io.minpower.job.model.Doubt;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.RadioKind;
import io.minpower.solver.AlgorithmInfo;
import io.minpower.solver.Options;
import io.minpower.solver.Radio;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One point of the grid. It remembers what follows from it, since every instance asks for that. */
public final class Setting implements Serializable {
  private static final long serialVersionUID = 1;

  /** By the axes' keys; an axis without a value is missing. */
  private final HashMap<String, Serializable> values;

  /** The keys of the axes whose value here is not the first in the grid. */
  private final HashSet<String> further;

  private final boolean directed;
  private final HashSet<Doubt> accepted;
  private final ArrayList<Setting> ifUnequal;
  private transient volatile @Nullable Parameters parameters;
  private transient volatile @Nullable AlgorithmInfo method;
  private transient volatile @Nullable Options options;

  /** The axes that did not matter on the last network, and what was left of it there. */
  private record Left(BitSet idle, Optional<Setting> setting) {}

  private transient volatile @Nullable Left left;

  Setting(
      Map<String, Serializable> values,
      Set<String> further,
      boolean directed,
      Set<Doubt> accepted,
      List<Setting> ifUnequal) {
    this.values = new HashMap<>(values);
    this.further = new HashSet<>(further);
    this.directed = directed;
    this.accepted = new HashSet<>(accepted);
    this.ifUnequal = new ArrayList<>(ifUnequal);
  }

  /** Whether instances are read with their directions. */
  public boolean directed() {
    return directed;
  }

  /** The doubts in spite of which instances are taken as they stand. */
  public Set<Doubt> accepted() {
    return accepted;
  }

  /**
   * The settings that take its place on a network whose nodes' own columns change anything; none
   * unless those columns count by default.
   */
  public List<Setting> ifUnequal() {
    return ifUnequal;
  }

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
    return new Setting(changed, keys, directed, accepted, ifUnequal);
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
    BitSet idle = new BitSet();
    for (Axis<?> axis : Axes.BY_NETWORK) {
      idle.set(axis.place, !axis.matters(this, network));
    }
    Left known = left;
    if (known == null || !known.idle.equals(idle)) {
      known = new Left(idle, keeping(axis -> !idle.get(axis.place)));
      left = known;
    }
    return known.setting;
  }

  public boolean hasRadio() {
    return radioLabel() != null;
  }

  public @Nullable String radioLabel() {
    return (String) parameters().cell(Axes.RADIO);
  }

  public RadioKind radioKind() {
    RadioFile radio = find(Axes.RADIO);
    return radio == null ? RadioKind.NONE : radio.kind();
  }

  /** The label of its list of nodes. */
  public Optional<String> nodeList() {
    return Optional.ofNullable((String) parameters().cell(Axes.NODES));
  }

  /** The label of its rasters. */
  public Optional<String> terrain() {
    return Optional.ofNullable((String) parameters().cell(Axes.TERRAIN));
  }

  public boolean hasNodes() {
    return parameters().hasNodes();
  }

  /** Whether the problem is more than the paper's, so that a spanning tree is no plan. */
  public boolean hasDemands() {
    return directed || parameters().hasDemands();
  }

  /** Whether it has a hop limit, or a failure to survive. */
  public boolean isGuarded() {
    return parameters().isGuarded();
  }

  public Parameters parameters() {
    Parameters known = parameters;
    if (known == null) {
      known = Parameters.of(axis -> axis.cell(this));
      parameters = known;
    }
    return known;
  }

  public AlgorithmInfo method() {
    AlgorithmInfo known = method;
    if (known == null) {
      known =
          AlgorithmInfo.of(
              get(Axes.ALGORITHM)
                  .applyTo(
                      Options.defaults()
                          .withConnectivity(get(Axes.CONNECTIVITY))
                          .withBound(get(Axes.BOUND))));
      method = known;
    }
    return known;
  }

  /** The time that a run of this setting has under a limit, or under none. */
  public double secondsAllowed(@Nullable Double limit) {
    if (limit != null) {
      return limit;
    }
    return (method().needsEngine() || method().isOutside())
        ? Options.DEFAULT_LP_SECONDS
        : Double.POSITIVE_INFINITY;
  }

  public double secondsAllowed() {
    return secondsAllowed(find(Axes.TIME_LIMIT));
  }

  public Options options(int threads) {
    Options known = options;
    if (known == null || known.threads() != threads) {
      known = Options.defaults().withThreads(threads).withDirected(directed);
      for (Axis<?> axis : Axes.ALL) {
        known = axis.apply(known, this);
      }
      Radio radio = known.radio().orElse(null);
      known =
          (radio == null || hasNodes())
              ? known
              : known.withRadio(Equipment.planned(radio, radioKind(), this));
      options = known;
    }
    return known;
  }

  private List<Object> identity() {
    return List.of(values, further, directed, accepted, ifUnequal);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Setting setting && identity().equals(setting.identity()));
  }

  @Override
  public int hashCode() {
    return identity().hashCode();
  }
}
