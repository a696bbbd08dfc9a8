package io.minpower.job.input;

import io.minpower.job.files.Content;
import io.minpower.job.files.Storage;
import io.minpower.job.input.corpus.Membership;
import io.minpower.job.input.format.Formats;
import io.minpower.job.input.table.CorpusFound;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Origin;
import io.minpower.job.model.Remark;
import io.minpower.job.model.TableNames;
import io.minpower.job.words.BadInput;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.security.AccessControlException;
import org.jspecify.annotations.Nullable;

/**
 * A file; its family is the name of its folder.
 *
 * @param named whether the user named it outright
 * @param membership on what terms it is a part of its folder's table
 * @param likeAPart whether it is in doubt if it turns out to be a table of one network
 */
public record FileSource(
    String name, long bytes, boolean named, Membership membership, boolean likeAPart)
    implements Source, Serializable {
  private static final Pattern INSTANCE_NAME =
      Pattern.compile(
          "(?i).*\\.(csv|tsv|a?tsp|vrp|stp|gr|co|mtx|graphml|geojson|jsonl|ndjson|xlsx?|ods|parquet|km[lz]|gpx|csc|k7|edgelist|edges)(\\.(gz|bz2|zst|zip))?");
  private static final Pattern PACKED = Pattern.compile("(?i).*\\.(gz|bz2|zst|zip|kmz)");
  private static final double BYTES_PER_NODE = 25;
  private static final int HEAP_PER_BYTE = 2;
  private static final double PACKING = 2.5;

  @Override
  public Origin origin() {
    return origin(name);
  }

  public static Origin origin(String name) {
    return new Origin(name, TableNames.fileName(TableNames.folder(name)), name, false);
  }

  @Override
  public Loaded load(Storage storage, ReaderSettings settings, Reservation heap)
      throws IOException {
    if (membership == Membership.ALWAYS) {
      return new Loaded.Table();
    }

    try (Content content = new Content(storage.at(name))) {
      try {
        NetworkData network =
            Formats.read(
                content,
                storage.at(name),
                new FileReading(settings.options, heap, membership == Membership.IF_TABLE));

        return new Loaded.Valid(
            doubted(withEncoding(network, settings.options.encodingName())), content.hash());
      } catch (CorpusFound e) {
        return new Loaded.Table();
      } catch (BadInput e) {
        if (e.isEmpty() && membership != Membership.NEVER) {
          return new Loaded.Table();
        }
        if (e.isForeign() && !named && !INSTANCE_NAME.matcher(name).matches()) {
          return new Loaded.Foreign(
              this, String.valueOf(e.getMessage()).replaceFirst("^line 1: ", ""));
        }

        return new Loaded.Invalid(
            name + ": " + e.getMessage(),
            e.holdsNothing()
                ? new Evidence.Empty(content.hash())
                : new Evidence.Refused(content.hash(), null));
      }
    } catch (FileNotFoundException | AccessDeniedException | AccessControlException e) {
      return Loaded.Invalid.unread(Content.unopened(name, e));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** The same bytes spell other ids in another code page, so that sets its runs apart. */
  private static NetworkData withEncoding(NetworkData network, @Nullable String encoding) {
    return (encoding == null || encoding.startsWith("UTF"))
        ? network
        : network.described(network.reading() + ", encoding=" + encoding);
  }

  private NetworkData doubted(NetworkData network) {
    if (!likeAPart || !network.reading().matches("(?s)(csv|json) .*")) {
      return network;
    }
    Remark doubt =
        Doubt.PARTS.of(
            "it and its neighbours are named like the parts of one table; --parts together joins them, and --parts separate reads each as a network of its own");
    return network.with(
        network.traits(), Stream.concat(network.remarks().stream(), Stream.of(doubt)).toList());
  }

  /** A file that is passed over is read to its end only if there are rows to judge by it. */
  public Evidence foreignEvidence(Storage storage) {

    try {
      return new Evidence.Foreign(Content.hashOf(storage.at(name)));
    } catch (IOException e) {
      return new Evidence.Unread();
    }
  }

  @Override
  public long heapBytes() {
    return membership == Membership.ALWAYS ? 0 : HEAP_PER_BYTE * bytes;
  }

  /** A guess, for scheduling. */
  public double nodes() {
    return bytes / BYTES_PER_NODE * (PACKED.matcher(name).matches() ? PACKING : 1);
  }
}
