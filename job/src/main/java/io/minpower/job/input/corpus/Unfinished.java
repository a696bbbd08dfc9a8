package io.minpower.job.input.corpus;

import io.minpower.job.files.Listing;
import io.minpower.job.files.Location;
import io.minpower.job.model.Partition;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that files and folders have while they are being written or copied. */
public final class Unfinished {
  private static final Pattern STAGING =
      Pattern.compile("_temporary|__magic.*|\\.(spark|hive)-staging.*|\\.distcp\\.tmp.*");

  /** Hadoop, Flink, browsers, WinSCP and gsutil. */
  private static final Pattern MARKED =
      Pattern.compile(
          "(?i)\\.?(.+?)(\\._COPYING_|\\.in-?progress(\\..*)?|\\.(cr|op)download|\\.filepart|_\\.gstmp)");

  /** Finished files have these endings too, but not after a name that is whole without them. */
  private static final Pattern LIKELY =
      Pattern.compile(
          "(?i)[._]?(.+\\.[a-z]\\w*|part-.+)\\.(part|partial|te?mp|download|pending|incomplete)");

  /** The hidden copy that rsync makes. */
  private static final Pattern SYNCED =
      Pattern.compile("\\.(.+\\.(?:parquet|csv|tsv|json|gz))\\.\\p{Alnum}{6}");

  private static final Pattern ATTEMPT = Pattern.compile(".*/_temporary/\\d+/.*");

  private Unfinished() {}

  /** The name that a file will have once it is finished; empty if it is. */
  private static Optional<String> finalName(String name) {
    return Stream.of(MARKED, LIKELY, SYNCED)
        .map(pattern -> pattern.matcher(name))
        .filter(Matcher::matches)
        .map(match -> match.group(1))
        .findFirst()
        .filter(own -> !Listing.isNoInstance(own));
  }

  /** Of a file that is named outright, only if there can be no doubt. */
  public static boolean is(Listing.Found file) {
    String name = file.location().fileName();
    return file.named()
        ? MARKED.matcher(name).matches()
        : finalName(name).isPresent() || ATTEMPT.matcher(file.location().name()).matches();
  }

  /**
   * What shows that the table in a folder, which has been listed with its partitions, is not whole.
   */
  public static Optional<String> within(
      Listing listing, String folder, boolean together, boolean partitioned) {
    for (Location.Entry entry : listing.seen().getOrDefault(folder, List.of())) {
      String name = entry.location().fileName();
      if (STAGING.matcher(name).matches()
          || finalName(name)
              .filter(own -> together || PartNames.mayBePart(own, partitioned))
              .isPresent()) {
        return Optional.of(entry.location().name());
      }
      Optional<String> deeper =
          entry.folder() && Partition.of(name).isPresent()
              ? within(listing, entry.location().name(), together, true)
              : Optional.empty();
      if (deeper.isPresent()) {
        return deeper;
      }
    }
    return Optional.empty();
  }

  public static String refusal(String table, String unfinished) {
    return table
        + (table.equals(unfinished)
            ? ": by its name it"
            : ": the table is not whole: " + unfinished)
        + " is unfinished; wait until the writing or copying has ended, or if it broke off, remove what it left and repeat it";
  }
}
