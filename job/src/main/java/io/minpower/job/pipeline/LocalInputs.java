package io.minpower.job.pipeline;

import io.minpower.job.files.Content;
import io.minpower.job.files.Listing;
import io.minpower.job.files.Location;
import io.minpower.job.files.SkippedFiles;
import io.minpower.job.files.Storage;
import io.minpower.job.input.CorpusTable;
import io.minpower.job.input.Loaded;
import io.minpower.job.input.Source;
import io.minpower.job.input.TableFolders;
import io.minpower.job.memory.Spool;
import io.minpower.job.sweep.Setting;
import io.minpower.job.sweep.SideFiles;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.io.function.IOBiConsumer;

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
  public LocalInputs(Storage storage, List<String> inputs, ReadPlan readings, SideFiles files)
      throws IOException {
    this.files = files;
    this.storage = storage;
    this.readings = readings;
    listing = Listing.of(storage, inputs);
    folders = new TableFolders(storage, listing, readings.flags());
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
    for (Source source : folders.sources()) {
      load(
          source,
          readings,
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
      try (Spool spool = new Spool()) {
        readings.forEachCut(
            reading -> table.gather(storage, reading, files.budget(), spool),
            gathered -> gathered.cut().isPlainPoints(),
            (gathered, served) -> {
              for (Source source : gathered.sources()) {
                load(source, served, (loaded, some) -> own.visit(source, loaded, some.settings()));
              }
            });
      }
    }
  }

  private void load(Source source, ReadPlan plan, IOBiConsumer<Loaded, ReadPlan> use)
      throws IOException {
    plan.forEach(
        source,
        files,
        false,
        (reading, heap) -> {
          try {
            return source.load(storage, reading, heap);
          } catch (IOException e) {
            return Loaded.Invalid.unread(Content.unreadable(source.name(), e));
          }
        },
        use);
  }
}
