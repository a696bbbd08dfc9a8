package io.minpower.job.frame;

import io.minpower.job.input.ReaderSettings;
import io.minpower.job.input.RowColumns;
import io.minpower.job.input.RowSource;
import io.minpower.job.pipeline.ReadPlan;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.UserDefinedType;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a user's rows as the readers see them. A struct's fields are columns too, under
 * names such as {@code position.lat}.
 */
final class FrameColumns implements Serializable {
  private static final long serialVersionUID = 1;
  private static final Set<DataType> WHOLE =
      Set.of(DataTypes.ByteType, DataTypes.ShortType, DataTypes.IntegerType, DataTypes.LongType);

  /**
   * @param path the place of its column, and those of the fields within that
   */
  private record Leaf(String name, DataType type, List<Integer> path) implements Serializable {}

  final RowColumns meaning;

  /** The schema's columns that are needed, in the order in which {@link #cells} takes them. */
  final ArrayList<Integer> needed = new ArrayList<>();

  /** That of the ids; without any, nodes are numbered. */
  final DataType nodeType;

  /** For each leaf, where it is in a row of the needed columns; empty if it is not needed. */
  private final int[][] paths;

  /** The leaves whose own values come back as the ids. */
  private final int[] naming;

  /**
   * Throws {@link IllegalArgumentException} if the columns beside the {@code keys} make no network.
   */
  FrameColumns(StructType schema, List<Integer> keys, ReadPlan plan) {
    List<Leaf> leaves =
        leaves("", schema, List.of()).filter(leaf -> !keys.contains(leaf.path.get(0))).toList();
    BitSet flags = new BitSet();
    IntStream.range(0, leaves.size())
        .filter(leaf -> leaves.get(leaf).type.equals(DataTypes.BooleanType))
        .forEach(flags::set);
    meaning = new RowColumns(leaves.stream().map(Leaf::name).toList(), flags);
    List<ReaderSettings> readings = plan.readings().toList();
    List<List<Integer>> ids = readings.stream().map(meaning::naming).distinct().toList();
    paths = new int[leaves.size()][0];
    for (int leaf = 0; leaf < paths.length; leaf++) {
      int column = leaf;
      if (readings.stream().anyMatch(reading -> meaning.needs(reading, column))) {
        paths[leaf] = leaves.get(leaf).path.stream().mapToInt(place -> place).toArray();
        if (!needed.contains(paths[leaf][0])) {
          needed.add(paths[leaf][0]);
        }
        paths[leaf][0] = needed.indexOf(paths[leaf][0]);
      }
    }
    List<DataType> types =
        ids.stream().flatMap(List::stream).map(leaf -> leaves.get(leaf).type).distinct().toList();
    boolean alike = types.size() == 1 && ids.size() == 1;
    nodeType =
        alike ? types.get(0) : WHOLE.containsAll(types) ? DataTypes.LongType : DataTypes.StringType;
    // A long is as quickly read back from its text.
    naming =
        (alike && !nodeType.equals(DataTypes.LongType))
            ? ids.get(0).stream().mapToInt(leaf -> leaf).toArray()
            : new int[0];
  }

  private static Stream<Leaf> leaves(String prefix, StructType struct, List<Integer> path) {
    return IntStream.range(0, struct.size())
        .boxed()
        .flatMap(
            place -> {
              StructField field = struct.fields()[place];
              List<Integer> own = Stream.concat(path.stream(), Stream.of(place)).toList();
              return field.dataType() instanceof StructType inner
                  ? leaves(prefix + field.name() + ".", inner, own)
                  : isPlain(field.dataType())
                      ? Stream.of(new Leaf(prefix + field.name(), field.dataType(), own))
                      : Stream.empty();
            });
  }

  private static boolean isPlain(DataType type) {
    return type instanceof ArrayType array
        ? array.elementType() instanceof NumericType
        : !(type instanceof MapType || type instanceof UserDefinedType);
  }

  /** A value for each leaf, from the values of the needed columns. */
  @Nullable Object[] cells(IntFunction<@Nullable Object> columns) {
    @Nullable Object[] cells = new Object[paths.length];
    for (int leaf = 0; leaf < paths.length; leaf++) {
      Object value = paths[leaf].length == 0 ? null : columns.apply(paths[leaf][0]);
      for (int depth = 1; depth < paths[leaf].length && value instanceof Row struct; depth++) {
        value = struct.get(paths[leaf][depth]);
      }
      cells[leaf] = value;
    }
    return cells;
  }

  /** A value as a Parquet file would give it. */
  static @Nullable Object cell(@Nullable Object value) {
    if (value instanceof Number || value instanceof String) {
      return value instanceof Float real ? (Object) real.doubleValue() : value;
    }
    if (value instanceof byte[] bytes) {
      return "0x" + HexFormat.of().formatHex(bytes);
    }
    if (value instanceof Row struct) {
      return IntStream.range(0, struct.size())
          .mapToObj(place -> cell(struct.get(place)))
          .toList()
          .toString();
    }
    return value instanceof scala.collection.Iterable<?> array
        ? items(array).map(FrameColumns::cell).toList().toString()
        : value;
  }

  static <T> Stream<T> items(scala.collection.Iterable<T> all) {
    scala.collection.Iterator<T> items = all.iterator();
    return Stream.iterate(items, scala.collection.Iterator::hasNext, same -> same)
        .map(scala.collection.Iterator::next);
  }

  /**
   * Gives back the user's own value for an id of a network. A repeated or empty id keeps its suffix
   * only if it is text.
   */
  Function<String, @Nullable Object> nodes(Iterable<@Nullable Object[]> rows) {
    Map<String, @Nullable Object> values = new HashMap<>();
    for (@Nullable Object[] row : naming.length == 0 ? List.<@Nullable Object[]>of() : rows) {
      for (int leaf : naming) {
        values.put(RowSource.text(cell(row[leaf])), row[leaf]);
      }
    }
    if (nodeType instanceof StringType) {
      return id -> values.getOrDefault(id, id);
    }
    UnaryOperator<String> bare =
        id -> values.containsKey(id) ? id : StringUtils.substringBeforeLast(id, "#");
    return naming.length > 0
        ? bare.andThen(values::get)
        : bare.andThen(id -> id.isEmpty() ? null : Long.valueOf(id));
  }
}
