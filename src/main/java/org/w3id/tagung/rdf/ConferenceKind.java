package org.w3id.tagung.rdf;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** The kinds of conference that a store has. */
public enum ConferenceKind {
  SERIES(Gndo.SERIES),
  EVENT(Gndo.EVENT),
  /** A series that has no record, and that Tagung infers from its editions. */
  INFERRED(Tg.INFERRED_SERIES);

  @SuppressWarnings("ImmutableEnumChecker")
  private final Node type;

  ConferenceKind(Node type) {
    this.type = type;
  }

  /** The kind of an entity with these classes; empty if it is no conference. */
  public static Optional<ConferenceKind> of(List<Node> types) {
    return Stream.of(values()).filter(kind -> types.contains(kind.type)).findFirst();
  }

  public static Optional<ConferenceKind> of(Node entity, GraphReader data) {
    return of(data.objects(entity, Gndo.TYPE));
  }

  /** The word that the text index and the replies of the server have for it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
