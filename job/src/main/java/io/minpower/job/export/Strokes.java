package io.minpower.job.export;

/**
 * Very many lines of one colour and width as one path of a picture, in tenths of a pixel. A line of
 * no length is a dot.
 */
record Strokes(String colour, double width, StringBuilder path) {
  Strokes(String colour, double pixels) {
    this(colour, 10 * pixels, new StringBuilder());
  }

  void add(double fromX, double fromY, double toX, double toY) {
    long x = Math.round(10 * fromX);
    long y = Math.round(10 * fromY);
    path.append('M')
        .append(x)
        .append(' ')
        .append(y)
        .append('l')
        .append(Math.round(10 * toX) - x)
        .append(' ')
        .append(Math.round(10 * toY) - y);
  }
}
