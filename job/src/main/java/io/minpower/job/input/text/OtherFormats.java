package io.minpower.job.input.text;

import io.minpower.job.words.BadInput;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Formats that are known by their start and are not read, so that a message can name them. */
public final class OtherFormats {
  /** The start of a binary file that tells what it is. */
  static final int MARK_BYTES = 264;

  private static final String AS_CSV = "export it as CSV";
  private static final String AS_GRAPHML = "save it as GraphML or as an edge list";
  private static final String UNPACK = "unpack it, or pack it with gzip, bzip2, zstd or zip";
  private static final Pattern POSITIONS =
      Pattern.compile("(?i)(?<![a-z])(lat|latitude|x)[\"']?\\s*+[=>:]\\s*+[\"']?-?\\d");

  /** {@code remedy} is empty for a kind that holds no networks. */
  private record Kind(Pattern mark, String name, String remedy) {
    Kind(String mark, String name, String remedy) {
      this(Pattern.compile(mark, Pattern.DOTALL), name, remedy);
    }

    BadInput refusal() {
      String cause = "line 1: this is " + name + ", which is not read";
      return remedy.isEmpty() ? BadInput.foreign(cause) : new BadInput(cause + "; " + remedy);
    }
  }

  private static final List<Kind> BINARY =
      List.of(
          new Kind(
              "\\xd0\\xcf\\x11\\xe0",
              "an Excel 97 workbook (xls), a locked one or another old Office file",
              "save it as xlsx or CSV"),
          new Kind("SQLite format 3\\x00", "an SQLite database or a GeoPackage", AS_CSV),
          new Kind("\\x00\\x00\\x27\\x0a", "a shapefile", "export it as GeoJSON"),
          new Kind("\\x93NUMPY", "a NumPy array", AS_CSV),
          new Kind("\\x89HDF", "an HDF5 file", AS_CSV),
          new Kind("MATLAB \\d", "a MATLAB file", AS_CSV),
          new Kind("\\x80[\\x02-\\x05]", "a Python pickle", AS_CSV),
          new Kind(
              "ARROW1|ORC[\\x00-\\x1f]|Obj\\x01",
              "an Arrow, ORC or Avro table",
              "save it as Parquet"),
          new Kind("PARE", "an encrypted Parquet file", "save it unencrypted"),
          new Kind("PAR1", "a Parquet file within another", "unpack it"),
          new Kind("PK\\x03\\x04", "a zip or a workbook within another packing", "unpack it"),
          new Kind("7z\\xbc\\xaf", "a 7z archive", UNPACK),
          new Kind("Rar!\\x1a", "a RAR archive", UNPACK),
          new Kind("\\xfd7zXZ", "an xz file", UNPACK),
          new Kind(".{257}ustar", "a tar archive", "unpack it into a folder"),
          new Kind("%PDF-", "a PDF document", ""),
          new Kind("\\x89PNG|\\xff\\xd8\\xff|GIF8", "a picture", ""));

  /** By the first line that is no comment. */
  private static final List<Kind> TEXT =
      List.of(
          new Kind("graph\\s*\\[|Creator \"", "GML", AS_GRAPHML),
          new Kind("(?i)\\*(vertices|network)\\s", "a Pajek network", AS_GRAPHML),
          new Kind("(strict )?(di)?graph\\b[^{]{0,80}\\{", "a Graphviz file", AS_GRAPHML),
          new Kind("(?i)ncols\\s+\\d+\\s*$", "an Esri ASCII grid for --terrain", ""),
          new Kind("nodedef>", "a GDF network", AS_GRAPHML),
          new Kind(
              "\\$node_\\(\\d+\\) set [XYZ]_", "an ns-2 scenario", "list its positions as CSV"));

  /** By the root element. */
  private static final List<Kind> XML =
      List.of(
          new Kind("gexf", "GEXF", AS_GRAPHML),
          new Kind("osm", "an OpenStreetMap extract", "export its points as GeoJSON"),
          new Kind("FeatureCollection", "geographic GML", "export it as GeoJSON"),
          new Kind("Workbook", "an Excel 2003 XML workbook", "save it as xlsx or CSV"),
          new Kind("(?i)html|svg", "a web page or a drawing", ""));

  private OtherFormats() {}

  private static Optional<BadInput> find(List<Kind> kinds, String start) {
    return kinds.stream()
        .filter(kind -> kind.mark().matcher(start).lookingAt())
        .findFirst()
        .map(Kind::refusal);
  }

  /** For a file that is no text, given its first bytes as characters. */
  static BadInput binary(String start) {
    return find(BINARY, start)
        .orElse(
            BadInput.foreign(
                "line 1: the file is binary, and in no known format; for UTF-16 without its byte order mark, give --encoding utf-16le"));
  }

  /** The refusal of a text that is plainly in another format; empty for one that may be a table. */
  public static Optional<BadInput> text(String head) {
    String root = Xml.root(head);
    if (root.isEmpty()) {
      return find(TEXT, Text.firstLine(head, "#", "%", "//"));
    }
    String cause =
        "line 1: this XML, of "
            + BadInput.quote(root)
            + ", is none of GraphML, KML, GPX and Cooja's";
    return find(XML, root)
        .or(
            () ->
                Optional.of(
                    holdsPositions(head)
                        ? new BadInput(cause + "; " + AS_CSV)
                        : BadInput.foreign(cause)));
  }

  /** Whether a text gives several coordinates by name, as XML or YAML would. */
  public static boolean holdsPositions(String text) {
    return POSITIONS.matcher(text).results().limit(2).count() == 2;
  }
}
