package io.minpower.job.input.corpus;

import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names that the writers of tables give to their files. */
public final class PartNames {
  /** Spark, Hadoop, Flink and Arrow (part-0), Dask (part.0, 0.part), Redshift (0000_part_00). */
  private static final Pattern PART =
      Pattern.compile("part[-.]([mr]-)?\\d.*|\\d+\\.part(\\..*)?|\\d+_part_\\d+.*");

  /** As DuckDB and Snowflake name their parts. */
  private static final Pattern NUMBERED =
      Pattern.compile("data_(0|[1-9]\\d{0,8})(_\\d+)*+(\\..*)?");

  /** Arrow, DuckDB, Iceberg and Trino. */
  private static final Pattern UUID =
      Pattern.compile("(.*[-_.])?\\p{XDigit}{8}(-?\\p{XDigit}{4}){3}-?\\p{XDigit}{12}([-_.].*)?");

  /** Polars and Hive, within partitions. */
  private static final Pattern DIGITS = Pattern.compile("\\d+(_\\d+)?(\\..*)?");

  /** A lone file of such a name is named by its folder. */
  private static final Pattern COUNTED = Pattern.compile("(part-|data_)\\d.*");

  private static final Pattern PLAIN_TABLE =
      Pattern.compile("(?i)[^.]*|.*\\.(parquet|csv|tsv|part)(\\.\\w+)?");
  private static final Pattern TABLE =
      Pattern.compile("(?i).*\\.(parquet|csv|tsv|part|json|jsonl|ndjson)(\\.\\w+)?");

  /** DuckDB counts from 0, and may leave gaps; a year is far beyond those. */
  private static final int MOST_GAPS = 1000;

  private PartNames() {}

  /** The memberships of the files directly in a table's folder, or in its partitions. */
  public static List<Membership> of(List<String> names, boolean partitioned) {
    boolean fromZero = names.stream().anyMatch(name -> number(name) == 0);
    List<Membership> all =
        names.stream()
            .map(
                name -> {
                  if (PART.matcher(name).matches()) {
                    return PLAIN_TABLE.matcher(name).matches()
                        ? Membership.ALWAYS
                        : Membership.IF_TABLE;
                  }
                  boolean counted =
                      number(name) >= 0
                          && (partitioned || fromZero)
                          && number(name) < names.size() + MOST_GAPS;
                  return counted
                          || UUID.matcher(name).matches()
                          || (partitioned && DIGITS.matcher(name).matches())
                      ? Membership.IF_CORPUS
                      : Membership.NEVER;
                })
            .toList();
    if (partitioned
        || all.stream().filter(membership -> membership != Membership.NEVER).count() > 1) {
      return all;
    }
    // There is nothing to join.
    boolean lone = names.stream().filter(COUNTED.asMatchPredicate()).count() == 1;
    return names.stream()
        .map(
            name ->
                lone && COUNTED.matcher(name).matches() ? Membership.IF_CORPUS : Membership.NEVER)
        .toList();
  }

  private static int number(String name) {
    Matcher numbered = NUMBERED.matcher(name);
    return numbered.matches() ? Integer.parseInt(numbered.group(1)) : -1;
  }

  /** Whether a file of this name can be taken for a part among some other files. */
  public static boolean mayBePart(String name, boolean partitioned) {
    return PART.matcher(name).matches()
        || COUNTED.matcher(name).matches()
        || UUID.matcher(name).matches()
        || (partitioned && DIGITS.matcher(name).matches());
  }

  /** Whether the name's ending is that of a table. */
  public static boolean saysTable(String name) {
    return TABLE.matcher(name).matches();
  }
}
