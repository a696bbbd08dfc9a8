package io.minpower.job.input;

import static java.util.Objects.requireNonNull;

import io.minpower.job.files.Listing;
import io.minpower.job.files.Location;
import io.minpower.job.files.Storage;
import io.minpower.job.input.corpus.FolderColumns;
import io.minpower.job.input.corpus.Parts;
import io.minpower.job.input.corpus.Unfinished;
import io.minpower.job.input.format.NodeLists;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.JoinedTables;
import io.minpower.job.input.table.NetworkRows;
import io.minpower.job.input.table.RowSink;
import io.minpower.job.words.BadInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a list of nodes from a folder, all of whose tables are its parts. */
final class ListParts {
  private ListParts() {}

  /** As {@link NodeLists#read}; returns the parts. */
  static List<Location> read(Storage storage, Location folder, FileReading reading)
      throws IOException {
    Listing listing = Listing.of(folder);
    Map<String, Location> files = new HashMap<>();
    listing.files().forEach(file -> files.put(file.location().name(), file.location()));
    List<CorpusTable> tables =
        new TableFolders(storage, listing, Parts.TOGETHER, reading.options).tables(files.keySet());
    for (CorpusTable table : tables) {
      if (table.refusal().isPresent()) {
        throw new BadInput(table.refusal().get().replace(folder.name() + ": ", ""));
      }
    }
    if (tables.size() != 1) {
      throw new BadInput(
          tables.isEmpty()
              ? "the folder holds no list"
              : "the folder holds several tables; name one, such as "
                  + tables.get(tables.size() - 1).name());
    }
    List<NetworkRows> rows = new ArrayList<>();
    JoinedTables joined =
        new JoinedTables(
            head -> {
              rows.add(new NetworkRows(head, reading));
              return rows.get(0);
            },
            reading);
    List<String> partOfRow = new ArrayList<>();
    for (CorpusFile part : tables.get(0).files()) {
      scan(part, requireNonNull(files.get(part.name())), reading, joined);
      while (!rows.isEmpty() && partOfRow.size() < rows.get(0).count()) {
        partOfRow.add(withinTable(part));
      }
    }
    if (rows.isEmpty()) {
      throw new BadInput("the table has no rows");
    }
    rows.get(0).build();
    Iterator<String> parts = partOfRow.iterator();
    reading.listed().replaceAll(row -> row.in(parts.next()));
    NodeLists.check(reading);
    return List.copyOf(files.values());
  }

  /** Throws {@link BadInput} for a list of one file that is still being copied. */
  static void requireFinished(Location file) {
    if (Unfinished.is(new Listing.Found(file, 0, true))) {
      throw new BadInput(
          Unfinished.refusal(file.name(), file.name()).replace(file.name() + ": ", ""));
    }
  }

  private static void scan(CorpusFile part, Location file, FileReading reading, RowSink.Opener rows)
      throws IOException {
    FolderColumns columns = new FolderColumns(part.partitions(), reading.options);
    try {
      if (columns
          .scan(file, reading.with(columns.ofFile()), head -> columns.open(head, rows))
          .isEmpty()) {
        throw new BadInput("it is no table, so it cannot be a part of a list; name one file");
      }
    } catch (BadInput e) {
      Optional<String> fault = part.faultOf(e);
      if (fault.isPresent()) {
        throw new BadInput(withinTable(part) + ": " + fault.get());
      }
    }
  }

  private static String withinTable(CorpusFile part) {
    return part.name().substring(part.table().length() + 1);
  }
}
