package io.minpower.job.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A folder named {@code key=value}, in which Spark, Arrow, Dask and DuckDB put a table's rows that
 * have that value.
 */
public record Partition(String key, String escaped) {
  private static final Pattern ESCAPES = Pattern.compile("(%\\p{XDigit}{2})++");

  public static Optional<Partition> of(String folderName) {
    int sign = folderName.indexOf('=');
    return sign <= 0
        ? Optional.empty()
        : Optional.of(new Partition(folderName.substring(0, sign), folderName.substring(sign + 1)));
  }

  /** Empty where the writer had null. */
  public String value() {
    return escaped.equals("__HIVE_DEFAULT_PARTITION__")
        ? ""
        : ESCAPES
            .matcher(escaped)
            .replaceAll(run -> Matcher.quoteReplacement(URLDecoder.decode(run.group(), UTF_8)));
  }
}
