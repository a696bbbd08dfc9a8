package io.minpower.job.input.raster;

import java.util.List;

/** Where land, or a lake's surface, lies well below the sea. */
final class Depressions {
  /** No land lies lower, in metres. */
  static final double LOWEST = -450;

  /** Boxes, each with a height below its lowest ground. */
  private record Basin(double south, double north, double west, double east, double floor) {}

  private static final List<Basin> BASINS =
      List.of(
          new Basin(30.3, 33.1, 35.1, 35.8, LOWEST), // the Dead Sea and the Jordan
          new Basin(36.4, 51, 44, 56, -45), // the Caspian
          new Basin(42.5, 44, 51.3, 54, -145), // Karagiye and Kaundy
          new Basin(40, 42.3, 56.5, 59, -95), // Akjagaýa
          new Basin(42.2, 43.2, 88.3, 90.3, -170), // Turpan
          new Basin(28.5, 30.6, 24.3, 31.2, -150), // Qattara, Siwa and Faiyum
          new Basin(29.2, 30.3, 19.2, 20.4, -60), // Sabkhat Ghuzayyil
          new Basin(33.6, 34.7, 5.7, 8.5, -55), // the chotts
          new Basin(27.7, 27.95, -12.95, -12.6, -65), // Sebkha Tah
          new Basin(12.8, 14.7, 39.9, 41, -140), // Danakil
          new Basin(11.5, 11.8, 42.25, 42.5, -170), // Lake Assal
          new Basin(35.8, 36.9, -117.3, -116.5, -100), // Death Valley
          new Basin(32.2, 33.9, -116.4, -115.1, -90), // the Salton Sea
          new Basin(18.3, 18.65, -72, -71.3, -60), // Lake Enriquillo
          new Basin(-49.8, -49.3, -68.8, -68, -120), // Laguna del Carbón
          new Basin(-40.7, -40.1, -65.7, -64.7, -85), // Bajo del Gualicho
          new Basin(-42.8, -42.5, -64.1, -63.6, -55), // the salt pans of Valdés
          new Basin(-39, -38.5, -63.2, -62.7, -55), // Salinas Chicas
          new Basin(-6.3, -5.8, -80.9, -80.3, -50), // Sechura
          new Basin(-29.6, -27.6, 136.5, 138.2, -30), // Lake Eyre
          new Basin(50.8, 51.15, 6.3, 6.7, -340)); // the Rhenish open pits

  private Depressions() {}

  static boolean explain(double latitude, double longitude, double height) {
    return BASINS.stream()
        .anyMatch(
            basin ->
                latitude >= basin.south
                    && latitude <= basin.north
                    && longitude >= basin.west
                    && longitude <= basin.east
                    && height >= basin.floor);
  }
}
