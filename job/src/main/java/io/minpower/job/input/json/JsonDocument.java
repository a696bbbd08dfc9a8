package io.minpower.job.input.json;

import io.minpower.job.input.network.CoordinateSystem;
import io.minpower.job.input.table.ColumnChoice;
import io.minpower.job.input.table.ColumnLayout;
import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.JoinedTables;
import io.minpower.job.input.table.RecordTable;
import io.minpower.job.input.table.RowSink;
import io.minpower.job.input.table.TableHead;
import io.minpower.job.input.text.Rereading;
import io.minpower.job.input.text.Text;
import io.minpower.job.model.NetworkData;
import io.minpower.job.words.BadInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads a JSON text: once for its {@link Outline}, and then once for each list that makes the
 * network. Only one record is in memory at a time.
 */
public final class JsonDocument {
  private static final String BLANK = "(?:\\s++|(?://|#)[^\\n]*+|/\\*(?:[^*]++|\\*(?!/))*+\\*/)*+";
  private static final Pattern MARK =
      Pattern.compile(BLANK + "(\\{|\\[" + BLANK + "([-{\\[\\]\\d\"]|\\z))");

  private final Rereading text;
  private final FileReading reading;
  private final RecordLists lists;
  private final List<RecordList> chosen;

  /** What the reading's description says of the lists, where others could have been read. */
  private final String listNames;

  /** The object around all, if there is one. */
  private final Map<?, ?> outer;

  /** The records read so far. */
  private long count;

  private JsonDocument(Rereading text, FileReading reading) throws IOException {
    this.text = text;
    this.reading = reading;
    List<Outline> outline = new ArrayList<>();
    JsonValues.parse(text.open(true), 0, reading, json -> outline.add(new Outline(json)));
    lists = new RecordLists(outline.get(0), reading.options);
    outer =
        lists.top.first().size() == 1 && lists.top.first().get(0) instanceof Map<?, ?> only
            ? only
            : Map.of();
    chosen = new Selection(lists, reading).chosen();
    // The outer records, or the one array in them, go without saying.
    boolean obvious =
        chosen.size() == 1
            && chosen.get(0).around() == null
            && (chosen.get(0).path().isEmpty()
                ? !lists.areLines() || lists.onlyArray().isEmpty()
                : lists
                    .onlyArray()
                    .filter(list -> list.path().equals(chosen.get(0).path()))
                    .isPresent());
    listNames =
        obvious
            ? ""
            : chosen.stream().map(RecordList::name).collect(Collectors.joining(", ", " (", ")"));
  }

  public static boolean startsIn(String head) {
    return MARK.matcher(head).lookingAt();
  }

  /**
   * Passes on the records as a table and returns nothing; or returns the network of features, or of
   * nodes and links.
   */
  public static Optional<NetworkData> pass(Text text, FileReading reading, RowSink.Opener opener)
      throws IOException {
    try (Rereading again = new Rereading(text)) {
      return new JsonDocument(again, reading).pass(opener);
    }
  }

  private Optional<NetworkData> pass(RowSink.Opener opener) throws IOException {
    RecordList main = chosen.get(0);
    Paging.tellOfMore(outer, reading);
    if (lists.holds(main) == RecordLists.Holds.FEATURES) {
      Features features = new Features(reading, listNames, outer);
      for (RecordList list : chosen) {
        read(list, (record, line) -> features.add(record, list.parent(), line));
      }
      return Optional.of(features.build());
    }
    Optional<RecordList> nodes =
        lists.holds(main) == RecordLists.Holds.LINKS
            ? NodesAndLinks.nodesOf(main, lists)
            : Optional.empty();
    if (nodes.isPresent() && !reading.options.asksForPoints()) {
      NodesAndLinks graph = new NodesAndLinks(nodes.get(), main, reading);
      JsonValues.parse(text.open(true), 0, reading, json -> nodes.get().read(json, graph::addNode));
      // A total may be that of the nodes.
      count += graph.size();
      passTables(graph);
      return Optional.of(graph.build());
    }
    passTables(head -> opener.open(tellOfSystem(head, main)));
    return Optional.empty();
  }

  /** Names a coordinate system that is declared and was not followed. */
  private TableHead tellOfSystem(TableHead head, RecordList list) {
    String system = CoordinateSystem.of(list.parent()).name();
    if (!system.isEmpty() && head.layout().column(ColumnRole.Y) >= 0) {
      new CoordinateSystem(system)
          .asPlane(reading.options.asksForPoints(), "--columns x,y")
          .ifPresent(reading::tell);
    } else if (head.layout().column(ColumnRole.LAT) >= 0) {
      new CoordinateSystem(system).onTerrain().ifPresent(reading::tell);
    }
    return head;
  }

  private void read(RecordList list, RecordList.Sink sink) throws IOException {
    boolean last = list.path().equals(chosen.get(chosen.size() - 1).path());
    JsonValues.parse(
        text.open(!last),
        0,
        reading,
        json ->
            list.read(
                json,
                (record, line) -> {
                  count++;
                  sink.add(record, line);
                }));
    if (last && !list.nested()) {
      Paging.tellOfTotal(outer, count, reading);
    }
  }

  private void passTables(RowSink.Opener opener) throws IOException {
    JoinedTables joined = new JoinedTables(opener, reading);

    for (RecordList list : chosen) {
      if (JsonValues.isListOf(list.first(), List.class) && list.flatFirst().isEmpty()) {
        passRows(list, joined);
        continue;
      }
      RecordTable table = new RecordTable("json" + listNames, reading, joined);
      read(
          list,
          (record, line) -> {
            if (!(record instanceof Map<?, ?> fields)) {
              throw new BadInput(line, "expected a record like the first, or an array of records");
            }
            Map<String, Object> flat = JsonValues.flat(fields);
            if (chosen.size() > 1) {
              // Some lists may have ids, and others none.
              flat.putIfAbsent("#", Long.toString(count));
            }
            table.add(flat, line);
          });
      table.finish();
    }
  }

  /** Rows of values without names. */
  private void passRows(RecordList list, RowSink.Opener opener) throws IOException {
    ColumnChoice choice = reading.options.columns();
    List<String> first = ((List<?>) list.first().get(0)).stream().map(String::valueOf).toList();
    if (choice == null || choice.byName() || choice.width() != first.size()) {
      throw new BadInput(
          list.line(),
          "these "
              + first.size()
              + " values have no names, so they are ambiguous; say what they are"
              + ColumnChoice.examples(first));
    }
    RowSink rows =
        new TableHead("json" + listNames, ColumnLayout.positional(choice), false).open(opener);
    read(
        list,
        (record, line) -> {
          if (!(record instanceof List<?> row) || row.size() != first.size()) {
            throw new BadInput(line, "expected " + first.size() + " values, as in the first row");
          }
          rows.add(row::get, line);
        });
  }
}
