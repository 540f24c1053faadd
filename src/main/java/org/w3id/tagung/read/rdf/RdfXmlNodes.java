package org.w3id.tagung.read.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.StringWriter;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.XMLEvent;
import org.apache.jena.riot.Lang;
import org.codehaus.stax2.XMLInputFactory2;
import org.w3id.tagung.read.syntax.Chunk;
import org.w3id.tagung.read.syntax.Limits;
import org.w3id.tagung.read.syntax.Unreadable;
import org.w3id.tagung.record.Origin;
import org.w3id.tagung.support.TagungException;

/**
 * Cuts RDF/XML into the nodes below its root, so that one that is no RDF costs only itself. Jena
 * gets each node as a document of its own, and never sees a DTD.
 */
final class RdfXmlNodes {
  private final BoundedText text;
  private final RdfReader reader;
  private final Parsing parsing = new Parsing();
  private final XMLOutputFactory output = new WstxOutputFactory();

  RdfXmlNodes(BoundedText text, RdfReader reader) {
    this.text = text;
    this.reader = reader;
  }

  void read() {
    XMLInputFactory input = new WstxInputFactory();
    input.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    input.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    input.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    input.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Limits.NESTING);
    long line = 1;
    try {
      XMLEventReader xml = input.createXMLEventReader(text);
      XMLEvent root = null;
      while (xml.hasNext()) {
        XMLEvent event = xml.nextEvent();
        line = event.getLocation().getLineNumber();
        if (event.isStartElement() && root == null) {
          root = event;
        } else if (event.isStartElement() && root != null) {
          parse(document(root, event, xml), text.at(line));
          text.nodeDone();
        }
      }
    } catch (XMLStreamException e) {
      Origin origin = text.at(e.getLocation() == null ? line : e.getLocation().getLineNumber());
      reader.damage(
          Chunk.of(new byte[0], origin)
              .cutOff("cannot read on from here: " + TagungException.reason(e)));
    }
  }

  private String document(XMLEvent root, XMLEvent start, XMLEventReader xml)
      throws XMLStreamException {
    StringWriter document = new StringWriter();
    XMLEventWriter writer = output.createXMLEventWriter(document);
    writer.add(root);
    writer.add(start);
    for (int depth = 1; depth > 0; ) {
      XMLEvent event = xml.nextEvent();
      if (event.isStartElement()) {
        depth++;
      } else if (event.isEndElement()) {
        depth--;
      }
      writer.add(event);
    }
    writer.close();
    return document.toString();
  }

  private void parse(String document, Origin origin) {
    try {
      parsing
          .parse(document, Lang.RDFXML, parser -> {})
          .forEach(triple -> reader.add(triple, origin));
    } catch (Unreadable e) {
      reader.damage(
          Chunk.of((document + "\n").getBytes(UTF_8), origin)
              .faulty("the node is no RDF: " + e.getMessage()));
    }
  }
}
