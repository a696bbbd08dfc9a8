package io.minpower.job.input.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.input.Flags;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.model.NetworkData;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import io.minpower.solver.UnsolvableException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** A damaged file is an instance or a refusal, and never a crash. */
class MutationTest {
  private static final List<String> PIECES =
      List.of(
          "",
          "",
          "-",
          "0",
          "99999999999",
          "1e308",
          "NaN",
          "inf",
          "null",
          "\"",
          ",",
          ";",
          " ",
          "\n",
          "#",
          "<",
          "{",
          "}",
          "[",
          "]",
          "[]",
          "{}",
          ".",
          "S",
          "\u00b0",
          "\u00e9",
          "\ufeff",
          "\uffff");

  private static final List<ReadOptions> OPTIONS =
      List.of(
          ReadOptions.DEFAULTS,
          ReadOptions.DEFAULTS,
          ReadOptions.DEFAULTS,
          Samples.columns("id,x,y"),
          Samples.columns("lat,lon"),
          Samples.columns("cost=weight"),
          Flags.of("symmetrize=max", "zeros=none", "ids=loose", "min-pdr=0", "skip-unplaced=true"));

  private final SplittableRandom random = new SplittableRandom(1);

  private static Optional<NetworkData> read(byte[] bytes, ReadOptions options) {
    try {
      NetworkData network = Samples.read(bytes, options);
      assertThat(network.ids()).doesNotHaveDuplicates().hasSize(network.instance().size());
      assertThat(Samples.treeCost(network)).isFinite();
      return Optional.of(network);
    } catch (BadInput | UnsolvableException refusal) {
      assertThat(refusal.getMessage()).hasSizeBetween(10, 1500);
      return Optional.empty();
    } catch (RuntimeException crash) {
      throw new AssertionError(
          Words.printable(new String(bytes, UTF_8))
              + "\n"
              + crash
              + " at "
              + crash.getStackTrace()[0],
          crash);
    }
  }

  private byte[] mutated(String seed) {
    StringBuilder text = new StringBuilder(seed.replace('~', '\n'));
    for (int change = random.nextInt(3); change >= 0; change--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(
          at,
          at + (random.nextInt(12) == 0 ? 1000 : random.nextInt(3)),
          PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString().getBytes(UTF_8);
  }

  @Test
  void text() {
    List<String> seeds = new ArrayList<>(GraphsTest.paths());
    seeds.addAll(
        List.of(
            GraphsTest.GEOJSON,
            "p aux sp co 2~v 2 1 2~v 1 3 4~",
            "Title~id;lat;lon~\"a\";1,5;2~b;3;4~",
            "1 2 3~2 3.5 4~",
            "<simconf><simulation><mote><x>1</x><y>2</y><id>1</id></mote><mote><pos x='3' y='4'/></mote></simulation></simconf>",
            "TYPE: TSP~DIMENSION: 2~EDGE_WEIGHT_TYPE: GEO~NODE_COORD_SECTION~1 1.5 2~2 3 4~EOF~"));
    Stream.of("places", "paths", "doubts")
        .forEach(list -> seeds.addAll(Samples.files(list).values()));
    int trials = Integer.getInteger("minpower.mutations", 40_000);
    int accepted = 0;
    for (int trial = 0; trial < trials; trial++) {
      accepted +=
          read(
                      mutated(seeds.get(trial % seeds.size())),
                      OPTIONS.get(random.nextInt(OPTIONS.size())))
                  .isPresent()
              ? 1
              : 0;
    }
    assertThat(accepted).isBetween(trials / 30, trials * 5 / 6);
  }

  @Test
  void aPackedFileWithAWrongByteIsRefusedOrUnchanged() throws IOException {
    int refused = 0;
    for (byte[] seed : PackedTest.packed()) {
      for (int trial = 0; trial < 100; trial++) {
        byte[] bytes = seed.clone();
        bytes[random.nextInt(bytes.length)] ^= (byte) random.nextInt(1, 256);
        Optional<NetworkData> network = read(bytes, ReadOptions.DEFAULTS);
        // This zstd has no checksum.
        if (network.isPresent() && seed[0] != 0x28) {
          assertThat(Samples.treeCost(network.get())).isEqualTo(25);
        }
        refused += network.isEmpty() ? 1 : 0;
      }
    }
    assertThat(refused).isGreaterThan(300);
  }

  @Test
  void thePartsOfAWorkbook() throws IOException {
    List<Object> parts = new ArrayList<>();
    try (ZipFile zip =
        ZipFile.builder().setByteArray(PackedTest.workbook("s:id|x|y~a|0|0~b|3|4")).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        parts.addAll(List.of(entry.getName(), zip.getInputStream(entry).readAllBytes()));
      }
    }
    int accepted = 0;
    for (int trial = 0; trial < 800; trial++) {
      Object[] files = parts.toArray();
      int part = 1 + 2 * random.nextInt(files.length / 2);
      files[part] = mutated(new String((byte[]) files[part], UTF_8));
      accepted += read(PackedTest.zip(files), ReadOptions.DEFAULTS).isPresent() ? 1 : 0;
    }
    assertThat(accepted).isBetween(20, 700);
  }
}
