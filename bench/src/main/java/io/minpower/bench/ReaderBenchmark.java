package io.minpower.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.minpower.job.input.format.Formats;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.memory.Reservation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** How the time and the memory of each reader grow with the file. */
final class ReaderBenchmark {
  /**
   * In the parts, %1$d is the count or the row's number, %2$d the next number, and %3$f and %4$f
   * are values.
   */
  private record Form(String name, String head, String row, String tail, Packer packer) {
    Form(String name, String head, String row, String tail) {
      this(name, head, row, tail, text -> text);
    }

    byte[] text(int rows) throws IOException {
      SplittableRandom random = new SplittableRandom(1);
      StringBuilder text = new StringBuilder();
      Formatter formatter = new Formatter(text, Locale.ROOT);
      formatter.format(head, rows, rows + 1);
      IntStream.rangeClosed(1, rows)
          .forEach(
              number ->
                  formatter.format(
                      row, number, number + 1, random.nextDouble(), random.nextDouble()));
      return packer.pack(text.append(tail).toString().getBytes(UTF_8));
    }
  }

  private interface Packer {
    byte[] pack(byte[] text) throws IOException;
  }

  private static final String FEATURE =
      "{\"type\":\"Feature\",\"id\":\"n%1$d\",\"geometry\":{\"type\":\"Point\",\"coordinates\":[%3$f,%4$f]}}";

  private static final List<Form> FORMS =
      List.of(
          new Form("csv points", "id,x,y%n", "n%1$d,%3$f,%4$f%n", ""),
          new Form("csv edges", "u,v,w%n", "n%1$d,n%2$d,%3$f%n", ""),
          new Form(
              "json", "[", "{\"id\":%1$d,\"x\":%3$f,\"y\":%4$f},", "{\"id\":0,\"x\":0,\"y\":0}]"),
          new Form(
              "tsplib",
              "DIMENSION: %1$d%nEDGE_WEIGHT_TYPE: EUC_2D%nNODE_COORD_SECTION%n",
              "%1$d %3$f %4$f%n",
              "EOF\n"),
          new Form(
              "stp", "SECTION Graph%nNodes %2$d%nEdges %1$d%n", "E %1$d %2$d %3$f%n", "END\nEOF\n"),
          new Form("dimacs", "p edge %2$d %1$d%n", "e %1$d %2$d %3$f%n", ""),
          new Form(
              "mtx",
              "%%%%MatrixMarket matrix coordinate real symmetric%n%2$d %2$d %1$d%n",
              "%2$d %1$d %3$f%n",
              ""),
          new Form(
              "graphml",
              "<graphml><key id='weight' for='edge'/><graph edgedefault='undirected'><node id='1'/>",
              "<node id='%2$d'/><edge source='%1$d' target='%2$d'><data key='weight'>%3$f</data></edge>%n",
              "</graph></graphml>"),
          new Form("angles", "id;lat;lon%n", "n%1$d;50 7 %3$f N;8 40 %4$f E%n", ""),
          new Form("wkt", "id,wkt%n", "n%1$d,POINT (8%3$f 4%4$f)%n", ""),
          new Form("keyed json", "{", "\"n%1$d\":{\"x\":%3$f,\"y\":%4$f},", "\"count\":0}"),
          new Form(
              "geojson",
              "{\"features\":[",
              FEATURE + ",",
              FEATURE.replaceAll("%\\d\\$.", "1") + "]}"),
          new Form("networkx", "", "%1$d %2$d {'weight': %3$f}%n", ""),
          new Form(
              "kml",
              "<kml>",
              "<Placemark><name>%1$d</name><Point><coordinates>%3$f,%4$f</coordinates></Point></Placemark>%n",
              "</kml>"),
          new Form("gpx", "<gpx>", "<wpt lat='%3$f' lon='%4$f'/>%n", "</gpx>"),
          new Form(
              "cooja",
              "<simconf><simulation>",
              "<mote><pos x='%3$f' y='%4$f'/></mote>%n",
              "</simulation></simconf>"),
          new Form("zip", "id,x,y%n", "n%1$d,%3$f,%4$f%n", "", text -> zip(Map.of("a.csv", text))),
          new Form(
              "xlsx",
              "<worksheet><sheetData><row r='1'><c r='A1' t='str'><v>x</v></c><c r='B1' t='str'><v>y</v></c></row>",
              "<row r='%2$d'><c r='A%2$d'><v>%3$f</v></c><c r='B%2$d'><v>%4$f</v></c></row>",
              "</sheetData></worksheet>",
              ReaderBenchmark::workbook));

  private ReaderBenchmark() {}

  private static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] workbook(byte[] sheet) throws IOException {
    return zip(
        Map.of(
            "[Content_Types].xml",
            "<Types/>".getBytes(UTF_8),
            "xl/workbook.xml",
            "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='a' r:id='1'/></sheets></workbook>"
                .getBytes(UTF_8),
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='1' Target='sheet.xml'/></Relationships>"
                .getBytes(UTF_8),
            "xl/sheet.xml",
            sheet));
  }

  private static byte[] matrix(int size) {
    return IntStream.rangeClosed(0, size)
        .mapToObj(
            row ->
                IntStream.rangeClosed(0, size)
                    .mapToObj(
                        column -> row * column == 0 ? "n" + (row + column) : row * column + "")
                    .collect(Collectors.joining(",")))
        .collect(Collectors.joining("\n"))
        .getBytes(UTF_8);
  }

  private static byte[] nodesAndLinks(int links) {
    return (IntStream.range(0, links)
                .mapToObj(
                    node -> "{\"source\":" + node + ",\"target\":" + (node + 1) + ",\"cost\":1}")
                .collect(Collectors.joining(",", "{\"links\":[", "],"))
            + IntStream.rangeClosed(0, links)
                .mapToObj(node -> "{\"id\":" + node + "}")
                .collect(Collectors.joining(",", "\"nodes\":[", "]}")))
        .getBytes(UTF_8);
  }

  static void run() throws IOException {
    for (Form form : FORMS) {
      compare(form.name(), form.text(100_000), form.text(1_000_000));
    }
    compare("matrix", matrix(316), matrix(1000));
    compare("node-link", nodesAndLinks(100_000), nodesAndLinks(1_000_000));
  }

  private static void compare(String name, byte[] small, byte[] large) {
    double[] seconds = Measure.medians(3, () -> read(small), () -> read(large));
    Measure.print(
        "%-10s 100,000 rows in %.3f s, 1,000,000 in %.2f s (x %.1f); memory allocated x %.1f",
        name, seconds[0], seconds[1], seconds[1] / seconds[0], allocated(large) / allocated(small));
  }

  private static void read(byte[] text) {
    Reservation heap = Reservation.apart();
    heap.stored(text.length);
    Formats.read(new ByteArrayInputStream(text), null, new FileReading(ReadOptions.DEFAULTS, heap));
  }

  private static double allocated(byte[] text) {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    read(text);
    return (double) (threads.getCurrentThreadAllocatedBytes() - before);
  }
}
