package io.minpower.job.input.text;

import io.minpower.job.memory.Reservation;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A walk through XML, within the limits. A DTD is refused, so no entity is ever expanded or
 * fetched.
 */
public final class Xml {
  private static final long BYTES_PER_VALUE = 60;
  private static final Pattern PROLOG =
      Pattern.compile("(?s)\\s*+(?:<\\?.*?\\?>|<!--.*?-->|<!DOCTYPE[^\\[>]*+(?:\\[.*?]\\s*)?>)");
  private static final Pattern ROOT = Pattern.compile("\\s*+<(?:[\\w.-]++:)?([\\w.-]++)");

  /**
   * The parser holds a whole tag or comment in memory, so the text between two of its events is
   * limited.
   */
  private static final class Metered extends FilterReader {
    long sinceEvent;
    long line = 1;

    Metered(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      int count = super.read(target, offset, length);
      sinceEvent += count;

      if (sinceEvent > Limits.LINE_CHARACTERS) {
        throw Limits.longLine(line);
      }
      return count;
    }
  }

  private final Metered source;
  private final Reservation heap;
  private final XMLStreamReader xml;
  private int depth;

  /** The bytes of the values that were handed out, and may still be in use. */
  private long held;

  /** Starts at the root element. */
  public Xml(Text text) {
    heap = text.heap;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    source = new Metered(text);
    try {
      xml = factory.createXMLStreamReader(source);
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
    next(0);
  }

  /** The name of the root element of a text that starts so; empty if it is no XML. */
  public static String root(String head) {
    int at = 0;
    for (Matcher prolog = PROLOG.matcher(head); prolog.region(at, head.length()).lookingAt(); ) {
      at = prolog.end();
    }
    Matcher root = ROOT.matcher(head).region(at, head.length());
    return root.lookingAt() ? root.group(1) : "";
  }

  /** Checks what is left of the document. */
  public void finish() {
    while (xml.getEventType() != XMLStreamConstants.END_DOCUMENT) {
      advance();
    }
  }

  private static BadInput malformed(XMLStreamException e) {
    return new BadInput(
        e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
        "malformed or truncated XML: "
            + String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", ""));
  }

  private int advance() {
    int event;
    try {
      event = xml.next();
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
    // Most events come from the parser's buffer, and take in no new text.
    if (source.sinceEvent > 0) {
      source.sinceEvent = 0;
      heap.parsed(held, line());
    }
    if (event == XMLStreamConstants.DTD) {
      throw fault("a DTD (DOCTYPE) is not accepted; remove it");
    }
    depth +=
        event == XMLStreamConstants.START_ELEMENT
            ? 1
            : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
    if (depth > Limits.NESTING) {
      throw fault("the nesting is over the limit of " + Limits.NESTING);
    }
    return event;
  }

  /** The current element's; the root's is 1. */
  public int depth() {
    return depth;
  }

  /** Moves to the next start tag within the open element of that depth; false at its end. */
  public boolean next(int within) {
    int event = advance();
    while (event != XMLStreamConstants.START_ELEMENT && depth >= within) {
      event = advance();
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  public String name() {
    return xml.getLocalName();
  }

  /** Empty if it is missing. */
  public String attribute(String name) {
    String value = xml.getAttributeValue(null, name);
    held += value == null ? 0 : 2L * value.length();
    return value == null ? "" : Words.trim(value);
  }

  /** The text of the current element, up to its end. */
  public String content() {
    return Words.trim(untrimmed());
  }

  public String untrimmed() {
    // Most texts come in one piece.
    CharSequence text = "";
    held += BYTES_PER_VALUE;
    for (int inside = depth; depth >= inside; ) {
      int event = advance();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        held += 2L * xml.getTextLength();
        text =
            text.isEmpty()
                ? xml.getText()
                : (text instanceof StringBuilder more ? more : new StringBuilder(text))
                    .append(xml.getText());
        if (text.length() > Limits.LINE_CHARACTERS) {
          throw Limits.longLine(line());
        }
      }
    }
    return text.toString();
  }

  /** The texts of the current element's children, by their names. */
  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (int inside = depth; next(inside); ) {
      fields.put(name(), content());
    }
    return fields;
  }

  /** Moves to the end of the current element. */
  public void skip() {
    for (int inside = depth; depth >= inside; ) {
      advance();
    }
  }

  /** Like {@link #next}, once the values handed out so far are no longer in use. */
  public boolean nextRecord(int within) {
    held = 0;
    return next(within);
  }

  /** The values handed out so far stay in use. */
  public void keep() {
    heap.keep(held, line());
    held = 0;
  }

  public long line() {
    source.line = Math.max(source.line, xml.getLocation().getLineNumber());
    return source.line;
  }

  public BadInput fault(String cause) {
    return new BadInput(line(), cause);
  }
}
