package io.minpower.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.Duck;
import io.minpower.job.Reference;
import io.minpower.job.model.Doubt;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each doubt refuses its input, and its advice leads to the network that was meant. */
class DoubtsTest extends Workspace {
  private static final String SURVEY = " --radio cc2420 --measured-at 0";

  /** A call is a file's text, in which a tilde ends a line, and after a bar its flags. */
  private record Case(Doubt doubt, String doubted, String advice, String mended, String meant) {}

  private static final String TOWN =
      "id,lat,lon~a,59.91,10.75~b,59.92,10.76~c,59.93,10.74~d,59.9,10.77~e,59.92,10.73";
  private static final String SQUARE = "id,x,y~a,0,0~b,4,0~c,4,3~d,0,3";
  private static final String CHAIN = "u,v,rssi~a,b,-70~b,c,-72|" + SURVEY;

  /** Where there is no mended file, the advice is flags, to be added to the call. */
  private static final List<Case> CASES =
      List.of(
          new Case(
              Doubt.DEGREES,
              "x,y~10.7512,59.9139~10.7621,59.9157|",
              "--columns lon=x,lat=y",
              "",
              "lon,lat~10.7512,59.9139~10.7621,59.9157|"),
          new Case(Doubt.UNPLACED, TOWN + "~f,0,0|", "--skip-unplaced", "", TOWN + "|"),
          new Case(
              Doubt.MISPLACED,
              TOWN + "~f,10.75,59.94|",
              "look swapped",
              TOWN + "~f,59.94,10.75|",
              "lat,lon~59.91,10.75~59.92,10.76~59.93,10.74~59.9,10.77~59.92,10.73~59.94,10.75|"),
          new Case(
              Doubt.UNITS,
              "x_km,y_km,z_m~0,0,0~3,4,900|",
              "--columns x=x_km,y=y_km",
              "",
              "x,y~0,0~3,4|"),
          new Case(
              Doubt.SYSTEM,
              "id,wkt~a,SRID=999999;POINT(0 0)~b,SRID=999999;POINT(3 4)|",
              "--columns x=wkt.1,y=wkt.2",
              "",
              "x,y~0,0~3,4|"),
          new Case(
              Doubt.HEIGHT,
              "x,y,altitude~0,0,0~3,0,4|",
              "--columns x=x,y=y,z=altitude",
              "",
              "x,y~0,0~3,4|"),
          new Case(
              Doubt.COLUMNS,
              "src,dst,rssi,lat,lon~a,b,-70,59.9,10.7~b,c,-72,59.8,10.7|",
              "--columns source=src,target=dst,rssi=rssi" + SURVEY,
              "",
              CHAIN),
          new Case(
              Doubt.SHIFTED,
              "id,x,y,~a,0,0,~b,9,3,4|",
              "line 3",
              "id,x,y,~a,0,0,~b,3,4,|",
              "x,y~0,0~3,4|"),
          new Case(
              Doubt.DECIMAL, "x;y~1.500;2.250~4.500;6.250|", "--decimal point", "", "x,y~0,0~3,4|"),
          new Case(
              Doubt.RECORDS,
              "{\"nodes\":[{\"x\":0,\"y\":0}],\"map\":{\"trees\":[{\"x\":3,\"y\":4}]}}|",
              "--records nodes,map.trees",
              "",
              "x,y~0,0~3,4|"),
          new Case(
              Doubt.INCOMPLETE,
              "{\"total\":2,\"nodes\":[{\"x\":0,\"y\":0}]}|",
              "fetch them all",
              "{\"total\":2,\"nodes\":[{\"x\":0,\"y\":0},{\"x\":3,\"y\":4}]}|",
              "x,y~0,0~3,4|"),
          new Case(
              Doubt.AVERAGE,
              SQUARE + "~Mean,2,1.5|",
              "line 6",
              SQUARE + "|",
              "x,y~0,0~4,0~4,3~0,3|"),
          new Case(
              Doubt.LOG,
              "id,x,y~a,0,0~b,3,4~a,0,1~b,3,5|",
              "keep one row for each node",
              "id,x,y~a,0,1~b,3,5|",
              "x,y~0,0~3,4|"),
          new Case(
              Doubt.IDS, "u,v,cost~a,b,1~B,c,2~a,c,9|", "--ids loose", "", "u,v,cost~a,b,1~b,c,2|"),
          new Case(
              Doubt.BROADCAST,
              "u,v,rssi~a,b,-70~b,^all,-72|" + SURVEY,
              "the node that heard them",
              CHAIN,
              "u,v,loss~a,b,70~b,c,72| --radio cc2420"),
          new Case(
              Doubt.BLURRED,
              "lat,lon,precisionBits~59.9,10.7,13~59.91,10.7,32|",
              "by up to 2,915 m",
              "lat,lon~59.9,10.7~59.91,10.7|",
              "lat,lon,precisionBits~59.9,10.7,32~59.91,10.7,32|"),
          new Case(
              Doubt.TX_POWER,
              "u,v,rssi,tx_power~a,b,-70,0~b,c,-77,-5|" + SURVEY,
              "leave that flag out",
              "u,v,rssi,tx_power~a,b,-70,0~b,c,-77,-5| --radio cc2420",
              CHAIN),
          new Case(Doubt.WEIGHTS, "u,v,distance~a,b,5|", "--weights distance", "", "x,y~0,0~3,4|"),
          new Case(
              Doubt.ZEROS,
              ",a,b,c~a,0,1,0~b,1,0,2~c,0,2,0|",
              "--zeros none",
              "",
              "u,v,cost~a,b,1~b,c,2|"),
          new Case(
              Doubt.LOSSES,
              "u,v,path_loss~a,b,70~b,c,72~a,c,0| --radio cc2420",
              "placeholders",
              "u,v,path_loss~a,b,70~b,c,72~a,c,| --radio cc2420",
              CHAIN),
          new Case(
              Doubt.PLACEHOLDER,
              "u,v,rssi~a,b,-70~b,c,-72~a,c,-128|" + SURVEY,
              "empty those cells",
              "u,v,rssi~a,b,-70~b,c,-72~a,c,|" + SURVEY,
              CHAIN),
          new Case(
              Doubt.HOPS,
              "u,v,rssi,hops~a,b,-70,0~b,c,-72,0~a,c,-50,1|" + SURVEY,
              "--columns hops=hops",
              "",
              CHAIN),
          new Case(
              Doubt.SNR,
              "u,v,rssi,snr~a,b,-60,-10~b,c,-72,3|" + SURVEY,
              "--columns rssi=rssi,snr=snr",
              "",
              CHAIN),
          new Case(
              Doubt.ZERO_LIMIT,
              "x,y,max_dbm~0,0,0~3,4,| --radio meshtastic-long-fast",
              "empty the cell",
              "x,y,max_dbm~0,0,~3,4,| --radio meshtastic-long-fast",
              "x,y~0,0~3,4| --radio meshtastic-long-fast"));

