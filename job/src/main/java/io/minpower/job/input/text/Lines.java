package io.minpower.job.input.text;

import io.minpower.job.model.Remark;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Numbers;
import io.minpower.job.words.Words;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.lang3.Strings;

/** The lines of a text that hold anything, split at blanks. */
public final class Lines {

  private final Text text;
  private final char[] buffer = new char[1 << 13];
  private final StringBuilder current = new StringBuilder();

  /** Where each word starts and ends. */
  private int[] bounds = new int[16];

  private int count;
  private int at;
  private int end;
  private long number;
  private boolean terminated = true;
  private boolean refilled;

  public Lines(Text text) {
    this.text = text;
  }

  /** Moves to the next line with a word on it; false at the end. */
  public boolean next() throws IOException {
    count = 0;
    while (count == 0 && readLine()) {
      if (refilled) {
        refilled = false;
        text.heap.parsed(0, number);
      }
      int start = 0;
      for (int i = 0; i <= current.length(); i++) {
        if (i == current.length() || Words.isBlank(current.charAt(i))) {
          if (i > start) {
            bounds = 2 * count < bounds.length ? bounds : Arrays.copyOf(bounds, 4 * count);
            bounds[2 * count] = start;
            bounds[2 * count++ + 1] = i;
          }
          start = i + 1;
        }
      }
    }
    return count > 0;
  }

  /** The same, passing over the lines that start with one of these marks. */
  public boolean nextAfter(String... commentMarks) throws IOException {
    boolean more = next();
    while (more && Strings.CS.startsWithAny(word(0), commentMarks)) {
      more = next();
    }
    return more;
  }

  private boolean readLine() throws IOException {
    current.setLength(0);
    while (true) {
      if (at == end) {
        at = 0;
        refilled = true;
        end = Math.max(0, text.read(buffer));
        if (end == 0) {
          terminated &= current.isEmpty();
          number += current.isEmpty() ? 0 : 1;
          return !current.isEmpty();
        }
      }
      int start = at;

      while (at < end && buffer[at] != '\n') {
        at++;
      }
      if (current.append(buffer, start, at - start).length() > Limits.LINE_CHARACTERS) {
        throw Limits.longLine(number + 1);
      }
      if (at < end) {
        at++;
        number++;
        return true;
      }
    }
  }

  public long number() {
    return number;
  }

  public String text() {
    return Words.trim(current.toString());
  }

  public int count() {
    return count;
  }

  public String word(int index) {
    return index < count ? current.substring(bounds[2 * index], bounds[2 * index + 1]) : "";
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
