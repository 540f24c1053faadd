package org.w3id.tagung.read.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxEventFactory;
import com.ctc.wstx.stax.WstxInputFactory;
import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.Namespace;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.apache.jena.riot.Lang;
import org.apache.jena.vocabulary.RDF;
import org.codehaus.stax2.XMLInputFactory2;
import org.w3id.tagung.read.syntax.Chunk;
import org.w3id.tagung.read.syntax.Limits;
import org.w3id.tagung.read.syntax.ReplySize;
import org.w3id.tagung.read.syntax.Unreadable;
import org.w3id.tagung.record.Origin;
import org.w3id.tagung.support.TagungException;

/**
 * Cuts RDF/XML into the nodes below {@code rdf:RDF}, so that one that is no RDF costs only itself.
 * Jena gets each node as a document of its own, and never sees a DTD.
 *
 * <p>The RDF may stand in any envelope, such as an SRU or OAI-PMH reply, also as escaped text, and
 * a single node needs no {@code rdf:RDF} around it.
 */
final class RdfXmlNodes {
  private static final QName ROOT = new QName(RDF.uri, "RDF");
  private static final QName ABOUT = new QName(RDF.uri, "about");

  private final BoundedText text;
  private final RdfReader reader;
  private final XMLOutputFactory output = new WstxOutputFactory();
  private final XMLEventFactory events = new WstxEventFactory();
  private final ReplySize reply = new ReplySize();
  private long line = 1;
  private boolean inEscapedText;

  /** How many records, deletions and errors were found so far. */
  private long found;

  RdfXmlNodes(BoundedText text, RdfReader reader) {
    this.text = text;
    this.reader = reader;
  }

  void read() {
    try {
      document(text);
      reply.report(reader.chunks());
    } catch (XMLStreamException e) {
      Origin origin =
          text.at(
              e.getLocation() == null || inEscapedText ? line : e.getLocation().getLineNumber());
      reader.damage(
          Chunk.of(new byte[0], origin)
              .cutOff("cannot read on from here: " + TagungException.reason(e)));
    }
  }

  private void document(Reader source) throws XMLStreamException {
    XMLInputFactory input = new WstxInputFactory();
    input.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    input.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    input.setProperty(XMLInputFactory.IS_COALESCING, true);
    input.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    input.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Limits.NESTING);
    content(input.createXMLEventReader(source), Map.of());
  }

  /**
   * Reads up to the end of the element at hand, or of the document. Returns the last text in it.
   */
  private String content(XMLEventReader xml, Map<String, Namespace> namespaces)
      throws XMLStreamException {
    String characters = "";
    while (xml.hasNext()) {
      XMLEvent event = next(xml);
      if (event.isEndElement()) {
        break;
      }
      if (event.isStartElement()) {
        element(event.asStartElement(), xml, namespaces);
      } else if (event.isCharacters()) {
        characters = event.asCharacters().getData();
      }
    }
    return characters.strip();
  }

  private XMLEvent next(XMLEventReader xml) throws XMLStreamException {
    XMLEvent event = xml.nextEvent();
    line = inEscapedText ? line : event.getLocation().getLineNumber();
    return event;
  }

  private void element(StartElement start, XMLEventReader xml, Map<String, Namespace> outer)
      throws XMLStreamException {
    Map<String, Namespace> namespaces = new LinkedHashMap<>(outer);
    start
        .getNamespaces()
        .forEachRemaining(declared -> namespaces.put(declared.getPrefix(), declared));
    String name = start.getName().getLocalPart();
    if (start.getName().equals(ROOT)) {
      nodes(
          events.createStartElement(
              start.getName(), start.getAttributes(), namespaces.values().iterator()),
          xml);
    } else if (start.getAttributeByName(ABOUT) != null
        || start.getName().getNamespaceURI().equals(RDF.uri)) {
      reader.parsing().nextDocument();
      found++;
      node(wrapper(namespaces), start, xml);
    } else if (isDeletionOrError(start)) {
      found++;
      Origin origin = text.at(line);
      reader
          .chunks()
          .accept(Chunk.of(copy(wrapper(namespaces), start, xml).getBytes(UTF_8), origin));
    } else {
      envelope(name, xml, namespaces);
    }
  }

  /** These are the same in a reply with MARC, whose reader takes them. */
  private static boolean isDeletionOrError(StartElement start) {
    Attribute status = start.getAttributeByName(new QName("status"));
    return switch (start.getName().getLocalPart()) {
      case "header" -> status != null && status.getValue().equals("deleted");
      case "error", "diagnostic" -> true;
      default -> false;
    };
  }

  private void envelope(String name, XMLEventReader xml, Map<String, Namespace> namespaces)
      throws XMLStreamException {
    Origin origin = text.at(line);
    long before = found;
    String characters = content(xml, namespaces);
    if (ReplySize.isToldBy(name)) {
      reply.told(name, characters);
    } else if (characters.startsWith("<") && characters.contains(RDF.uri) && !inEscapedText) {
      inEscapedText = true;
      document(new StringReader(characters));
      inEscapedText = false;
    } else if (name.equals("record")) {
      reply.countRecord();
      if (found == before) {
        reader.damage(Chunk.of(new byte[0], origin).faulty("the record is empty, or has no RDF"));
      }
    }
  }

  private StartElement wrapper(Map<String, Namespace> namespaces) {
    Map<String, Namespace> all = new LinkedHashMap<>(namespaces);
    all.put("tagung-rdf", events.createNamespace("tagung-rdf", RDF.uri));
    return events.createStartElement(
        new QName(RDF.uri, "RDF", "tagung-rdf"),
        Collections.emptyIterator(),
        all.values().iterator());
  }

  private void nodes(StartElement root, XMLEventReader xml) throws XMLStreamException {
    reader.parsing().nextDocument();
    for (XMLEvent event = next(xml); !event.isEndElement(); event = next(xml)) {
      if (event.isStartElement()) {
        found++;
        node(root, event, xml);
      }
    }
  }

  private void node(StartElement root, XMLEvent start, XMLEventReader xml)
      throws XMLStreamException {
    Origin origin = text.at(line);
    String document = copy(root, start, xml);
    try {
      reader
          .parsing()
          .parse(document, Lang.RDFXML, parser -> {})
          .forEach(triple -> reader.add(triple, origin));
    } catch (Unreadable e) {
      reader.damage(
          Chunk.of((document + "\n").getBytes(UTF_8), origin)
              .faulty("the node is no RDF: " + e.getMessage()));
    }
  }

  /** The element at hand as a document of its own, below this root. */
  private String copy(XMLEvent root, XMLEvent start, XMLEventReader xml) throws XMLStreamException {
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
    text.nodeDone();
    return document.toString();
  }
}
