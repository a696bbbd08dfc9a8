package io.minpower.job.plan;

import io.minpower.job.model.Ground;
import io.minpower.solver.Instance;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * The ground around some places as a shaded picture, lit from the north-west.
 *
 * @param address of the picture, which holds it
 * @param bounds south, west, north and east
 */
record Relief(String address, List<Double> bounds) {
  private static final int PIXELS = 900;
  private static final double BORDER = 0.25;

  /** Than it is high, at least; as the map is. */
  private static final double WIDER = 1.15;

  private static final double LEAST_METRES = 500;
  private static final double METRES_PER_DEGREE = Math.toRadians(Instance.EARTH_RADIUS_METRES);
  private static final int[] LOW = {205, 222, 190};
  private static final int[] HIGH = {243, 232, 212};

  /**
   * The ranges are of latitude and longitude on the {@code earth}, where rows follow the projection
   * of web maps; else of y and x.
   */
  static Relief of(
      Ground ground, boolean earth, DoubleSummaryStatistics north, DoubleSummaryStatistics east) {
    double perNorth = earth ? METRES_PER_DEGREE : 1;
    double perEast = perNorth * (earth ? StrictMath.cos(Math.toRadians(north.getAverage())) : 1);
    double border =
        BORDER
            * Math.max(
                LEAST_METRES,
                Math.max(
                    (north.getMax() - north.getMin()) * perNorth,
                    (east.getMax() - east.getMin()) * perEast));
    DoubleUnaryOperator shown = value -> earth ? Math.max(-85, Math.min(85, value)) : value;
    double south = shown.applyAsDouble(north.getMin() - border / perNorth);
    double top = shown.applyAsDouble(north.getMax() + border / perNorth);
    double across =
        Math.max(
            east.getMax() - east.getMin() + 2 * border / perEast,
            WIDER * (top - south) * perNorth / perEast);
    double west = (east.getMin() + east.getMax() - across) / 2;
    double cell = Math.max((top - south) * perNorth, across * perEast) / PIXELS;
    double[][] heights =
        new double[(int) Math.max(2, (top - south) * perNorth / cell)]
            [(int) Math.max(2, across * perEast / cell)];
    for (int row = 0; row < heights.length; row++) {
      double part = (row + 0.5) / heights.length;
      double y =
          earth
              ? latitude(stretched(top) + part * (stretched(south) - stretched(top)))
              : top + part * (south - top);
      Arrays.setAll(
          heights[row],
          column -> {
            double x = west + across * (column + 0.5) / heights[0].length;
            return earth ? ground.height(y, x) : ground.height(x, y);
          });
    }
    return new Relief(
        "data:image/png;base64," + Base64.getEncoder().encodeToString(picture(heights, cell)),
        List.of(south, west, top, west + across));
  }

  private static double stretched(double latitude) {
    return StrictMath.log(StrictMath.tan(Math.toRadians(45 + latitude / 2)));
  }

  private static double latitude(double stretched) {
    return Math.toDegrees(StrictMath.atan(StrictMath.sinh(stretched)));
  }

  private static byte[] picture(double[][] heights, double cell) {
    DoubleSummaryStatistics range =
        Stream.of(heights)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    BufferedImage image =
        new BufferedImage(heights[0].length, heights.length, BufferedImage.TYPE_INT_ARGB);
    for (int row = 0; row < image.getHeight(); row++) {
      for (int column = 0; column < image.getWidth(); column++) {
        // How steeply the ground rises away from the light.
        double slope =
            (heights[Math.min(row + 1, image.getHeight() - 1)][
                        Math.min(column + 1, image.getWidth() - 1)]
                    - heights[Math.max(row - 1, 0)][Math.max(column - 1, 0)])
                / (3 * cell);
        double light = Double.isNaN(slope) ? 0.9 : 0.9 + 0.3 * slope / (0.25 + Math.abs(slope));
        double high =
            (heights[row][column] - range.getMin()) / Math.max(1, range.getMax() - range.getMin());
        int colour = 0xff;
        for (int channel = 0; channel < LOW.length; channel++) {
          // Coarser shades pack far better.
          colour =
              (colour << Byte.SIZE)
                  | ((int)
                          Math.min(
                              255, light * (LOW[channel] + high * (HIGH[channel] - LOW[channel])))
                      & ~1);
        }
        image.setRGB(column, row, Double.isNaN(high) ? 0 : colour);
      }
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
