package io.minpower.job.files;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.GlobFilter;
import org.apache.hadoop.fs.Path;

/**
 * The files that paths, folders and globs stand for, each once.
 *
 * @param skipped hidden files and folders, and files that by their names are no instances
 * @param named the folders among the inputs
 * @param walked the folders whose files are all here
 */
public record Listing(
    List<Found> files, SkippedFiles skipped, Set<String> named, Set<String> walked) {
  private static final int THREADS = 16;
  private static final Pattern GLOB = Pattern.compile("[*?\\[{]");
  private static final Pattern NO_INSTANCE =
      Pattern.compile(
          "(?i)(readme|licen[cs]e|copying|notice|changelog|makefile|thumbs\\.db|desktop\\.ini)(\\.\\w+)?|~\\$.*|.*(~|\\.(md|rst|tour|pdf|html?|png|jpe?g|gif|svg|py|sh|r|ipynb|bib|tex|log|crc|conf|bak)(\\.gz)?)");

  /**
   * A file to read.
   *
   * @param named whether the user named it outright, so that it is never passed over
   */
  public record Found(Location location, long bytes, boolean named) {}

  /**
   * Lists folders to any depth, those of one depth in parallel.
   *
   * @param excluded folders to leave out, such as the job's own output
   * @throws FileNotFoundException if an input matches no file
   */
  public static Listing of(Storage storage, List<String> inputs, Predicate<Location> excluded)
      throws IOException {
    Map<String, Found> files = new LinkedHashMap<>();
    SkippedFiles skipped = new SkippedFiles();
    Set<String> named = new HashSet<>();
    Set<String> walked = new HashSet<>();
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (String input : inputs) {
        Location location = storage.resolve(input);
        Optional<Location.Entry> literal = location.entry();
        List<Found> found = new ArrayList<>();
        if (literal.isPresent() && !literal.get().folder()) {
          found.add(new Found(location, literal.get().bytes(), true));
        } else {
          List<Location.Entry> level = literal.isPresent() ? location.list() : expand(location);
          literal.ifPresent(folder -> named.add(location.name()));
          walk(level, pool, excluded, found, skipped, walked);
        }
        if (found.isEmpty()) {
          throw new FileNotFoundException(
              input
                  + (literal.isPresent()
                      ? ": the folder holds no instance"
                      : ": no such file, and no instance matches it")
                  + skipped.examples().stream()
                      .map(line -> "; " + line)
                      .collect(Collectors.joining()));
        }
        found.forEach(
            file -> files.merge(file.location().name(), file, (a, b) -> a.named() ? a : b));
      }
    } finally {
      pool.shutdownNow();
    }
    skipped.removeAll(files.keySet());
    walked.addAll(named);
    return new Listing(List.copyOf(files.values()), skipped, named, walked);
  }

  /** The files that a folder stands for; there may be none. */
  public static List<Found> below(Location folder, Predicate<Location> excluded)
      throws IOException {
    List<Found> found = new ArrayList<>();
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      walk(folder.list(), pool, excluded, found, new SkippedFiles(), new HashSet<>());
    } finally {
      pool.shutdownNow();
    }
    return found;
  }

  private static void walk(
      List<Location.Entry> start,
      ExecutorService pool,
      Predicate<Location> excluded,
      List<Found> found,
      SkippedFiles skipped,
      Set<String> walked)
      throws IOException {
    Set<String> visited = new HashSet<>();
    List<Location.Entry> level = start;
    while (!level.isEmpty()) {
      List<Future<List<Location.Entry>>> below = new ArrayList<>();
      for (Location.Entry entry : level) {
        Location location = entry.location();
        if (isHidden(location)
            || (entry.folder() ? excluded.test(location) : isNoInstance(location.fileName()))) {
          skipped.addUnopened(entry, isHidden(location));
        } else if (!entry.folder()) {
          found.add(new Found(location, entry.bytes(), false));
        } else if (visited.add(location.identity())) {
          walked.add(location.name());
          below.add(pool.submit(location::list));
        }
      }
      level = new ArrayList<>();
      for (Future<List<Location.Entry>> listing : below) {
        level.addAll(await(listing));
      }
    }
  }

  /** Whether a file is by its name a document, a picture or a program. */
  public static boolean isNoInstance(String fileName) {
    return NO_INSTANCE.matcher(fileName).matches();
  }

  /** Hadoop's convention: a leading point or underscore. */
  private static boolean isHidden(Location location) {
    return location.fileName().startsWith(".") || location.fileName().startsWith("_");
  }

  private static List<Location.Entry> await(Future<List<Location.Entry>> listing)
      throws IOException {
    try {
      return listing.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted while listing", e);
    } catch (ExecutionException e) {
      throw new IOException("cannot list: " + e.getCause(), e);
    }
  }

  /** Matches name by name; a name that exists as it stands is not taken for a pattern. */
  private static List<Location.Entry> expand(Location pattern) throws IOException {
    Optional<Location.Entry> literal = pattern.entry();
    if (literal.isPresent() || pattern.parent().isEmpty()) {
      return literal.stream().toList();
    }
    String name = pattern.fileName();
    List<Location.Entry> matches = new ArrayList<>();
    for (Location.Entry parent : expand(pattern.parent().get())) {
      if (!parent.folder()) {
        continue;
      }
      Optional<Location.Entry> child = parent.location().child(name).entry();
      if (child.isPresent()) {
        matches.add(child.get());
      } else if (name.equals("**")) {
        addFolders(parent, new HashSet<>(), matches);
      } else if (GLOB.matcher(name).find()) {
        GlobFilter filter = new GlobFilter(name);
        parent.location().list().stream()
            .filter(entry -> !(entry.folder() && isHidden(entry.location())))
            .filter(entry -> filter.accept(new Path(null, null, "/" + entry.location().fileName())))
            .forEach(matches::add);
      }
    }
    return matches;
  }

  private static void addFolders(
      Location.Entry folder, Set<String> visited, List<Location.Entry> out) throws IOException {
    if (visited.add(folder.location().identity())) {
      out.add(folder);
      for (Location.Entry entry : folder.location().list()) {
        if (entry.folder() && !isHidden(entry.location())) {
          addFolders(entry, visited, out);
        }
      }
    }
  }
}
