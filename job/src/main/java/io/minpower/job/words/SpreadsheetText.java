package io.minpower.job.words;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from taking text for a formula. */
public final class SpreadsheetText {
  /** A formula's first character, behind any apostrophes; a plain negative number is none. */
  private static final Pattern FORMULA =
      Pattern.compile("(?!-\\d+(\\.\\d+)?$)'*+[-=+@\\t\\r].*", Pattern.DOTALL);

  /**
   * A spreadsheet that splits at semicolons or tabs starts cells within our text, and there it
   * heeds no quotes.
   */
  private static final String SPLIT = "(?<=[;\\t\\r\\n])";

  private static final String FORMULA_AHEAD = "(?=['\"]*+[-=+@])";
  private static final Pattern INNER_FORMULA = Pattern.compile(SPLIT + FORMULA_AHEAD);
  private static final Pattern INNER_GUARD = Pattern.compile(SPLIT + "'" + FORMULA_AHEAD);

  private SpreadsheetText() {}

  public static String guarded(String text) {
    return (FORMULA.matcher(text).matches() ? "'" : "")
        + INNER_FORMULA.matcher(text).replaceAll("'");
  }

  /** The text that was written as this cell. */
  public static String unguarded(String cell) {
    boolean guarded = cell.startsWith("'") && FORMULA.matcher(cell.substring(1)).matches();
    return INNER_GUARD.matcher(guarded ? cell.substring(1) : cell).replaceAll("");
  }
}
