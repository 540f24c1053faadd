package org.w3id.tagung.validate;

import java.util.Locale;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.jspecify.annotations.Nullable;

/** How serious a finding is, from most to least. */
public enum Severity {
  VIOLATION(SHACL.Violation),
  WARNING(SHACL.Warning),
  INFO(SHACL.Info);

  private final String iri;

  Severity(Node term) {
    iri = term.getURI();
  }

  public Node term() {
    return NodeFactory.createURI(iri);
  }

  /** A severity of someone's own counts as a violation, like a missing one. */
  static Severity of(@Nullable Node term) {
    if (term != null && term.hasURI(WARNING.iri)) {
      return WARNING;
    }
    return term != null && term.hasURI(INFO.iri) ? INFO : VIOLATION;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
