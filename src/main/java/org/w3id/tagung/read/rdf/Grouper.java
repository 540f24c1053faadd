package org.w3id.tagung.read.rdf;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.w3id.tagung.record.Origin;

/**
 * Gathers a stream of triples into descriptions, in bounded memory.
 *
 * <p>Dumps keep the statements of an entity near each other, but not together: blank nodes stand
 * before, between and after them. So a window of recent entities stays open. Statements that lie
 * further apart become a description of their own. If the first window shows that the input is
 * unordered, as rdflib writes N-Triples, it grows as far as the heap allows.
 *
 * <p>A blank node to which only one record links becomes a part of it, such as {@code …#node-1}.
 * Any other stays a blank node with a description of its own, and gets its IRI from its label
 * later.
 */
final class Grouper {
  private static final int WINDOW_TRIPLES = 50_000;
  private static final long CHARACTERS_PER_TRIPLE = 320;
  private static final long HEAP_PER_TRIPLE = 1500;
  private static final int REMEMBERED = 100_000;

  private record Open(Origin origin, List<Triple> triples) {}

  private final Map<Node, Open> entities = new LinkedHashMap<>();
  private final Map<Node, Open> blanks = new LinkedHashMap<>();

  /**
   * For each blank node in the window, the subject that links to it; {@link Node#ANY} for several.
   */
  private final Map<Node, Node> linkedFrom = new HashMap<>();

  /**
   * What became of the blank nodes that have left the window: the IRI of a part, or the node
   * itself.
   */
  private final Map<Node, Node> settled = new LinkedHashMap<>();

  private final Consumer<Description> descriptions;
  private final Consumer<String> notices;
  private long window = WINDOW_TRIPLES;
  private boolean orderKnown;
  private int size;
  private long characters;

  Grouper(Consumer<Description> descriptions, Consumer<String> notices) {
    this.descriptions = descriptions;
    this.notices = notices;
  }

  void add(Triple given, Origin origin) {
    Triple triple = settled(given);
    Node subject = triple.getSubject();
    Map<Node, Open> open = subject.isURI() ? entities : blanks;
    Node owner = owner(subject);
    Open entity = open.get(owner);
    // A subject may first appear as the label of a link. Findings should point to the line where
    // its own record starts.
    if (entity != null && triple.getPredicate().equals(RDF.Nodes.type) && owner.equals(subject)) {
      entity = new Open(origin, requireNonNull(open.remove(owner)).triples());
    }
    entity = entity == null ? new Open(origin, new ArrayList<>()) : entity;
    open.put(owner, entity);
    entity.triples().add(triple);
    if (triple.getObject().isBlank()) {
      linkedFrom.merge(
          triple.getObject(), owner, (first, second) -> first.equals(second) ? first : Node.ANY);
    }
    size++;
    characters += length(triple);
    if (isFull() && !orderKnown) {
      orderKnown = true;
      long pieces =
          entities.values().stream().filter(each -> isPieceOfRecord(each.triples())).count();
      if (pieces > entities.size() / 4) {
        window = Math.max(window, Runtime.getRuntime().maxMemory() / HEAP_PER_TRIPLE);
      }
    }
    if (isFull()) {
      // The entity at hand goes last, so that it is not cut in the middle of its statements.
      open.put(owner, requireNonNull(open.remove(owner)));
    }
    while (isFull()) {
      if (isPieceOfRecord(closeEldest())) {
        notices.accept(
            "the statements of some records lie too far apart to be gathered, so their derived terms and findings are wrong; sort the file, allow more memory, or use `tagung load`");
      }
    }
  }

  /**
   * Whether these statements are in the GND ontology, but lack the class or the name that each
   * record has.
   */
  private static boolean isPieceOfRecord(List<Triple> triples) {
    boolean inOntology = false;
    boolean typed = false;
    boolean named = false;
    for (Triple triple : triples) {
      String property = triple.getPredicate().getURI();
      typed |= triple.getPredicate().equals(RDF.Nodes.type);
      named |= property.contains("#preferredName");
      inOntology |=
          triple.getSubject().isURI()
              && (property.startsWith(Description.GNDO)
                  || (triple.getObject().isURI()
                      && triple.getObject().getURI().startsWith(Description.GNDO)));
    }
    return inOntology && !(typed && named);
  }

  private boolean isFull() {
    return size > window || characters > window * CHARACTERS_PER_TRIPLE;
  }

  void finish() {
    while (size > 0) {
      closeEldest();
    }
  }

  /** Returns its statements. */
  private List<Triple> closeEldest() {
    Map<Node, Open> open = entities.isEmpty() || blanks.size() > window / 2 ? blanks : entities;
    Node subject = open.keySet().iterator().next();
    Open eldest = requireNonNull(open.remove(subject));
    List<Triple> triples = eldest.triples();
    if (subject.isBlank()) {
      settled.put(subject, subject);
    }
    // Only one piece of an entity has its name, so the parts of two pieces never get the same IRI.
    boolean takesParts =
        subject.isURI()
            && triples.stream()
                .anyMatch(triple -> triple.getPredicate().getURI().contains("#preferredName"));
    int parts = 0;
    for (int i = 0; i < triples.size(); i++) {
      Node object = triples.get(i).getObject();
      boolean shared = object.isBlank() && Node.ANY.equals(linkedFrom.remove(object));
      if (object.isBlank() && !settled.containsKey(object)) {
        Open part = takesParts && !shared ? blanks.remove(object) : null;
        settled.put(
            object,
            part == null ? object : NodeFactory.createURI(subject.getURI() + "#node-" + ++parts));
        if (part != null) {
          triples.addAll(part.triples());
        }
      }
      characters -= length(triples.get(i));
    }
    size -= triples.size();
    descriptions.accept(
        new Description(
            subject, triples.stream().map(this::settled).distinct().toList(), eldest.origin()));
    forgetOldBlanks();
    return triples;
  }

  private Triple settled(Triple triple) {
    Node subject = triple.getSubject();
    Node object = triple.getObject();
    if (!subject.isBlank() && !object.isBlank()) {
      return triple;
    }
    return Triple.create(
        settled.getOrDefault(subject, subject),
        triple.getPredicate(),
        settled.getOrDefault(object, object));
  }

  private void forgetOldBlanks() {
    for (Iterator<Map.Entry<Node, Node>> oldest = settled.entrySet().iterator();
        settled.size() > REMEMBERED;
        oldest.remove()) {
      Map.Entry<Node, Node> blank = oldest.next();
      if (blank.getValue().isURI() && Parsing.hasLabel(blank.getKey())) {
        notices.accept(
            String.format(
                Locale.ROOT,
                "there are over %,d blank nodes; one whose label comes again after that many others is taken for a new one",
                REMEMBERED));
      }
    }
  }

  private static int length(Triple triple) {
    Node object = triple.getObject();
    if (object.isLiteral()) {
      return object.getLiteralLexicalForm().length();
    }
    return object.isURI() ? object.getURI().length() : 0;
  }

  private static Node owner(Node subject) {
    String iri = subject.isURI() ? subject.getURI() : "";
    int end = iri.endsWith("/about") ? iri.length() - "/about".length() : iri.indexOf('#');
    return end < 0 ? subject : NodeFactory.createURI(iri.substring(0, end));
  }
}
