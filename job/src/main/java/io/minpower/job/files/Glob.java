package io.minpower.job.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.GlobFilter;
import org.apache.hadoop.fs.Path;

/** Matches a pattern name by name. A name that exists as it stands is not taken for a pattern. */
record Glob(Requests requests, FolderLister lister) {
  private static final Pattern SPECIAL = Pattern.compile("[*?\\[{]");

  List<Location.Entry> expand(Location pattern) throws IOException {
    Optional<Location.Entry> literal = pattern.entry();
    if (literal.isPresent() || pattern.parent().isEmpty()) {
      return literal.stream().toList();
    }
    String name = pattern.fileName();
    List<Location> parents =
        expand(pattern.parent().get()).stream()
            .filter(Location.Entry::folder)
            .map(Location.Entry::location)
            .toList();
    if (!SPECIAL.matcher(name).find()) {
      return requests.map(parents, parent -> lister.find(parent, name)).stream()
          .flatMap(Optional::stream)
          .toList();
    }
    if (name.equals("**")) {
      return folders(parents);
    }
    GlobFilter filter = null;
    List<Location.Entry> matches = new ArrayList<>();
    for (List<Location.Entry> entries : lister.list(parents)) {
      List<Location.Entry> exact =
          entries.stream().filter(entry -> entry.location().fileName().equals(name)).toList();
      matches.addAll(exact);
      for (Location.Entry entry : exact.isEmpty() ? entries : List.<Location.Entry>of()) {
        filter = filter == null ? new GlobFilter(name) : filter;
        if (!(entry.folder() && entry.location().isHidden())
            && filter.accept(new Path(null, null, "/" + entry.location().fileName()))) {
          matches.add(entry);
        }
      }
    }
    return matches;
  }

  /** These folders and all below them. */
  private List<Location.Entry> folders(List<Location> roots) throws IOException {
    lister.expect(roots);
    List<Location.Entry> all = new ArrayList<>();
    Set<String> visited = new HashSet<>();
    for (List<Location> level = roots; !level.isEmpty(); ) {
      List<Location> fresh = new ArrayList<>();
      for (Location folder : level) {
        if (visited.add(folder.identity())) {
          fresh.add(folder);
          all.add(new Location.Entry(folder, true, 0));
        }
      }
      level =
          lister.list(fresh).stream()
              .flatMap(List::stream)
              .filter(entry -> entry.folder() && !entry.location().isHidden())
              .map(Location.Entry::location)
              .toList();
    }
    return all;
  }
}
