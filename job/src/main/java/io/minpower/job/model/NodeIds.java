package io.minpower.job.model;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** What the ids of nodes stand for. */
public final class NodeIds {
  private static final Pattern WHOLE = Pattern.compile("0*(0|[1-9]\\d*+)(?:\\.0*+)?");

  /** As Meshtastic and Zigbee write an address, or eight digits that cannot be decimal. */
  private static final Pattern HEX =
      Pattern.compile("(?:!|0x|(?=\\d*+[a-f])(?=.{8}$))(\\p{XDigit}{1,16})");

  private static final Set<String> BROADCASTS =
      Set.of(
          "^all",
          "*",
          "broadcast",
          "bcast",
          "ffff",
          "0xffff",
          "65535",
          "ffffffff",
          "!ffffffff",
          "0xffffffff",
          "4294967295",
          "ff:ff",
          "ff:ff:ff:ff:ff:ff",
          "ff-ff-ff-ff-ff-ff",
          "ff:ff:ff:ff:ff:ff:ff:ff",
          "255.255.255.255",
          "ff02::1",
          "ff02::1a");

  private NodeIds() {}

  /**
   * One spelling for all that differ in letter case, in Unicode form, or as 2, 02, 2.0 and 0x2 do.
   */
  public static String plain(String id) {
    boolean ascii = true;
    for (int at = 0; at < id.length(); at++) {
      ascii &= id.charAt(at) < 0x80;
    }
    String text =
        (ascii ? id : Normalizer.normalize(id, Normalizer.Form.NFKC)).toLowerCase(Locale.ROOT);
    if (text.length() == 8 || text.startsWith("!") || text.startsWith("0x")) {
      Matcher hex = HEX.matcher(text);
      text = hex.matches() ? Long.toUnsignedString(Long.parseUnsignedLong(hex.group(1), 16)) : text;
    }
    if (text.startsWith("0") || text.indexOf('.') > 0) {
      Matcher whole = WHOLE.matcher(text);
      return whole.matches() ? whole.group(1) : text;
    }
    return text;
  }

  public static boolean isBroadcast(String id) {
    return BROADCASTS.contains(id.toLowerCase(Locale.ROOT));
  }

  /**
   * The order of these ids: as numbers of any size if all are whole, with 007 before 7, and else by
   * code point. An empty one is no id, and comes first.
   */
  public static Comparator<String> order(Collection<String> ids) {
    for (String id : ids) {
      if (!id.isEmpty() && !isWhole(id)) {
        return NodeIds::byCodePoint;
      }
    }
    return (one, other) -> {
      int order = (one.isEmpty() || other.isEmpty()) ? 0 : byNumber(one, other);
      return order != 0 ? order : one.compareTo(other);
    };
  }

  private static boolean isWhole(String id) {
    int at = (id.length() > 1 && id.charAt(0) == '-') ? 1 : 0;
    while (at < id.length() && id.charAt(at) >= '0' && id.charAt(at) <= '9') {
      at++;
    }
    return at == id.length();
  }

  private static int byNumber(String one, String other) {
    boolean negative = one.charAt(0) == '-';
    if (negative != (other.charAt(0) == '-')) {
      return negative ? -1 : 1;
    }
    String first = StringUtils.stripStart(one, "-0");
    String second = StringUtils.stripStart(other, "-0");
    int order =
        first.length() == second.length()
            ? first.compareTo(second)
            : first.length() - second.length();
    return negative ? -order : order;
  }

  /** Java's own order puts the characters beyond U+FFFF before those just below it. */
  private static int byCodePoint(String one, String other) {
    for (int at = 0; at < Math.min(one.length(), other.length()); at++) {
      if (one.charAt(at) != other.charAt(at)) {
        return Integer.compare(one.codePointAt(at), other.codePointAt(at));
      }
    }
    return Integer.compare(one.length(), other.length());
  }
}
