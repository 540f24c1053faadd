package org.w3id.tagung.rdf;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.util.SplitIRI;
import org.w3id.tagung.support.Markup;
import org.w3id.tagung.support.TagungException;

/** Writes RDF/XML a record at a time, which Jena's writers cannot. */
final class RdfXmlText {
  private static final Map<String, String> PREFIX_OF =
      Prefixes.ALL.entrySet().stream()
          .collect(Collectors.toMap(Map.Entry::getValue, Map.Entry::getKey));

  private RdfXmlText() {}

  static String head() {
    StringBuilder head = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<rdf:RDF");
    Prefixes.ALL.forEach(
        (prefix, iri) ->
            head.append("\n    xmlns:").append(prefix).append("=\"").append(iri).append('"'));
    return head.append(">\n").toString();
  }

  static String descriptions(List<Triple> triples) {
    StringBuilder out = new StringBuilder();
    RdfSyntax.bySubject(triples)
        .forEach(
            (subject, statements) -> {
              attribute(out.append("<rdf:Description"), "rdf:about", subject.getURI())
                  .append(">\n");
              statements.forEach(
                  triple -> property(triple.getPredicate().getURI(), triple.getObject(), out));
              out.append("</rdf:Description>\n");
            });
    return out.toString();
  }

  private static void property(String iri, Node object, StringBuilder out) {
    String namespace = SplitIRI.namespaceXML(iri);
    if (namespace.length() == iri.length()) {
      throw new TagungException(
          "RDF/XML cannot spell the property " + iri + "; choose another syntax with --to");
    }
    String name = PREFIX_OF.getOrDefault(namespace, "p") + ":" + iri.substring(namespace.length());
    out.append("  <").append(name);
    if (!PREFIX_OF.containsKey(namespace)) {
      attribute(out, "xmlns:p", namespace);
    }
    if (object.isURI()) {
      attribute(out, "rdf:resource", object.getURI()).append("/>\n");
      return;
    }
    if (!object.getLiteralLanguage().isEmpty()) {
      attribute(out, "xml:lang", object.getLiteralLanguage());
    } else if (!object.getLiteralDatatype().equals(XSDDatatype.XSDstring)) {
      attribute(out, "rdf:datatype", object.getLiteralDatatypeURI());
    }
    out.append('>')
        .append(Markup.escape(object.getLiteralLexicalForm()))
        .append("</")
        .append(name)
        .append(">\n");
  }

  private static StringBuilder attribute(StringBuilder out, String name, String value) {
    return out.append(' ').append(name).append("=\"").append(Markup.escape(value)).append('"');
  }
}
