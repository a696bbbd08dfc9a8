package io.minpower.job.pipeline;

import io.minpower.job.input.table.NodeColumns;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.NetworkData;
import io.minpower.job.result.ResultRow;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Equipment;
import io.minpower.job.sweep.Setting;
import io.minpower.job.sweep.SideFiles;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToLongBiFunction;

/**
 * Some settings, and the readings of an instance that they need. A radio takes a table's decibels,
 * and a run without one its costs; a firmware gives some figures a meaning of its own; and the
 * nodes' own columns are read under {@code --per-node}, and to see whether that is the default.
 */
public record ReadPlan(ReadOptions flags, List<Setting> settings) implements Serializable {
  /** Which settings one reading turns out to serve. */
  public enum Reach {
    ITS_OWN,
    /** Points without columns of their own are the same with a radio and without. */
    ANY_RADIO,
    /** The file is no instance. */
    ALL
  }

  /** Reads under the {@link #options} of some settings, and returns those that this has served. */
  public interface Step {
    ReadPlan take(ReadPlan left) throws IOException;
  }

  /** Those that read more come first, since their reading may serve the others too. */
  private Setting first() {
    return Collections.min(
        settings,
        Comparator.comparingInt(
            setting -> (setting.hasRadio() ? 0 : 2) + (setting.readsNodes() ? 0 : 1)));
  }

  /** Of the first reading. */
  public ReadOptions options() {
    return flags
        .withRadio(first().radioKind())
        .withNodes(readsNodes() ? NodeColumns.OWN : NodeColumns.UNREAD);
  }

  public boolean readsNodes() {
    return first().readsNodes();
  }

  /** The settings that the first reading serves. */
  public ReadPlan served(Reach reach) {
    Setting first = first();
    return only(
        setting ->
            switch (reach) {
              case ALL -> true;
              case ANY_RADIO -> first.readsNodes() || !setting.readsNodes();
              case ITS_OWN ->
                  setting.readsNodes() == first.readsNodes()
                      && setting.radioKind() == first.radioKind();
            });
  }

  public ReadPlan only(Predicate<Setting> kept) {
    return new ReadPlan(flags, settings.stream().filter(kept).toList());
  }

  private List<Setting> without(ReadPlan served) {
    return served.settings.size() == settings.size()
        ? List.of()
        : only(setting -> !served.settings.contains(setting)).settings;
  }

  public void forEach(Step step) throws IOException {
    for (ReadPlan left = this; !left.settings.isEmpty(); ) {
      left = new ReadPlan(flags, left.without(step.take(left)));
    }
  }

  /**
   * A stored row is judged by its own reading; or by every reading, if its own is not among these.
   */
  public boolean judges(ReadPlan served, ResultRow row) {
    Object radio = row.parameters().cell(Axes.RADIO);
    Predicate<Setting> columns =
        setting -> !setting.ifUnequal().isEmpty() || setting.get(Axes.PER_NODE) == row.isPerNode();
    return settings.stream()
        .filter(setting -> setting.hasRadio() == row.hasRadio() && columns.test(setting))
        .min(Comparator.comparing(setting -> !Objects.equals(setting.radioLabel(), radio)))
        .map(
            judge ->
                served.settings.stream()
                    .anyMatch(
                        setting ->
                            setting.radioKind() == judge.radioKind()
                                && (columns.test(setting) || !judge.ifUnequal().isEmpty())))
        .orElse(true);
  }

  /** Reads a source under some options. */
  public interface Loader {
    Loaded load(ReadOptions options) throws IOException;
  }

  /** Takes what a source holds, and the settings for which it holds that. */
  public interface Use {
    void of(Loaded loaded, ReadPlan served) throws IOException;
  }

  /**
   * Loads once for each distinct reading, with room on the heap for that and for what its settings
   * need. Where the nodes' own columns count by default and change nothing, the instance is read
   * again without them, so that it is the very instance of {@code --no-per-node}.
   */
  public void forEach(
      Source source,
      SideFiles files,
      ToLongBiFunction<Loaded.Valid, List<Setting>> room,
      Loader loader,
      Use use)
      throws IOException {
    for (ReadPlan all = this; !all.settings.isEmpty(); ) {
      ReadPlan left = all;
      all =
          Reservation.around(
              source.heapBytes(),
              () -> {
                Loaded loaded = loader.load(left.options());
                ReadPlan taken = left.served(reach(loaded));
                List<Setting> later = new ArrayList<>(left.without(taken));
                List<Setting> served = new ArrayList<>();
                for (Setting setting : taken.settings) {
                  if (setting.ifUnequal().isEmpty()
                      || !(loaded instanceof Loaded.Valid valid)
                      || valid.network().traits().isEmpty()) {
                    served.add(setting);
                  } else if (Equipment.changes(
                      setting.ifUnequal().get(0),
                      valid.network(),
                      EquippedNetwork.radios(source.origin(), files))) {
                    served.addAll(setting.ifUnequal());
                  } else {
                    later.add(setting.orIfUnequal(List.of()));
                  }
                }
                if (!served.isEmpty()) {
                  Reservation.settle(
                      loaded instanceof Loaded.Valid valid ? room.applyAsLong(valid, served) : 0);
                  use.of(loaded, new ReadPlan(flags, served));
                }
                return new ReadPlan(flags, later);
              });
    }
  }

  private static Reach reach(Loaded loaded) {
    if (loaded instanceof Loaded.Valid valid) {
      NetworkData network = valid.network();
      return (network.shape().isPoints() && network.traits().isEmpty())
          ? Reach.ANY_RADIO
          : Reach.ITS_OWN;
    }
    return loaded instanceof Loaded.Invalid ? Reach.ITS_OWN : Reach.ALL;
  }
}