  private Call call(String call) throws IOException {
    String[] parts = call.split("\\|", 2);
    return solve(
        Stream.concat(
                Stream.of(write("file.csv", parts[0].replace('~', '\n') + "\n")),
                Stream.of(parts[1].split(" ")).filter(word -> !word.isEmpty()))
            .toArray());
  }

  /** The others are raised by a folder, by a list of nodes, by terrain, and by fit. */
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {
        "PARTS",
        "UNLISTED",
        "NO_GROUND",
        "OVERLAP",
        "BELOW_SEA",
        "NOT_HEIGHTS",
        "HEARD_ONLY",
        "SENSITIVITY"
      })
  void itRefusesUntilItIsSettledOrAccepted(Doubt doubt) throws IOException {
    Case each = CASES.stream().filter(own -> own.doubt == doubt).findFirst().orElseThrow();
    Call refused = call(each.doubted).expect(1);
    assertThat(refused.field("total_power")).containsExactly("null");
    assertThat(refused.err())
        .contains("doubt [" + doubt.label() + "]", each.advice)
        .endsWith("--accept " + doubt.label() + "\n");
    assertThat(call(each.doubted + " --accept " + doubt.label()).expect(0).err())
        .contains("accepted [" + doubt.label() + "]");
    Call settled =
        call(each.mended.isEmpty() ? each.doubted + " " + each.advice : each.mended).expect(0);
    Call meant = call(each.meant).expect(0);
    for (String field : List.of("nodes", "total_power")) {
      assertThat(settled.field(field)).isEqualTo(meant.field(field));
    }
  }

  @Test
  void aRefusalNamesAllItsDoubtsAndEveryCommandRefuses() throws IOException {
    String two = "x,y,altitude~10.7512,59.9139,3~10.7621,59.9157,8|";
    assertThat(call(two).expect(1).err()).contains("--accept height,degrees");
    assertThat(call(two + " --accept degrees").expect(1).err()).endsWith("--accept height\n");
    call(two + " --accept degrees --accept height").expect(0);
    assertThat(call(two + " --accept degres").expect(2).err()).contains("degres", "degrees");
    Path file = folder.resolve("file.csv");
    Path powers = write("powers.csv", "node,power\n1,1\n2,1\n");
    for (List<Object> command :
        List.<List<Object>>of(
            List.of("inspect", file),
            List.of("verify", file, powers),
            List.of("plan", file, "--output", out))) {
      assertThat(Call.of(command.toArray()).expect(1).err()).contains("doubt [degrees]");
      Call.of(Stream.concat(command.stream(), Stream.of("--accept=all")).toArray()).expect(0);
    }
  }

  @Test
  void whatIsRightEitherWayIsNoDoubt() throws IOException {
    call("id,lat,lon,altitude~a,59.91,10.75,3~b,59.92,10.76,90|").expect(0);
    call("x,y~0,0~2,0~0,2~2,2~1,1|").expect(0);
    call(SQUARE + "~a,9,9|").expect(0);
    call("x,y,height~0,0,2~3,4,9| --radio sx1262").expect(0);
    call("id,wkt~a,SRID=2263;POINT(980000 200000)~b,SRID=2263;POINT(980003 200004)|").expect(0);
    call("id,wkt~a,SRID=32632;POINT(598000 6643000)~b,SRID=32632;POINT(598003 6643004)| --radio sx1262")
        .expect(0);
  }

  @Test
  void aListOfNodesIsDoubtedWhereItMissesItsNetwork() throws IOException {
    String square = SQUARE + "| --nodes " + folder.resolve("list.csv");
    write("list.csv", "id,relay\nb,no\nelsewhere,no\n");
    String total = call(square).expect(0).field("total_power").get(0);
    write("list.csv", "id,relay\na,yes\nB,no\n");
    assertThat(call(square).expect(1).err()).contains("doubt [ids]", "--ids loose");
    assertThat(call(square + " --ids loose").expect(0).field("total_power")).containsExactly(total);
    write("list.csv", "id,relay\nnode-b,no\n");
    assertThat(call(square).expect(1).err()).contains("doubt [unlisted]");
    write(
        "list.csv",
        "id,x,y\na,10.7512,59.9139\nb,10.7621,59.9157\nc,10.7533,59.9201\nd,10.7412,59.9111\n");
    assertThat(call(square).expect(1).err())
        .contains("doubt [degrees]", "--node-columns lon=x,lat=y");
    call(square + " --node-columns lon=x,lat=y").expect(0);
  }

  @Test
  void degreesInACorpusAreDecidedOnceFromAllItsRows() throws IOException {
    // By itself, the first would pass for degrees and the last for a plane.
    String oslo = "instance,x,y\np,10.7512,59.9139\np,10.7621,59.9157\n";
    Path plane = write("plane.csv", oslo + "q,0.1234,0.5\nq,70.4321,2\nq,99.7654,88\n");
    Path earth = write("earth.csv", oslo + "q,-58.3816,-34.6037\nq,-58.3701,-34.6111\nr,0.1,0.5\n");
    assertThat(solve(plane, earth).expect(1).field("status"))
        .containsExactly("failed", "failed", "failed", "ok", "ok");
    run("--input", folder).expect(1);
    assertThat(Duck.texts(out, "select status, count(*) from {results} group by 1 order by 1"))
        .containsExactly("failed 3", "ok 2");
    assertThat(run("--input", folder, "--accept=degrees").expect(0).err())
        .contains("3 runs solved, 0 failed, 2 already stored");
    Duck.assertWhole(out, 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--seed=1", "--table=csv", "--table=parquet"})
  void whatGenerateMakesIsNeverDoubted(String form) {
    for (String spec :
        List.of(
            "uniform,uniform3d,clustered,mixed,grid:size=2,3,5,30,count=25",
            "line,polygon:size=4,9")) {
      Path made = root.resolve(spec.substring(0, 4));
      Call.of(
              Stream.of("generate", spec, "--output", made, form)
                  .filter(word -> !word.equals("--seed=1"))
                  .toArray())
          .expect(0);
      assertThat(solve(made).expect(0).err()).doesNotContain("note");
    }
  }

  @Test
  void noOrdinaryReferenceFileIsRefused() {
    for (Path files :
        List.of(
            Reference.path("field"),
            Reference.path("tsplib"),
            Reference.CHECKOUT.resolve("datasets"))) {
      Call.of("inspect", files, "--radio=none,sx1262").expect(0);
    }
  }
}
