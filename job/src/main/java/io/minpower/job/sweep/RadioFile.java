package io.minpower.job.sweep;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.ConfigObject;
import io.minpower.job.files.Hashes;
import io.minpower.job.model.RadioKind;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Values;
import io.minpower.solver.Options;
import io.minpower.solver.Radio;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOFunction;
import org.jspecify.annotations.Nullable;

/**
 * A radio as its file describes it. The driver reads the file, so executors need not see it.
 *
 * @param label a preset's name; or the file's, with a hash of its values; null for no radio
 * @param milliamperes empty if they are not known
 */
public record RadioFile(
    @Nullable String label,
    RadioKind kind,
    double megahertz,
    double sensitivity,
    List<Double> dbm,
    List<Double> milliamperes)
    implements Serializable {
  static final List<String> PRESETS =
      List.of(
          "cc2420",
          "nrf52840",
          "at86rf231",
          "sx1262",
          "meshtastic-short-fast",
          "meshtastic-medium-fast",
          "meshtastic-long-fast",
          "meshtastic-long-slow",
          "meshcore");
  private static final List<String> KINDS = List.of("other", "lora", "meshtastic", "meshcore");
  private static final String NONE = "none";
  private static final List<String> KEYS =
      List.of("megahertz", "sensitivity", "dbm", "milliamperes", "like", "kind");
  private static final Map<String, RadioFile> PARSED = new ConcurrentHashMap<>();

  /**
   * Throws {@link IllegalArgumentException} unless this is a preset, "none", or the path of a
   * radio's file.
   */
  static RadioFile load(String name, IOFunction<String, String> files) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.equals(NONE)) {
      return new RadioFile(null, RadioKind.NONE, 0, 0, List.of(), List.of());
    }
    if (PRESETS.contains(lower)) {
      return preset(lower);
    }
    String stem = SideFiles.stem(name);
    RadioFile own = Hocon.file("radio", name, PRESETS, files, text -> parse(stem, text));
    return (PRESETS.contains(stem) && own.equals(preset(stem))) ? own : own.withHash(name);
  }

  private static RadioFile preset(String name) {
    // One preset may ask for another, which computeIfAbsent forbids.
    if (!PARSED.containsKey(name)) {
      PARSED.put(name, parse(name, Hocon.shipped("radios/" + name)));
    }
    return requireNonNull(PARSED.get(name));
  }

  private static RadioFile parse(String label, String text) {
    Map<String, List<Double>> values = new HashMap<>();
    Map<String, List<Double>> inherited = new HashMap<>();
    Map<String, RadioKind> kinds = new HashMap<>();
    ConfigObject root =
        Hocon.entries(
            Hocon.parse(text),
            KEYS,
            (key, value) -> {
              String word = String.join(",", Hocon.texts(key, value));
              if (key.equals("kind")) {
                if (!KINDS.contains(word)) {
                  throw Values.unknown(key, word, KINDS);
                }
                kinds.put(key, Values.choice(key, word, RadioKind.class));
                return;
              }
              if (key.equals("like")) {
                inherited.putAll(like(word));
                kinds.put(key, preset(word).kind);
                return;
              }
              List<Double> numbers =
                  Hocon.texts(key, value).stream().map(item -> Values.real(key, item)).toList();
              if (numbers.size() > 1 && KEYS.indexOf(key) < 2) {
                throw new IllegalArgumentException(key + " takes one value");
              }
              values.put(key, numbers);
            });
    // Currents belong to their levels.
    inherited.keySet().removeIf(key -> key.equals("milliamperes") && values.containsKey("dbm"));
    inherited.forEach(values::putIfAbsent);
    Function<String, List<Double>> needed =
        key ->
            Optional.ofNullable(values.get(key))
                .orElseThrow(() -> new BadInput(key + " is missing"));
    RadioFile file =
        new RadioFile(
            label,
            kinds.getOrDefault("kind", kinds.getOrDefault("like", RadioKind.OTHER)),
            needed.apply("megahertz").get(0),
            needed.apply("sensitivity").get(0),
            needed.apply("dbm"),
            values.getOrDefault("milliamperes", List.of()));
    // Each step adds one key to a radio that is valid so far, so a fault is of that key's line.
    Hocon.at(root.getOrDefault("megahertz", root), () -> Radio.of(file.megahertz, 0, 0));
    Hocon.at(root.getOrDefault("sensitivity", root), () -> Radio.of(1, file.sensitivity, 0));
    Hocon.at(root.getOrDefault("dbm", root), () -> Radio.of(1, 0, array(file.dbm)));
    Hocon.at(root.getOrDefault("milliamperes", root), file::radio);
    Hocon.at(root.getOrDefault("dbm", root), () -> file.settable().radio());
    return file.settable();
  }

  /** Without a level that its firmware takes for another. */
  private RadioFile settable() {
    int zero = kind == RadioKind.MESHTASTIC ? dbm.indexOf(0.0) : -1;
    UnaryOperator<List<Double>> kept =
        all ->
            IntStream.range(0, all.size())
                .filter(level -> level != zero)
                .mapToObj(all::get)
                .toList();
    return new RadioFile(
        label, kind, megahertz, sensitivity, kept.apply(dbm), kept.apply(milliamperes));
  }

  /** A preset's values, by their keys. */
  private static Map<String, List<Double>> like(String name) {
    if (!PRESETS.contains(name)) {
      throw Values.unknown("preset", name, PRESETS);
    }
    RadioFile base = preset(name);
    return Map.of(
        "megahertz",
        List.of(base.megahertz),
        "sensitivity",
        List.of(base.sensitivity),
        "dbm",
        base.dbm,
        "milliamperes",
        base.milliamperes);
  }

  private RadioFile withHash(String path) {
    Stream<Object> values =
        Stream.of(
                List.of(megahertz, sensitivity, dbm.size()),
                dbm,
                milliamperes,
                kind == RadioKind.MESHTASTIC ? List.of(kind.name()) : List.of())
            .flatMap(List::stream);
    return new RadioFile(
        SideFiles.label(path, Hashes.of(values.toArray())),
        kind,
        megahertz,
        sensitivity,
        dbm,
        milliamperes);
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(value -> value).toArray();
  }

  public Radio radio() {
    return Radio.of(megahertz, sensitivity, array(dbm)).withCurrents(array(milliamperes));
  }

  Options applyTo(Options options) {
    return label == null ? options : options.withRadio(radio());
  }
}
