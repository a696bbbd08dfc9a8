package io.minpower.job.pipeline;

import io.minpower.job.input.Loaded;
import io.minpower.job.input.ReaderSettings;
import io.minpower.job.input.Source;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.NetworkData;
import io.minpower.job.result.ResultRow;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Equipment;
import io.minpower.job.sweep.Grid;
import io.minpower.job.sweep.Setting;
import io.minpower.job.sweep.SideFiles;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOBiConsumer;
import org.apache.commons.io.function.IOBiFunction;
import org.apache.commons.io.function.IOFunction;

/**
 * Some settings, and the readings of an input that they need. Most inputs need one for all. A table
 * of links is read for each kind of radio, and a node's own columns are read under {@code
 * --per-node}, and to see whether that is the default.
 */
public final class ReadPlan implements Serializable {
  private static final long serialVersionUID = 1;

  /** Which settings one reading turns out to serve. */
  private enum Reach {
    ITS_OWN,
    /** Points without columns of their own are the same with a radio and without. */
    ANY_RADIO,
    /** It is no instance, or not yet. */
    ALL
  }

  private final ReaderSettings flags;
  private final ArrayList<Setting> settings;

  /** Those that read more come first, since their reading may serve the others too. */
  private final Setting first;

  private final ReaderSettings reading;

  public ReadPlan(ReaderSettings flags, List<Setting> settings) {
    this.flags = flags;
    this.settings = new ArrayList<>(settings);
    first =
        Collections.min(
            settings,
            Comparator.comparingInt(
                setting -> (setting.hasRadio() ? 0 : 2) + (setting.readsNodes() ? 0 : 1)));
    reading = flags.readingFor(first.radioKind(), first.readsNodes());
  }

  public ReaderSettings flags() {
    return flags;
  }

  public List<Setting> settings() {
    return settings;
  }

  /** The same flags for some settings. */
  public ReadPlan of(List<Setting> some) {
    return some.equals(settings) ? this : new ReadPlan(flags, some);
  }

  /**
   * The grid's settings. Throws {@link IllegalArgumentException} if the flags do not go with them.
   */
  public static ReadPlan of(ReaderSettings flags, Grid grid, Consumer<String> messages) {
    List<Setting> settings = grid.settings(flags, messages);
    return new ReadPlan(
        flags.checked(
            settings.stream().anyMatch(Setting::readsNodes),
            settings.stream().anyMatch(setting -> setting.nodeList().isPresent())),
        settings);
  }

  public boolean hasRadio() {
    return first.hasRadio();
  }

  /** The first that is needed. */
  public ReaderSettings reading() {
    return reading;
  }

  /** All that some instance may need. */
  public Stream<ReaderSettings> readings() {
    return settings.stream()
        .flatMap(
            own ->
                Stream.of(own.readsNodes(), own.get(Axes.PER_NODE))
                    .map(columns -> flags.readingFor(own.radioKind(), columns)));
  }

  /** The same, with or without the nodes' own columns. */
  ReaderSettings reading(boolean nodeColumns) {
    return flags.readingFor(first.radioKind(), nodeColumns);
  }

  /** Whether the first reading serves a setting. */
  private boolean serves(Reach reach, Setting setting) {
    return switch (reach) {
      case ALL -> true;
      case ANY_RADIO -> first.readsNodes() || !setting.readsNodes();
      case ITS_OWN ->
          setting.readsNodes() == first.readsNodes() && setting.radioKind() == first.radioKind();
    };
  }

  /** A round makes the first reading of some settings, and returns those that it has not served. */
  private void untilServed(IOFunction<ReadPlan, List<Setting>> round) throws IOException {
    for (List<Setting> left = round.apply(this); !left.isEmpty(); ) {
      left = round.apply(of(left));
    }
  }

  /**
   * Has corpus tables cut into instances for each distinct reading. Each cut is used with the
   * settings that it serves.
   */
  public <T> void forEachCut(
      Function<ReaderSettings, T> cutter, Predicate<T> isPlainPoints, IOBiConsumer<T, ReadPlan> use)
      throws IOException {
    untilServed(
        left -> {
          T cut = cutter.apply(left.reading());
          Reach reach = isPlainPoints.test(cut) ? Reach.ANY_RADIO : Reach.ITS_OWN;
          use.accept(
              cut, of(left.settings.stream().filter(own -> left.serves(reach, own)).toList()));
          return left.settings.stream().filter(own -> !left.serves(reach, own)).toList();
        });
  }

  /**
   * Loads an instance for each distinct reading, with room on the heap for that and, if it is to be
   * solved {@code beside} others, for what its settings need. Where the nodes' own columns count by
   * default and change nothing, the instance is read again without them, so that it is the very
   * instance of {@code --no-per-node}.
   */
  public void forEach(
      Source source,
      SideFiles files,
      boolean beside,
      IOBiFunction<ReaderSettings, Reservation, Loaded> reader,
      IOBiConsumer<Loaded, ReadPlan> use)
      throws IOException {
    untilServed(
        left ->
            files
                .budget()
                .around(
                    source.heapBytes(),
                    heap -> {
                      Loaded loaded = reader.apply(left.reading(), heap);
                      List<Setting> later = new ArrayList<>();
                      List<Setting> served = new ArrayList<>();
                      for (Setting setting : left.settings) {
                        if (!left.serves(reach(loaded), setting)) {
                          later.add(setting);
                        } else if (setting.ifUnequal().isEmpty()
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
                        heap.settle(
                            (beside && loaded instanceof Loaded.Valid valid)
                                ? Run.room(source, valid, served, files)
                                : 0);
                        use.accept(loaded, of(served));
                      }
                      return later;
                    }));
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
}
