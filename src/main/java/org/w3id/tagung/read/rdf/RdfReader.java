package org.w3id.tagung.read.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.w3id.tagung.read.syntax.ByteCursor;
import org.w3id.tagung.read.syntax.Chunk;
import org.w3id.tagung.read.syntax.TextDecoder;
import org.w3id.tagung.read.syntax.Unreadable;
import org.w3id.tagung.record.Origin;

/** Reads one RDF input as descriptions. No document, context, DTD or entity is ever fetched. */
public final class RdfReader {
  /** What a relative IRI resolves against, so that no path of the reading machine leaks out. */
  static final String BASE = "https://w3id.org/tagung/id/";

  private static final Pattern ILLEGAL_IN_IRI = Pattern.compile("[\\x00-\\x20<>\"{}|^`\\\\]");

  private final ByteCursor in;
  private final TextDecoder decoder;
  private final Grouper grouper;
  private final Consumer<Chunk> damaged;

  public RdfReader(
      ByteCursor in,
      TextDecoder decoder,
      Consumer<Description> descriptions,
      Consumer<Chunk> damaged) {
    this.in = in;
    this.decoder = decoder;
    this.grouper = new Grouper(descriptions);
    this.damaged = damaged;
  }

  /** Turtle, of which N-Triples is a subset. */
  public void readTurtle() throws IOException {
    try {
      new TurtleStatements(in, decoder, this).read();
    } finally {
      grouper.finish();
    }
  }

  public void readJsonLd() throws IOException {
    try {
      new JsonLdNodes(new BoundedText(in, decoder), this).read();
    } finally {
      grouper.finish();
    }
  }

  public void readXml() throws IOException {
    try {
      new RdfXmlNodes(new BoundedText(in, decoder), this).read();
    } finally {
      grouper.finish();
    }
  }

  void add(Triple triple, Origin origin) {
    Node subject = triple.getSubject();
    Node object = triple.getObject();
    Node unfit = null;
    if (!subject.isBlank() && !isIri(subject)) {
      unfit = subject;
    } else if (!isIri(triple.getPredicate())) {
      unfit = triple.getPredicate();
    } else if (!object.isBlank() && !object.isLiteral() && !isIri(object)) {
      unfit = object;
    }
    if (unfit == null) {
      grouper.add(triple, origin);
    } else {
      damage(
          Chunk.of((triple + "\n").getBytes(UTF_8), origin)
              .faulty(Unreadable.quote(unfit.toString()) + " is no IRI"));
    }
  }

  private static boolean isIri(Node node) {
    return node.isURI() && !ILLEGAL_IN_IRI.matcher(node.getURI()).find();
  }

  void damage(Chunk chunk) {
    damaged.accept(chunk);
  }
}
