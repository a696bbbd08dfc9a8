package io.minpower.job.pipeline;

import io.minpower.job.files.Listing;
import io.minpower.job.files.Location;
import io.minpower.job.files.SkippedFiles;
import io.minpower.job.files.Storage;
import io.minpower.job.input.corpus.CorpusFile;
import io.minpower.job.input.corpus.CorpusTable;
import io.minpower.job.input.corpus.Parts;
import io.minpower.job.input.corpus.Piece;
import io.minpower.job.input.corpus.PieceCutter;
import io.minpower.job.input.corpus.TableFolders;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.memory.Reservation;
import io.minpower.job.memory.Spool;
import io.minpower.job.model.Origin;
import io.minpower.job.model.PlaneExtent;
import io.minpower.job.sweep.Setting;
import io.minpower.job.sweep.SideFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The instances of some inputs, read one after another in this process; so none needs room kept
 * from another.
 */
public final class LocalInputs {
  /** Takes an instance, valid or not, and the settings for which it was read. */
  public interface Visitor {
    void visit(Source source, Loaded loaded, List<Setting> settings) throws IOException;
  }

  private final Storage storage;
  private final Listing listing;
  private final ReadPlan readings;
  private final SideFiles files;
  private final TableFolders folders;

  /** Throws if an input matches no file. */
  public LocalInputs(
      Storage storage, List<String> inputs, ReadPlan readings, SideFiles files, Parts parts)
      throws IOException {
    this.files = files;
    this.storage = storage;
    this.readings = readings;
    listing = Listing.of(storage, inputs);
    folders = new TableFolders(storage, listing, parts, readings.flags());
  }

  public List<Location> files() {
    return listing.files().stream().map(Listing.Found::location).toList();
  }

  /** The files passed over so far. */
  public SkippedFiles skipped() {
    return listing.skipped();
  }

  public void forEach(Consumer<String> messages, Visitor visitor) throws IOException {
    Set<String> tableFiles = new HashSet<>();
    for (Listing.Found file : listing.files()) {
      Source source = FileSource.of(file, folders);
      readings.forEach(
          source,
          files,
          (valid, settings) -> 0,
          options -> load(source, options),
          (loaded, served) -> {
            if (loaded instanceof Loaded.Table) {
              tableFiles.add(source.name());
            } else if (loaded instanceof Loaded.Foreign foreign) {
              listing.skipped().add(source.name(), foreign.reason());
            } else {
              visitor.visit(source, loaded, served.settings());
            }
          });
    }
    folders.notices(tableFiles).forEach(messages);
    List<CorpusTable> tables = folders.tables(tableFiles);
    Map<String, String> neighbours = folders.neighbours(tables);
    Map<List<String>, String> holders = new HashMap<>();
    Set<String> warned = new HashSet<>();
    for (CorpusTable table : tables) {
      Visitor own =
          (source, loaded, settings) -> {
            String folder = neighbours.get(table.name());
            String suffix = source.name().substring(table.name().length());
            String other =
                folder == null || suffix.isEmpty()
                    ? null
                    : holders.putIfAbsent(List.of(folder, suffix), table.name());
            if (other != null && !other.equals(table.name()) && warned.add(folder)) {
              messages.accept(TableFolders.sharedName(other, table.name(), suffix));
            }
            visitor.visit(source, loaded, settings);
          };
      readings.forEach(left -> take(table, left, own));
    }
  }

  /** A table is cut into instances once for each reading. */
  private ReadPlan take(CorpusTable table, ReadPlan left, Visitor visitor) throws IOException {
    try (Spool store = new Spool()) {
      List<? extends Source> sources = instances(table, left.options(), store);
      boolean points =
          sources.stream()
              .allMatch(
                  source -> source instanceof CorpusInstance instance && instance.isPlainPoints());
      ReadPlan served = left.served(points ? ReadPlan.Reach.ANY_RADIO : ReadPlan.Reach.ITS_OWN);
      for (Source source : sources) {
        served.forEach(
            source,
            files,
            (valid, settings) -> 0,
            options -> load(source, options),
            (loaded, own) -> visitor.visit(source, loaded, own.settings()));
      }
      return served;
    }
  }

  private Loaded load(Source source, ReadOptions options) {
    try {
      return source.load(storage, options);
    } catch (IOException e) {
      return Loaded.Invalid.unread(unreadable(source.name(), e));
    }
  }

  private static String unreadable(String name, IOException cause) {
    return name + ": cannot be read: " + cause.getMessage();
  }

  private List<? extends Source> instances(CorpusTable table, ReadOptions reading, Spool store) {
    Map<String, List<Supplier<Piece>>> pieces = new LinkedHashMap<>();
    Function<String, Origin> origin =
        name -> CorpusInstance.origin(name, table.name(), table.together());
    Optional<String> fault = Optional.empty();
    for (Iterator<CorpusFile> parts = table.files().iterator();
        fault.isEmpty() && parts.hasNext(); ) {
      CorpusFile file = parts.next();
      try {
        fault =
            Reservation.around(
                PieceCutter.HEAP_BYTES,
                () ->
                    file.split(
                        storage,
                        reading,
                        (name, piece) ->
                            pieces
                                .computeIfAbsent(name, unused -> new ArrayList<>())
                                .add(Piece.kept(piece, store))));
      } catch (IOException e) {
        fault = Optional.of(unreadable(file.name(), e));
      }
    }
    if (fault.isPresent() || pieces.isEmpty()) {
      return List.of(
          new BrokenTable(
              origin.apply(table.name()), fault.orElse(table.emptiness()), fault.isEmpty()));
    }
    PlaneExtent extent = new PlaneExtent();
    for (List<Supplier<Piece>> own : pieces.values()) {
      extent.and(
          own.stream()
              .map(piece -> piece.get().extent())
              .reduce(PlaneExtent::and)
              .orElseThrow()
              .whole());
    }
    return pieces.entrySet().stream()
        .map(
            entry ->
                new CorpusInstance(
                    origin.apply(entry.getKey()), entry.getValue(), extent.looksLikeDegrees()))
        .filter(CorpusInstance::isAsked)
        .toList();
  }
}
