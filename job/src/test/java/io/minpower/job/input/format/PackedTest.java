package io.minpower.job.input.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.minpower.job.input.Flags;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.text.Limits;
import io.minpower.job.model.NetworkData;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Numbers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Also makes packed files for other tests. */
public class PackedTest {
  private static final byte[] POINTS = "id,x,y\na,0,0\nb,3,4\n".getBytes(UTF_8);
  private static final byte[] KML = Samples.files("places").get("KML").getBytes(UTF_8);

  /** Of names, each followed by its bytes. */
  static byte[] zip(Object... files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int file = 0; file < files.length; file += 2) {
        ZipEntry entry = new ZipEntry((String) files[file]);
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write((byte[]) files[file + 1]);
      }
    }
    return bytes.toByteArray();
  }

  public static byte[] pack(String method, byte[] plain) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(method, bytes)) {
      out.write(plain);
    }
    return bytes.toByteArray();
  }

  /**
   * A sheet is its name, a colon and its rows. A cell that starts with ' is text, whatever it looks
   * like.
   */
  public static byte[] workbook(String... sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      for (String text : sheets) {
        Worksheet sheet = book.newWorksheet(text.split(":", 2)[0]);
        String[] rows = text.split(":", 2)[1].split("~", -1);
        for (int row = 0; row < rows.length; row++) {
          String[] cells = rows[row].split("\\|", -1);
          for (int column = 0; column < cells.length; column++) {
            if (Numbers.isPlain(cells[column])) {
              sheet.value(row, column, new BigDecimal(cells[column]));
            } else if (!cells[column].isEmpty()) {
              sheet.value(row, column, cells[column].replace("'", ""));
            }
          }
        }
      }
    }
    return bytes.toByteArray();
  }

  /** Each holds two points, 5 apart. */
  static List<byte[]> packed() throws IOException {
    return List.of(
        pack("bzip2", POINTS),
        pack("zstd", POINTS),
        zip("site/README.md", KML, "__MACOSX/site/._a.csv", KML, "site/a.csv", POINTS),
        zip("a.csv.gz", pack("gz", POINTS)),
        workbook("one:id|x|y~a|0|0~b|3|4"),
        workbook(
            "notes:Surveyed in May",
            "motes:|Field x, north~~|id|x|y|note~|a|0|'0,0~~|b|3|4||aside"),
        workbook("pasted:id;x;y~a;0;0~b;3;4"),
        workbook("costs:|a|b~a|0|25~b|25|0"),
        zip("book.xlsx", workbook("one:id|x|y~a|0|0~b|3|4")));
  }

  private static NetworkData read(byte[] bytes, String... records) {
    return Samples.read(bytes, ReadOptions.DEFAULTS.withRecords(List.of(records)));
  }

  @ParameterizedTest
  @MethodSource("packed")
  void packingChangesNothingAndACutIsNoticed(byte[] bytes) {
    assertThat(read(bytes).ids()).containsExactly("a", "b");
    assertThat(Samples.treeCost(read(bytes))).isEqualTo(25);
    assertThatThrownBy(() -> read(Arrays.copyOf(bytes, bytes.length - 5)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("truncated");
  }

  @Test
  void allStreamsOfAFileAreRead() throws IOException {
    for (String method : List.of("bzip2", "zstd")) {
      ByteArrayOutputStream both = new ByteArrayOutputStream();
      both.write(pack(method, POINTS));
      both.write(pack(method, "c,9,9\n".getBytes(UTF_8)));
      assertThat(read(both.toByteArray()).ids()).containsExactly("a", "b", "c");
    }
  }

  @Test
  void aKmzIsItsKml() throws IOException {
    assertThat(read(zip("doc.kml", KML, "files/mast.dae", POINTS)).ids())
        .containsExactly("a", "b", "c");
  }

  @Test
  void oneOfSeveralIsChosenByName() throws IOException {
    byte[] archive = zip("a.csv", POINTS, "b.kml", KML);
    assertThatThrownBy(() -> read(archive)).hasMessageContaining("--records a.csv");
    assertThat(read(archive, "a.csv").ids()).hasSize(2);
    assertThat(read(archive, "b.kml").reading()).isEqualTo("b.kml: kml");
    byte[] book = workbook("north field:x|y~1|2", "south:x|y~1|2~3|4");
    assertThatThrownBy(() -> read(book)).hasMessageContaining("--records 'north field'");
    assertThat(read(book, "south").ids()).hasSize(2);
  }

  @Test
  void aWorkbooksNumbersHaveNoMarkToGuessAndItsFaultsHaveARow() throws IOException {
    ReadOptions commas = Flags.of("decimal=comma");
    assertThat(Samples.read(workbook("s:x|y~1.234|'1.234"), commas).coordinates())
        .isEqualTo(DoubleBuffer.wrap(new double[] {1.234, 1234}));
    assertThatThrownBy(() -> read(workbook("s:x|y~1|2~~~3|oops")))
        .hasMessageStartingWith("line 5:");
  }

  @Test
  void theLimitsHoldWithinArchives() throws IOException {
    assertThatThrownBy(() -> read(zip("a.zip", zip("b.zip", zip("c.csv", POINTS)))))
        .hasMessageContaining("nesting of archives");
    Map<String, String> faults =
        Map.of(
            "<a>".repeat(100),
            "over the limit of 64",
            "<!DOCTYPE a [<!ENTITY e 'x'>]><a/>",
            "DTD",
            "<a/>",
            "lists no sheet");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      byte[] book = zip("xl/workbook.xml", fault.getKey().getBytes(UTF_8));
      assertThatThrownBy(() -> read(book)).hasMessageContaining(fault.getValue());
    }
    byte[] spaces =
        zip("a.csv", ("x,y\n1," + " ".repeat(Limits.LINE_CHARACTERS + 10)).getBytes(UTF_8));
    assertThatThrownBy(() -> read(spaces)).hasMessageContaining("over the limit");
  }
}
