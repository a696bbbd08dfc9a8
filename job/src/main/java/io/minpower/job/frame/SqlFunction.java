package io.minpower.job.frame;

import io.minpower.job.input.ReaderSettings;
import io.minpower.job.input.RowSource;
import io.minpower.job.pipeline.ReadPlan;
import io.minpower.job.spark.TaskStorage;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;

/** The SQL function, which solves an array of structs as one network under one setting. */
public final class SqlFunction implements UDF2<@Nullable Object, @Nullable Object, @Nullable Row> {
  private static final long serialVersionUID = 1;
  private static final String NAME = "minpower_solve";

  private final UUID id = UUID.randomUUID();
  private final TaskStorage storage;

  private SqlFunction(TaskStorage storage) {
    this.storage = storage;
  }

  public static void register(SparkSession spark) {
    SqlFunction function = new SqlFunction(new TaskStorage(spark.sessionState().newHadoopConf()));
    // Spark would copy a deterministic call into each filter and field that uses its result.
    spark
        .udf()
        .register(
            NAME,
            functions
                .udf(function, DataTypes.createStructType(FrameCall.fields(DataTypes.StringType)))
                .asNondeterministic());
  }

  private static IllegalArgumentException wrongTypes() {
    return new IllegalArgumentException(
        NAME
            + " takes an array of structs and a map of options, as in "
            + NAME
            + "(collect_list(struct(id, x, y)), map('kappa', '4'))");
  }

  @Override
  public @Nullable Row call(@Nullable Object network, @Nullable Object options) throws IOException {
    if (network == null) {
      return null;
    }
    if (!(network instanceof Seq<?> array)) {
      throw wrongTypes();
    }
    Map<String, ?> given = options(options);
    FrameCall call =
        StageCache.get(
            FrameCall.class,
            List.of(id, given),
            () -> new FrameCall(given, storage.hadoop().value()));
    if (call.plan.settings().size() > 1) {
      throw list();
    }
    Object first = FrameColumns.items(array).filter(Objects::nonNull).findFirst().orElse(null);
    if (first != null && !(first instanceof Row)) {
      throw wrongTypes();
    }
    // Without a struct there is no schema, and any gives the row that says so.
    StructType schema =
        first instanceof Row struct
            ? struct.schema()
            : new StructType().add("x", DataTypes.DoubleType);
    ReadPlan plan =
        first == null ? new ReadPlan(ReaderSettings.DEFAULTS, call.plan.settings()) : call.plan;
    FrameColumns columns =
        StageCache.get(
            FrameColumns.class,
            List.of(id, given, schema),
            () -> new FrameColumns(schema, List.of(), plan));
    try (HeldRows rows = new HeldRows()) {
      FrameColumns.items(array)
          .forEach(
              item ->
                  rows.add(
                      columns.cells(
                          place ->
                              item instanceof Row struct
                                  ? struct.get(columns.needed.get(place))
                                  : null)));
      int instance = columns.meaning.instance(plan.reading());
      String name =
          instance < 0
              ? FrameCall.TABLE
              : RowSource.text(FrameColumns.cell(rows.iterator().next()[instance]));
      return RowFactory.create(
          call.solve(name, false, columns.meaning, rows, () -> id -> id).get(0).toArray());
    }
  }

  private static IllegalArgumentException list() {
    return new IllegalArgumentException(
        NAME
            + " gives one row, so each option takes one value; join the networks with a table of the values, or call solve on a DataFrame");
  }

  private static Map<String, ?> options(@Nullable Object options) {
    Map<String, @Nullable Object> given = new HashMap<>();
    if (options instanceof scala.collection.Map<?, ?> map) {
      FrameColumns.items(map).forEach(entry -> given.put(String.valueOf(entry._1()), entry._2()));
    } else if (options != null) {
      throw wrongTypes();
    }
    if (given.values().stream().anyMatch(Seq.class::isInstance)) {
      throw list();
    }
    return given;
  }
}
