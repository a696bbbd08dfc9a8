package io.minpower.job.export;

import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Axis;
import io.minpower.job.sweep.Environment;
import io.minpower.job.sweep.Setting;
import io.minpower.job.words.Words;
import io.minpower.solver.Options;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The model of loss that a run has assumed, in plain words. */
public final class LossWords {
  /** The axes that it tells of. */
  static final List<Axis<?>> AXES = List.of(Axes.KAPPA, Axes.REFERENCE_LOSS, Axes.TERRAIN_WEIGHT);

  private LossWords() {}

  private static String source(Environment environment, Setting setting) {
    return (environment.holdsIn(setting) ? "" : "your own figures, and for the rest ")
        + "the environment "
        + environment.label()
        + (environment.description().isEmpty() ? "" : " (" + environment.description() + ")");
  }

  /** A line for each environment that some of a job's settings assume. */
  public static List<String> of(List<Setting> settings) {
    return settings.stream()
        .flatMap(
            setting ->
                Stream.ofNullable(setting.find(Axes.ENVIRONMENT))
                    .map(
                        environment ->
                            "loss between positions follows " + source(environment, setting)))
        .distinct()
        .toList();
  }

  /** Empty without a radio, and for measured links. */
  public static Optional<String> of(Setting setting, Options options) {
    Environment environment = setting.find(Axes.ENVIRONMENT);
    if (environment == null) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%s: %.1f dB over the first metre, and %.1f dB more for each tenfold distance%s",
            source(environment, setting),
            options.referenceLoss().orElse(options.radio().orElseThrow().freeSpaceLoss()),
            10 * options.kappa(),
            setting.terrain().isEmpty()
                ? ""
                : ", and what the hills diffract"
                    + (options.terrainWeight() == 1
                        ? ""
                        : " times " + Words.number(options.terrainWeight()))));
  }
}
