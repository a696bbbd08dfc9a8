package io.minpower.job.input.format;

import io.minpower.job.input.network.EdgeList;
import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.table.ColumnChoice;
import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.FirstRows;
import io.minpower.job.input.table.Header;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.table.Reading;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Limits;
import io.minpower.job.input.text.Numbers;
import io.minpower.job.input.text.Text;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * GraphML: one flat graph with a weight on each edge. A DTD is refused, so no entity is ever
 * expanded or fetched.
 */
final class GraphMl implements TextFormat {
  private static final Pattern MARK = Pattern.compile("\\s*+<[?!a-zA-Z]");

  @Override
  public List<String> names() {
    return List.of("graphml");
  }

  @Override
  public boolean recognises(String head) {
    return MARK.matcher(head).lookingAt();
  }

  @Override
  public NetworkData read(Text text, Reading reading) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    Metered source = new Metered(text);
    try {
      return new Parser(factory.createXMLStreamReader(source), source, reading).read();
    } catch (XMLStreamException e) {

      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
      throw new BadInput(
          e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
          "malformed or truncated XML: " + cause);
    }
  }

  /**
   * The parser holds a whole tag or comment in memory, so the text between two of its events is
   * limited.
   */
  private static final class Metered extends FilterReader {
    long sinceEvent;
    long line = 1;

    Metered(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      int count = super.read(target, offset, length);
      sinceEvent += count;
      if (sinceEvent > Limits.LINE_CHARACTERS) {
        throw Limits.longLine(line);
      }
      return count;
    }
  }

  private static final class Parser {
    private final XMLStreamReader xml;
    private final Metered source;
    private final Reading reading;
    private final EdgeList edges;

    /** The names of the edges' keys, by id, and their default values. */
    private final Map<String, String> keys = new LinkedHashMap<>();

    private final Map<String, String> defaults = new HashMap<>();
    private final BitSet declared = new BitSet();
    private final Map<Integer, BadInput> undeclared = new LinkedHashMap<>();
    private EdgeList.@Nullable Direction usual;
    private @Nullable String weightKey;
    private int depth;

    Parser(XMLStreamReader xml, Metered source, Reading reading) {
      this.xml = xml;
      this.source = source;
      this.reading = reading;
      edges = reading.edges();
    }

    NetworkData read() throws XMLStreamException {
      if (!nextElement(0) || !xml.getLocalName().equals("graphml")) {
        throw BadInput.foreign("line " + source.line + ": this XML is not GraphML");
      }
      while (nextElement(0)) {
        switch (xml.getLocalName()) {
          case "key" -> key();
          case "graph" -> graph();
          case "node" -> node();
          case "edge" -> edge();
          case "hyperedge" ->
              throw new BadInput(source.line, "hyperedges are not edges of a network");
          case "data" -> content();
          default -> {}
        }
      }
      while (xml.hasNext()) {
        advance();
      }
      if (!undeclared.isEmpty()) {
        throw undeclared.values().iterator().next();
      }
      return edges.build(weightKey == null ? "graphml" : "graphml weight=" + keys.get(weightKey));
    }

    private int advance() throws XMLStreamException {
      int event = xml.next();
      source.sinceEvent = 0;
      source.line = Math.max(source.line, xml.getLocation().getLineNumber());
      if (event == XMLStreamConstants.DTD) {
        throw new BadInput(source.line, "a DTD (DOCTYPE) is not accepted; remove it");
      }
      depth +=
          event == XMLStreamConstants.START_ELEMENT
              ? 1
              : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
      if (depth > Limits.NESTING) {
        throw new BadInput(source.line, "the nesting is over the limit of " + Limits.NESTING);
      }
      return event;
    }

    /** Moves to the next start tag; false once the depth has fallen to {@code outside}. */
    private boolean nextElement(int outside) throws XMLStreamException {
      int event = advance();
      while (event != XMLStreamConstants.START_ELEMENT
          && (event != XMLStreamConstants.END_ELEMENT || depth > outside)) {
        event = advance();
      }
      return event == XMLStreamConstants.START_ELEMENT;
    }

    /** The text of the current element, up to its end. */
    private String content() throws XMLStreamException {
      StringBuilder text = new StringBuilder();
      for (int inside = depth; depth >= inside; ) {
        int event = advance();
        if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
            && text.append(xml.getText()).length() > Limits.LINE_CHARACTERS) {
          throw Limits.longLine(source.line);
        }
      }
      return Text.trim(text.toString());
    }

    private String attribute(String name) {
      return Text.trim(Objects.toString(xml.getAttributeValue(null, name), ""));
    }

    private void key() throws XMLStreamException {
      String id = attribute("id");
      if (Set.of("", "all", "edge").contains(attribute("for"))) {
        keys.put(id, attribute("attr.name").isEmpty() ? id : attribute("attr.name"));
      }
      for (int outside = depth - 1; nextElement(outside); ) {
        if (xml.getLocalName().equals("default")) {
          defaults.put(id, content());
        }
      }
    }

    private void graph() {
      if (usual != null) {
        throw new BadInput(source.line, "the file has a second or a nested graph");
      }
      usual =
          switch (attribute("edgedefault")) {
            case "directed" -> EdgeList.Direction.DIRECTED;
            case "undirected" -> EdgeList.Direction.UNDIRECTED;
            default -> EdgeList.Direction.UNSTATED;
          };
    }

    private void node() {
      int node = edges.node(attribute("id"), source.line);
      if (declared.get(node)) {
        throw new BadInput(
            source.line, "node " + BadInput.quote(attribute("id")) + " is declared twice");
      }
      declared.set(node);
      undeclared.remove(node);
    }

    private int end(String side) {
      int node = edges.node(attribute(side), source.line);
      if (!declared.get(node)) {
        undeclared.computeIfAbsent(
            node,
            unused ->
                new BadInput(
                    source.line, "node " + BadInput.quote(attribute(side)) + " is never declared"));
      }
      return node;
    }

    private void edge() throws XMLStreamException {
      long line = source.line;
      int from = end("source");
      int to = end("target");
      EdgeList.Direction direction =
          switch (attribute("directed")) {
            case "true", "1" -> EdgeList.Direction.DIRECTED;
            case "false", "0" -> EdgeList.Direction.UNDIRECTED;
            default -> Objects.requireNonNullElse(usual, EdgeList.Direction.UNSTATED);
          };
      String key = weightKey == null ? chooseWeightKey() : weightKey;
      if (weightKey == null && !reading.options.links().weights().inDecibels()) {
        reading.doubtWeights(keys.getOrDefault(key, key));
      }
      weightKey = key;
      String weight = defaults.getOrDefault(key, "");
      for (int outside = depth - 1; nextElement(outside); ) {
        boolean wanted = xml.getLocalName().equals("data") && attribute("key").equals(key);
        String text = content();
        weight = wanted ? text : weight;
      }
      edges.add(from, to, Numbers.weight(weight, "the edge's weight", line), direction, line);
    }

    /** The key is chosen as a table's column is. */
    private String chooseWeightKey() {
      ColumnChoice given = reading.options.columns();
      ColumnChoice choice =
          given != null && given.byName() && given.places().containsKey(ColumnRole.WEIGHT)
              ? given
              : null;
      List<String> ids =
          keys.keySet().stream()
              .filter(
                  id ->
                      ColumnRole.of(ColumnRole.words(keys.getOrDefault(id, id)))
                              .filter(role -> role == ColumnRole.WEIGHT)
                              .isPresent()
                          || (choice != null
                              && choice
                                  .name(choice.places().getOrDefault(ColumnRole.WEIGHT, 0))
                                  .equalsIgnoreCase(keys.get(id))))
              .toList();
      List<String> names =
          Stream.concat(
                  Stream.of("source", "target"), ids.stream().map(id -> keys.getOrDefault(id, id)))
              .toList();
      return ids.get(
          new Header(names, source.line, FirstRows.NONE)
                  .layout(ReadOptions.DEFAULTS.withColumns(choice))
                  .numbers()[0]
              - 2);
    }
  }
}
