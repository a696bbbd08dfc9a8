package io.minpower.job.input.format;

import io.minpower.job.input.text.Xml;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The fields that GraphML declares for nodes or for edges. networkx declares a name once for each
 * type of value.
 */
final class GraphMlKeys {
  private final Map<String, String> names = new LinkedHashMap<>();
  private final Map<String, Object> defaults = new LinkedHashMap<>();

  void add(String id, String name, @Nullable String usual) {
    names.put(id, name.isEmpty() ? id : name);
    if (usual != null) {
      defaults.put(name.isEmpty() ? id : name, usual);
    }
  }

  List<String> names() {
    return names.values().stream().distinct().toList();
  }

  /** The fields of the current node or edge, up to its end. */
  Map<String, Object> read(Xml xml) {
    Map<String, Object> fields = new LinkedHashMap<>(defaults);
    for (int element = xml.depth(); xml.next(element); ) {
      if (xml.name().equals("graph")) {
        throw xml.fault("the file has a second or a nested graph");
      }
      String name = xml.name().equals("data") ? names.get(xml.attribute("key")) : null;
      String text = xml.content();
      if (name != null) {
        fields.put(name, text);
      }
    }
    return fields;
  }
}
