package io.minpower.job.input.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.minpower.job.input.Flags;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.text.Limits;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Remark;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
  private static final String CLEAN = "id,x,y\nCaf\u00e9,1.5,2\nb#2,-3,4.25\n";

  private static void assertClean(NetworkData network) {
    assertThat(network.ids()).containsExactly("Caf\u00e9", "b#2");
    assertThat(network.coordinates()).isEqualTo(DoubleBuffer.wrap(new double[] {1.5, 2, -3, 4.25}));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id;x;y~@;1,5;2~b#2;-3;4,25",
        "ID\tX\tY~@\t1.5\t2~b#2\t-3\t4.25~",
        "  id   x \t y~ @  1,5 2~~b#2 \u22123 4,25 ~",
        "\"id\",\"x\",\"y\"~\"@\",\"1,5\",\"2\"~\"b#2\", \"-3\" ,\"4,25\"~",
        "id, x, y,,~,,,,~@, 1.5, 2,,~b#2, -3.0e0, +4.25,,~~",
        "Positions x and y of 2 motes~Exported, 2024~~# unit: m~id,x,y~@,1.5,2~# moved~b#2,-3,4.25~",
        "sep=;~id;x;y~@;1.5;2~b#2;-3;4.25~",
        "# id x y~@ 1.5 2~b#2 -3 4.25~",
        "note,Y (m),nodeID,z_score,posX~\"two~lines\",2,@,9,1.5~,4.25,b#2,9,-3~",
        "Sensor name|Easting|Northing~@|1.5|2~b#2|-3|4.25~",
        "[{\"id\":\"@\",\"at\":{\"x\":1.5,\"y\":\"2\"}},{\"at\":{\"y\":4.25,\"x\":-3},\"id\":\"b#2\",\"tags\":[1]}]",
        "{\"id\":\"@\",\"x\":1.5,\"y\":2}~{\"id\":\"b#2\",\"x\":-3,\"y\":4.25}~",
        "{\"count\":2,\"items\":[{\"id\":\"@\",\"x\":1.5,\"y\":2},{\"id\":\"b#2\",\"x\":-3,\"y\":4.25}]}"
      })
  void everyFormGivesTheCleanFilesPoints(String text) {
    assertClean(Samples.read(text.replace("@", "Caf\u00e9")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void encodingsLineEndsAndGzipChangeNothing(String charset) throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      for (String mark :
          charset.equals("UTF-8")
              ? List.of("", "\ufeff")
              : List.of(charset.startsWith("UTF") ? "\ufeff" : "")) {
        byte[] bytes = (mark + CLEAN.replace("\n", end)).getBytes(charset);
        assertClean(Samples.read(bytes, ReadOptions.DEFAULTS));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
          out.write(bytes);
        }
        assertClean(Samples.read(packed.toByteArray(), ReadOptions.DEFAULTS));
        assertThatThrownBy(
                () ->
                    Samples.read(
                        Arrays.copyOf(packed.toByteArray(), packed.size() - 5),
                        ReadOptions.DEFAULTS))
            .hasMessageContaining("truncated");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@ 1.5 2~b#2 -3 4.25|id,x,y",
        "# two motes~2,@,skip,1.5~4.25,b#2,me,-3|y,id,_,x",
        "who,across,up~@,1.5,2~b#2,-3,4.25|id,x,y",
        "up,who,across~2,@,1.5~4.25,b#2,-3|id=who,x=across,y=up",
        "lat,lon,y,x,id~1,1,2,1.5,@~2,2,4.25,-3,b#2|id,x,y",
        "[[\"@\",1.5,2],[\"b#2\",-3,4.25]]|id,x,y"
      })
  void columnsSettleWhatTheFileDoesNot(String text, String columns) {
    String file = text.replace("@", "Caf\u00e9");
    assertThatThrownBy(() -> Samples.read(file)).hasMessageContaining("--columns");
    assertClean(Samples.read(file, Samples.columns(columns)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,y,z~1,2,3|SPACE",
        "mote_x,mote_y,mote_z~1,2,3|SPACE",
        "id,x~a,1|LINE",
        "Longitude,Latitude,altitude,z~1,2,3,4|EARTH",
        "lv_east,lv_north,wgs_lat,wgs_lon~1,2,3,4|EARTH",
        "from_id,to_id,link_cost~a,b,1|GRAPH",
        "src,src_lat,src_lon,dst,dst_lat,dst_lon,distance~a,1,2,b,3,4,5|GRAPH"
      })
  void theHeaderTellsTheShape(String text, NetworkData.Shape shape) {
    assertThat(Samples.read(text).shape()).isEqualTo(shape);
  }

  @Test
  void repeatedIdsAreToldApart() {
    NetworkData network = Samples.read("id,x~a,1~a,2~a#2,3~#4,4~007,5");
    assertThat(network.ids()).containsExactly("a", "a#3", "a#2", "#4", "007");
    assertThat(network.remarks().stream().map(Remark::text).toList())
        .singleElement()
        .asString()
        .contains("a#3");
  }

  @Test
  void aMarkThatMayGroupThousandsNeedsAFlag() {
    String text = "x\ty~1,234\t0~0\t0";
    Samples.assertRefused(text, 2, "--decimal");
    assertThat(Samples.read(text, Flags.of("decimal=point")).coordinate(0, 0)).isEqualTo(1234);
    assertThat(Samples.read(text, Flags.of("decimal=comma")).coordinate(0, 0)).isEqualTo(1.234);
    assertThat(Samples.read("x;y~1.234,5;2'000").coordinates())
        .isEqualTo(DoubleBuffer.wrap(new double[] {1234.5, 2000}));
    assertThat(Samples.read("x\ty~1,500.5\t12,345").coordinate(0, 1)).isEqualTo(12345);
    Samples.assertRefused("x;y~1,5;2~1.234;3", 3, "mix points and commas");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "x,y~1,2~3,|3|missing",
        "x,y~NA,2~3,4|2|missing",
        "x,y~1,2~Infinity,4|3|not finite",
        "x,y~1,1e999|2|overflows",
        "x,y~0.0e-999,0.01e-999|2|'0.01e-999' underflows",
        "x,y~0x10,2|2|not a number",
        "x,y~1,2~3|3|truncated",
        "id,x,y~a,1,2~b,3,4~Total,4,6|4|totals",
        "x,y~1,2~1,5,2,5|3|4 fields",
        "x,y,note~1,2,\"open~3,4,b~|2|never closed",
        "x,y~|1|no rows",
        "~ ~|1|empty",
        "lat,lon~1,2~91,2|3|out of range",
        "u,v,w~a,b,-1|2|negative",
        "source,target~a,b|1|no weights",
        "u,v,w~a,,1|2|missing",
        "u,v,cost,distance~a,b,1,2|1|ambiguous",
        "x,y,X~1,2,3|1|ambiguous",
        "x,yy~1,2|1|--columns",
        "u,v,w~a,b,1~b,a,2|2|--symmetrize",
        "[{\"x\":1,\"y\":2},~{\"x\":1,\"y\":2,\"z\":3}]|2|missing",
        "[{\"x\":1,\"y\":2},~{\"x\":null,\"y\":2}]|2|missing",
        "[{\"x\":1,\"y\":2},~{\"x\"|2|truncated",
        "{\"nodes\":[{\"x\":1,\"y\":2}],~\"trees\":[{\"x\":1,\"y\":2}]}|2|ambiguous"
      })
  void aFaultIsNamedWithItsLine(String text, int line, String cause) {
    Samples.assertRefused(text, line, cause);
  }

  @Test
  void aBadFirstRowIsNotTakenForATitle() {
    assertThatThrownBy(() -> Samples.read("a,1,oops~b,2,3", Samples.columns("id,x,y")))
        .hasMessageStartingWith("line 1:");
    assertThatThrownBy(() -> Samples.read("a,NaN,NaN~b,2,3", Samples.columns("id,x,y")))
        .hasMessageStartingWith("line 1:");
    assertThatThrownBy(() -> Samples.read("u,v,w~1,2,3", Samples.columns("id,x,y")))
        .hasMessageContaining("does not fit");
  }

  @Test
  void limitsAreStated() {
    Samples.assertRefused(
        "x,y~1,2~1," + "9".repeat(Limits.LINE_CHARACTERS + 10), 3, "over the limit");
    Samples.assertRefused(
        "p sp 2 1~" + "a".repeat(Limits.LINE_CHARACTERS + 10), 2, "over the limit");
    Samples.assertRefused("[".repeat(1000), 1, "over the limit");
    Samples.assertRefused("<graphml>" + "<a>".repeat(1000), 1, "over the limit");
  }
}
