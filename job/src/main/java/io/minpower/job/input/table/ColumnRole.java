package io.minpower.job.input.table;

import io.minpower.job.input.network.Weights;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column of a table can mean, and the names it goes by. */
public enum ColumnRole {
  // Where a name fits several roles, as in source_lat or source_id, the earliest has it.
  LAT("lat latitude latitud latitudine breitengrad", "breite"),
  LON("lon lng longitude longitud longitudine langengrad laengengrad long", "lange laenge"),
  X("x easting", "east"),
  Y("y northing", "north"),
  Z("z", ""),
  WEIGHT("weight cost distance dist length", "w c d value"),
  LOSS("loss pathloss attenuation", "pl pldb"),
  GAIN("gain pathgain linkgain", ""),
  RSSI(
      "rssi rss rsrp",
      "signal signaldbm signalstrength strength rxpower rxpowerdbm rxdbm received receivedpower"),
  SNR("snr", ""),
  /** The same value, measured in the other direction. */
  REVERSE("", "reverse"),
  /** The transmit power of a measurement. */
  SENT("", "sent sentdbm txpower txpowerdbm txdbm transmitpower transmitpowerdbm"),
  SOURCE(
      "source src from tail origin",
      "u i a start node1 id1 n1 v1 nodea nodeu tx sender transmitter"),
  TARGET(
      "target tgt dst dest destination to head",
      "v j b end node2 id2 n2 v2 nodeb nodev rx receiver"),
  INSTANCE("", "instance instanceid instancename"),
  ID(
      "id identifier node name label mac eui address station sensor mote site device gateway key code",
      "index no nr number # nom"),
  // What sets a node apart; TraitColumns knows their names.
  RADIO("", ""),
  ANTENNA_GAIN("", ""),
  CABLE_LOSS("", ""),
  MIN_DBM("", ""),
  MAX_DBM("", ""),
  SENSITIVITY("", ""),
  HEIGHT("", ""),
  GATEWAY("", ""),
  RELAY("", ""),
  REBROADCAST("", ""),
  ROLE("", ""),
  /** How often a packet was relayed. */
  HOPS("", "hops hopsaway hopstaken relayed viamqtt"),
  /** The share of a link's packets that arrived. */
  DELIVERY("pdr prr", "deliveryratio deliveryrate packetdeliveryratio receptionratio successrate"),
  // The others are never chosen, only watched.
  /** A zone or unit, which should be the same on all rows. */
  FRAME("", ""),
  /** A second column of ids, which should not repeat. */
  OTHER_ID("", ""),
  /** Second names of a link's ends, each of which should go with one first name. */
  OTHER_SOURCE("", ""),
  OTHER_TARGET("", ""),
  /** The bits of a position that its sender has left in it. */
  PRECISION("", ""),
  /** An SNR beside the strength, which should not be negative. */
  OTHER_SNR("", "");

  /** How well a column's name fits a role. */
  enum Fit {
    NONE,
    /** A compass word in a longer name, which gives way to latitude and longitude. */
    FAINT,
    PART,
    WHOLE
  }

  private static final String NOISE =
      " m km cm mm ft feet mi miles meter meters metre metres kilometers kilometres deg degrees dd pos position coord coords coordinate coordinates loc location ";

  /** Words of a level in dBm that is not that of a link's signal. */
  static final String NO_SIGNAL = "noise|floor|ambient|background|idle|threshold|sensitivity";

  /**
   * Words of a loss or a gain that is not that of a signal on its way, and of a signal's spread.
   */
  private static final Pattern NO_DECIBELS =
      Pattern.compile(
          "rate|ratio|percent|pct|prob|probability|antenna|ant|cable|std|stddev|var|id|margin|count|"
              + NO_SIGNAL);

  /** Words of an x, y or z that is no position. */
  private static final String MOTION =
      " accel acc acceleration accelerometer gyro gyroscope mag magnetometer velocity vel speed orientation rotation tilt ";

