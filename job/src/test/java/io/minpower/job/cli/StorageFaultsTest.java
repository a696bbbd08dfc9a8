package io.minpower.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.Duck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StorageFaultsTest extends Workspace {
  private static final String TABLE = "select i % 2 as instance, i as x, 0 as y from range(6) t(i)";

  @AfterEach
  void mend() {
    FlakyFileSystem.RESETS_LEFT.set(0);
  }

  private Call runFlaky(String ending, int resets) {
    FlakyFileSystem.resetEnding = ending;
    FlakyFileSystem.RESETS_LEFT.set(resets);
    return run(
        "--input",
        "flaky://" + folder,
        "--conf",
        FlakyFileSystem.SETTING,
        "--conf",
        "spark.task.maxFailures=2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"part-0.parquet", "part-0.csv"})
  void aCorpusTableIsReadAgainAndFailsAloneIfStorageStaysDown(String name) throws IOException {
    export("flaky/" + name, TABLE);
    export("flaky/" + name.replace('0', '1'), TABLE.replace("as x", "+ 6 as x"));
    export("healthy.parquet", TABLE);
    assertThat(runFlaky(name, 1000).expect(1).err())
        .contains("storage kept failing", "connection reset")
        .doesNotContain("damaged");
    assertThat(powers())
        .containsExactly("flaky null", "healthy.parquet#0 12.0", "healthy.parquet#1 12.0");
    runFlaky(name, 1).expect(0);
    assertThat(FlakyFileSystem.RESETS_LEFT.get()).as("the reset happened").isNegative();
    assertThat(powers())
        .containsExactly(
            "flaky#0 24.0", "flaky#1 24.0", "healthy.parquet#0 12.0", "healthy.parquet#1 12.0");
  }

  @Test
  void aCodecThatIsMissingIsNoDamage() throws IOException {
    assertThat(solve(export("a.parquet", TABLE, "compression brotli")).expect(1).err())
        .contains("BROTLI", "snappy")
        .doesNotContain("damaged");
  }

  @Test
  void sparkStartsBeforeTheListing() throws IOException {
    write("a.csv", "x\n1\n");
    FlakyFileSystem.SPARK_AT_LISTING.clear();
    runFlaky("", 0).expect(0);
    assertThat(FlakyFileSystem.SPARK_AT_LISTING).containsExactly(true);
  }

  @Test
  void aPathWithoutItsConnectorIsAWrongCall() throws IOException {
    Path file = write("a.csv", "x\n1\n");
    // No connector is on the class path, so no request can be made.
    String path = "s3a://bucket/a";
    for (Call call :
        List.of(
            solve(path),
            run("--input", path),
            run("--sweep", path),
            Call.of("run", "--input", file, "--output", path),
            Call.of("report", path),
            Call.of("verify", file, path))) {
      assertThat(call.expect(2).err().lines())
          .singleElement()
          .asString()
          .contains("org.apache.hadoop:hadoop-aws:3.", "--packages", "MINPOWER_JARS");
    }
    assertThat(solve("odd://host/a").expect(2).err()).contains("no connector for odd://");
    assertThat(out).doesNotExist();
  }

  @Test
  void aFileIsReadOnceUnlessItNamesARadioThatTheDriverMustFetch() throws IOException {
    Files.copy(Path.of("../conf/radios/nrf52840.conf"), root.resolve("own.conf"));
    for (String radio : List.of("nrf52840", root.resolve("own.conf").toString())) {
      Path file = write("a.csv", "id,x,y,radio\na,0,0," + radio + "\nb,1,0,\n");
      FlakyFileSystem.OPENS.set(0);
      run("--conf", FlakyFileSystem.SETTING, "--input", "flaky:" + file, "--radio", "cc2420")
          .expect(0);
      assertThat(FlakyFileSystem.OPENS.get()).isEqualTo(radio.endsWith(".conf") ? 2 : 1);
      assertThat(Duck.texts(out, "select dbm from {assignments} order by node"))
          .containsExactly("-40.0", "-25.0");
    }
  }
}
