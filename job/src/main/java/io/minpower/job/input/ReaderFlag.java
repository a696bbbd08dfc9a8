package io.minpower.job.input;

import io.minpower.job.input.corpus.Parts;
import io.minpower.job.input.format.Formats;
import io.minpower.job.input.network.LinkOptions;
import io.minpower.job.input.network.Weights;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.Symmetrize;
import io.minpower.job.words.Values;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a user can say about how files are read. Its flag, its help and its key in a call
 * from a program all follow from this declaration.
 *
 * @param parameter what stands for its value in the help; empty for a flag that takes none
 * @param parser takes the key and the text, and throws {@link IllegalArgumentException}
 */
public record ReaderFlag<T>(
    String key, String parameter, String help, BiFunction<String, String, T> parser) {
  private static final List<ReaderFlag<?>> DECLARED = new ArrayList<>();

  static final ReaderFlag<String> FORMAT =
      of(
          "format",
          "NAME",
          "csv, matrix, json, kml, gpx, cooja, graphml, networkx, tsplib, stp, dimacs, mtx, k7 or tossim (default: by content).",
          (key, text) -> Formats.names().get(Values.place(key, text, Formats.names())));

  static final ReaderFlag<String> ENCODING =
      of(
          "encoding",
          "NAME",
          "That of the text, such as utf-16le or windows-1250 (default: UTF-8, UTF-16 with its mark, or Windows-1252, by content).",
          ReaderFlag::charset);

  static final ReaderFlag<String> COLUMNS =
      of(
          "columns",
          "LIST",
          "A table's columns, in order (id,x,y or id,lat,lon or u,v,cost; _ skips one) or by name (x=East,y=North).",
          (key, text) -> text);

  static final ReaderFlag<List<String>> RECORDS =
      of(
          "records",
          "NAMES",
          "Which to read, where a file holds several: lists in JSON, nodes or links, a sheet, a file in a zip.",
          ReaderFlag::names);

  static final ReaderFlag<Boolean> SKIP_UNPLACED =
      of("skip-unplaced", "", "Leave out nodes with no position or at exactly 0,0.", Values::flag);

  static final ReaderFlag<Weights> WEIGHTS =
      choice(
          "weights",
          "UNIT",
          Weights.class,
          "What a graph's weights are: cost (default), distance, or in decibels loss, gain, rssi or snr.");

  static final ReaderFlag<LinkOptions.Zeros> ZEROS =
      choice(
          "zeros",
          "free|none",
          LinkOptions.Zeros.class,
          "What a weight of 0 between two nodes is: a free link (default), or none.");

  static final ReaderFlag<LinkOptions.Ids> IDS =
      choice(
          "ids",
          "exact|loose",
          LinkOptions.Ids.class,
          "Whether a graph's ids that differ only in case, in Unicode form, or as 2, 2.0 and 0x2 are one node (default: exact).");

  public static final ReaderFlag<Symmetrize> SYMMETRIZE =
      choice(
          "symmetrize",
          "none|min|max",
          Symmetrize.class,
          "Accept costs that differ by direction: keep them, or give an edge the lower or the higher of the two.");

  static final ReaderFlag<ReadOptions.Decimal> DECIMAL =
      choice(
          "decimal",
          "point|comma",
          ReadOptions.Decimal.class,
          "The decimal mark, for tables in which 1,234 could mean two things.");

  static final ReaderFlag<Parts> PARTS =
      choice(
          "parts",
          "RULE",
          Parts.class,
          "Which files are one table: auto (those named as writers name parts; default), together (all of a folder) or separate.");

  static final ReaderFlag<Double> MEASURED_AT =
      of(
          "measured-at",
          "DBM",
          "The transmit power at which received strengths were measured.",
          Values::real);

  static final ReaderFlag<Double> NOISE_FLOOR =
      of(
          "noise-floor",
          "DBM",
          "The receivers' noise, for links that were measured as SNR; about -117 for LoRa at 125 kHz.",
          Values::real);

  static final ReaderFlag<LinkOptions.OneWay> ONE_WAY =
      choice(
          "one-way",
          "drop|keep",
          LinkOptions.OneWay.class,
          "Whether a pair heard in one direction only is a link, where others were heard in both (default: drop).");

  static final ReaderFlag<Double> MIN_PDR =
      of(
          "min-pdr",
          "SHARE",
          "Leave out the measured arcs whose mean delivery ratio is below this (default 0.5).",
          ReaderFlag::share);

  /** The only one that may be given several times. */
  public static final ReaderFlag<Set<Doubt>> ACCEPT =
      of(
          "accept",
          "NAME",
          "Take the input as it stands in spite of these doubts, or of all; a refusal names them.",
          (key, text) -> Doubt.named(names(key, text)));

  static final ReaderFlag<String> NODE_COLUMNS = forList(COLUMNS);
  static final ReaderFlag<List<String>> NODE_RECORDS = forList(RECORDS);
  static final ReaderFlag<String> NODE_ENCODING = forList(ENCODING);

  public static List<ReaderFlag<?>> all() {
    return List.copyOf(DECLARED);
  }

  private static <T> ReaderFlag<T> of(
      String key, String parameter, String help, BiFunction<String, String, T> parser) {
    ReaderFlag<T> flag = new ReaderFlag<>(key, parameter, help, parser);
    DECLARED.add(flag);
    return flag;
  }

  private static <E extends Enum<E>> ReaderFlag<E> choice(
      String key, String parameter, Class<E> type, String help) {
    return of(key, parameter, help, (own, text) -> Values.choice(own, text, type));
  }

  private static <T> ReaderFlag<T> forList(ReaderFlag<T> flag) {
    return of(
        "node-" + flag.key,
        flag.parameter,
        "As --" + flag.key + ", for the file of --nodes.",
        flag.parser);
  }

  private static List<String> names(String key, String text) {
    return List.of(text.split(",", -1));
  }

  private static String charset(String key, String text) {
    try {
      return Charset.forName(text).name();
    } catch (IllegalArgumentException e) {
      throw Values.unknown(
          key, text, List.of("utf-8", "utf-16le", "windows-1252", "or another that Java knows"));
    }
  }

  private static double share(String key, String text) {
    double share = Values.real(key, text);
    if (share < 0 || share > 1) {
      throw new IllegalArgumentException(key + " must be from 0 to 1, not " + text);
    }
    return share;
  }

  /** Null where it was not given. */
  @Nullable T in(Map<String, String> given) {
    String text = given.get(key);
    return text == null ? null : parser.apply("--" + key, text);
  }
}
