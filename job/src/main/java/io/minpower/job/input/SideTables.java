package io.minpower.job.input;

import io.minpower.job.files.Content;
import io.minpower.job.files.Location;
import io.minpower.job.files.Storage;
import io.minpower.job.input.doubt.Rule;
import io.minpower.job.input.format.Formats;
import io.minpower.job.input.format.NodeLists;
import io.minpower.job.input.network.LinkOptions;
import io.minpower.job.input.raster.Rasters;
import io.minpower.job.input.table.CorpusFound;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.text.Text;
import io.minpower.job.memory.Budget;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.Elevation;
import io.minpower.job.model.Measurement;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.NodeList;
import io.minpower.job.model.Remark;
import io.minpower.job.words.BadInput;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.commons.io.IOUtils;

/**
 * Reads the files that are no instances: lists of nodes, rasters, logs of measurements, and small
 * texts.
 */
public final class SideTables {
  /** A network of measured links, and its arcs, with those that were not heard. */
  public record Measured(NetworkData network, List<Measurement> arcs) {}

  private SideTables() {}

  /** A whole small file, decoded as instances are. */
  public static String text(InputStream in) throws IOException {
    return IOUtils.toString(new Text(in, null, Reservation.apart()));
  }

  /**
   * From a file or a folder of parts, which are added to {@code read}. Each row passes through
   * {@code change}. Throws {@link BadInput} if it is no list.
   */
  public static NodeList nodeList(
      Storage storage,
      Location file,
      ReaderSettings settings,
      Budget budget,
      List<Location> read,
      UnaryOperator<NodeList.Row> change)
      throws IOException {
    boolean folder =
        file.entry().orElseThrow(() -> new FileNotFoundException("no such file")).folder();
    ReadOptions options = settings.ofList();
    FileReading reading =
        budget.around(
            0,
            heap -> {
              FileReading own = new FileReading(options, heap);
              if (folder) {
                read.addAll(ListParts.read(storage, file, own));
              } else {
                ListParts.requireFinished(file);
                NodeLists.read(file, own);
                read.add(file);
              }
              return own;
            });
    return new NodeList(
        file.fileName(),
        reading.listed().stream().map(change).toList(),
        reading.listedShape(),
        reading.listedMetres(),
        options.links().ids() == LinkOptions.Ids.LOOSE,
        reading.remarks().stream()
            .map(remark -> remark.reworded(SideTables::withFlagsOfAList))
            .toList());
  }

  /** Reads the headers of a raster, or of a folder or glob of them. */
  public static Elevation elevation(Storage storage, String path) throws IOException {
    return Rasters.of(storage, path);
  }

  public static String withFlagsOfAList(String advice) {
    return advice.replaceAll("--(columns|records|encoding)", "--node-$1");
  }

  /** Positions from a list are doubted as a file's own are. */
  public static NetworkData doubted(NetworkData joined, NetworkData read) {
    if (joined.instance().equals(read.instance())) {
      return joined;
    }
    FileReading reading = new FileReading(ReadOptions.DEFAULTS, Reservation.apart());
    reading.take(List.of("x", "y"));
    // Whether its columns hold degrees is known of the list as a whole.
    Rule.all(joined, reading, () -> false);
    UnaryOperator<String> advice =
        text -> text.replaceFirst("; --skip-unplaced .*", "; mend such rows");
    Set<Remark> all = new LinkedHashSet<>(joined.remarks());
    reading.remarks().forEach(remark -> all.add(remark.reworded(advice)));
    return joined.with(joined.traits(), List.copyOf(all));
  }

  /** Throws {@link BadInput} unless the file holds one network. */
  public static Measured measurements(Location file, ReaderSettings settings, Budget budget)
      throws IOException {
    return budget.around(
        0,
        heap -> {
          List<Measurement> arcs = new ArrayList<>();
          try (Content content = new Content(file)) {
            return new Measured(
                Formats.read(content, file, new FileReading(settings.options, heap).logging(arcs)),
                arcs);
          } catch (CorpusFound e) {
            throw new BadInput(
                "it is a table of many instances, where the links of one are wanted");
          }
        });
  }
}
