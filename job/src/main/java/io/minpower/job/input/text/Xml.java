package io.minpower.job.input.text;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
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
  private static final long BYTES_PER_CHARACTER = 8;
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
      Reservation.borrow(BYTES_PER_CHARACTER * sinceEvent, line);
      if (sinceEvent > Limits.LINE_CHARACTERS) {
        throw Limits.longLine(line);
      }
      return count;
    }
  }

  private final Metered source;
  private final XMLStreamReader xml;
  private int depth;

  /** Starts at the root element. */
  public Xml(Reader text) {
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
    source.sinceEvent = 0;
    source.line = Math.max(source.line, xml.getLocation().getLineNumber());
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
    return Text.trim(Objects.toString(xml.getAttributeValue(null, name), ""));
  }

  /** The text of the current element, up to its end. */
  public String content() {
    StringBuilder text = new StringBuilder();
    for (int inside = depth; depth >= inside; ) {
      Reservation.borrow(BYTES_PER_CHARACTER * text.length(), source.line);
      int event = advance();
      if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
          && text.append(xml.getText()).length() > Limits.LINE_CHARACTERS) {
        throw Limits.longLine(source.line);
      }
    }
    return Text.trim(text.toString());
  }

  public long line() {
    return source.line;
  }

  public BadInput fault(String cause) {
    return new BadInput(source.line, cause);
  }
}
