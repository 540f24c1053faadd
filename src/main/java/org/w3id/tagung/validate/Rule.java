package org.w3id.tagung.validate;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.system.G;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.RDFS;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.rdf.Tg;

/** A rule: a named shape, and what the shapes say about it. */
public record Rule(
    String id,
    Node iri,
    Severity severity,
    boolean acrossRecords,
    boolean active,
    String statement,
    Wording message,
    Wording remedy,
    List<String> sources,
    String rightExample,
    String wrongExample,
    String field,
    boolean blamesValue,
    Set<String> yieldsTo) {

  /** The id of the only rule that the reader raises, and no shape. */
  public static final String UNREADABLE = "unreadable-record";

  static Rule of(Graph shapes, Node shape, String id, boolean acrossRecords) {
    Function<Node, List<Node>> values = property -> G.listSP(shapes, shape, property);
    Function<Node, String> text = property -> Wording.of(values.apply(property)).in("en");
    return new Rule(
        id,
        shape.isURI() ? shape : NodeFactory.createURI(Tg.RULE + id),
        Severity.of(G.getSP(shapes, shape, SHACL.severity)),
        acrossRecords,
        !text.apply(SHACL.deactivated).equals("true"),
        text.apply(RDFS.Nodes.comment),
        Wording.of(values.apply(SHACL.message)),
        Wording.of(values.apply(Tg.term("remedy"))),
        values.apply(DCTerms.source.asNode()).stream().map(GraphReader::text).sorted().toList(),
        text.apply(Tg.term("rightExample")),
        text.apply(Tg.term("wrongExample")),
        text.apply(Tg.term("field")),
        text.apply(Tg.term("blamesValue")).equals("true"),
        values.apply(Tg.term("yieldsTo")).stream()
            .filter(Node::isURI)
            .map(Rule::idOf)
            .collect(Collectors.toUnmodifiableSet()));
  }

  /** Whether the shape has a message, and one without placeholders that an engine would fill. */
  boolean hasPlainMessage() {
    return !message.in("en").isEmpty() && !message.in("en").contains("{");
  }

  /** The end of a shape's IRI. */
  public static String idOf(Node shape) {
    String iri = shape.getURI();
    String id =
        iri.substring(
            Math.max(iri.lastIndexOf('#'), Math.max(iri.lastIndexOf('/'), iri.lastIndexOf(':')))
                + 1);
    return id.isEmpty() ? iri : id;
  }
}
