package io.minpower.job.fit;

/**
 * One arc, for a fit.
 *
 * @param diffraction in dB; 0 without terrain
 * @param loss in dB, without the antennas' gains; of an arc that was not heard, what it is known to
 *     exceed
 */
public record Observation(
    int tail, int head, double metres, double diffraction, double loss, boolean heard) {
  /** With the loss that a model leaves unexplained. */
  Observation lessThatOf(Model model) {
    return new Observation(tail, head, 0, 0, loss - model.predict(this), heard);
  }

  /** What multiplies one of a model's terms. */
  double factor(Model.Term term) {
    return switch (term) {
      case REFERENCE_LOSS -> 1;
      case KAPPA -> 10 * StrictMath.log10(Math.max(1, metres));
      case TERRAIN_WEIGHT -> diffraction;
    };
  }
}
