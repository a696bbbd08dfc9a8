package io.minpower.job.input.format;

import io.minpower.job.files.Listing;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.text.Advice;
import io.minpower.job.model.NetworkData;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.apache.commons.io.function.IOTriFunction;

/** A zip file: a workbook, a KMZ, or any one instance packed. */
final class Zip {
  /** A workbook may be zipped, but archives go no deeper. */
  private static final int MOST_NESTED = 2;

  static final Format FORMAT =
      new Format(
          List.of(),
          Zip::recognises,
          (input, reading) ->
              unpack(
                  input,
                  reading,
                  1,
                  (format, inner, own) -> format.reader().read(inner, own),
                  NetworkData::within),
          (input, reading, rows) ->
              unpack(
                  input,
                  reading,
                  1,
                  (format, inner, own) -> format.scanner().scan(inner, own, rows),
                  (table, name) -> table));

  private Zip() {}

  private static boolean recognises(Input input) throws IOException {
    String start = new String(input.start(), StandardCharsets.ISO_8859_1);
    return start.startsWith("PK\3\4") || start.startsWith("PK\5\6");
  }

  /** {@code chosen} marks a result with the name of its file, where there were others. */
  private static <T> T unpack(
      Input input,
      FileReading reading,
      int depth,
      IOTriFunction<Format, Input, FileReading, T> use,
      BiFunction<T, String, T> chosen)
      throws IOException {
    if (depth > MOST_NESTED) {
      throw new BadInput(1, "the nesting of archives is over the limit of " + MOST_NESTED);
    }
    try (Archive archive = new Archive(input.bytes())) {
      if (archive.has(Workbook.MAIN)) {
        return use.apply(
            Format.table(any -> true, (any, own, rows) -> Xlsx.pass(archive, own, rows)),
            input,
            reading);
      }
      List<String> names = candidates(archive.names(), reading.options.records().isEmpty());
      String name = choose(names, reading.options.records());
      FileReading rest =
          reading.with(
              reading.options.withRecords(
                  reading.options.records().stream().filter(own -> !own.equals(name)).toList()));
      try (InputStream in = archive.open(name)) {
        Input inner = new Input(in, null, rest);
        T result =
            recognises(inner)
                ? unpack(inner, rest, depth + 1, use, chosen)
                : use.apply(Formats.choose(inner, rest.options.format()), inner, rest);
        inner.bytes().transferTo(OutputStream.nullOutputStream());
        return names.size() > 1 ? chosen.apply(result, name) : result;
      } catch (BadInput e) {
        throw names.size() > 1 ? e.ofOneAmong(name) : e.within(name);
      }
    }
  }

  private static List<String> candidates(List<String> names, boolean unasked) {
    if (names.contains("mimetype") && names.contains("content.xml")) {
      throw new BadInput(
          1, "this is an OpenDocument file (ods), which is not read; save it as xlsx or CSV");
    }
    if (names.stream().anyMatch(name -> name.toLowerCase(Locale.ROOT).endsWith(".shp"))) {
      throw new BadInput(1, "this is a zipped shapefile, which is not read; export it as GeoJSON");
    }
    if (names.contains("[Content_Types].xml") || names.contains("META-INF/MANIFEST.MF")) {
      throw BadInput.foreign(
          "line 1: this is an Office document or a program, and no xlsx workbook");
    }
    List<String> all =
        names.stream()
            .filter(
                name ->
                    !name.startsWith("__MACOSX/")
                        && !name.matches("(.*/)?\\.[^/]*")
                        && !Listing.isNoInstance(name.substring(name.lastIndexOf('/') + 1)))
            .toList();
    // A KMZ keeps its models and pictures beside its KML.
    boolean kmz =
        unasked
            && all.stream().anyMatch(name -> name.endsWith(".kml"))
            && all.stream()
                .allMatch(
                    name ->
                        name.matches(
                            "(?i)(files|models?|images)/.*|.*\\.(kml|dae|obj|mtl|glb|gltf|3ds|skp|tiff?|bmp|xsl)"));
    return (kmz || all.contains("doc.kml"))
        ? all.stream().filter(name -> name.endsWith(".kml")).toList()
        : all;
  }

  private static String choose(List<String> names, List<String> asked) {
    List<String> named =
        names.size() == 1 ? names : names.stream().filter(asked::contains).toList();
    if (named.size() == 1) {
      return named.get(0);
    }
    if (names.isEmpty()) {
      throw BadInput.foreign("line 1: the archive holds no instance");
    }
    throw new BadInput(
        1,
        "the archive holds "
            + Words.count(names.size(), "file")
            + ", among them "
            + BadInput.quote(names)
            + "; unpack it into a folder to solve them all, or choose one, as in "
            + Advice.records(names.subList(0, 1)));
  }
}
