package org.w3id.tagung.rdf;

import java.util.Optional;
import org.apache.jena.graph.Node;
import org.w3id.tagung.record.Identifier;

/** Knows the records behind PPNs. A PPN cannot be turned into a GND number by arithmetic. */
public interface PpnResolver {
  PpnResolver NONE = ppn -> Optional.empty();

  /** The IRI of the record with this PPN; empty if that record is not at hand. */
  Optional<Node> resolve(Identifier ppn);
}
