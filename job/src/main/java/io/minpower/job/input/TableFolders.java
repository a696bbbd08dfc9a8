package io.minpower.job.input;

import static java.util.Objects.requireNonNull;

import io.minpower.job.files.Listing;
import io.minpower.job.files.Location;
import io.minpower.job.files.Storage;
import io.minpower.job.input.corpus.FolderColumns;
import io.minpower.job.input.corpus.Membership;
import io.minpower.job.input.corpus.PartNames;
import io.minpower.job.input.corpus.Parts;
import io.minpower.job.input.corpus.TableFormat;
import io.minpower.job.input.corpus.Unfinished;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.model.Partition;
import io.minpower.job.model.TableNames;
import io.minpower.job.words.BadInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/**
 * Which of the inputs are the parts of which tables. That depends on what their folders hold, and
 * not on which of those files were asked for.
 */
public final class TableFolders {
  private static final Pattern DIGITS = Pattern.compile("\\d{1,19}");
  private static final int WIDEST_NUMBER = 19;

  private final Storage storage;
  private final Listing listing;
  private final Parts rule;
  private final Set<String> listed = new HashSet<>();

  /**
   * The files whose names, and their neighbours', are those that a table's writer gives, where no
   * flag has decided.
   */
  private final Set<String> namedLikeParts = new HashSet<>();

  private final Map<String, CorpusFile> candidates = new HashMap<>();
  private final Map<String, CorpusTable> folders = new TreeMap<>();

  public TableFolders(Storage storage, Listing listing, ReaderSettings settings)
      throws IOException {
    this(storage, listing, settings.parts(), settings.options);
  }

  TableFolders(Storage storage, Listing listing, Parts rule, ReadOptions options)
      throws IOException {
    this.storage = storage;
    this.listing = listing;
    this.rule = rule;
    Map<String, List<String>> byRoot = new HashMap<>();
    listing.files().forEach(file -> listed.add(file.location().name()));
    List<Listing.Found> free = withoutOwned();
    for (Listing.Found file : free) {
      String name = file.location().name();
      byRoot.computeIfAbsent(root(name), unused -> new ArrayList<>()).add(name);
    }
    byRoot
        .entrySet()
        .removeIf(
            root ->
                rule != Parts.TOGETHER
                    && (rule != Parts.AUTO
                        || root.getValue().stream()
                            .noneMatch(file -> mayBePart(file, root.getKey()))));
    // A folder of which only some files were asked for is listed whole.
    List<String> partial =
        byRoot.keySet().stream().filter(root -> !listing.walked().contains(root)).toList();
    Map<String, List<String>> whole =
        filesOf(partial).stream().distinct().collect(Collectors.groupingBy(this::root));
    partial.forEach(root -> byRoot.put(root, whole.getOrDefault(root, List.of())));
    byRoot.forEach(
        (root, files) -> {
          Optional<String> unfinished =
              Unfinished.within(listing, root, rule == Parts.TOGETHER, false);
          if (unfinished.isEmpty()) {
            group(root, files, options);
          } else {
            refuse(
                root,
                files.stream()
                    .filter(file -> rule == Parts.TOGETHER || mayBePart(file, root))
                    .toList(),
                Unfinished.refusal(root, unfinished.get()));
          }
        });
    for (Listing.Found file : free) {
      String name = file.location().name();
      if (Unfinished.is(file) && candidate(name).map(CorpusFile::refusal).isEmpty()) {
        refuse(name, List.of(name), Unfinished.refusal(name, name));
      }
    }
  }

