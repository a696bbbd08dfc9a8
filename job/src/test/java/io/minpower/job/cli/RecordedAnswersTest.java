package io.minpower.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.Duck;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * The ids and answers of a spread of algorithms, demands and formats. Stored runs stay valid only
 * while these hold, so an answer may change only together with its algorithm's version.
 */
class RecordedAnswersTest extends Workspace {
  private static final Path RECORDED = Path.of("src/test/resources/recorded-answers.txt");

  private static final String ANSWERS =
      """
      select run_id, regexp_replace(instance, '.*/', ''), algorithm, status, total_power,
        -- The engine's last digits differ between processors.
        printf('%.6g', lower_bound), mst_cost, islands, longest_route, weak_points,
        case when algorithm != 'exact' then settings end
      from {results} left join (
        select run_id, left(md5(string_agg(concat_ws(' ', node, power, range, dbm), ',' order by node)), 8) settings
        from {assignments} group by 1) using (run_id)
      order by 2, 1
      """;

  private static final List<String> CALLS =
      List.of(
          "--input plain --algorithm mst,greedy,improved,exact,rounding --effort 2",
          "--input plain --algorithm mst,improved,exact --connectivity symmetric --kappa 3 --effort 2",
          "--generate uniform:size=40 --generate line:size=10 --algorithm greedy,improved --bound lp --kappa 2,4",
          "--input data/campus.csv --radio cc2420,nrf52840 --kappa 2.2 --algorithm mst,greedy,improved --minimize radiated,current",
          "--input data/campus.csv --radio cc2420 --margin 20 --per-island --survive none,node --effort 1",
          "--input data/relays.csv --gateways r1 --max-hops none,2,4 --survive none,node --effort 1",
          "--input data/valley.csv --radio sx1262,meshtastic-long-fast --terrain data/valley.asc --margin 0 --connectivity strong,symmetric --survive none,node --effort 1",
          "--input data/valley.csv --radio sx1262 --terrain data/valley.asc --environment free-space --no-per-node --per-island",
          "--input radio --radio none,cc2420 --measured-at 0",
          "--input radio/links.csv --radio cc2420 --measured-at 0 --symmetrize none --nodes roles.csv --algorithm improved,exact");

  @BeforeEach
  void writeInputs() throws IOException {
    write(
        "plain/points.json",
        "[{\"x\":0,\"y\":0},{\"x\":3,\"y\":1},{\"x\":3,\"y\":1},{\"x\":9,\"y\":4}]");
    write("plain/graph.gr", "p sp 3 4\na 1 2 3\na 2 1 3\na 2 3 7\na 3 2 7\n");
    write("plain/matrix.csv", ",a,b,c\na,0,2,9\nb,2,0,4\nc,9,4,0\n");
    write("plain/apart.csv", "source,target,cost\na,b,1\nc,d,2\n");
    Files.write(
        folder.resolve("plain/windows.csv"),
        "id;x;y\r\nZürich;0,5;0\r\nGenève;4;2,5\r\nBern;1;7\r\n"
            .getBytes(Charset.forName("windows-1252")));
    write("plain/table/part-0.csv", "instance,id,x,y\np,a,0,0\nq,a,5,5\np,b,2,1\n");
    write("plain/table/part-1.csv", "instance,id,x,y\nq,b,1,9\np,c,7,3\nq,c,0,0\n");
    for (String name : List.of("buoys.csv", "orchard.tsp", "relays.csv")) {
      Files.copy(Path.of("../datasets", name), folder.resolve("plain/" + name));
    }
    write(
        "radio/links.csv",
        "source,target,rssi\na,b,-61\nb,a,-70\nb,c,-75\nc,b,-80\na,c,-83\nc,a,-84\nc,d,-66\nd,c,-62\n");
    write("radio/alike.csv", "id,x,y,relay\na,0,0,yes\nb,9,0,yes\nc,20,5,yes\n");
    write(
        "radio/unequal.csv",
        "instance,id,x,y,antenna_gain\np,a,0,0,6\np,b,19,0,0\np,c,30,5,0\nq,a,0,0,0\nq,b,9,9,0\n");
    write("roles.csv", "id,relay,gateway\na,yes,yes\nb,no,no\nc,yes,no\nd,yes,no\n");
  }

  @Test
  void answersAndIdsAreAsRecorded() throws IOException {
    List<String> found = new ArrayList<>();
    for (String call : CALLS) {
      out = root.resolve("out" + found.size());
      // Mount points give the instances the same names in every checkout.
      String mounts = "spark.hadoop.fs.viewfs.mounttable.recorded.link./";
      Call job =
          run(
              Stream.concat(
                      Stream.of(
                          "--conf", mounts + "in=" + folder.toUri(),
                          "--conf", mounts + "data=" + Path.of("../datasets").toRealPath().toUri()),
                      Stream.of(
                          call.replaceAll("(--input|--nodes|--terrain) (?!data)", "$1 in/")
                              .replaceAll(" (in|data)/", " viewfs://recorded/$1/")
                              .split(" ")))
                  .toArray());
      assertThat(job.status()).as(job.err()).isLessThan(2);
      found.add("# " + call);
      found.addAll(Duck.texts(out, ANSWERS));
    }
    Files.write(Path.of("target").resolve(RECORDED.getFileName()), found);
    assertThat(found)
        .as("the present answers are in job/target")
        .isEqualTo(Files.readAllLines(RECORDED));
  }
}
