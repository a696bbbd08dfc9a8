package io.minpower.job.frame;

import io.minpower.job.words.BadInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.api.java.function.FlatMapGroupsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** Solves each group of a DataFrame's rows as a network. */
public final class FrameSolver implements FlatMapGroupsFunction<Row, Row, Row> {
  private static final long serialVersionUID = 1;

  /**
   * Nothing is known of the networks' sizes, so it takes many tasks to keep a few dear ones apart.
   * Each costs Spark some 20 ms.
   */
  private static final int TASKS_PER_CORE = 4;

  private static final int LEAST_TASKS = 64;
  private static final int MOST_PADDING = 200;

  private static final String PADDING = "minpower_padding";

  private final UUID id = UUID.randomUUID();

  /** Spark unpacks a function for each task, and this may hold a long list of nodes. */
  private final byte[] packedCall;

  private final FrameColumns columns;
  private final int keys;
  private transient @Nullable FrameCall call;

  private FrameSolver(FrameCall call, FrameColumns columns, int keys) {
    packedCall = SerializationUtils.serialize(call);
    this.columns = columns;
    this.keys = keys;
  }

  /** Starts no action. Throws {@link IllegalArgumentException} if the call is wrong. */
  public static Dataset<Row> solve(Dataset<Row> table, List<String> by, Map<String, ?> options) {
    if (table.isStreaming()) {
      throw new IllegalArgumentException(
          "a network needs all its rows, so a stream cannot be solved; call solve within foreachBatch");
    }
    StructField[] given = table.schema().fields();
    List<Integer> keys = by.stream().map(name -> key(table.columns(), name)).distinct().toList();
    SparkSession spark = table.sparkSession();
    FrameCall call = new FrameCall(options, spark.sessionState().newHadoopConf());
    FrameColumns columns = new FrameColumns(table.schema(), keys, call.plan);
    List<StructField> result = new ArrayList<>();
    keys.forEach(key -> result.add(given[key]));

    result.addAll(FrameCall.fields(call.assignments ? columns.nodeType : null));
    result.add(padding(spark.sessionState().conf().wholeStageMaxNumFields() + 1 - result.size()));

    // The user's names may repeat, or hold dots.
    Dataset<Row> rows =
        table
            .toDF(
                IntStream.range(0, given.length).mapToObj(FrameSolver::name).toArray(String[]::new))
            .select(named(Stream.concat(keys.stream(), columns.needed.stream())));
    Column[] grouping = keys.isEmpty() ? new Column[] {functions.lit(true)} : named(keys.stream());
    // Adaptive execution does not merge partitions whose number was asked for.
    return (keys.isEmpty() ? rows : rows.repartition(tasks(spark), grouping))
        .groupBy(grouping)
        .as(Encoders.row(rows.select(grouping).schema()), Encoders.row(rows.schema()))
        .flatMapGroups(
            new FrameSolver(call, columns, keys.size()),
            Encoders.row(DataTypes.createStructType(result)))
        .where(functions.isnull(functions.col(PADDING)))
        .drop(PADDING);
  }

  /**
   * A column that is always null. Spark would encode a result in one method, too long for Java to
   * compile, which takes as long as the solving. For a row of over a hundred fields it writes
   * several methods.
   */
  private static StructField padding(int missing) {
    List<StructField> fields =
        IntStream.range(0, Math.max(1, Math.min(MOST_PADDING, missing)))
            .mapToObj(
                field -> DataTypes.createStructField(name(field), DataTypes.BooleanType, true))
            .toList();
    return DataTypes.createStructField(PADDING, DataTypes.createStructType(fields), true);
  }

  private static String name(int column) {
    return "c" + column;
  }

  private static Column[] named(Stream<Integer> columns) {
    return columns.map(column -> functions.col(name(column))).toArray(Column[]::new);
  }

  private static int tasks(SparkSession spark) {
    SQLConf conf = spark.sessionState().conf();
    int asked =
        conf.contains("spark.sql.shuffle.partitions") ? conf.defaultNumShufflePartitions() : 0;
    return Math.max(
        asked, Math.max(LEAST_TASKS, TASKS_PER_CORE * spark.sparkContext().defaultParallelism()));
  }

  private static int key(String[] names, String name) {
    boolean exact = List.of(names).contains(name);
    int[] found =
        IntStream.range(0, names.length)
            .filter(
                column -> exact ? names[column].equals(name) : names[column].equalsIgnoreCase(name))
            .toArray();
    if (found.length != 1) {
      throw new IllegalArgumentException(
          "the key "
              + BadInput.quote(name)
              + " is not exactly one of the columns "
              + BadInput.quote(List.of(names)));
    }
    if (FrameCall.fields(DataTypes.StringType).stream()
        .anyMatch(field -> field.name().equalsIgnoreCase(name))) {
      throw new IllegalArgumentException(
          "the key "
              + BadInput.quote(name)
              + " has the name of a column of the result; give it another, with withColumnRenamed");
    }
    return found[0];
  }

  /** Keys that differ have different names. */
  private String instance(Row key) {
    StringJoiner name = new StringJoiner(",").setEmptyValue(FrameCall.TABLE);
    for (int place = 0; place < keys; place++) {
      Object value = FrameColumns.cell(key.get(place));
      String text = String.valueOf(value instanceof Double real ? (Object) (real + 0.0) : value);
      boolean quoted =
          value != null
              && (text.equals("null") || text.startsWith("\"") || (keys > 1 && text.contains(",")));
      name.add(quoted ? '"' + text.replace("\"", "\"\"") + '"' : text);
    }
    return name.toString();
  }

  @Override
  public Iterator<Row> call(Row key, Iterator<Row> group) throws IOException {
    FrameCall own =
        call != null
            ? call
            : StageCache.get(
                FrameCall.class,
                id,
                () -> SerializationUtils.<FrameCall>deserialize(packedCall).arrive());
    call = own;
    try (HeldRows rows = new HeldRows()) {
      group.forEachRemaining(row -> rows.add(columns.cells(place -> row.get(keys + place))));
      List<Row> results = new ArrayList<>();
      for (List<@Nullable Object> values :
          own.solve(instance(key), keys == 0, columns.meaning, rows, () -> columns.nodes(rows))) {
        values.addAll(0, IntStream.range(0, keys).mapToObj(key::get).toList());
        // The padding takes the place of an assignment that is not wanted.
        results.add(
            RowFactory.create(
                Arrays.copyOf(values.toArray(), values.size() + (own.assignments ? 1 : 0))));
      }
      return results.iterator();
    }
  }
}
