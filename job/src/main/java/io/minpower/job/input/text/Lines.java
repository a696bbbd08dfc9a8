package io.minpower.job.input.text;

import io.minpower.job.model.Remark;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Numbers;
import io.minpower.job.words.Words;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.lang3.Strings;

/** The lines of a text that hold anything, split at blanks. */
public final class Lines {

  private static final int CHUNK = 1 << 13;

  private final Text text;
  private char[] buffer = new char[CHUNK];

  /** Where each word starts and ends. */
  private int[] bounds = new int[16];

  private int count;

  /**
   * The current line lies from the first of these to the second; the buffer is filled up to the
   * third.
   */
  private int from;

  private int to = -1;
  private int end;

  private long number;
  private boolean terminated = true;

  public Lines(Text text) {
    this.text = text;
  }

  /** Moves to the next line with a word on it; false at the end. */
  public boolean next() {
    count = 0;
    while (count == 0 && readLine()) {
      for (int at = from, start = from; at <= to; at++) {
        if (at == to || Words.isBlank(buffer[at])) {
          if (at > start) {
            bounds = 2 * count < bounds.length ? bounds : Arrays.copyOf(bounds, 4 * count);
            bounds[2 * count] = start;
            bounds[2 * count++ + 1] = at;
          }
          start = at + 1;
        }
      }
    }
    return count > 0;
  }

  /** The same, passing over the lines that start with one of these marks. */
  public boolean nextAfter(String... commentMarks) {
    boolean more = next();
    while (more && Strings.CS.startsWithAny(word(0), commentMarks)) {
      more = next();
    }
    return more;
  }

  private boolean readLine() {
    from = Math.min(to + 1, end);
    to = from;
    boolean refilled = false;
    do {
      while (to < end && buffer[to] != '\n') {
        to++;
      }
      if (to - from > Limits.LINE_CHARACTERS) {
        throw Limits.longLine(number + 1);
      }
      refilled |= to == end;
    } while (to == end && refill());
    boolean any = from < end;
    terminated &= to < end || !any;
    number += any ? 1 : 0;
    if (refilled) {
      text.heap.parsed(0, number);
    }
    return any;
  }

  /** Keeps the current line, and reads on behind it; false at the text's end. */
  private boolean refill() {
    to -= from;
    if (from > 0) {
      System.arraycopy(buffer, from, buffer, 0, to);
    }
    from = 0;
    buffer = to < buffer.length ? buffer : Arrays.copyOf(buffer, to + to / 2);
    end = to + Math.max(0, text.read(buffer, to, Math.min(CHUNK, buffer.length - to)));
    return to < end;
  }

  public long number() {
    return number;
  }

  public String text() {
    return Words.trim(new String(buffer, from, to - from));
  }

  public int count() {
    return count;
  }

  public String word(int index) {
    return index < count
        ? new String(buffer, bounds[2 * index], bounds[2 * index + 1] - bounds[2 * index])
        : "";
  }

  /** A word in upper case. */
  public String keyword(int index) {
    return word(index).toUpperCase(Locale.ROOT);
  }

  public double real(int index, String what) {
    return Numbers.real(word(index), what, number);
  }

  public double weight(int index) {
    return Numbers.weight(word(index), "the weight", number);
  }

  public long whole(int index, String what) {
    return Numbers.whole(word(index), what, number);
  }

  /** A number of nodes that a header declares. */
  public int nodeCount(int index) {
    return Limits.nodes(whole(index, "the count"), number, text.heap);
  }

  public int edgeCount(long count) {
    return Limits.edges(count, number, text.heap);
  }

  /** The index of a node that the file numbers from 1 to {@code nodes}. */
  public int node(int index, int nodes) {
    long node = whole(index, "the node");
    if (node < 1 || node > nodes) {
      throw fault("node " + node + " is outside the header's 1 to " + nodes);
    }
    return (int) node - 1;
  }

  /** Requires the line to have as many words as {@code form}. */
  public void expect(int words, String form) {
    if (count != words) {
      throw fault("expected '" + form + "' but found " + BadInput.quote(text()));
    }
  }

  /** Requires a count to be the header's. */
  public void expectCount(long found, long declared, String what) {
    if (found != declared) {
      throw fault(
          "the header declares "
              + declared
              + " "
              + what
              + " but "
              + (found < declared
                  ? "only " + found + " are given; is the file truncated?"
                  : "there are more"));
    }
  }

  /** For formats without an end mark, where a cut inside the last number leaves no other trace. */
  public void noteIfUnterminated(Consumer<Remark> remarks) {
    if (!terminated) {
      remarks.accept(Remark.note("line " + number + " has no line end, and was taken to be whole"));
    }
  }

  public BadInput fault(String cause) {
    return new BadInput(number, cause);
  }
}
