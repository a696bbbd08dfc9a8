package io.minpower.job.input.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Remark;
import io.minpower.job.words.Numbers;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks written element by element, for what libraries do not write on request. */
public class WorkbookTest {
  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId='164' formatCode='000'/><numFmt numFmtId='165' formatCode='[h]"d"mm\\&apos;ss.0'/>
      <numFmt numFmtId='166' formatCode='[Red]0.0" days"'/></numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>
      <cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='166'/></cellXfs></styleSheet>""";
  private static final String STRINGS =
      "<sst><si><r><t>north </t></r><r><t>mast_x000D_</t></r><rPh><t>no</t></rPh></si></sst>";

  /**
   * Rows end in ~ and cells in |. Text and numbers stand for their cells, and a ! hides its row.
   */
  public static byte[] book(String rows) throws IOException {
    StringBuilder sheet = new StringBuilder("<worksheet><sheetData>");
    for (String row : rows.split("~")) {
      sheet.append(row.startsWith("!") ? "<row hidden='1'>" : "<row>");
      for (String cell : row.replaceFirst("^!", "").split("\\|")) {
        sheet.append(
            cell.startsWith("<")
                ? cell
                : Numbers.isPlain(cell)
                    ? "<c><v>" + cell + "</v></c>"
                    : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
      }
      sheet.append("</row>");
    }
    return PackedTest.zip(
        "xl/workbook.xml",
        "<workbook xmlns:r='r'><sheets><sheet name='s' r:id='one'/></sheets></workbook>"
            .getBytes(UTF_8),
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='one' Target='/xl/s.xml'/></Relationships>"
            .getBytes(UTF_8),
        "xl/styles.xml",
        STYLES.getBytes(UTF_8),
        "xl/sharedStrings.xml",
        STRINGS.getBytes(UTF_8),
        "xl/s.xml",
        sheet.append("</sheetData></worksheet>").toString().getBytes(UTF_8));
  }

  private static NetworkData read(String rows) throws IOException {
    return Samples.read(book(rows), ReadOptions.DEFAULTS);
  }

  @Test
  void aCellIsWhatPeopleSee() throws IOException {
    NetworkData network =
        read(
            "id|x|y|when~<c s='2'><v>7</v></c>|0|0|<c t='d'><v>2024-05-01</v></c>~<c t='s'><v>0</v></c>|<c s='4'><f t='array'>1+2</f><v>3</v></c>|4~<c s='1'><v>45415</v></c>|<c r='C4'><v>4</v></c>|<c r='B4'><v>3</v></c>");
    assertThat(network.ids()).containsExactly("007", "north mast", "2024-05-03");
    assertThat(Samples.treeCost(network)).isEqualTo(25);
    assertThat(network.remarks().stream().map(Remark::text).toList()).isEmpty();
  }

  @Test
  void degreesMayBeKeptAsHours() throws IOException {
    NetworkData network = read("lat|lon~<c s='3'><v>2.49625</v></c>|<c s='3'><v>-0.4475</v></c>");
    assertThat(network.coordinate(0, 0)).isCloseTo(59.91, within(1e-9));
    assertThat(network.coordinate(0, 1)).isCloseTo(-10.74, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "x|y~1|2~<c s='1'><v>45415</v></c>|3#line 3: .*but a date",
        "|a|b~a|0|<c><f>1+1</f><v/></c>~b|<c><f>C2</f></c>|0#line 2: .*formula without a stored value.*",
        "x|y~1|<c r='AAAAAAAAAAAAAAAA2'/>#line 2: .*16384 columns",
        "x|y~1|<c t='s'><v>1</v></c>#line 2: .*lacks the shared string 1"
      })
  void aFaultIsNamedWithItsRow(String rows, String message) {
    assertThatThrownBy(() -> read(rows)).hasMessageMatching(message);
  }

  @Test
  void hiddenRowsAreToldOfWhereverTheyStand() throws IOException {
    for (int above : new int[] {1, 2000}) {
      assertThat(
              read("x|y~" + "1|2~".repeat(above) + "!3|4").remarks().stream()
                  .map(Remark::text)
                  .toList())
          .singleElement()
          .asString()
          .startsWith("row " + (above + 2) + " is hidden");
    }
  }

  @Test
  void aSecondSheetOfDataIsToldOf() throws IOException {
    byte[] book =
        PackedTest.workbook("one:x|y~0|0~3|4", "notes:margin|10~kappa|3", "more:p|1|2~q|3|4");
    assertThat(
            Samples.read(book, ReadOptions.DEFAULTS).remarks().stream().map(Remark::text).toList())
        .singleElement()
        .asString()
        .contains("'more'", "--records one")
        .doesNotContain("notes");
    assertThat(
            Samples.read(book, ReadOptions.DEFAULTS.withRecords(List.of("one"))).remarks().stream()
                .map(Remark::text)
                .toList())
        .isEmpty();
  }
}
