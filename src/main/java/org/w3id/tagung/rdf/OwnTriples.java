package org.w3id.tagung.rdf;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Finds what a graph says about one record. */
public final class OwnTriples {
  private OwnTriples() {}

  /** The triples about the record and about its parts, but not about what it links to. */
  public static List<Triple> of(Graph graph, Node record) {
    List<Triple> triples = graph.find(record, null, null).toList();
    Set<Node> seen = new HashSet<>(Set.of(record));
    for (int i = 0; i < triples.size(); i++) {
      Node object = triples.get(i).getObject();
      if (object.isURI() && Iris.owner(object).equals(record) && seen.add(object)) {
        triples.addAll(graph.find(object, null, null).toList());
      }
    }
    return triples;
  }
}
