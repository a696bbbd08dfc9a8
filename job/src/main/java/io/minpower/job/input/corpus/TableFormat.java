package io.minpower.job.input.corpus;

import io.minpower.job.files.Listing;
import io.minpower.job.files.Location;
import io.minpower.job.model.TableNames;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.hadoop.security.AccessControlException;

/** The formats whose own records say which of the files in a folder make up its table. */
public enum TableFormat {
  DELTA("a Delta", "_delta_log"),
  HUDI("a Hudi", ".hoodie"),
  ICEBERG("an Iceberg", "metadata");

  private static final Pattern DATA = Pattern.compile("(?i).*\\.(parquet|orc|avro)");
  private static final Pattern SNAPSHOT =
      Pattern.compile("(v\\d+|\\d+-[-\\p{XDigit}]+)(\\.gz)?\\.metadata\\.json(\\.gz)?");

  private final String title;

  /** The folder of its records. */
  private final String mark;

  TableFormat(String title, String mark) {
    this.title = title;
    this.mark = mark;
  }

  /** The folders above the listed files that a format owns, by name. */
  public static Map<String, TableFormat> owners(Listing listing) throws IOException {
    Map<String, Location> above = new HashMap<>();
    for (Listing.Found file : listing.files()) {
      String name = file.location().fileName();
      // Other files are not worth a request.
      boolean data = DATA.matcher(name).matches() || PartNames.mayBePart(name, false);
      for (Optional<Location> folder = file.location().parent();
          folder.isPresent();
          folder = folder.get().parent()) {
        if (data || listing.seen().containsKey(folder.get().name())) {
          above.put(folder.get().name(), folder.get());
        }
      }
    }
    Map<String, TableFormat> owners = new HashMap<>();
    for (TableFormat format : values()) {
      for (Location.Entry records : listing.find(List.copyOf(above.values()), format.mark)) {
        if (records.folder() && (format != ICEBERG || holdsSnapshot(records.location()))) {
          owners.putIfAbsent(TableNames.folder(records.location().name()), format);
        }
      }
    }
    return owners;
  }

  private static boolean holdsSnapshot(Location folder) throws IOException {
    try {
      return folder.list().stream()
          .anyMatch(entry -> SNAPSHOT.matcher(entry.location().fileName()).matches());
    } catch (AccessDeniedException | AccessControlException e) {
      return false;
    }
  }

  public String refusal(String folder) {
    return "%s: it is %s table, whose files may hold rows that were removed or replaced; solve it as a DataFrame (docs/dataframes.md), or export its current rows and give that folder, in Spark with spark.read.format(\"%s\").load(\"%s\").write.parquet(\"NEW_FOLDER\")"
        .formatted(folder, title, name().toLowerCase(Locale.ROOT), folder);
  }
}