  /**
   * Refuses the folders that a format owns, and returns the files outside them. One file of such a
   * folder that is named outright is read by itself; several may be a shell's glob.
   */
  private List<Listing.Found> withoutOwned() throws IOException {
    Map<String, TableFormat> owners = TableFormat.owners(listing);
    List<Listing.Found> free = new ArrayList<>();
    Map<String, List<Listing.Found>> owned = new HashMap<>();
    for (Listing.Found file : listing.files()) {
      String folder = TableNames.folder(file.location().name());
      while (!folder.isEmpty() && !owners.containsKey(folder)) {
        folder = TableNames.folder(folder);
      }
      (owners.containsKey(folder)
              ? owned.computeIfAbsent(folder, unused -> new ArrayList<>())
              : free)
          .add(file);
    }
    owned.forEach(
        (folder, files) -> {
          if (!files.stream().allMatch(Listing.Found::named)
              || (files.size() > 1 && rule != Parts.SEPARATE)) {
            refuse(
                folder,
                files.stream().map(file -> file.location().name()).toList(),
                requireNonNull(owners.get(folder)).refusal(folder));
          }
        });
    return free;
  }

  /** Makes the files a table that fails as a whole, which leaves its stored rows alone. */
  private void refuse(String table, List<String> names, String refusal) {
    List<CorpusFile> files =
        names.stream()
            .map(
                name ->
                    new CorpusFile(name, table, Membership.ALWAYS, listed.contains(name), refusal))
            .toList();
    files.forEach(file -> candidates.put(file.name(), file));
    if (!files.isEmpty()) {
      folders.put(table, new CorpusTable(table, files, rule == Parts.TOGETHER));
    }
  }

  /**
   * The folder above all partitions; under {@code together}, none above a folder that was named.
   */
  private String root(String file) {
    String folder = TableNames.folder(file);
    while (Partition.of(TableNames.fileName(folder)).isPresent()
        && !(rule == Parts.TOGETHER && listing.named().contains(folder))) {
      folder = TableNames.folder(folder);
    }
    return folder;
  }

  private static boolean mayBePart(String file, String root) {
    return PartNames.mayBePart(TableNames.fileName(file), !TableNames.folder(file).equals(root));
  }

  private List<String> filesOf(List<String> roots) throws IOException {
    List<Location> locations = new ArrayList<>();
    for (String root : roots) {
      locations.add(storage.at(root + "/"));
    }
    return listing.below(locations, folder -> Partition.of(folder.fileName()).isEmpty()).stream()
        .map(file -> file.location().name())
        .toList();
  }

  private void group(String root, List<String> all, ReadOptions options) {
    List<CorpusFile> files = new ArrayList<>();
    boolean together = false;
    for (boolean partitioned : new boolean[] {false, true}) {
      List<String> own =
          all.stream().filter(file -> TableNames.folder(file).equals(root) != partitioned).toList();
      List<Membership> memberships =
          PartNames.of(own.stream().map(TableNames::fileName).toList(), partitioned);
      for (int index = 0; index < own.size(); index++) {
        String name = own.get(index);
        Membership membership = memberships.get(index);
        together |= rule == Parts.TOGETHER && !mayBePart(name, root);
        CorpusFile file = new CorpusFile(name, root, membership, listed.contains(name));
        if (membership != Membership.NEVER
            && PartNames.saysTable(name)
            && (file.instanceFolder(options).isPresent()
                || ((membership == Membership.IF_TABLE || rule == Parts.TOGETHER)
                    && new FolderColumns(file.partitions(), options).mayHoldShape()))) {
          file = new CorpusFile(name, root, Membership.ALWAYS, file.asked());
        } else if (rule == Parts.TOGETHER && membership != Membership.ALWAYS) {
          file = new CorpusFile(name, root, Membership.IF_TABLE, file.asked());
        }
        if (file.membership() != Membership.NEVER) {
          files.add(file);
          candidates.put(name, file);
        }
      }
    }
    if (!files.isEmpty()) {
      // The order of the files is that of the nodes, so part 10 must follow part 9.
      Map<String, CorpusFile> ordered = new TreeMap<>();
      files.forEach(file -> ordered.put(padded(file.name()) + file.name(), file));
      List<String> alike =
          files.stream()
              .map(CorpusFile::name)
              .filter(listed::contains)
              .filter(PartNames::saysTable)
              .toList();
      if (rule == Parts.AUTO && alike.size() > 1) {
        namedLikeParts.addAll(alike);
      }
      folders.put(root, new CorpusTable(root, List.copyOf(ordered.values()), together));
    }
  }

