package io.minpower.job.input.format;

import io.minpower.job.input.text.Limits;
import io.minpower.job.input.text.Text;
import io.minpower.job.input.text.TypedNumber;
import io.minpower.job.input.text.Xml;
import io.minpower.job.memory.Reservation;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Numbers;
import io.minpower.job.words.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the sheets of an xlsx file share: their list, the strings and the styles of numbers. */
final class Workbook {
  static final String MAIN = "xl/workbook.xml";
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** A sheet, and the file in the archive that holds it. */
  record Entry(String name, boolean visible, String file) {}

  final List<Entry> sheets = new ArrayList<>();
  private final Archive archive;
  private final Reservation heap;
  private final List<String> strings = new ArrayList<>();
  private final List<NumberStyle> styles = new ArrayList<>();
  private final Map<String, String> files = new HashMap<>();
  private final Map<String, String> codes = new HashMap<>();
  private boolean from1904;

  Workbook(Archive archive, Reservation heap) throws IOException {
    this.heap = heap;
    this.archive = archive;
    forEach(
        "xl/_rels/workbook.xml.rels",
        xml -> {
          String target = xml.attribute("Target");
          String file = target.startsWith("/") ? target.substring(1) : "xl/" + target;
          files.put(xml.attribute("Id"), file);
          files.put(xml.attribute("Type").replaceFirst(".*/", "/"), file);
        });
    forEach(
        MAIN,
        xml -> {
          from1904 |= xml.attribute("date1904").matches("1|true");
          if (xml.name().equals("sheet")) {
            sheets.add(
                new Entry(
                    xml.attribute("name"),
                    xml.attribute("state").matches("|visible"),
                    files.getOrDefault(xml.attribute("id"), "")));
          }
        });
    forEach(
        files.getOrDefault("/sharedStrings", "xl/sharedStrings.xml"),
        xml -> {
          if (xml.name().equals("si")) {
            strings.add(richText(xml));
          }
        });
    forEach(files.getOrDefault("/styles", "xl/styles.xml"), this::readStyles);
  }

  /** Visits the elements of a file, if the archive has it. */
  private void forEach(String file, Consumer<Xml> visitor) throws IOException {
    if (archive.has(file)) {
      try {
        Xml xml = open(file);
        while (xml.next(1)) {
          visitor.accept(xml);
        }
        xml.keep();
        xml.finish();
      } catch (BadInput e) {
        throw new BadInput(String.valueOf(e.within(file).getMessage()));
      }
    }
  }

  Xml open(String file) throws IOException {
    if (!archive.has(file)) {
      throw new BadInput(1, "the workbook is damaged: it lacks " + BadInput.quote(file));
    }
    return new Xml(new Text(archive.open(file), null, heap));
  }

  private void readStyles(Xml xml) {
    String list = xml.name();
    for (int depth = xml.depth(); xml.next(depth); ) {
      String id = xml.attribute("numFmtId");
      if (list.equals("numFmts")) {
        codes.put(id, xml.attribute("formatCode"));
      } else if (list.equals("cellXfs") && xml.name().equals("xf")) {
        styles.add(NumberStyle.of(id, codes.get(id), from1904));
      }
    }
  }

  /** The runs of the current element's text, without their phonetic guides. */
  static String richText(Xml xml) {
    StringBuilder text = new StringBuilder();
    for (int depth = xml.depth(); xml.next(depth); ) {
      if (xml.name().equals("rPh")) {
        xml.skip();
      } else if (xml.name().equals("t")
          && text.append(xml.untrimmed()).length() > Limits.LINE_CHARACTERS) {
        throw Limits.longLine(xml.line());
      }
    }
    return unescaped(text.toString());
  }

  static String unescaped(String text) {
    return Words.trim(
        text.contains("_x")
            ? ESCAPE
                .matcher(text)
                .replaceAll(
                    code ->
                        Matcher.quoteReplacement(
                            Character.toString(Integer.parseInt(code.group(1), 16))))
            : text);
  }

  String string(String index, long row) {
    long place = Numbers.whole(index, "the number of a shared string", row);
    if (place >= strings.size()) {
      throw new BadInput(row, "the workbook is damaged: it lacks the shared string " + index);
    }
    return strings.get((int) place);
  }

  /** A stored number as its style shows it. */
  Object number(String text, String style, long row) {
    long place = style.isEmpty() ? 0 : Numbers.whole(style, "the number of a style", row);
    return !Numbers.isPlain(text)
        ? text
        : place < styles.size() ? styles.get((int) place).show(text) : new TypedNumber(text);
  }
}
