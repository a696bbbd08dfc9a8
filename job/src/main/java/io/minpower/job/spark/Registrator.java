package io.minpower.job.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.minpower.job.input.CorpusFile;
import io.minpower.job.input.TableTally;
import io.minpower.job.model.Origin;
import io.minpower.job.model.PlaneExtent;
import io.minpower.job.report.Survey;
import io.minpower.job.result.Column;
import io.minpower.job.result.GapRow;
import io.minpower.job.result.RatedRun;
import io.minpower.job.result.ResultRow;
import io.minpower.job.result.ResultSchema;
import io.minpower.job.result.Revision;
import io.minpower.job.result.RunPlace;
import io.minpower.job.result.Schema;
import io.minpower.job.result.SummaryGroup;
import io.minpower.job.result.SummaryRow;
import io.minpower.job.result.SummarySchema;
import io.minpower.job.schedule.TaskPlan;
import io.minpower.job.store.Part;
import io.minpower.job.store.StoredRow;
import io.minpower.job.sweep.SideFiles;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.serializer.KryoRegistrator;
import org.apache.spark.util.collection.CompactBuffer;
import org.jspecify.annotations.Nullable;

/** Tells Kryo of everything that the job sends. Spark's Kryo cannot serialise records by itself. */
public final class Registrator implements KryoRegistrator {
  @Override
  public void registerClasses(Kryo kryo) {
    kryo.register(ResultRow.class, new RowSerializer<>(ResultSchema.SCHEMA));
    kryo.register(SummaryRow.class, new RowSerializer<>(SummarySchema.SCHEMA));
    for (Class<?> rare :
        List.of(
            TaskPlan.class,
            Part.class,
            SummaryGroup.class,
            TaskReport.class,
            JobStorage.Slice.class,
            StoredInputs.Contents.class,
            CorpusFile.class,
            CorpusFile.Split.class,
            CorpusStage.Census.class,
            SideFiles.class,
            Survey.class,
            Reporting.Digest.class)) {
      // Java's own form serves for what is sent once a task or a group, and not once a row.
      kryo.register(rare, new JavaSerializer());
    }
    kryo.register(Revision.class, new RowSerializer<>(Revision.SCHEMA));
    kryo.register(RunPlace.class, new RowSerializer<>(RunPlace.SCHEMA));
    kryo.register(Origin.class, new RowSerializer<>(ResultSchema.ORIGIN));
    kryo.register(GapRow.class, new RowSerializer<>(GapRow.SCHEMA));
    kryo.register(RatedRun.class, new RatedSerializer());
    kryo.register(StoredRow.class, new StoredSerializer());
    kryo.register(PlaneExtent.class);
    kryo.register(TableTally.class);
    kryo.register(Object[].class);
    // A join that spills writes these.
    kryo.register(CompactBuffer[].class);
    kryo.register(scala.reflect.ClassTag$.MODULE$.Any().getClass());
  }

  private static final class StoredSerializer extends Serializer<StoredRow> {
    @Override
    public void write(Kryo kryo, Output out, StoredRow stored) {
      out.writeString(stored.part());
      kryo.writeObject(out, stored.row());
    }

    @Override
    public StoredRow read(Kryo kryo, Input in, Class<StoredRow> type) {
      return new StoredRow(in.readString(), kryo.readObject(in, ResultRow.class));
    }
  }

  private static final class RatedSerializer extends Serializer<RatedRun> {
    @Override
    public void write(Kryo kryo, Output out, RatedRun run) {
      kryo.writeObject(out, run.row());
      kryo.writeObjectOrNull(out, run.rating(), GapRow.class);
    }

    @Override
    public RatedRun read(Kryo kryo, Input in, Class<RatedRun> type) {
      return new RatedRun(
          kryo.readObject(in, ResultRow.class), kryo.readObjectOrNull(in, GapRow.class));
    }
  }

  /** Writes the cells that have a value, each behind its column's number. */
  private static final class RowSerializer<R> extends Serializer<R> {
    private final List<Column<R>> columns;
    private final Function<@Nullable Object[], R> reader;

    RowSerializer(Schema<R> schema) {
      columns = schema.columns();
      reader = schema.reader(schema.names());
    }

    @Override
    public void write(Kryo kryo, Output out, R row) {
      for (int column = 0; column < columns.size(); column++) {
        Object value = columns.get(column).value().apply(row);
        if (value != null) {
          out.writeVarInt(column + 1, true);
          switch (columns.get(column).type()) {
            case TEXT -> out.writeString((String) value);
            case WHOLE -> out.writeLong((Long) value, true);
            case REAL -> out.writeDouble((Double) value);
            case FLAG -> out.writeBoolean((Boolean) value);
          }
        }
      }
      out.writeVarInt(0, true);
    }

    @Override
    public R read(Kryo kryo, Input in, Class<R> type) {
      Object[] values = new Object[columns.size()];
      for (int column = in.readVarInt(true) - 1; column >= 0; column = in.readVarInt(true) - 1) {
        values[column] =
            switch (columns.get(column).type()) {
              case TEXT -> in.readString();
              case WHOLE -> (Object) in.readLong(true);
              case REAL -> (Object) in.readDouble();
              case FLAG -> in.readBoolean();
            };
      }
      return reader.apply(values);
    }
  }
}
