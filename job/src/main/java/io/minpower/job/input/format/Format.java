package io.minpower.job.input.format;

import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.RowSink;
import io.minpower.job.input.table.SingleTable;
import io.minpower.job.input.text.Text;
import io.minpower.job.input.text.Xml;
import io.minpower.job.model.NetworkData;
import io.minpower.job.words.BadInput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.io.function.IOPredicate;

/**
 * One way to write an instance down.
 *
 * @param names by which {@code --format} asks for it; none for one that is known by its first bytes
 * @param scanner passes on the rows of a table, which may be a corpus; false if the file is none
 */
record Format(
    List<String> names, IOPredicate<Input> mark, Reader<Input> reader, Scanner<Boolean> scanner) {

  interface Reader<T> {
    NetworkData read(T from, FileReading reading) throws IOException;
  }

  interface Scanner<T> {
    T scan(Input input, FileReading reading, RowSink.Opener rows) throws IOException;
  }

  /** A text, which may be packed and in any encoding, and is known by its start. */
  static Format text(Predicate<String> head, Reader<Text> reader, String... names) {
    return new Format(
        List.of(names),
        input -> head.test(input.text().head()),
        (input, reading) -> reader.read(input.text(), reading),
        (input, reading, rows) -> false);
  }

  /** XML, which is known by its root element; the reader starts there. */
  static Format xml(String root, Reader<Xml> reader, String name) {
    return text(
        head -> Xml.root(head).equals(root),
        (text, reading) -> {
          Xml xml = new Xml(text);
          if (!xml.name().equals(root)) {
            throw xml.fault("expected <" + root + "> but found " + BadInput.quote(xml.name()));
          }
          NetworkData network = reader.read(xml, reading);
          xml.finish();
          return network;
        },
        name);
  }

  /**
   * {@code pass} passes on a table and returns nothing, or returns the network of a file that is
   * none.
   */
  static Format table(
      IOPredicate<Input> mark, Scanner<Optional<NetworkData>> pass, String... names) {
    return new Format(
        List.of(names),
        mark,
        (input, reading) -> {
          SingleTable table = new SingleTable(reading);
          return pass.scan(input, reading, table)
              .or(table::build)
              .orElseThrow(() -> BadInput.noRows(1, "the table has no rows"));
        },
        (input, reading, rows) -> pass.scan(input, reading, rows).isEmpty());
  }
}
