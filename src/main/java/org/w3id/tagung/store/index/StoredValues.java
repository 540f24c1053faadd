package org.w3id.tagung.store.index;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.w3id.tagung.store.source.SourceEntry;

/** The values that the index keeps under the IRI of their subject. */
public interface StoredValues {
  Optional<ByteBuffer> value(DocumentKind kind, Node subject);

  default Optional<SourceEntry> source(Node subject) {
    return value(DocumentKind.SOURCE, subject).map(SourceEntry::fromBytes);
  }
}
