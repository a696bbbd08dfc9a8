package io.minpower.job.input.text;

/** The metres in a foot. */
public final class Feet {
  public static final double INTERNATIONAL = 0.3048;
  public static final double US_SURVEY = 1200.0 / 3937;

  private Feet() {}
}
