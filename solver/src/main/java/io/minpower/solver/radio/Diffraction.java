package io.minpower.solver.radio;

/**
 * The median delta-Bullington diffraction loss over land, of ITU-R P.1812, section 4.3; numbers in
 * brackets are its equations. Lengths are in metres.
 *
 * <p>A profile is the distances from one end and the ground's heights there, at the places 0 to
 * {@code last}, with one end at each of those two.
 */
public final class Diffraction {
  /** Of the Earth, as the usual air bends radio waves round it. */
  public static final double USUAL_RADIUS = 6_371_000 * 4 / 3.0;

  private final double gigahertz;
  private final double wavelength;
  private final double radius;

  /** The part of K (29) that does not depend on the radius. */
  private final double admittance;

  public Diffraction(double megahertz, double radius, boolean vertical) {
    gigahertz = megahertz / 1000;
    wavelength = 0.2998 / gigahertz;
    this.radius = radius;
    double conduction = 0.054 / gigahertz;
    admittance =
        0.036
            / Math.sqrt(StrictMath.hypot(21, conduction))
            * (vertical ? StrictMath.hypot(22, conduction) : 1);
  }

  /** No more than {@link #loss}, from any of a profile's inner places, in any order. */
  public double atLeast(double[] at, double[] ground, int last, double near, double far) {
    return bullington(at, ground, 1, last, ground[0] + near, ground[last] + far);
  }

  /**
   * In dB, between antennas that stand {@code near} and {@code far} above the ground at its ends.
   */
  public double loss(double[] at, double[] ground, int last, double near, double far) {
    double length = at[last];
    double start = ground[0] + near;
    double end = ground[last] + far;
    double slope = (end - start) / length;
    double area = 0;
    double moment = 0;
    double highest = 0;
    double fromStart = 0;
    double fromEnd = 0;
    for (int place = 1; place <= last; place++) {
      double here = at[place];
      double before = at[place - 1];
      area += (here - before) * (ground[place] + ground[place - 1]);
      moment +=
          (here - before)
              * (ground[place] * (2 * here + before) + ground[place - 1] * (here + 2 * before));
      double above = ground[place] - start - slope * here;
      if (above > 0 && place < last) {
        highest = above > highest ? above : highest;
        fromStart = above > fromStart * here ? above / here : fromStart;
        fromEnd = above > fromEnd * (length - here) ? above / (length - here) : fromEnd;
      }
    }
    // The smooth surface, (83) to (89), and the antennas above it (37).
    double lowered = highest > 0 ? highest / (fromStart + fromEnd) : 0;
    double first =
        start
            - Math.min(
                ground[0], (2 * area * length - moment) / (length * length) - lowered * fromStart);
    double second =
        end
            - Math.min(
                ground[last], (moment - area * length) / (length * length) - lowered * fromEnd);
    double sphere = spherical(length, first, second);
    return atLeast(at, ground, last, near, far)
        + (sphere > 0 ? Math.max(0, sphere - bullington(at, ground, 0, last, first, second)) : 0);
  }

  /** (12) to (21), for the ground times {@code relief}, under a ray between two heights. */
  private double bullington(
      double[] at, double[] ground, double relief, int last, double start, double end) {
    double length = at[last];
    double slope = (end - start) / length;
    double bulge = 0.5 / radius;
    double fromStart = -1;
    double fromEnd = -1;
    double clearance = Double.POSITIVE_INFINITY;
    for (int place = 1; place < last; place++) {
      double here = at[place];
      double rest = length - here;
      double above = relief * ground[place] - start - slope * here + here * rest * bulge;
      if (above >= 0) {
        fromStart = above > fromStart * here ? above / here : fromStart;
        fromEnd = above > fromEnd * rest ? above / rest : fromEnd;
      } else if (above * above < clearance * here * rest) {
        clearance = above * above / (here * rest);
      }
    }
    double scale = 2 * length / wavelength;
    double edge =
        fromStart >= 0 ? Math.sqrt(scale * fromStart * fromEnd) : -Math.sqrt(scale * clearance);
    if (edge <= -0.78) {
      return 0;
    }
    double knife =
        6.9 + 20 * StrictMath.log10(Math.sqrt((edge - 0.1) * (edge - 0.1) + 1) + edge - 0.1);
    return knife + (1 - StrictMath.exp(-knife / 6)) * (10 + 0.02 * length / 1000);
  }

  /** (22) to (27). */
  private double spherical(double length, double near, double far) {
    double roots = Math.sqrt(near) + Math.sqrt(far);
    if (length >= roots * Math.sqrt(2 * radius)) {
      return firstTerm(radius, length, near, far);
    }
    double tilt = (near - far) / (near + far);
    double curve = length * length / (4 * radius * (near + far));
    double sine = 1.5 * tilt * Math.sqrt(3 * curve / ((curve + 1) * (curve + 1) * (curve + 1)));
    double shift =
        2
            * Math.sqrt((curve + 1) / (3 * curve))
            * StrictMath.sin(StrictMath.asin(Math.max(-1, Math.min(1, sine))) / 3);
    double before = length * (1 + shift) / 2;
    double after = length - before;
    double clearance =
        ((near - before * before / (2 * radius)) * after
                + (far - after * after / (2 * radius)) * before)
            / length;
    double needed = 17.456 * Math.sqrt(before * after * wavelength / (1000 * length));
    return clearance < needed
        ? (1 - clearance / needed)
            * Math.max(0, firstTerm(length * length / (2 * roots * roots), length, near, far))
        : 0;
  }

  /** (29) to (36), for an Earth of this radius. */
  private double firstTerm(double earth, double length, double near, double far) {
    double cubeRoot = StrictMath.cbrt(earth / 1000 * gigahertz);
    double surface = admittance / cubeRoot;
    double square = surface * surface;
    double beta =
        (1 + 1.6 * square + 0.67 * square * square) / (1 + 4.5 * square + 1.53 * square * square);
    double distance = 21.88 * beta * gigahertz / (cubeRoot * cubeRoot) * length / 1000;
    double decades = StrictMath.log10(distance);
    double byDistance =
        distance >= 1.6
            ? 11 + 10 * decades - 17.6 * distance
            : -20 * decades - 5.6488 * StrictMath.pow(distance, 1.425);
    double perMetre = 0.9575 * beta * beta * gigahertz / cubeRoot;
    double floor = 2 + 20 * StrictMath.log10(surface);
    return -byDistance
        - Math.max(floor, heightGain(perMetre * near))
        - Math.max(floor, heightGain(perMetre * far));
  }

  private static double heightGain(double height) {
    return height > 2
        ? 17.6 * Math.sqrt(height - 1.1) - 5 * StrictMath.log10(height - 1.1) - 8
        : 20 * StrictMath.log10(height + 0.1 * height * height * height);
  }
}
