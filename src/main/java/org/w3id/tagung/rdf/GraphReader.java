package org.w3id.tagung.rdf;

import java.util.Comparator;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * Short ways to read values from a graph. Lists are sorted, so that results do not depend on it.
 */
public record GraphReader(Graph graph) {
  public static final Comparator<Node> BY_TEXT = Comparator.comparing(GraphReader::text);

  /** The lexical form of a literal, or the IRI. */
  public static String text(Node node) {
    if (node.isLiteral()) {
      return node.getLiteralLexicalForm();
    }
    return node.isURI() ? node.getURI() : node.toString();
  }

  public List<Node> objects(Node subject, Node property) {
    return sorted(graph.find(subject, property, Node.ANY).mapWith(Triple::getObject).toList());
  }

  public List<Node> subjects(Node property, Node object) {
    return sorted(graph.find(Node.ANY, property, object).mapWith(Triple::getSubject).toList());
  }

  private static List<Node> sorted(List<Node> nodes) {
    nodes.sort(BY_TEXT);
    return nodes;
  }

  public List<String> texts(Node subject, Node property) {
    return objects(subject, property).stream().map(GraphReader::text).toList();
  }

  /** The first value; empty if there is none. */
  public String text(Node subject, Node property) {
    List<Node> values = objects(subject, property);
    return values.isEmpty() ? "" : text(values.get(0));
  }

  /** The values that are integers, in ascending order. */
  public List<Integer> integers(Node subject, Node property) {
    return objects(subject, property).stream()
        .filter(Node::isLiteral)
        .filter(
            value ->
                value.getLiteral().isWellFormed() && value.getLiteralValue() instanceof Integer)
        .map(value -> (Integer) value.getLiteralValue())
        .sorted()
        .toList();
  }

  public boolean has(Node subject, Node property) {
    return graph.contains(subject, property, Node.ANY);
  }

  public boolean isTarget(Node property, Node object) {
    return graph.contains(Node.ANY, property, object);
  }

  public boolean is(Node subject, Node type) {
    return graph.contains(subject, Gndo.TYPE, type);
  }

  /** The label, or else the GND number or the IRI. */
  public String label(Node node) {
    String label = text(node, Gndo.LABEL);
    return label.isEmpty() ? Iris.gndNumber(node).orElse(text(node)) : label;
  }
}
