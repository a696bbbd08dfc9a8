package io.minpower.job.sweep;

import static java.util.Objects.requireNonNull;

import io.minpower.job.files.Listing;
import io.minpower.job.files.Location;
import io.minpower.job.files.Storage;
import io.minpower.job.input.AssignmentReader;
import io.minpower.job.input.ReaderSettings;
import io.minpower.job.input.SideTables;
import io.minpower.job.memory.Budget;
import io.minpower.job.model.Elevation;
import io.minpower.job.model.Ground;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.NodeList;
import io.minpower.job.model.TableNames;
import io.minpower.job.words.BadInput;
import io.minpower.solver.AlgorithmInfo;
import io.minpower.solver.Options;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.lang3.StringUtils;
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

  /** A radio as a cell names it, in a file of this folder. */
  public record Named(String folder, String name) implements Serializable {}

  /** Where a path leads, as a user typed it. */
  private transient volatile @Nullable IOFunction<String, Location> finder;

  private transient volatile @Nullable Supplier<Storage> storage;
  private final ReaderSettings flags;
  private transient volatile Budget budget = Budget.OWN_PROCESS;

  /** The lists of nodes, by their labels. */
  private final HashMap<String, NodeList> lists = new HashMap<>();

  private final TreeMap<String, Answers> answers = new TreeMap<>();
  private final HashMap<String, Elevation> terrains = new HashMap<>();
  private final HashMap<String, RadioFile> radios = new HashMap<>();
  private final HashMap<Named, String> labels = new HashMap<>();
  private final HashMap<Named, String> faults = new HashMap<>();
  private final transient List<Location> read = new ArrayList<>();
  private final HashMap<String, RadioFile> byPath = new HashMap<>();

  private SideFiles(
      IOFunction<String, Location> finder, Supplier<Storage> storage, ReaderSettings flags) {
    this.storage = storage;
    this.finder = finder;
    this.flags = flags;
  }

  public static SideFiles local(ReaderSettings flags) {
    return new SideFiles(Storage.local()::resolve, Storage::local, flags);
  }

  /** Rasters are found in the storage, where executors read them too. */
  public static SideFiles onCluster(Supplier<Storage> storage, ReaderSettings flags) {
    return new SideFiles(nearestFirst(storage), storage, flags);
  }

  /** A file on this machine's own disk comes first: that is where spark-submit --files puts it. */
  private static IOFunction<String, Location> nearestFirst(Supplier<Storage> storage) {
    return path -> (new File(path).isFile() ? Storage.local() : storage.get()).resolve(path);
  }

  /**
   * Lets a copy on an executor read the radios' files that cells name, where no driver has seen the
   * cells.
   */
  public SideFiles findingRadios() {
    finder = nearestFirst(requireNonNull(storage));
    return this;
  }

  public String text(String path) throws IOException {
    try (InputStream in = requireNonNull(finder).apply(path).open()) {
      return SideTables.text(in);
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
      Location file = requireNonNull(finder).apply(path);
      NodeList list =
          SideTables.nodeList(
              requireNonNull(storage).get(),
              file,
              flags,
              budget,
              read,
              row -> withLabel(row, TableNames.folder(file.name())));
      String label = label(file.name(), list.hash());
      lists.put(label, list);
      return label;
    } catch (BadInput | IOException | UncheckedIOException e) {
      throw new IllegalArgumentException(
          path + ": " + SideTables.withFlagsOfAList(String.valueOf(e.getMessage())), e);
    }
  }

  /**
   * Reads the headers of some rasters and returns their label; or throws {@link
   * IllegalArgumentException}.
   */
  String addTerrain(String path) {
    try {
      Storage files = requireNonNull(storage).get();
      Elevation rasters = SideTables.elevation(files, path);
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

  /** Reads the answers that {@code NAME=PATH} gives; or throws {@link IllegalArgumentException}. */
  public void addAnswers(String given) {
    String[] sides = given.split("=", 2);
    if (sides.length < 2) {
      throw new IllegalArgumentException("--answers takes NAME=PATH, not " + BadInput.quote(given));
    }
    requireNonNull(new AlgorithmChoice(sides[0], true).applyTo(Options.defaults()));
    if (answers.containsKey(sides[0]) || AlgorithmInfo.heuristics().contains(sides[0])) {
      throw new IllegalArgumentException(
          "two algorithms have the name " + BadInput.quote(sides[0]));
    }
    try {
      Location place = requireNonNull(finder).apply(sides[1]);
      List<Location> tables =
          place.entry().filter(entry -> !entry.folder()).isPresent()
              ? List.of(place)
              : Listing.of(requireNonNull(storage).get(), List.of(sides[1])).files().stream()
                  .map(Listing.Found::location)
                  .toList();
      answers.put(
          sides[0], new Answers(sides[1], AssignmentReader.read(tables, Answers.KEYS, budget)));
      read.addAll(tables);
    } catch (BadInput | IOException | UncheckedIOException e) {
      throw new IllegalArgumentException(sides[1] + ": " + e.getMessage(), e);
    }
  }

  public Set<String> answerNames() {
    return answers.keySet();
  }

  public Answers answers(String name) {
    return requireNonNull(answers.get(name));
  }

  /** As {@link Answers#claim}, for all of them. */
  public void claim(String instance, Collection<String> names) {
    answers.values().forEach(own -> own.claim(instance, names));
  }

  /** Gives a copy on an executor its way to the rasters, and its budget. */
  public SideFiles readingFrom(Storage files, Budget heap) {
    storage = () -> files;
    budget = heap;
    return this;
  }

  /** That within which these files and the instances that they serve are read and solved. */
  public Budget budget() {
    return budget;
  }

  public Elevation terrain(String label) {
    return requireNonNull(terrains.get(label));
  }

  /** As {@link Elevation#under}. */
  public Ground ground(String label, NetworkData network) {
    return terrain(label).under(network, requireNonNull(storage).get(), budget);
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

  /**
   * The one list of this call that is another version of a stored label's, if there is just one.
   */
  public Optional<String> successor(String label) {
    List<String> kin =
        lists.keySet().stream()
            .filter(
                own ->
                    StringUtils.substringBeforeLast(own, "@")
                        .equals(StringUtils.substringBeforeLast(label, "@")))
            .toList();
    return (kin.size() == 1 && !kin.contains(label)) ? Optional.of(kin.get(0)) : Optional.empty();
  }

  public NodeList list(String label) {
    return requireNonNull(lists.get(label));
  }

  /** Whether a cell names a radio that takes no file. */
  public static boolean isPreset(String name) {
    return RadioFile.PRESETS.contains(name.toLowerCase(Locale.ROOT));
  }

  /** Whether a radio needs no file, or its file has been tried. */
  public synchronized boolean knows(Named named) {
    return isPreset(named.name) || labels.containsKey(named) || faults.containsKey(named);
  }

  /**
   * Reads a radio's file, unless that was tried before; a fault is kept for those who ask for it.
   */
  public synchronized void addRadio(Named named) {
    if (finder == null || knows(named)) {
      return;
    }
    try {
      RadioFile radio =
          byPath.computeIfAbsent(
              pathOf(named, requireNonNull(finder)), path -> RadioFile.load(path, this::text));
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
  private static String pathOf(Named named, IOFunction<String, Location> finder)
      throws IOException {
    if (ADDRESS.matcher(named.name).matches()) {
      throw new IllegalArgumentException(
          "the radio "
              + BadInput.quote(named.name)
              + " is an address; a column takes a preset or a path");
    }
    String beside = named.folder + "/" + named.name;
    return (!named.folder.isEmpty() && !named.name.startsWith("/") && finder.apply(beside).exists())
        ? beside
        : named.name;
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
