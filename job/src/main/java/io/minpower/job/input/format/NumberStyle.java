package io.minpower.job.input.format;

import io.minpower.job.input.text.TypedNumber;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a workbook's style makes of a stored number, where people see something else than that
 * number.
 */
interface NumberStyle {
  /** Quoted and escaped characters, padding, colours and locales, and all but the first section. */
  Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^\\]]*+]|;.*");

  Object show(String number);

  /** {@code code} is null for the styles that are built in. */
  static NumberStyle of(String id, @Nullable String code, boolean from1904) {
    String marks =
        code == null
            ? (id.matches("1[4-7]|2[27-9]|3[0-6]|5[0-8]")
                ? "d"
                : id.matches("1[89]|2[01]|4[5-7]") ? "h" : "")
            : LITERALS
                .matcher(code.toLowerCase(Locale.ROOT))
                .replaceAll("")
                .replaceFirst("s[.,]0+", "s");
    if (marks.matches("00+")) {
      return number ->
          new TypedNumber(
              number.matches("\\d+")
                  ? "0".repeat(Math.max(0, marks.length() - number.length())) + number
                  : number);
    }
    if (marks.matches("[^0#]*([yd]|mmm)[^0#]*")) {
      LocalDateTime zero =
          (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
      return number ->
          zero.plusSeconds(
                  Math.round(86_400 * Math.max(-1e7, Math.min(1e7, Double.parseDouble(number)))))
              .toString()
              .replaceFirst("T00:00$", "");
    }
    return marks.matches("[^0#]*[hs][^0#]*") ? NumberStyle::hours : TypedNumber::new;
  }

  /** People also keep degrees, minutes and seconds as a time. */
  private static String hours(String days) {
    long micros = Math.round(Math.abs(Double.parseDouble(days)) * 86_400e6);
    return String.format(
            Locale.ROOT,
            "%s%d:%02d:%09.6f",
            days.startsWith("-") ? "-" : "",
            micros / 3_600_000_000L,
            micros / 60_000_000 % 60,
            micros % 60_000_000 / 1e6)
        .replace(".000000", "");
  }
}
