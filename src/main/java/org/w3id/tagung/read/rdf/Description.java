package org.w3id.tagung.read.rdf;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.w3id.tagung.record.Entry;
import org.w3id.tagung.record.Origin;

/**
 * The statements about one entity, with those about its parts: its blank nodes, its fragments and
 * its {@code /about} page.
 */
public record Description(Node subject, List<Triple> triples, Origin origin) implements Entry {
  static final String GNDO = "https://d-nb.info/standards/elementset/gnd#";

  public Description {
    triples = List.copyOf(triples);
  }

  /** Whether this is a record, as opposed to loose statements such as the label of a link. */
  public boolean isRecord() {
    for (Triple triple : triples) {
      String property = triple.getPredicate().getURI();
      if (triple.getSubject().equals(subject)
          && (property.startsWith(GNDO + "preferredName")
              || property.endsWith("#gndIdentifier")
              || property.endsWith("#canonicalUri")
              || property.endsWith("#deprecated")
              || (property.endsWith("#type") && triple.getObject().toString().startsWith(GNDO)))) {
        return true;
      }
    }
    return false;
  }
}
