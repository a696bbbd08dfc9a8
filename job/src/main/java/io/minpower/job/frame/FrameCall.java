package io.minpower.job.frame;

import io.minpower.job.files.Storage;
import io.minpower.job.input.Loaded;
import io.minpower.job.input.RowColumns;
import io.minpower.job.input.RowSource;
import io.minpower.job.input.Source;
import io.minpower.job.memory.Budget;
import io.minpower.job.model.Origin;
import io.minpower.job.model.Plan;
import io.minpower.job.pipeline.ReadPlan;
import io.minpower.job.pipeline.Run;
import io.minpower.job.result.AssignmentRow;
import io.minpower.job.result.Column;
import io.minpower.job.result.ResultRow;
import io.minpower.job.result.ResultSchema;
import io.minpower.job.result.Schema;
import io.minpower.job.schedule.EngineGuard;
import io.minpower.job.schedule.MemoryBudget;
import io.minpower.job.spark.Session;
import io.minpower.job.spark.TaskStorage;
import io.minpower.job.sweep.NamedOptions;
import io.minpower.job.sweep.SideFiles;
import io.minpower.solver.Progress;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * A call in a user's session: its settings and side files, and the way from one network's rows to
 * its results.
 */
final class FrameCall implements Serializable {
  private static final long serialVersionUID = 1;
  static final String ASSIGNMENT = "assignment";

  /** The family of every network, and the name of one without a key. */
  static final String TABLE = "table";

  /** A node's struct as an object, and again in Spark's own form. */
  private static final int BYTES_PER_ASSIGNED = 300;

  private static final int NODE_PLACE = AssignmentRow.SCHEMA.names().indexOf(AssignmentRow.NODE);
  private static final double USUAL_FRACTION = 0.6;

  final ReadPlan plan;
  final boolean assignments;
  private final SideFiles files;
  private final TaskStorage storage;

  /** Reads the side files. Throws {@link IllegalArgumentException} if the call is wrong. */
  FrameCall(Map<String, ?> given, Configuration hadoop) {
    NamedOptions options = new NamedOptions(given);
    storage = new TaskStorage(hadoop);
    assignments = options.assignments();
    files = SideFiles.onCluster(storage::files, options.flags());
    arrive();
    plan =
        ReadPlan.of(
            options.flags(), options.grid(files), LoggerFactory.getLogger(FrameCall.class)::warn);
  }

  /** Makes it ready in this process. */
  FrameCall arrive() {
    SparkConf conf = SparkEnv.get().conf();
    EngineGuard.allow(Session.overhead(conf));
    files
        .readingFrom(
            storage.files(),
            Budget.besideSpark(conf.getDouble("spark.memory.fraction", USUAL_FRACTION)))
        .findingRadios();
    return this;
  }

  /** The columns of the results, and the assignment if that is wanted. */
  static List<StructField> fields(@Nullable DataType node) {
    List<StructField> fields = fields(ResultSchema.SCHEMA, DataTypes.StringType);
    if (node != null) {
      fields.add(
          DataTypes.createStructField(
              ASSIGNMENT,
              DataTypes.createArrayType(
                  DataTypes.createStructType(fields(AssignmentRow.SCHEMA, node)), false),
              true));
    }
    return fields;
  }

  private static List<StructField> fields(Schema<?> schema, DataType node) {
    List<StructField> fields = new ArrayList<>();
    for (Column<?> column : schema.columns()) {
      DataType type =
          switch (column.type()) {
            case TEXT -> DataTypes.StringType;
            case WHOLE -> DataTypes.LongType;
            case REAL -> DataTypes.DoubleType;
            case FLAG -> DataTypes.BooleanType;
          };
      fields.add(
          DataTypes.createStructField(
              column.name(), column.name().equals(AssignmentRow.NODE) ? node : type, true));
    }
    return fields;
  }

  /**
   * The values of {@link #fields} for each setting, with null for an assignment that is not wanted.
   *
   * @param nodes is asked once a network has proved to fit the heap
   */
  List<List<@Nullable Object>> solve(
      String name,
      boolean alone,
      RowColumns columns,
      HeldRows rows,
      Supplier<Function<String, @Nullable Object>> nodes)
      throws IOException {
    Source source =
        new RowSource(
            new Origin(name, TABLE, null, false), columns, () -> readable(rows.iterator()), alone);

    List<List<@Nullable Object>> results = new ArrayList<>();
    plan.forEach(
        source,
        files,
        true,
        (reading, heap) -> withRoomForAnswers(source, source.load(Storage.local(), reading, heap)),
        (loaded, served) -> {
          Function<String, @Nullable Object> ids =
              (assignments && loaded instanceof Loaded.Valid) ? nodes.get() : id -> id;
          for (Run run : Run.plan(source, loaded, served.settings(), files)) {
            Run.Done done = solve(run);
            List<@Nullable Object> values = ResultSchema.SCHEMA.values(done.row());
            values.add(
                done.answer()
                    .filter(answer -> assignments)
                    .map(answer -> assignment(done.row(), answer.plan(), ids))
                    .orElse(null));
            results.add(values);
          }
        });
    return results;
  }

  private static Iterator<IntFunction<@Nullable Object>> readable(
      Iterator<@Nullable Object[]> rows) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return rows.hasNext();
      }

      @Override
      public IntFunction<@Nullable Object> next() {
        @Nullable Object[] cells = rows.next();
        return column -> FrameColumns.cell(cells[column]);
      }
    };
  }

  /** Unlike a job's, all the answers for a network are held at once. */
  private Loaded withRoomForAnswers(Source source, Loaded loaded) {
    if (!assignments || !(loaded instanceof Loaded.Valid valid)) {
      return loaded;
    }
    long answers =
        (long) BYTES_PER_ASSIGNED * valid.network().ids().size() * plan.settings().size();
    return files
        .budget()
        .refusal(answers + MemoryBudget.forAll(valid.network(), plan.settings(), files.budget()))
        .<Loaded>map(
            cause -> Loaded.Invalid.unread(source.name() + ": with its assignments it is " + cause))
        .orElse(loaded);
  }

  private Run.Done solve(Run run) {
    TaskContext task = TaskContext.get();
    Progress untilKilled =
        new Progress() {
          @Override
          public void update(double power, double lowerBound) {}

          @Override
          public boolean stopped() {
            return task != null && task.isInterrupted();
          }
        };
    Run.Done done = run.solve(task == null ? 1 : task.cpus(), assignments, untilKilled);
    if (untilKilled.stopped()) {
      throw new TaskKilledException();
    }
    return done;
  }

  private static Row[] assignment(
      ResultRow run, Plan plan, Function<String, @Nullable Object> ids) {
    IntFunction<AssignmentRow> nodes = AssignmentRow.of(run.runId(), plan);
    List<Column<AssignmentRow>> columns = AssignmentRow.SCHEMA.columns();
    Row[] structs = new Row[plan.network().ids().size()];
    for (int node = 0; node < structs.length; node++) {
      AssignmentRow own = nodes.apply(node);
      @Nullable Object[] values = new Object[columns.size()];
      for (int column = 0; column < values.length; column++) {
        values[column] = columns.get(column).value().apply(own);
      }
      values[NODE_PLACE] = ids.apply(own.node());
      structs[node] = RowFactory.create(values);
    }
    return structs;
  }
}
