package io.minpower.solver.greedy.far;

/**
 * A cut of the spans from {@code low} upwards into rings. They are equal steps in a span's bits,
 * which grow about as its logarithm does, so finding a ring takes a subtraction and a shift.
 */
record Rings(long lowBits, int shift, int count) {
  static final int MOST = 1024;

  private static final int FRACTION_BITS = 52;

  /** Puts a node that rounding leaves on the edge of a ring into the inner one. */
  private static final long SLACK_BITS = 1 << 14;

  /**
   * Rings from {@code low} to {@code high}, each wider than the last by about {@code share}, at
   * most a quarter.
   */
  static Rings between(double low, double high, double share) {
    long lowBits = Double.doubleToRawLongBits(low);
    long width = Double.doubleToRawLongBits(high) - lowBits;
    int wanted = FRACTION_BITS + Math.min(-2, Math.getExponent(share));
    int shift = Math.max(wanted, Long.SIZE - Long.numberOfLeadingZeros(width / MOST));
    return new Rings(lowBits, shift, (int) (width >> shift) + 1);
  }

  /** The ring of a span: 0 for all below the first, and {@code count} for all beyond the last. */
  int of(double span) {
    long beyond = Double.doubleToRawLongBits(span) - lowBits - SLACK_BITS;
    long past = ((beyond & ~(beyond >> 63)) >> shift) - count;
    return (int) (count + (past & (past >> 63)));
  }

  /** The bits that a ring's number takes. */
  int bits() {
    return Integer.SIZE - Integer.numberOfLeadingZeros(count - 1);
  }

  /** Whether one int holds a ring's number beside any other up to {@code most}. */
  boolean packWith(int most) {
    return bits() <= Integer.numberOfLeadingZeros(most);
  }

  double innerSpan(int ring) {
    return Double.longBitsToDouble(lowBits + ((long) ring << shift));
  }

  /** How many rings double the span. */
  long perDoubling() {
    return 1L << Math.max(0, FRACTION_BITS - shift);
  }
}
