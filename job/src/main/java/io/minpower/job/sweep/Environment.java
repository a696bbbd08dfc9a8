package io.minpower.job.sweep;

import static java.util.Objects.requireNonNullElse;

import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import io.minpower.job.files.Hashes;
import io.minpower.job.input.ReaderSettings;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Values;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOFunction;

/**
 * A model of loss, as its file describes it. It only supplies the figures that no flag gives, and
 * those identify a run.
 *
 * @param label a preset's name; or the file's, with a hash of its text
 * @param description what it is a model of, in plain words; may be empty
 * @param caution what to know where it leaves no plan; may be empty
 * @param level its figures without terrain, by their keys; empty if it has none
 * @param onTerrain its figures with terrain
 */
public record Environment(
    String label,
    String description,
    String caution,
    Map<String, Double> level,
    Map<String, Double> onTerrain)
    implements Serializable {
  static final List<String> PRESETS = List.of("free-space", "indoor", "outdoor");

  /** The key of the block that holds the figures with terrain. */
  public static final String WITH_TERRAIN = "with-terrain";

  public static final String DEVIATION = "deviation";
  private static final String ABOVE = "above-free-space";
  private static final String REFERENCE = "reference-loss";
  private static final String KAPPA = "kappa";
  private static final String WEIGHT = "terrain-weight";
  private static final List<String> FIGURES = List.of(REFERENCE, ABOVE, KAPPA, WEIGHT, DEVIATION);

  /** Radios below so many MHz are mostly used outdoors. */
  private static final double INDOORS_FROM = 1000;

  private static final Map<String, Environment> PARSED = new ConcurrentHashMap<>();

  /** Throws {@link IllegalArgumentException} unless this is a preset or the path of a file. */
  static Environment load(String name, IOFunction<String, String> files) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (PRESETS.contains(lower)) {
      return preset(lower);
    }
    return Hocon.file(
        "environment",
        name,
        PRESETS,
        files,
        text -> parse(SideFiles.label(name, Hashes.of(text)), text));
  }

  private static Environment preset(String name) {
    return PARSED.computeIfAbsent(
        name, unused -> parse(name, Hocon.shipped("environments/" + name)));
  }

  private static Environment parse(String label, String text) {
    Map<String, String> words = new HashMap<>();
    Map<String, Double> level = new HashMap<>();
    Map<String, Double> onTerrain = new HashMap<>();
    Hocon.entries(
        Hocon.parse(text),
        Stream.concat(FIGURES.stream(), Stream.of("description", "caution", WITH_TERRAIN)).toList(),
        (key, value) -> {
          if (FIGURES.contains(key)) {
            level.put(key, figure(key, value));
          } else if (!key.equals(WITH_TERRAIN)) {
            words.put(key, String.join(", ", Hocon.texts(key, value)));
          } else if (value instanceof ConfigObject block) {
            Hocon.entries(block, FIGURES, (own, figure) -> onTerrain.put(own, figure(own, figure)));
          } else {
            throw new IllegalArgumentException(WITH_TERRAIN + " takes figures in braces");
          }
        });
    for (Map<String, Double> figures : List.of(level, onTerrain)) {
      if ((!figures.isEmpty() || (level.isEmpty() && onTerrain.isEmpty()))
          && (!figures.containsKey(KAPPA)
              || figures.containsKey(REFERENCE) == figures.containsKey(ABOVE))) {
        throw new BadInput("a model needs kappa, and either " + REFERENCE + " or " + ABOVE);
      }
    }
    return new Environment(
        label,
        words.getOrDefault("description", ""),
        words.getOrDefault("caution", ""),
        Map.copyOf(level),
        Map.copyOf(onTerrain.isEmpty() ? level : onTerrain));
  }

  /** An axis of that name refuses a figure that is out of range. */
  private static double figure(String key, ConfigValue value) {
    String text = String.join(" and ", Hocon.texts(key, value));
    Axes.withKey(key).ifPresent(axis -> axis.parse(text, SideFiles.local(ReaderSettings.DEFAULTS)));
    return Values.real(key, text);
  }

  /** For a setting with a radio, whose own figures are {@code stated} or not. */
  static Environment usual(Setting setting, boolean stated) {
    return preset(
        stated
            ? "free-space"
            : (megahertz(setting) < INDOORS_FROM || setting.terrain().isPresent())
                ? "outdoor"
                : "indoor");
  }

  private static double megahertz(Setting setting) {
    return requireNonNullElse(setting.find(Axes.MEGAHERTZ), setting.get(Axes.RADIO).megahertz());
  }

  /** Its values for the axes, by their keys. Free space's reference loss is no value. */
  Map<String, Double> figures(Setting setting) {
    Map<String, Double> figures = new HashMap<>(setting.terrain().isPresent() ? onTerrain : level);
    if (figures.isEmpty()) {
      throw new IllegalArgumentException(
          "the environment " + label + " was fitted with terrain, and needs --terrain");
    }
    double above = requireNonNullElse(figures.remove(ABOVE), 0.0);
    if (above != 0) {
      figures.put(
          REFERENCE,
          setting.get(Axes.RADIO).radio().withMegahertz(megahertz(setting)).freeSpaceLoss()
              + above);
    }
    return figures;
  }

  /** Whether no flag has replaced any of its figures. */
  public boolean holdsIn(Setting setting) {
    Map<String, Double> figures = figures(setting);
    return Objects.equals(setting.find(Axes.REFERENCE_LOSS), figures.get(REFERENCE))
        && setting.get(Axes.KAPPA).equals(figures.get(KAPPA))
        && (setting.terrain().isEmpty()
            || setting.get(Axes.TERRAIN_WEIGHT).equals(figures.getOrDefault(WEIGHT, 1.0)));
  }
}
