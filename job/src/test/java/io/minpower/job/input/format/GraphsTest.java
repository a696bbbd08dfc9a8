package io.minpower.job.input.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.minpower.job.input.Flags;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Remark;
import io.minpower.job.model.Symmetrize;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GraphsTest {
  private static final String GRAPHML =
      "<?xml version='1.0'?>~<graphml><key id='k' for='edge' attr.name='length'><default>5</default></key>~<graph edgedefault='undirected'><node id='1'/><node id='2'/><node id='3'/>~"
          + "<edge source='1' target='2'/><edge source='2' target='3'><data key='k'>7</data></edge>~</graph></graphml>";
  static final String GEOJSON =
      "{\"type\":\"FeatureCollection\",\"features\":[~{\"type\":\"Feature\",\"properties\":{\"name\":\"a\"},\"geometry\":{\"type\":\"Point\",\"coordinates\":[170,10,99]}}]}";

  /** The path 1 - 2 - 3 with costs 5 and 7. */
  static List<String> paths() {
    return List.of(
        "33D32945 STP File~SECTION Comment~Name \"t\"~END~SECTION Graph~Nodes 3~Edges 3~E 1 2 5~E 3 2 7~E 2 1 6~END~SECTION Terminals~T 1~END~EOF~",
        "c a road~p sp 3 4~a 1 2 5~a 2 1 5~a 2 3 7~a 3 2 7~",
        "p edge 3 2~e 1 2 5~e 2 3 7~",
        "%%MatrixMarket matrix coordinate real symmetric~% c~3 3 3~2 1 5~3 2 7~1 1 9~",
        "%%MatrixMarket matrix array integer symmetric~3 3~0~5~99~0~7~0~",
        "%%MatrixMarket matrix array real general~3 3~0~5~99~5~0~7~99~7~0~",
        "DIMENSION: 3~EDGE_WEIGHT_TYPE: EXPLICIT~EDGE_WEIGHT_FORMAT: UPPER_ROW~EDGE_WEIGHT_SECTION~5 99 7~EOF~",
        "source,target,weight~1,2,5~1,2,8~2,1,5~3,3,0~2,3,7~",
        "[{\"from\":1,\"to\":2,\"cost\":5},{\"from\":2,\"to\":3,\"cost\":7}]",
        GRAPHML);
  }

  @ParameterizedTest
  @MethodSource("paths")
  void everyFormatGivesTheSameGraph(String text) {
    NetworkData network = Samples.read(text);
    assertThat(network.ids()).containsExactly("1", "2", "3");
    assertThat(Samples.treeCost(network)).isEqualTo(12);
    assertThat(Samples.treeCost(Samples.read(text, Flags.of("weights=distance"))))
        .isEqualTo(25 + 49);
  }

  @Test
  void directedCostsNeedSymmetrize() {
    String text = "p sp 3 4~a 1 2 5~a 2 1 9~a 2 1 6~a 3 2 7~";
    Samples.assertRefused(text, 2, "costs 5.0 and the reverse 6.0");
    assertThat(Samples.treeCost(Samples.read(text, Samples.symmetrize(Symmetrize.MIN))))
        .isEqualTo(12);
    assertThat(Samples.treeCost(Samples.read(text, Samples.symmetrize(Symmetrize.MAX))))
        .isEqualTo(13);
    Samples.assertRefused(GRAPHML.replace("undirected", "directed"), 4, "one-way");
  }

  @Test
  void pointsComeFromGeoJsonAndDimacs() {
    NetworkData place = Samples.read(GEOJSON);
    assertThat(
            List.of(
                place.ids().get(0), place.shape(), place.coordinate(0, 0), place.coordinate(0, 1)))
        .containsExactly("a", NetworkData.Shape.EARTH, 10.0, 170.0);
    String road = "p aux sp co 2~v 2 -73000000 41000000~v 1 -73000003 41000004~";
    assertThat(Samples.treeCost(Samples.read(road))).isEqualTo(25);
    assertThat(Samples.read(road).remarks().stream().map(Remark::text).toList()).isNotEmpty();
    assertThat(Samples.read(road, Samples.columns("id,lon,lat")).coordinate(1, 0)).isEqualTo(41);
  }

  @Test
  void aDeclaredButIsolatedNodeDisconnects() {
    for (String text :
        List.of(
            "p edge 3 1~e 1 2 5~",
            GRAPHML.replace("<node id='3'/>", "<node id='3'/><node id='4'/>"))) {
      assertThatThrownBy(() -> Samples.treeCost(Samples.read(text)))
          .hasMessageContaining("2 components");
    }
  }

  @Test
  void faultsAreNamedWithTheirLine() {
    Samples.assertRefused("p sp 2 2~a 1 2 5~", 2, "declares 2 arcs but only 1");
    Samples.assertRefused("p sp 2 1~a 1 3 5~", 2, "outside");
    Samples.assertRefused("p tw 2 1~1 2~", 2, "no weights");
    Samples.assertRefused("p sp 9000000000 1~", 1, "over the limit");
    Samples.assertRefused("SECTION Graph~Nodes 2~Edges 1~E 1 2 5~", 4, "truncated");
    Samples.assertRefused(
        "%%MatrixMarket matrix coordinate pattern symmetric~2 2 1~2 1~", 1, "without weights");
    Samples.assertRefused("%%MatrixMarket matrix coordinate real general~2 3 1~", 2, "not square");
    Samples.assertRefused(
        GRAPHML.replace("<graphml>", "<!DOCTYPE graphml [<!ENTITY e 'x'>]><graphml>"), 2, "DTD");
    Samples.assertRefused(GRAPHML.replace("length", "colour"), 4, "no weights");
    Samples.assertRefused(GRAPHML.replace("<default>5</default>", ""), 4, "missing");
    Samples.assertRefused(GRAPHML.replace("<node id='3'/>", ""), 4, "never declared");
    Samples.assertRefused(GRAPHML.replace("</graphml>", ""), 5, "truncated");
    Samples.assertRefused(GEOJSON.replace("\"Point", "\"LineString"), 2, "not a Point");
    Samples.assertRefused(
        GEOJSON.replace(
            "\"features", "\"crs\":{\"properties\":{\"name\":\"EPSG:25832\"}},\"features"),
        2,
        "--columns x,y");
  }
}