  private static String padded(String name) {
    return DIGITS
        .matcher(name)
        .replaceAll(own -> StringUtils.leftPad(own.group(), WIDEST_NUMBER, '0'));
  }

  /** One for each listed file. */
  public List<FileSource> sources() {
    return listing.files().stream()
        .map(
            file -> {
              String name = file.location().name();
              return new FileSource(
                  name,
                  file.bytes(),
                  file.named(),
                  candidate(name).map(CorpusFile::membership).orElse(Membership.NEVER),
                  namedLikeParts.contains(name));
            })
        .toList();
  }

  private Optional<CorpusFile> candidate(String file) {
    return Optional.ofNullable(candidates.get(file));
  }

  /** The tables of the files that have turned out to belong to one. */
  public List<CorpusTable> tables(Set<String> tableFiles) {
    Map<String, CorpusTable> tables = new TreeMap<>();
    for (String name : tableFiles) {
      CorpusFile part = candidates.get(name);
      CorpusTable table =
          part == null
              ? new CorpusTable(
                  name, List.of(new CorpusFile(name, name, Membership.ALWAYS, true)), false)
              : requireNonNull(folders.get(part.table()));
      tables.put(table.name(), table);
    }
    return List.copyOf(tables.values());
  }

  /** What the user should know of the guesses that were made. */
  public List<String> notices(Set<String> tableFiles) {
    List<String> notices = new ArrayList<>();
    for (CorpusTable table : folders.values()) {
      List<String> names = table.files().stream().map(CorpusFile::name).toList();
      boolean joined = table.refusal().isEmpty() && names.stream().anyMatch(tableFiles::contains);
      if (joined && !table.isAsked()) {
        notices.add(
            table.name()
                + ": all "
                + names.size()
                + " files of this table are read, so that the instances in those given are whole; --parts separate reads each file by itself");
      } else if (joined && rule == Parts.AUTO && names.size() > 1) {
        notices.add(
            table.name()
                + ": its "
                + names.size()
                + " files are read as the parts of one table; --parts separate reads each by itself");
      }
    }
    return notices;
  }

  /** The folders whose tables could be parts of one, by the names of those tables. */
  public Map<String, String> neighbours(List<CorpusTable> tables) {
    Map<String, Long> counts =
        tables.stream().collect(Collectors.groupingBy(CorpusTable::folder, Collectors.counting()));
    Map<String, String> folderOf = new HashMap<>();
    tables.stream()
        .filter(table -> rule == Parts.AUTO && counts.getOrDefault(table.folder(), 0L) > 1)
        .forEach(table -> folderOf.put(table.name(), table.folder()));
    return folderOf;
  }

  /** The note for two tables of one folder that have an instance's name in common. */
  public static String sharedName(String table, String other, String suffix) {
    return "note: "
        + table
        + " and "
        + other
        + " both hold the instance "
        + BadInput.quote(suffix.substring(1))
        + ", and are separate tables by their names; --parts together would join them";
  }

  public boolean isListed(String file) {
    return listed.contains(file);
  }

  /** The folders that a listed file may have been a part of. */
  public Set<String> possibleTables() {
    Set<String> possible = new HashSet<>();
    for (String file : listed) {
      String folder = TableNames.folder(file);
      while (possible.add(folder) && Partition.of(TableNames.fileName(folder)).isPresent()) {
        folder = TableNames.folder(folder);
      }
    }
    return possible;
  }

  /** The files of a folder that a table of its name would have been made of. */
  public List<String> possibleParts(String folder, boolean together) throws IOException {
    return filesOf(List.of(folder)).stream()
        .filter(file -> together || mayBePart(file, folder))
        .toList();
  }
}
