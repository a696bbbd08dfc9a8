package io.minpower.job.store.legacy;

import io.minpower.job.input.CorpusFile;
import io.minpower.job.model.Partition;
import io.minpower.job.model.TableNames;
import io.minpower.job.result.ResultSchema;
import io.minpower.job.result.Schema;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the rows of an earlier format as today's, by working out the columns that they lack. */
public final class OlderColumns {
  private OlderColumns() {}

  /** Makes rows of values that stand in the order of these names. */
  public static <R> Function<@Nullable Object[], R> reader(Schema<R> schema, List<String> stored) {
    if (!schema.equals(ResultSchema.SCHEMA) || stored.contains("input")) {
      return clearing(schema, stored);
    }
    Function<@Nullable Object[], R> wide =
        clearing(schema, Stream.concat(stored.stream(), Stream.of("input", "islands")).toList());
    return values -> {
      @Nullable Object[] all = Arrays.copyOf(values, values.length + 2);
      all[values.length] =
          input(
              String.valueOf(values[stored.indexOf("instance")]),
              String.valueOf(values[stored.indexOf("family")]));
      all[values.length + 1] =
          values[stored.indexOf("total_power")] == null ? null : Long.valueOf(1);
      return wide.apply(all);
    };
  }

  private static <R> Function<@Nullable Object[], R> clearing(
      Schema<R> schema, List<String> names) {
    return OlderPasswords.remover(schema, names).andThen(schema.reader(names));
  }

  /**
   * The file or table that a row of format 1 was read from; null for a generated instance. A file's
   * name may hold the separator too, but then the family is not a table's.
   */
  private static @Nullable String input(String instance, String family) {
    if (!instance.contains("/")) {
      return null;
    }
    String input = instance;
    for (int end = instance.indexOf(TableNames.SEPARATOR);
        end >= 0;
        end = instance.indexOf(TableNames.SEPARATOR, end + 1)) {
      if (TableNames.family(instance.substring(0, end)).equals(family)) {
        input = instance.substring(0, end);
        break;
      }
    }
    boolean isPartition =
        family.equals(TableNames.fileName(input))
            && Partition.of(family).filter(CorpusFile::namesInstances).isPresent();
    String folder = TableNames.folder(input);
    return (isPartition && Partition.of(TableNames.fileName(folder)).isEmpty()) ? folder : input;
  }
}
