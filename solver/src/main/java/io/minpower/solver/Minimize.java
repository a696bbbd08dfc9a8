package io.minpower.solver;

/** What a radio's level costs. */
public enum Minimize {
  /** The milliwatts that it radiates. */
  RADIATED,
  /** The milliamperes that it draws. */
  CURRENT;

  /** Of each of a radio's levels; none where they are not known. */
  double[] costs(Radio radio) {
    return this == CURRENT ? radio.milliamperes() : radio.milliwatts();
  }
}