  private static final Pattern BREAK =
      Pattern.compile(
          "[^\\p{L}\\d#]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
  private static final Pattern FUSED =
      Pattern.compile(
          "(?:pos|position|coord|loc|location|node|gps|geo|decimal)(x|y|z|lat|lon|lng|long|latitude|longitude)|(x|y|z|lat|lon|lng)(?:pos|position|coord|coordinate|loc|location|deg)|(source|target|src|dst|from|to)(?:id|node|nodeid)|edge(weight|cost|length)");
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

  /** Names that count alone or as a word of a longer name. */
  private final String words;

  /** Names that count only alone. */
  private final String alone;

  ColumnRole(String words, String alone) {
    this.words = " " + words + " ";
    this.alone = " " + alone + " ";
  }

  /** A column's name as lower-case words. */
  static List<String> allWords(String name) {
    String plain = ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFD)).replaceAll("");
    return BREAK
        .splitAsStream(plain.replace("%", " percent"))
        .filter(part -> !part.isEmpty())
        .map(part -> part.toLowerCase(Locale.ROOT))
        .toList();
  }

  /** The same without units and filler. */
  public static List<String> words(String name) {
    List<String> words = new ArrayList<>();
    for (String word : allWords(name)) {
      Matcher fused = FUSED.matcher(word);
      if (fused.matches()) {
        words.add(fused.replaceFirst("$1$2$3$4"));
      } else if (!has(NOISE, word)) {
        words.add(word);
      }
    }
    return words;
  }

  /**
   * The words of a link's own field: without the objects that it is nested in, and without "link".
   */
  static List<String> ownWords(String name) {
    return words(name.substring(name.lastIndexOf('.') + 1)).stream()
        .filter(word -> !has(" link edge arc ", word))
        .toList();
  }

  /** The role that a name fits best. */
  public static Optional<ColumnRole> of(List<String> name) {
    ColumnRole best = ID;
    Fit closest = ID.fit(name);
    for (ColumnRole role : values()) {
      Fit own = role.fit(name);
      if (own.compareTo(closest) > 0 || (best == ID && own == closest)) {
        best = role;
        closest = own;
      }
    }
    return closest == Fit.NONE ? Optional.empty() : Optional.of(best);
  }

  Fit fit(List<String> name) {
    String whole = String.join("", name);
    if (whole.isEmpty()
        || (isCoordinate() && name.stream().anyMatch(word -> has(MOTION, word)))
        || (unit().isPresent()
            && name.stream()
                .anyMatch(
                    word ->
                        NO_DECIBELS.matcher(word).matches()
                            || (this == LOSS && has(" packet packets pkt frame ping ", word))))) {
      return Fit.NONE;
    }
    if (has(words, whole) || has(alone, whole)) {
      return Fit.WHOLE;
    }
    if (name.stream().anyMatch(word -> has(words, word))
        || (this == ID
            && whole.endsWith("id")
            && has(words, whole.substring(0, whole.length() - 2)))) {
      return Fit.PART;
    }
    return (this == X || this == Y) && name.stream().anyMatch(word -> has(alone, word))
        ? Fit.FAINT
        : Fit.NONE;
  }

  private static boolean has(String list, String word) {
    return !word.isEmpty() && list.contains(" " + word + " ");
  }

  public boolean isNumber() {
    return compareTo(SENT) <= 0;
  }

  boolean isLabel() {
    return compareTo(INSTANCE) >= 0;
  }

  public boolean isTrait() {
    return compareTo(RADIO) >= 0 && compareTo(ROLE) <= 0;
  }

  /**
   * Whether it is an amount that describes a node or a link, beside the numbers that make those.
   */
  boolean isFigure() {
    return this == DELIVERY
        || this == OTHER_SNR
        || (compareTo(ANTENNA_GAIN) >= 0 && compareTo(HEIGHT) <= 0);
  }

  /** Whether it changes no network by itself. */
  public boolean isWatched() {
    return compareTo(HOPS) >= 0;
  }

  boolean isCoordinate() {
    return compareTo(Z) <= 0;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** For a column of decibels, what they are. */
  Optional<Weights> unit() {
    return Optional.ofNullable(
        this == LOSS
            ? Weights.LOSS
            : this == GAIN
                ? Weights.GAIN
                : this == RSSI ? Weights.RSSI : this == SNR ? Weights.SNR : null);
  }

  /** Whether a name is that of a figure that is higher for a better link. */
  public static boolean isQuality(String name) {
    return words(name).stream()
        .anyMatch(
            word ->
                has(
                    " lqi lq tq quality prr pdr delivery success reliability throughput bandwidth capacity bitrate strength signal ",
                    word));
  }

  /** What a column's name says that its decibels are, if it says that they are decibels. */
  public static Optional<Weights> decibelsOf(String name) {
    List<String> words = words(name);
    String last =
        words.isEmpty()
            ? ""
            : String.join("", words.subList(Math.max(0, words.size() - 2), words.size()));
    return Stream.of(LOSS, GAIN, RSSI, SNR)
        .filter(role -> role.fit(words) != Fit.NONE)
        .findFirst()
        .flatMap(ColumnRole::unit)
        .or(
            () ->
                Optional.ofNullable(
                    (words.contains("dbm") || last.equals("dbm"))
                        ? Weights.RSSI
                        : (words.contains("db") || last.equals("db")) ? Weights.LOSS : null));
  }
}
