package io.minpower.job.spark;

import static java.util.Objects.requireNonNull;

import io.minpower.job.report.Survey;
import io.minpower.job.result.GapRow;
import io.minpower.job.result.RatedRun;
import io.minpower.job.result.ResultRow;
import io.minpower.job.result.ResultSchema;
import io.minpower.job.store.ProblemIds;
import io.minpower.job.store.Table;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Tuple2;

/**
 * The stored runs, each with the best power and bound of its problem. The rows stay where they are
 * read: only five numbers of each travel, in blocks, and only the runs that another beats hear
 * back.
 *
 * @param survey of what was run, which the same pass gives
 */
record Rating(Survey survey, JavaRDD<RatedRun> runs) {
  /** A problem's id in two halves, the run's slice and its place there, its power and its bound. */
  private static final int SENT = 5;

  /** The run's place, the best power and the best bound. */
  private static final int RETURNED = 3;

  static Rating of(JavaSparkContext spark, JobStorage storage) throws IOException {
    JavaRDD<JobStorage.Slice> slices = JobStorage.spread(spark, storage.slices(Table.RESULTS));
    int count = slices.getNumPartitions();
    // The surveys go to a partition of their own, the last.
    JavaPairRDD<Integer, Object> sent =
        slices
            .mapPartitionsWithIndex((slice, own) -> send(rows(storage, own), slice, count), false)
            .mapToPair(block -> block)
            .partitionBy(new HashPartitioner(count + 1));
    Survey survey = new Survey();
    sent.lookup(count).forEach(some -> survey.merge((Survey) some));
    JavaRDD<long[]> better =
        sent.values()
            .filter(block -> block instanceof long[])
            .mapPartitionsToPair(
                blocks -> answer(JobStorage.stream(blocks).map(long[].class::cast).toList()))
            .partitionBy(new HashPartitioner(count))
            .values();
    return new Rating(
        survey, slices.zipPartitions(better, (own, blocks) -> rated(rows(storage, own), blocks)));
  }

  private static Iterator<ResultRow> rows(JobStorage storage, Iterator<JobStorage.Slice> slice)
      throws IOException {
    return slice.hasNext()
        ? storage.read(slice.next(), ResultSchema.SCHEMA)
        : Collections.emptyIterator();
  }

  private static LongStream.Builder block(Map<Integer, LongStream.Builder> blocks, int partition) {
    return blocks.computeIfAbsent(partition, unused -> LongStream.builder());
  }

  private static Iterator<Tuple2<Integer, Object>> send(
      Iterator<ResultRow> rows, long slice, int count) {
    Survey survey = new Survey();
    Map<Integer, LongStream.Builder> blocks = new HashMap<>();
    for (long place = 0; rows.hasNext(); place++) {
      ResultRow row = rows.next();
      survey.add(row);
      if (row.isSolved()) {
        ByteBuffer id = ByteBuffer.wrap(HexFormat.of().parseHex(ProblemIds.of(row)));
        block(blocks, Math.floorMod(id.getInt(0), count))
            .add(id.getLong())
            .add(id.getLong())
            .add(slice << Integer.SIZE | place)
            .add(bits(row.figures().totalPower()))
            .add(bits(row.figures().lowerBound()));
      }
    }
    List<Tuple2<Integer, Object>> all = new ArrayList<>(List.of(new Tuple2<>(count, survey)));
    blocks.forEach((partition, block) -> all.add(new Tuple2<>(partition, block.build().toArray())));
    return all.iterator();
  }

  /** These rise as the powers do. */
  private static long bits(double power) {
    return Double.doubleToLongBits(power + 0.0);
  }

  private static Iterator<Tuple2<Integer, long[]>> answer(List<long[]> sent) {
    Map<UUID, long[]> best = new HashMap<>();
    for (long[] block : sent) {
      for (int at = 0; at < block.length; at += SENT) {
        best.merge(
            new UUID(block[at], block[at + 1]),
            new long[] {block[at + 3], block[at + 4]},
            (one, other) -> new long[] {Math.min(one[0], other[0]), Math.max(one[1], other[1])});
      }
    }
    Map<Integer, LongStream.Builder> blocks = new HashMap<>();
    for (long[] block : sent) {
      for (int at = 0; at < block.length; at += SENT) {
        long[] own = requireNonNull(best.get(new UUID(block[at], block[at + 1])));
        if (own[0] != block[at + 3] || own[1] != block[at + 4]) {
          block(blocks, (int) (block[at + 2] >> Integer.SIZE))
              .add(block[at + 2] & 0xffffffffL)
              .add(own[0])
              .add(own[1]);
        }
      }
    }
    return blocks.entrySet().stream()
        .map(own -> new Tuple2<>(own.getKey(), own.getValue().build().toArray()))
        .iterator();
  }

  private static Iterator<RatedRun> rated(Iterator<ResultRow> rows, Iterator<long[]> blocks) {
    Map<Long, double[]> better = new HashMap<>();
    blocks.forEachRemaining(
        block -> {
          for (int at = 0; at < block.length; at += RETURNED) {
            better.put(
                block[at],
                new double[] {
                  Double.longBitsToDouble(block[at + 1]), Double.longBitsToDouble(block[at + 2])
                });
          }
        });
    AtomicLong place = new AtomicLong();
    return JobStorage.stream(rows)
        .map(
            row -> {
              double[] best = better.get(place.getAndIncrement());
              return new RatedRun(
                  row,
                  row.isSolved()
                      ? GapRow.of(
                          row,
                          ProblemIds.of(row),
                          best == null ? row.figures().totalPower() : best[0],
                          best == null ? row.figures().lowerBound() : best[1])
                      : null);
            })
        .iterator();
  }
}
