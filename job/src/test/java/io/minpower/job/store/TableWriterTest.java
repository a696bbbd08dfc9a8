package io.minpower.job.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.minpower.job.Duck;
import io.minpower.job.files.Location;
import io.minpower.job.files.ParquetRows;
import io.minpower.job.files.Storage;
import io.minpower.job.result.Column;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.io.api.Binary;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableWriterTest {
  private static final List<Column.Type> TYPES =
      List.of(
          Column.Type.TEXT,
          Column.Type.TEXT,
          Column.Type.TEXT,
          Column.Type.TEXT,
          Column.Type.WHOLE,
          Column.Type.REAL,
          Column.Type.REAL,
          Column.Type.FLAG);
  private static final List<Column<List<Object>>> COLUMNS =
      IntStream.range(0, TYPES.size())
          .mapToObj(
              index ->
                  new Column<List<Object>>("c" + index, TYPES.get(index), row -> row.get(index)))
          .toList();
  private static final List<String> WORDS = List.of("", "a", "z", "Zürich", "東京", "\uD83D\uDCE1");

  @TempDir Path folder;
  private Location file;

  @BeforeEach
  void locate() throws IOException {
    file = Storage.local().resolve(folder.resolve("results/part.parquet").toString());
  }

  /** Text that is unique, of few words, of one, and missing; then the other types. */
  private static List<List<Object>> rows(int count) {
    SplittableRandom random = new SplittableRandom(count);
    List<List<Object>> rows = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      List<Object> row =
          Arrays.asList(
              "node " + index,
              WORDS.get(random.nextInt(WORDS.size())),
              "same",
              null,
              random.nextLong(),
              Math.scalb(random.nextGaussian(), random.nextInt(-1000, 1000)),
              null,
              random.nextBoolean());
      row.replaceAll(value -> random.nextInt(5) == 0 ? null : value);
      rows.add(row);
    }
    return rows;
  }

  private void write(List<List<Object>> rows) throws IOException {
    try (TableWriter<List<Object>> writer = new TableWriter<>(file, COLUMNS)) {
      for (List<Object> row : rows) {
        writer.write(row);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7, 8, 9, 600, 150_000})
  void twoReadersGetEveryValueBack(int count) throws IOException {
    List<List<Object>> rows = rows(count);
    write(rows);

    List<List<Object>> read = new ArrayList<>();
    new ParquetRows(file).forEachRemaining(row -> read.add(Arrays.asList(row)));
    assertThat(read).isEqualTo(rows);
    assertThat(Duck.rows(folder, "from {results}")).isEqualTo(rows);
  }

  @Test
  void eachGroupHasTheStatisticsOfItsOwnRows() throws IOException {
    List<List<Object>> rows = rows(150_000);
    write(rows);

    try (ParquetFileReader reader = ParquetRows.open(file)) {
      assertThat(reader.getRowGroups()).hasSizeGreaterThan(1);
      int from = 0;
      for (BlockMetaData group : reader.getRowGroups()) {
        List<List<Object>> own = rows.subList(from, from + (int) group.getRowCount());
        from += own.size();
        for (int index = 0; index < TYPES.size(); index++) {
          Statistics<?> stored = group.getColumns().get(index).getStatistics();
          assertThat(stored).isEqualTo(statistics(own, index, stored));
        }
      }
    }
  }

  private static Statistics<?> statistics(List<List<Object>> rows, int column, Statistics<?> like) {
    Statistics<?> statistics = Statistics.createStats(like.type());
    for (List<Object> row : rows) {
      Object value = row.get(column);
      if (value instanceof String text) {
        statistics.updateStats(Binary.fromString(text));
      } else if (value instanceof Long whole) {
        statistics.updateStats(whole);
      } else if (value instanceof Double real) {
        statistics.updateStats(real);
      } else if (value instanceof Boolean flag) {
        statistics.updateStats(flag);
      } else {
        statistics.incrementNumNulls();
      }
    }
    return statistics;
  }

  @Test
  void aRowThatFailsHalfWayLeavesNoReadableFile() throws IOException {
    TableWriter<List<Object>> writer = new TableWriter<>(file, COLUMNS);
    List<Object> whole = rows(1).get(0);
    writer.write(whole);

    assertThatThrownBy(() -> writer.write(whole.subList(0, 3)))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> writer.write(whole)).hasMessageContaining("earlier row");
    assertThatThrownBy(writer::close).hasMessageContaining("incomplete");
    assertThatThrownBy(() -> ParquetRows.open(file)).hasMessageContaining("not a Parquet file");
  }
}
