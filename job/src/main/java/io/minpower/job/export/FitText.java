package io.minpower.job.export;

import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValueFactory;
import io.minpower.job.fit.Fit;
import io.minpower.job.fit.Model;
import io.minpower.job.sweep.Environment;
import io.minpower.job.words.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A fit for a person or a program to read. */
public final class FitText {
  private static final List<Integer> PERCENTS = List.of(90, 99);

  /** How every file of a model starts. */
  public static final String START = "# A model of loss from minpower fit";

  private FitText() {}

  /** The usable model as a file for {@code --environment}. One with terrain holds only there. */
  public static String environment(String name, Fit fit) {
    Map<String, Object> figures =
        new HashMap<>(Map.of(Environment.DEVIATION, fit.usable().deviation()));
    fit.usable().values().forEach((term, value) -> figures.put(term.flag().substring(2), value));
    Map<String, Object> file =
        fit.usable().values().containsKey(Model.Term.TERRAIN_WEIGHT)
            ? new HashMap<>(Map.of(Environment.WITH_TERRAIN, figures))
            : figures;
    file.put("description", "fitted to " + name);
    return START
        + "\n"
        + ConfigValueFactory.fromMap(file)
            .render(ConfigRenderOptions.concise().setFormatted(true).setJson(false));
  }

  /** The flags of the usable model, behind some others. */
  public static String flags(Fit fit, List<String> others) {
    return Stream.of(
            others.stream().map(Words::shell),
            fit.usable().values().entrySet().stream()
                .map(term -> flag(term.getKey(), term.getValue())),
            Stream.of("--margin " + Words.enough(fit.margin(PERCENTS.get(0) / 100.0))))
        .flatMap(some -> some)
        .collect(Collectors.joining(" "));
  }

  private static String flag(Model.Term term, double value) {
    return term.flag() + " " + Words.decimals(value, term == Model.Term.REFERENCE_LOSS ? 2 : 3);
  }

  public static List<String> plain(String name, Fit fit, String flags) {
    long unheard = fit.arcs().size() - fit.heard();
    return Stream.of(
            name
                + ": "
                + Words.count(fit.heard(), "arc")
                + " heard"
                + (unheard == 0 ? "" : ", " + Words.whole(unheard) + " not heard"),
            "  best fit     "
                + fit.best().values().entrySet().stream()
                    .map(
                        term ->
                            term.getKey().column().replace('_', ' ')
                                + " "
                                + Words.decimals(term.getValue(), 3))
                    .collect(Collectors.joining(", ")),
            "  error        a deviation of "
                + Words.decimals(fit.best().deviation(), 1)
                + " dB; "
                + (fit.heldOut().isPresent()
                    ? Words.decimals(fit.heldOut().getAsDouble(), 1)
                        + " dB on nodes that were left out of the fit"
                    : "the links are too few to leave nodes out of the fit"),
            "  margin       "
                + PERCENTS.stream()
                    .map(
                        percent ->
                            Words.enough(fit.margin(percent / 100.0)) + " dB for " + percent + "%")
                    .collect(Collectors.joining(", and "))
                + " of a plan's weakest links to work",
            "  plan with    " + flags)
        .map(Words::printable)
        .toList();
  }

  /** The fit as one line of JSON. */
  public static String json(Fit fit, String flags, List<String> warnings) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (Model.Term term : Model.Term.values()) {
      fields.put(term.column(), fit.best().values().get(term));
    }
    fields.put("deviation", fit.best().deviation());
    fields.put(
        "held_out_deviation", fit.heldOut().isPresent() ? fit.heldOut().getAsDouble() : null);
    PERCENTS.forEach(percent -> fields.put("margin_" + percent, fit.margin(percent / 100.0)));
    fields.put("heard", fit.heard());
    fields.put("unheard", fit.arcs().size() - fit.heard());
    fields.put("flags", flags);
    fields.put("warnings", warnings.isEmpty() ? null : String.join("; ", warnings));
    return Verdict.json(fields);
  }
}
