package io.minpower.job.input.format;

import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.table.Reading;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Text;
import io.minpower.job.input.text.Xml;
import javax.xml.stream.XMLStreamException;

/** A format of XML, which is known by its root element. */
interface XmlFormat extends TextFormat {
  String root();

  /** The walk stands at the root. */
  NetworkData read(Xml xml, Reading reading) throws XMLStreamException;

  @Override
  default boolean recognises(String head) {
    return Xml.root(head).equals(root());
  }

  @Override
  default NetworkData read(Text text, Reading reading) {
    return Xml.read(
        text,
        xml -> {
          if (!xml.name().equals(root())) {
            throw xml.fault("expected <" + root() + "> but found " + BadInput.quote(xml.name()));
          }
          return read(xml, reading);
        });
  }
}
