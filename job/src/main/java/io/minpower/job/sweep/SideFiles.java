package io.minpower.job.sweep;

import static java.util.Objects.requireNonNull;

import io.minpower.job.files.Location;
import io.minpower.job.files.Storage;
import io.minpower.job.input.corpus.ListParts;
import io.minpower.job.input.format.NodeLists;
import io.minpower.job.input.network.LinkOptions;
import io.minpower.job.input.raster.Ground;
import io.minpower.job.input.raster.Rasters;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.NodeColumns;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.text.Text;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.NodeList;
import io.minpower.job.model.TableNames;
import io.minpower.job.words.BadInput;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The files that settings and columns name: lists of nodes, radios and rasters. The driver reads
 * and hashes each once. A copy that was sent to an executor has what was read by then, and reads
 * nothing but heights.
 */
public final class SideFiles implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int HASH_DIGITS = 12;
  private static final Pattern ADDRESS = Pattern.compile("(?s)[a-zA-Z][a-zA-Z0-9+.-]+:/.*|//.*");

  /** Where a path leads, as a user typed it. */
  public interface Finder {
    Location find(String path) throws IOException;
  }

  /** A radio as a cell names it, in a file of this folder. */
  public record Named(String folder, String name) implements Serializable {}

  private final transient @Nullable Finder finder;
  private transient volatile @Nullable Supplier<Storage> storage;
  private final ReadOptions listOptions;

  /** By label. */
  private final HashMap<String, NodeList> lists = new HashMap<>();

  private final HashMap<String, Rasters> terrains = new HashMap<>();
  private final HashMap<String, RadioFile> radios = new HashMap<>();
  private final HashMap<Named, String> labels = new HashMap<>();
  private final HashMap<Named, String> faults = new HashMap<>();
  private final transient List<Location> read = new ArrayList<>();
  private final transient Map<String, RadioFile> byPath = new HashMap<>();

  /** Rasters are found in the storage, where executors read them too. */
  public SideFiles(Finder finder, Supplier<Storage> storage, ReadOptions listOptions) {
    this.storage = storage;
    this.finder = finder;
    this.listOptions = listOptions.withNodes(NodeColumns.LIST);
  }

  public static SideFiles local() {
    return new SideFiles(Storage.local()::resolve, Storage::local, ReadOptions.DEFAULTS);
  }

  public String text(String path) throws IOException {
    try (InputStream in = requireNonNull(finder).find(path).open()) {
      return Text.whole(in);
    }
  }

  /** A file's name without its ending, and the start of a hash of its values. */
  static String label(String path, String hash) {
    return stem(path) + "@" + hash.substring(0, HASH_DIGITS);
  }

  static String stem(String path) {
    return TableNames.fileName(path).replaceFirst("\\.[^.]*$", "");
  }

  /** Reads a list of nodes and returns its label; or throws {@link IllegalArgumentException}. */
  String addList(String path) {
    try {
      Location file = requireNonNull(finder).find(path);
      boolean folder =
          file.entry().orElseThrow(() -> new FileNotFoundException("no such file")).folder();
      FileReading reading =
          Reservation.around(
              0,
              () -> {
                FileReading own = new FileReading(listOptions);
                if (folder) {
                  read.addAll(ListParts.read(requireNonNull(storage).get(), file, own));
                } else {
                  ListParts.requireFinished(file);
                  NodeLists.read(file, own);
                  read.add(file);
                }
                return own;
              });
      List<NodeList.Row> rows =
          reading.listed().stream()
              .map(row -> withLabel(row, TableNames.folder(file.name())))
              .toList();
      NodeList list =
          new NodeList(
              file.fileName(),
              rows,
              reading.listedShape(),
              reading.listedMetres(),
              listOptions.links().ids() == LinkOptions.Ids.LOOSE,
              reading.remarks().stream()
                  .map(remark -> remark.reworded(SideFiles::ownFlags))
                  .toList());
      String label = label(folder ? file.name() : path, list.hash());
      lists.put(label, list);
      return label;
    } catch (BadInput | IOException | UncheckedIOException e) {
      throw new IllegalArgumentException(path + ": " + ownFlags(String.valueOf(e.getMessage())), e);
    }
  }

  /**
   * Reads the headers of some rasters and returns their label; or throws {@link
   * IllegalArgumentException}.
   */
  String addTerrain(String path) {
    try {
      Storage files = requireNonNull(storage).get();
      Rasters rasters = Rasters.of(files, path);
      String label = label(files.resolve(path).name(), rasters.hash());
      terrains.put(label, rasters);
      for (String name : rasters.files()) {
        read.add(files.at(name));
      }
      return label;
    } catch (BadInput e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    } catch (IOException | UncheckedIOException e) {
      throw new IllegalArgumentException(path + ": " + e.getMessage(), e);
    }
  }

  /** Gives a copy on an executor its way to the rasters. */
  public SideFiles readingFrom(Storage files) {
    storage = () -> files;
    return this;
  }

  public Rasters terrain(String label) {
    return requireNonNull(terrains.get(label));
  }

  /** As {@link Ground#Ground}. */
  public Ground ground(String label, NetworkData network) {
    return new Ground(terrain(label), requireNonNull(storage).get(), network);
  }

  /** A list has flags of its own, beside those of the instances. */
  private static String ownFlags(String advice) {
    return advice.replace("--columns", "--node-columns").replace("--records", "--node-records");
  }

  private NodeList.Row withLabel(NodeList.Row row, String folder) {
    String name = row.traits().radio();
    try {
      return name == null
          ? row
          : row.with(
              row.traits().withRadio(requireNonNull(radio(new Named(folder, name)).label())));
    } catch (IllegalArgumentException e) {
      throw new BadInput(row.line(), "node " + BadInput.quote(row.id()) + ": " + e.getMessage());
    }
  }

  /** The files of the lists and the rasters. */
  public List<Location> read() {
    return read;
  }

  public NodeList list(String label) {
    return requireNonNull(lists.get(label));
  }

  /** Whether a cell names a radio that takes no file. */
  public static boolean isPreset(String name) {
    return RadioFile.PRESETS.contains(name.toLowerCase(Locale.ROOT));
  }

  /**
   * Reads a radio's file, unless that was tried before; a fault is kept for those who ask for it.
   */
  public synchronized void addRadio(Named named) {
    if (finder == null || labels.containsKey(named) || faults.containsKey(named)) {
      return;
    }
    try {
      RadioFile radio =
          byPath.computeIfAbsent(pathOf(named, finder), path -> RadioFile.load(path, this::text));
      radios.put(requireNonNull(radio.label()), radio);
      labels.put(named, radio.label());
    } catch (IllegalArgumentException | IOException e) {
      faults.put(named, String.valueOf(e.getMessage()));
    }
  }

  /**
   * Beside the file that names it, or else where a flag would find it. Data must not send the
   * driver to an address.
   */
  private static String pathOf(Named named, Finder finder) throws IOException {
    if (ADDRESS.matcher(named.name).matches()) {
      throw new IllegalArgumentException(
          "the radio "
              + BadInput.quote(named.name)
              + " is an address; a column takes a preset or a path");
    }
    String beside = named.folder + "/" + named.name;
    return (!named.name.startsWith("/") && finder.find(beside).exists()) ? beside : named.name;
  }

  /**
   * Throws {@link IllegalArgumentException} for a name that is no preset, no radio's file, and no
   * label of one.
   */
  public synchronized RadioFile radio(Named named) {
    if (isPreset(named.name)) {
      return RadioFile.load(named.name, this::text);
    }
    if (!radios.containsKey(named.name)) {
      addRadio(named);
    }
    RadioFile radio = radios.get(labels.getOrDefault(named, named.name));
    if (radio == null) {
      throw new IllegalArgumentException(
          faults.getOrDefault(
              named,
              "the radio "
                  + BadInput.quote(named.name)
                  + " was not named when the job began; run it again"));
    }
    return radio;
  }
}
