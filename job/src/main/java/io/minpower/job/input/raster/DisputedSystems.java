package io.minpower.job.input.raster;

import java.util.stream.Stream;

/**
 * The EPSG systems in which proj4j puts places over 30 m from where PROJ 9 does, at each of three
 * points of the system's area. Most have a datum with several published shifts.
 */
final class DisputedSystems {
  private static final String CODES =
      """
      2040 2042 2044-2045 2063-2065 2082 2155-2156 2164 2170-2171 2192 2194 2244-2245 2401
      2413-2415 2418-2422 2434-2436 2439-2442 2492-2493 2577 2694 2889-2890 2934 2983-2984
      2990 3073 3076 3140 3146-3148 3200 3303 3314-3315 3349 3356-3357 3454 3787 3833
      3837-3838 3842-3844 3985-3989 4415 4855-4880 5388 5513 5520 5570-5583 5631 5670-5671
      5680 6141 6956-6959 6991 7142 7804 20248 20348 20357-20358 21100 21413 21419-21420
      21422-21423 21453 21459-21460 21462-21463 21473 21479-21480 21482-21483 22032-22033
      22092 22275 23946 24047-24048 24305-24306 24375 24882 25700 26193-26195 26432
      26814-26815 26819-26826 26830-26837 26841-26846 28191-28192 28402 28462-28463 29220
      29873 31265-31268 31275-31279 31281-31283 31288-31293 31900
      """;

  private DisputedSystems() {}

  static boolean include(int code) {
    return Stream.of(CODES.split("\\s+"))
        .map(range -> range.split("-", -1))
        .anyMatch(
            ends ->
                code >= Integer.parseInt(ends[0])
                    && code <= Integer.parseInt(ends[ends.length - 1]));
  }
}
