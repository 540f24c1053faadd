package org.w3id.tagung.read.rdf;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.w3id.tagung.read.meaning.Text;
import org.w3id.tagung.record.NonSort;
import org.w3id.tagung.record.Origin;

/**
 * Gathers a stream of triples into descriptions, in bounded memory.
 *
 * <p>Dumps keep the statements of an entity near each other, but not together: blank nodes stand
 * before, between and after them. So a window of recent entities stays open. Statements that lie
 * further apart become a description of their own.
 */
final class Grouper {
  private static final int WINDOW_TRIPLES = 50_000;
  private static final long WINDOW_CHARACTERS = 16 << 20;
  private static final String OLD_HOST = "http://d-nb.info/";

  private record Open(Origin origin, List<Triple> triples) {}

  private final Map<Node, Open> entities = new LinkedHashMap<>();
  private final Map<Node, Open> blanks = new LinkedHashMap<>();
  private final Consumer<Description> descriptions;
  private int size;
  private long characters;

  Grouper(Consumer<Description> descriptions) {
    this.descriptions = descriptions;
  }

  void add(Triple given, Origin origin) {
    Triple triple =
        Triple.create(
            modern(given.getSubject()), modern(given.getPredicate()), modern(given.getObject()));
    Node subject = triple.getSubject();
    Map<Node, Open> open = subject.isURI() ? entities : blanks;
    Node owner = subject.isURI() ? owner(subject) : subject;
    Open entity = open.get(owner);
    // A subject may first appear as the label of a link. Findings should point to the line where
    // its own record starts.
    if (entity != null && triple.getPredicate().equals(RDF.Nodes.type) && owner.equals(subject)) {
      entity = new Open(origin, requireNonNull(open.remove(owner)).triples());
    }
    entity = entity == null ? new Open(origin, new ArrayList<>()) : entity;
    open.put(owner, entity);
    entity.triples().add(triple);
    size++;
    characters += length(triple);
    while (size > WINDOW_TRIPLES || characters > WINDOW_CHARACTERS) {
      closeEldest();
    }
  }

  void finish() {
    while (size > 0) {
      closeEldest();
    }
  }

  private void closeEldest() {
    Map<Node, Open> open =
        entities.isEmpty() || blanks.size() > WINDOW_TRIPLES / 2 ? blanks : entities;
    Node subject = open.keySet().iterator().next();
    Open eldest = requireNonNull(open.remove(subject));
    List<Triple> triples = eldest.triples();
    for (int i = 0; i < triples.size(); i++) {
      Open part =
          triples.get(i).getObject().isBlank() ? blanks.remove(triples.get(i).getObject()) : null;
      if (part != null) {
        triples.addAll(part.triples());
      }
      characters -= length(triples.get(i));
    }
    size -= triples.size();
    descriptions.accept(
        new Description(subject, List.copyOf(new LinkedHashSet<>(triples)), eldest.origin()));
  }

  private static int length(Triple triple) {
    Node object = triple.getObject();
    if (object.isLiteral()) {
      return object.getLiteralLexicalForm().length();
    }
    return object.isURI() ? object.getURI().length() : 0;
  }

  private static Node owner(Node subject) {
    String iri = subject.getURI();
    int end = iri.endsWith("/about") ? iri.length() - "/about".length() : iri.indexOf('#');
    return end < 0 ? subject : NodeFactory.createURI(iri.substring(0, end));
  }

  /** Today's {@code https://} for the DNB's old IRIs, and text in NFC without non-sorting marks. */
  private static Node modern(Node node) {
    if (node.isURI() && node.getURI().startsWith(OLD_HOST)) {
      return NodeFactory.createURI("https" + node.getURI().substring("http".length()));
    }
    if (node.isLiteral()) {
      String text = NonSort.strip(Text.clean(node.getLiteralLexicalForm()));
      if (!text.equals(node.getLiteralLexicalForm())) {
        return node.getLiteralLanguage().isEmpty()
            ? NodeFactory.createLiteralDT(text, node.getLiteralDatatype())
            : NodeFactory.createLiteralLang(text, node.getLiteralLanguage());
      }
    }
    return node;
  }
}
