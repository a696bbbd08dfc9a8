package io.minpower.job.input.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.minpower.job.input.Flags;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Remark;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldFormsTest {
  private static final double[] PLACES = {-33.875, 151.2125, -33.9, 151.25, -34.0025, 151.125};

  static Set<String> places() {
    return Samples.files("places").keySet();
  }

  static Set<String> paths() {
    return Samples.files("paths").keySet();
  }

  private static double[] coordinates(NetworkData network) {
    double[] all = new double[network.coordinates().capacity()];
    network.coordinates().get(0, all);
    return all;
  }

  private static ReadOptions skipping() {
    return Flags.of("skip-unplaced=true");
  }

  @ParameterizedTest
  @MethodSource("places")
  void everyFormGivesTheSamePlaces(String form) {
    NetworkData network = Samples.read(Samples.files("places").get(form));
    assertThat(network.shape()).isEqualTo(NetworkData.Shape.EARTH);
    assertThat(network.ids()).containsExactly("a", "b", "c");
    assertThat(coordinates(network)).containsExactly(PLACES, within(1e-9));
    assertThat(network.remarks().stream().map(Remark::text).toList()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("paths")
  void everyFormGivesTheSameGraph(String form) {
    NetworkData network = Samples.read(Samples.files("paths").get(form));
    assertThat(network.ids()).containsExactly("1", "2", "3");
    assertThat(Samples.treeCost(network)).isEqualTo(12);
    assertThat(network.remarks().stream().map(Remark::text).toList()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"sink\":{\"x\":0,\"y\":0},\"sensors\":[{\"x\":3,\"y\":4}]}",
        "{\"sink\":{\"x\":0,\"y\":0},\"sensors\":{\"a\":{\"x\":3,\"y\":4},\"b\":{\"x\":3,\"y\":4}}}",
        "{\"base\":[0,0],\"sensors\":[{\"x\":3,\"y\":4}]}",
        "{\"sink_x\":0,\"sink_y\":0,\"sensors\":[{\"x\":3,\"y\":4}]}",
        "{\"area\":{\"x\":99,\"y\":99},\"nodes\":[{\"pos\":[0,0]},{\"pos\":[3,4]}]}",
        "{\"a\":[0,0],\"b\":[3,4]}",
        "id,geometry~a,POINT (500000 4000000)~b,POINT (500003 4000004)",
        "x,y,zone~0,0,1~3,4,2",
        "x,y,valid_from,valid_to,tx,rx,id~0,0,2020,2021,1,1,a~3,4,2021,2022,1,2,b",
        "<simconf><simulation><mote><interface_config>P<x>0</x><y>0</y></interface_config></mote><motetype><mote><interface_config>P<pos x='0' y='3' z='4'/></interface_config></mote></motetype></simulation><plugin><mote>0</mote></plugin></simconf>"
      })
  void planePointsAreFoundWithoutAWarning(String text) {
    NetworkData network = Samples.read(text);
    assertThat(Samples.treeCost(network)).isEqualTo(25);
    assertThat(network.remarks().stream().map(Remark::text).toList()).isEmpty();
  }

  @Test
  void aHistoryDoesNotStandInForItsRecord() {
    String text = Samples.files("doubts").get("a history: 'history' may belong");
    assertThat(Samples.treeCost(Samples.read(text))).isEqualTo(25);
    assertThat(
            Samples.treeCost(
                Samples.read(text, ReadOptions.DEFAULTS.withRecords(List.of("history")))))
        .isEqualTo(32);
    // Format 1 stored the history's answer under the plain description.
    assertThat(Samples.read(text).reading()).isNotEqualTo("json id=id, x=x, y=y");
  }

  @Test
  void aHemisphereChangesTheReadingOnlyWhereItChangesTheAnswer() {
    String plain = Samples.read("lat,lon~1.5,2.5").reading();
    assertThat(Samples.read("lat,ns,lon,ew~1.5,N,2.5,E").reading()).isEqualTo(plain);
    assertThat(Samples.read("lat,ns,lon,ew~1.5,N,2.5,W").reading()).isNotEqualTo(plain);
  }

  @Test
  void linksMayGiveTheirNodesPlaces() {
    NetworkData network =
        Samples.read(
            "{\"nodes\":[{\"name\":\"a\"},{\"name\":\"b\"},{\"name\":\"alone\"}],\"links\":[{\"source\":1,\"target\":0,\"value\":4}]}");
    assertThat(network.ids()).containsExactly("a", "b", "alone");
    assertThatThrownBy(() -> Samples.treeCost(network)).hasMessageContaining("2 components");
  }

  @Test
  void unplacedNodesAreLeftOutAndCounted() {
    NetworkData network = Samples.read("lat,lon~,~N/A,NaN~0,0~0,5~1,~2,3", skipping());
    assertThat(coordinates(network)).containsExactly(0, 5, 2, 3);
    assertThat(network.remarks().stream().map(Remark::text).toList())
        .singleElement()
        .asString()
        .contains("3 nodes");
    assertThat(Samples.read("lat,lon~2,3", skipping()).reading())
        .isEqualTo(Samples.read("lat,lon~2,3").reading());
    assertThatThrownBy(() -> Samples.read("lat,lon~0,0", skipping()))
        .hasMessageContaining("no node has a position");
    assertThatThrownBy(() -> Samples.read("lat,lon~1,2~oops,3", skipping()))
        .hasMessageContaining("not a number");
  }

  @Test
  void aCharacterOfTwoHalvesSurvivesASecondReading() {
    for (String shift : List.of("", "x")) {
      String id = shift + "\ud83d\udce1".repeat(9000);
      assertThat(Samples.read("[{\"id\":\"" + id + "\",\"x\":1,\"y\":2}]").ids())
          .containsExactly(id);
    }
  }

  @Test
  void linksThatComeFirstInALargeFileAreReadAfterItsNodes() {
    int count = 150_000;
    String text =
        IntStream.range(1, count)
                .mapToObj(node -> "{\"source\":" + node + ",\"target\":0,\"weight\":2}")
                .collect(Collectors.joining(",", "{\"links\":[", "],"))
            + IntStream.range(0, count)
                .mapToObj(node -> "{\"id\":" + node + "}")
                .collect(Collectors.joining(",", "\"nodes\":[", "]}"));
    // More than is kept in memory between the passes.
    assertThat(text.length()).isGreaterThan(5 << 20);
    assertThat(Samples.treeCost(Samples.read(text))).isEqualTo(2.0 * (count - 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "lat,lon~10 E,20 N|2|swapped",
        "lat,lon~-10 N,20|2|two hemispheres",
        "lat,lon~10 75 0 N,20|2|minutes and seconds",
        "latd,latm,lond,lonm~1,2,3,4~oops,2,3,4|3|not a number",
        ",a,b,c~a,0,1,2~b,x,0,3~c,2,3,0|3|not a number",
        ",a,b,c~a,0,1,2~b,1,0,3~c,2,3,0~all,3,4,5|5|never declared",
        "lat,lon,ew~1,2,W~1,2,Q|3|not a number",
        "id,wkt~a,POINT (1.25 2.5)~b,POINT (1.5 2.5)~c,\"LINESTRING (1 2, 3 4)\"|4|not a number",
        ",a,b,c~a,0,1,2~b,1,0,3~|3|truncated",
        ",a,b,c~a,0,1,2~b,1,0,3~c,2,3|4|not square",
        "{\"nodes\":[{\"id\":\"a\"}],~\"links\":[{\"source\":\"a\",\"target\":\"b\",\"cost\":1}]}|2|never declared",
        "{\"nodes\":[{\"id\":1},{\"id\":1}],\"links\":[{\"source\":1,\"target\":1,\"cost\":1}]}|1|declared twice",
        "{\"directed\":true,\"nodes\":[{\"id\":1},{\"id\":2}],\"links\":[{\"source\":1,\"target\":2,\"cost\":1}]}|1|one-way",
        "{\"a\":{\"a\":0,\"b\":1,\"c\":2},\"b\":{\"a\":1,\"b\":0,\"c\":3},\"c\":{\"a\":2,\"b\":3,\"c\":0}}|1|matrix",
        "a b {}~|1|no weights",
        "<!DOCTYPE kml [<!ENTITY e 'x'>]><kml/>|1|DTD",
        "graph [~node [ id 1 ]~]|1|this is GML",
        "*Vertices 2~1 a|1|Pajek",
        "<gexf/>|1|this is GEXF",
        "SQLite format 3\0\0\0|1|GeoPackage"
      },
      ignoreLeadingAndTrailingWhitespace = false)
  void aFaultIsNamedWithItsLine(String text, int line, String cause) {
    Samples.assertRefused(text, line, cause);
  }
}
