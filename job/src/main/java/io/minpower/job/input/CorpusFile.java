package io.minpower.job.input;

import io.minpower.job.files.Content;
import io.minpower.job.files.Location;
import io.minpower.job.files.Storage;
import io.minpower.job.input.corpus.FolderColumns;
import io.minpower.job.input.corpus.Membership;
import io.minpower.job.input.corpus.PartNames;
import io.minpower.job.input.corpus.PieceCutter;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.table.RowSink;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.Partition;
import io.minpower.job.model.TableNames;
import io.minpower.job.words.BadInput;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.hadoop.security.AccessControlException;
import org.jspecify.annotations.Nullable;

/**
 * A file that may belong to a corpus table.
 *
 * @param table the file itself, or the folder whose part it may be
 * @param asked whether it is among the inputs
 * @param refusal why its table is not to be read at all
 */
public record CorpusFile(
    String name, String table, Membership membership, boolean asked, @Nullable String refusal)
    implements Serializable {
  /** The heap that splitting one takes. */
  public static final int HEAP_BYTES = PieceCutter.HEAP_BYTES;

  CorpusFile(String name, String table, Membership membership, boolean asked) {
    this(name, table, membership, asked, null);
  }

  /**
   * What came of splitting one: the fault of its table as a whole, or else the hash of its bytes.
   */
  public record Split(boolean faulty, String text) implements Serializable {
    public static Split fault(String cause) {
      return new Split(true, cause);
    }
  }

  /** Ends the reading of a file that is a network of its own. */
  private static final class NoPart extends RuntimeException {
    private static final long serialVersionUID = 1;

    NoPart() {
      super(null, null, false, false);
    }
  }

  List<Partition> partitions() {
    return name.equals(table)
        ? List.of()
        : Stream.of(TableNames.folder(name).substring(table.length()).split("/"))
            .flatMap(folder -> Partition.of(folder).stream())
            .toList();
  }

  /** Whether a folder's key is, by its name, the column that tells instances apart. */
  public static boolean namesInstances(Partition folder) {
    return FolderColumns.namesInstances(folder, ReadOptions.DEFAULTS);
  }

  /** The folder above the file that names its instance, if one does. */
  Optional<Partition> instanceFolder(ReadOptions options) {
    return partitions().stream()
        .filter(partition -> FolderColumns.namesInstances(partition, options))
        .findFirst();
  }

  /**
   * Passes on the pieces under their instances' full names, or none if the file is no part after
   * all.
   */
  public Split split(
      Storage storage, ReaderSettings settings, Reservation heap, BiConsumer<String, byte[]> pieces)
      throws IOException {
    ReadOptions options = settings.options;
    if (refusal != null) {
      return Split.fault(refusal);
    }
    Optional<Partition> folder = instanceFolder(options);
    FolderColumns columns =
        new FolderColumns(
            partitions().stream()
                .filter(own -> !FolderColumns.namesInstances(own, options))
                .toList(),
            folder.isPresent() ? options.withoutInstanceColumn() : options);
    FileReading reading = new FileReading(columns.ofFile(), heap);
    PieceCutter.Opener cutters =
        new PieceCutter.Opener(
            reading, asked, (value, piece) -> pieces.accept(instance(folder, value), piece));
    RowSink.Opener opener =
        head -> {
          if (membership == Membership.IF_CORPUS
              && !head.namesInstances()
              && !head.format().equals("parquet")) {
            throw new NoPart();
          }
          return columns.open(head, cutters);
        };
    Location file = storage.at(name);
    try {
      Optional<String> hash = columns.scan(file, reading, opener);
      if (hash.isPresent()) {
        cutters.flush();
        return new Split(false, hash.get());
      }
      if (membership == Membership.ALWAYS) {
        return Split.fault(
            name
                + ": it is named as a part of a table, but is no table; --parts separate reads each file by itself");
      }
    } catch (NoPart e) {
      // It adds no rows, as long as it has these bytes.
    } catch (BadInput e) {
      Optional<String> fault = faultOf(e);
      if (fault.isPresent()) {
        return Split.fault(name + ": " + fault.get());
      }
    } catch (FileNotFoundException | AccessDeniedException | AccessControlException e) {
      return Split.fault(Content.unopened(name, e));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return new Split(false, Content.hashOf(file));
  }

  Optional<String> faultOf(BadInput bad) {
    if (bad.isEmpty()) {
      // Parquet without rows still has its footer.
      return name.endsWith(".parquet")
          ? Optional.of("the Parquet file is empty, so it is truncated")
          : Optional.empty();
    }
    boolean stranger =
        bad.isForeign() && membership != Membership.ALWAYS && !PartNames.saysTable(name);
    return stranger ? Optional.empty() : Optional.of(String.valueOf(bad.getMessage()));
  }

  /** An instance that has a folder to itself is named by it. */
  private String instance(Optional<Partition> folder, String column) {
    if (folder.isPresent() && folder.get().value().isEmpty()) {
      throw new BadInput("its folder's name lacks the instance's name");
    }
    boolean owned = folder.isPresent() && folder.get().equals(partitions().get(0));
    String stem = owned ? table + "/" + folder.get().key() + "=" + folder.get().escaped() : table;
    String value = column.isEmpty() && !owned ? folder.map(Partition::value).orElse("") : column;
    return value.isEmpty() ? stem : stem + TableNames.SEPARATOR + value;
  }
}
