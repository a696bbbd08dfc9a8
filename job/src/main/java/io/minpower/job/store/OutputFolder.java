package io.minpower.job.store;

import io.minpower.job.files.Listing;
import io.minpower.job.files.Location;
import io.minpower.job.files.ParquetRows;
import io.minpower.job.files.Requests;
import io.minpower.job.result.Versions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The folder of a job's tables, and the only way files enter or leave them.
 *
 * <p>Tasks write staged files, under fresh names that no table's pattern matches. The driver
 * commits by writing a journal of the files to add and remove, carrying it out, and deleting it. A
 * journal without its last line never happened; a whole one is carried out again by the next job.
 * So a commit is all or nothing, and no folder is ever renamed. Files leave a table before those
 * that replace them enter it, so no reader counts a run twice.
 */
public final class OutputFolder {
  private static final String SUFFIX = ".parquet";
  private static final String STAMP = "format-";
  private static final String END = "end";
  private static final Pattern STEP = Pattern.compile("(add|remove) ([A-Z]+) (waiting/)?([^/]+)");
  private static final String WAITING = "waiting";

  private final Location root;

  public OutputFolder(Location root) {
    this.root = root;
  }

  public Location root() {
    return root;
  }

  /** Where the job keeps what is not a table. */
  public Location own(String name) {
    return root.child(Listing.OUTPUT_MARK).child(name);
  }

  /** The formats that jobs have stamped here. Throws for one too new to be understood. */
  private List<Location> stamps() throws IOException {
    List<Location> stamps =
        root.child(Listing.OUTPUT_MARK).list().stream()
            .map(Location.Entry::location)
            .filter(file -> file.fileName().startsWith(STAMP))
            .toList();
    for (Location stamp : stamps) {
      String version = stamp.fileName().substring(STAMP.length());
      if (!version.matches("\\d{1,9}") || Long.parseLong(version) > Versions.FORMAT_VERSION) {
        throw later("is in " + stamp.fileName());
      }
    }
    return stamps;
  }

  private IOException later(String sign) {
    return new IOException(
        root
            + " "
            + sign
            + ", written by a later release; this one reads formats up to "
            + Versions.FORMAT_VERSION);
  }

  /** Whether the tables of runs lack columns of this format. */
  public boolean isNarrow() throws IOException {
    return isNarrow(Table.RESULTS) || isNarrow(Table.ASSIGNMENTS);
  }

  /**
   * Whether a table's files lack columns of this format. They all have the same columns, since they
   * are widened in one commit, before any is added.
   */
  private boolean isNarrow(Table<?> table) throws IOException {
    Optional<Part> any = parts(table).keySet().stream().findFirst();
    if (any.isEmpty()) {
      return false;
    }
    try (ParquetRows rows = new ParquetRows(committed(any.get()))) {
      List<String> known = table.schema().names();
      for (String column : rows.names()) {
        if (!known.contains(column)) {
          throw later("has the column " + column);
        }
      }
      return !rows.names().equals(known);
    }
  }

  /** Stamps this format in place of earlier ones, whose releases then keep out. */
  public void restamp() throws IOException {
    if (!stamp().exists()) {
      stamp().writeText("");
    }
    for (Location other : stamps()) {
      if (!other.fileName().equals(stamp().fileName())) {
        other.delete();
      }
    }
  }

  /**
   * Throws unless there are results, in a known format, with no commit or replacement half done.
   */
  public void requireFinished() throws IOException {
    if (root.entry().filter(Location.Entry::folder).isEmpty() || parts(Table.RESULTS).isEmpty()) {
      throw new IOException(root + " holds no results table");
    }
    if (!stamps().isEmpty() && (own("journal").exists() || hasPending())) {
      throw new IOException(
          "a job on " + root + " is running or was cut short; let it end, or run it again");
    }
  }

  /** The version is in the name, so that it cannot be half written. */
  private Location stamp() {
    return own(STAMP + Versions.FORMAT_VERSION);
  }

  /** Makes the folder ours, unless it holds somebody else's files. */
  public void claim() throws IOException {
    if (root.entry().filter(entry -> !entry.folder()).isPresent()) {
      throw new IOException(root + " is a file, not a folder");
    }
    if (stamps().isEmpty()) {
      if (root.list().stream()
          .anyMatch(entry -> !entry.location().fileName().equals(Listing.OUTPUT_MARK))) {
        throw new IOException(
            root
                + " already holds files that are not this job's output; choose a new or empty folder");
      }
      stamp().writeText("");
    }
  }

  public Location committed(Part part) {
    return folder(part.table(), part.waiting()).child(part.name() + SUFFIX);
  }

