package io.minpower.job.fit;

import static java.util.Objects.requireNonNull;

import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * What some measured arcs say of the model of loss.
 *
 * @param best the model of greatest likelihood
 * @param usable the same among those that can be planned with
 * @param heldOut the deviation on the arcs of nodes that were left out; empty where too little
 *     would remain
 */
public record Fit(
    List<Observation> arcs,
    Model best,
    Model usable,
    OptionalDouble heldOut,
    List<String> warnings) {
  private static final int LEAST_HEARD = 10;

  /** Nine in ten links must not lie within less than this factor of distance. */
  private static final double LEAST_SPREAD = 2;

  /** The nodes are left out in so many groups, one after another. */
  private static final int GROUPS = 5;

  /** Throws {@link BadInput} if the arcs are too few, or too much alike. */
  public static Fit of(List<Observation> arcs, boolean terrain) {
    requireEnough(arcs);
    List<String> warnings = new ArrayList<>();
    List<Model.Term> terms = new ArrayList<>(List.of(Model.Term.REFERENCE_LOSS, Model.Term.KAPPA));
    if (terrain
        && arcs.stream().filter(arc -> arc.heard() && arc.diffraction() > 0).count()
            >= LEAST_HEARD / 2) {
      terms.add(Model.Term.TERRAIN_WEIGHT);
    } else if (terrain) {
      warnings.add(
          "the ground obstructs too few of the heard links to tell its weight, which stays 1");
    }
    Map<Model.Term, Double> given = new EnumMap<>(Model.Term.class);
    if (terrain && !terms.contains(Model.Term.TERRAIN_WEIGHT)) {
      given.put(Model.Term.TERRAIN_WEIGHT, 1.0);
    }
    Model best = decided(arcs, terms, given);
    OptionalDouble heldOut = heldOut(arcs, terms, given);
    Model usable = best;
    for (Optional<Model.Term> outside = outside(usable);
        outside.isPresent();
        outside = outside(usable)) {
      Model.Term term = outside.get();
      double value = requireNonNull(usable.values().get(term));
      warnings.add(
          "solve does not accept %s %s; the flags to plan with are the best fit with %s"
              .formatted(term.flag(), Words.decimals(value, 3), Words.number(term.clamp(value))));
      terms.remove(term);
      given.put(term, term.clamp(value));
      usable = decided(arcs, terms, given);
    }
    return new Fit(arcs, best, usable, heldOut, warnings);
  }

  /** The reference loss comes last, since it follows the others. */
  private static Optional<Model.Term> outside(Model model) {
    return model.values().entrySet().stream()
        .filter(term -> term.getKey().clamp(term.getValue()) != term.getValue())
        .map(Map.Entry::getKey)
        .max(Comparator.naturalOrder());
  }

  private static Model decided(
      List<Observation> arcs, List<Model.Term> terms, Map<Model.Term, Double> given) {
    return Model.fit(arcs, terms, given)
        .orElseThrow(
            () ->
                new BadInput(
                    "these links do not decide a model; measure more, at other distances and over other ground"));
  }

  private static void requireEnough(List<Observation> arcs) {
    double[] metres =
        arcs.stream()
            .filter(Observation::heard)
            .mapToDouble(arc -> Math.max(1, arc.metres()))
            .sorted()
            .toArray();
    long pairs =
        arcs.stream()
            .filter(Observation::heard)
            .map(arc -> Set.of(arc.tail(), arc.head()))
            .distinct()
            .count();
    if (pairs < LEAST_HEARD) {
      throw new BadInput(
          "too few links: a fit needs "
              + LEAST_HEARD
              + " pairs of nodes that were heard and have positions, and there are "
              + pairs);
    }
    double near = metres[metres.length / 20];
    double far = metres[metres.length - 1 - metres.length / 20];
    if (far < LEAST_SPREAD * near) {
      throw new BadInput(
          String.format(
              Locale.ROOT,
              "the spread of distances is too narrow to tell how loss grows: nine in ten heard links are from %,.0f to %,.0f m long; measure some that are at least twice as long as others",
              near,
              far));
    }
  }

  private static OptionalDouble heldOut(
      List<Observation> arcs, List<Model.Term> terms, Map<Model.Term, Double> given) {
    List<Observation> errors = new ArrayList<>();
    for (int group = 0; group < GROUPS; group++) {
      int own = group;
      Map<Boolean, List<Observation>> parts =
          arcs.stream()
              .collect(
                  Collectors.partitioningBy(
                      arc -> arc.tail() % GROUPS == own || arc.head() % GROUPS == own));
      List<Observation> rest = requireNonNull(parts.get(false));
      if (rest.stream().filter(Observation::heard).count() >= LEAST_HEARD) {
        List<Observation> left = requireNonNull(parts.get(true));
        Model.fit(rest, terms, given)
            .ifPresent(model -> left.forEach(arc -> errors.add(arc.lessThatOf(model))));
      }
    }
    return Model.fit(errors, List.of(), Map.of()).stream()
        .mapToDouble(Model::deviation)
        .findFirst();
  }

  public long heard() {
    return arcs.stream().filter(Observation::heard).count();
  }

  /** The dB at which this share of the links that the usable model just closes would close. */
  public double margin(double share) {
    return usable.deviation() * new NormalDistribution().inverseCumulativeProbability(share);
  }
}
