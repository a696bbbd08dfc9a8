package io.minpower.job.model;

import java.util.regex.Pattern;

/** How a corpus table's instances and its family are named. */
public final class TableNames {
  public static final char SEPARATOR = '#';
  private static final Pattern ENDING =
      Pattern.compile("(?i)\\.(csv|tsv|txt|parquet|json)(\\.gz)?$");

  private TableNames() {}

  public static String family(String table) {
    return ENDING.matcher(fileName(table)).replaceFirst("");
  }

  public static String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  public static String folder(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }
}
