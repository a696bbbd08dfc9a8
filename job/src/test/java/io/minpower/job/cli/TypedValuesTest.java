package io.minpower.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Values that a file gives a type keep it. */
class TypedValuesTest extends Workspace {
  @Test
  void binaryIdsStayDistinct() throws IOException {
    Path ring =
        export(
            "ring.parquet",
            "select unhex('ff8' || range) u, unhex('ff8' || ((range + 1) % 10)) v, 1.0 as cost from range(10)");
    Path powers = root.resolve("powers.csv");
    assertThat(solve(ring, "--assignment", powers).expect(0).field("nodes")).containsExactly("10");
    assertThat(Files.readAllLines(powers)).contains("0xff80,1.0");

    Path mixed =
        export(
            "mixed.parquet",
            "select 'hub'::blob u, v, 1.0 as cost from (values ('a'::blob), ('a '::blob), (unhex('01')), ('0x01'::blob)) t(v)");
    assertThat(solve(mixed, "--assignment", powers).expect(0).field("nodes")).containsExactly("5");
    assertThat(Files.readAllLines(powers)).contains("hub,1.0");
  }

  @Test
  void bytesThatWindowsLeavesUndefinedNeedTheirEncoding() throws IOException {
    Path file =
        Files.write(
            folder.resolve("a.csv"),
            "u,v,w\n\u0081,\u008d,1\n".getBytes(StandardCharsets.ISO_8859_1));
    assertThat(solve(file).expect(1).err()).contains("line 2", "--encoding cp850");
    assertThat(solve(file, "--encoding", "cp850").expect(0).field("nodes")).containsExactly("2");
  }

  @Test
  void aNumberHasNoDecimalMarkToGuess() throws IOException {
    write("a.json", "[{\"x\":0,\"y\":0},{\"x\":1.234,\"y\":0}]");
    write("b.json", "[{\"x\":0.5,\"y\":0},{\"x\":\"2,5\",\"y\":0}]");
    export("c.parquet", "select (1.234 * range)::double x from range(2)");
    export("d.parquet", "select (1.234 * range)::decimal(9, 3) x from range(2)");
    assertThat(powers(solve(folder, "--decimal", "comma").expect(0)))
        .containsExactly(
            "a.json 3.045512", "b.json 8.0", "c.parquet 3.045512", "d.parquet 3.045512");
  }

  @Test
  void aNumberThatADoubleCannotHoldIsRefused() throws IOException {
    Path tiny = write("tiny.csv", "u,v,distance\na,b,1e-60\n");
    assertThat(solve(tiny, "--weights", "distance", "--kappa", 8).expect(1).err())
        .contains("underflow");
    assertThat(solve(write("zero.csv", "u,v,w\na,b,1e-400\n")).expect(1).err())
        .contains("line 2", "underflows");
    assertThat(solve(write("a.json", "[{\"x\":1e-400,\"y\":0}]")).expect(1).err())
        .contains("underflows");
    assertThat(solve(export("nan.parquet", "select 'nan'::double x")).expect(1).err())
        .contains("not finite");
    Path none = write("none.csv", "node,power\n1,0\n2,0\n");
    assertThat(
            Call.of("verify", write("near.csv", "x\n0\n1e-60\n"), none, "--kappa", 8)
                .expect(1)
                .err())
        .contains("underflow");
  }
}