  private Location folder(Table<?> table, boolean waiting) {
    boolean hidden = table.equals(Table.RETIRED) || table.equals(Table.SETTLED);
    return waiting
        ? own(WAITING).child(table.folder())
        : hidden ? own(table.folder()) : root.child(table.folder());
  }

  /** Whether some stored runs are yet to be revised, or some new ones to enter the tables. */
  public boolean hasPending() throws IOException {
    return !parts(Table.RETIRED).isEmpty() || !parts(Table.RESULTS, true).isEmpty();
  }

  public Location staged(Part part) {
    return own("staged").child(part.name() + "." + part.table().folder());
  }

  /** The committed parts of a table, with their sizes in bytes. */
  public Map<Part, Long> parts(Table<?> table) throws IOException {
    return parts(table, false);
  }

  /** Those that are in it, or those that wait. */
  public Map<Part, Long> parts(Table<?> table, boolean waiting) throws IOException {
    Map<Part, Long> parts = new LinkedHashMap<>();
    for (Location.Entry entry : folder(table, waiting).list()) {
      String name = entry.location().fileName();
      if (name.endsWith(SUFFIX) && !name.startsWith(".")) {
        parts.put(
            new Part(table.name(), name.substring(0, name.length() - SUFFIX.length()), waiting),
            entry.bytes());
      }
    }
    return parts;
  }

  /** Passes on all rows of a table, which should be a small one. */
  public <R> void forEach(Table<R> table, Consumer<R> action) throws IOException {
    for (Part part : parts(table).keySet()) {
      try (TableReader<R> rows = new TableReader<>(committed(part), table.schema())) {
        rows.forEachRemaining(action);
      }
    }
  }

  void commit(Collection<Part> added, Collection<Part> removed) throws IOException {
    List<String> steps = new ArrayList<>();
    Set<String> seen =
        added.isEmpty()
            ? Set.of()
            : own("staged").list().stream()
                .map(entry -> entry.location().fileName())
                .collect(Collectors.toSet());
    for (Part part : added) {
      if (!seen.contains(staged(part).fileName())) {
        throw new IOException(
            "the driver cannot see "
                + staged(part)
                + ", which an executor wrote; --output must be on storage that all machines share");
      }
      steps.add(step("add", part));
    }
    removed.forEach(part -> steps.add(step("remove", part)));
    own("journal")
        .writeText(steps.stream().map(step -> step + "\n").collect(Collectors.joining()) + END);
    carryOut(steps, false);
  }

  private static String step(String verb, Part part) {
    return verb
        + " "
        + part.tableName()
        + " "
        + (part.waiting() ? WAITING + "/" : "")
        + part.name();
  }

  /** Completes a commit that was cut short, and clears away what was staged and never committed. */
  public void recover() throws IOException {
    if (own("journal").exists()) {
      List<String> steps = own("journal").readText().lines().toList();
      carryOut(
          !steps.isEmpty() && steps.get(steps.size() - 1).equals(END)
              ? steps.subList(0, steps.size() - 1)
              : List.of(),
          true);
    }
    own("staged").delete();
  }

  /** The files of one table move at once. {@code again} says that some may have moved already. */
  private void carryOut(List<String> steps, boolean again) throws IOException {
    List<Part> added = new ArrayList<>();
    List<Part> removed = new ArrayList<>();
    for (String text : steps) {
      Matcher step = STEP.matcher(text);
      if (!step.matches() || Table.named(step.group(2)).isEmpty()) {
        throw new IOException(own("journal") + " is damaged");
      }
      (step.group(1).equals("add") ? added : removed)
          .add(new Part(step.group(2), step.group(4), step.group(3) != null));
    }
    for (Part part : again ? added : List.<Part>of()) {
      if (!staged(part).exists() && !committed(part).exists()) {
        throw new IOException(own("journal") + " names " + staged(part) + ", which is missing");
      }
    }
    try (Requests requests = new Requests()) {
      for (int place = Table.ALL.size() - 1; place >= 0; place--) {
        requests.forEach(of(Table.ALL.get(place), removed), part -> committed(part).delete());
      }
      for (Table<?> table : Table.ALL) {
        List<Part> own = of(table, added);
        for (boolean waiting : own.stream().map(Part::waiting).distinct().toList()) {
          folder(table, waiting).makeFolder();
        }
        requests.forEach(own, part -> move(part, again));
      }
    }
    own("journal").delete();
  }

  private static List<Part> of(Table<?> table, List<Part> parts) {
    return parts.stream().filter(part -> part.table().equals(table)).toList();
  }

  private void move(Part part, boolean again) throws IOException {
    if (!again || !committed(part).exists()) {
      staged(part).moveTo(committed(part));
    }
  }
}
