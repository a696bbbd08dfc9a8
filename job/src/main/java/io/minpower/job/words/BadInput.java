package io.minpower.job.words;

import io.minpower.job.files.Passwords;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The content of a file is at fault. The message has the line and the cause; callers add the file.
 */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_QUOTE = 60;
  public static final int MOST_QUOTED = 12;

  private enum Kind {
    FAULTY,
    FOREIGN,
    EMPTY,
    NO_ROWS
  }

  private final Kind kind;

  private BadInput(String message, Kind kind) {
    super(message);
    this.kind = kind;
  }

  /** A fault of the file as a whole. */
  public BadInput(String cause) {
    this(cause, Kind.FAULTY);
  }

  public BadInput(long line, String cause) {
    this("line " + line + ": " + cause);
  }

  /** The file is not a broken instance but something else, such as prose or a tour. */
  public static BadInput foreign(String cause) {
    return new BadInput(cause, Kind.FOREIGN);
  }

  /** The same fault, of a part of the file. */
  public BadInput within(String part) {
    return new BadInput(quote(part) + ": " + getMessage(), kind);
  }

  /** The same for one of several parts, whose being empty says nothing of the file. */
  public BadInput ofOneAmong(String part) {
    return new BadInput(quote(part) + ": " + getMessage(), holdsNothing() ? Kind.FAULTY : kind);
  }

  public boolean isForeign() {
    return kind == Kind.FOREIGN;
  }

  /** A fault in an instance, but not in a part of a table. */
  public static BadInput empty() {
    return new BadInput("line 1: the file is empty", Kind.EMPTY);
  }

  /** A table that is sound, but for having no rows. */
  public static BadInput noRows(long line, String cause) {
    return new BadInput("line " + line + ": " + cause, Kind.NO_ROWS);
  }

  /** Whether the file is known to hold no node at all. */
  public boolean holdsNothing() {
    return kind == Kind.EMPTY || kind == Kind.NO_ROWS;
  }

  public boolean isEmpty() {
    return kind == Kind.EMPTY;
  }

  /** The first few of some names. */
  public static String quote(List<String> names) {
    return names.stream()
        .limit(MOST_QUOTED)
        .map(BadInput::quote)
        .collect(Collectors.joining(", ", "", names.size() > MOST_QUOTED ? ", ..." : ""));
  }

  /** Text from a file, short and printable, for a message. */
  public static String quote(String text) {
    String safe = Passwords.hide(text);
    String shown = safe.length() > LONGEST_QUOTE ? safe.substring(0, LONGEST_QUOTE) + "..." : safe;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }
}
