package org.w3id.tagung.read.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.graph.Triple;
import org.w3id.tagung.read.syntax.ByteCursor;
import org.w3id.tagung.read.syntax.Chunk;
import org.w3id.tagung.read.syntax.Chunks;
import org.w3id.tagung.read.syntax.TextDecoder;
import org.w3id.tagung.read.syntax.Unreadable;
import org.w3id.tagung.record.Origin;

/** Reads one RDF input as descriptions. No document, context, DTD or entity is ever fetched. */
public final class RdfReader {
  /** What a relative IRI resolves against, so that no path of the reading machine leaks out. */
  static final String BASE = "https://w3id.org/tagung/id/";

  private final ByteCursor in;
  private final TextDecoder decoder;
  private final Chunks chunks;
  private final Grouper grouper;
  private final Parsing parsing;
  private final Set<String> told = new HashSet<>();

  /**
   * Prepares the reading.
   *
   * @param head the start of the input, which tells its blank nodes from those of other inputs
   */
  public RdfReader(
      ByteCursor in,
      TextDecoder decoder,
      String head,
      Consumer<Description> descriptions,
      Chunks chunks) {
    this.in = in;
    this.decoder = decoder;
    this.chunks = chunks;
    this.grouper = new Grouper(descriptions, this::notice);
    this.parsing = new Parsing(Integer.toHexString(head.hashCode()));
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
      new JsonLdNodes(text(), this).read();
    } finally {
      grouper.finish();
    }
  }

  public void readXml() {
    try {
      new RdfXmlNodes(text(), this).read();
    } finally {
      grouper.finish();
    }
  }

  private BoundedText text() {
    if (!decoder.isChosen() && decoder.charset().filter(TextDecoder.WINDOWS::equals).isPresent()) {
      notice(TextDecoder.READ_AS_WINDOWS);
    }
    return new BoundedText(in, decoder);
  }

  void add(Triple triple, Origin origin) {
    try {
      grouper.add(SoundTriples.of(triple, this::notice), origin);
    } catch (Unreadable e) {
      damage(
          Chunk.of((triple + "\n").getBytes(UTF_8), origin).faulty(requireNonNull(e.getMessage())));
    }
  }

  Parsing parsing() {
    return parsing;
  }

  Chunks chunks() {
    return chunks;
  }

  void damage(Chunk chunk) {
    chunks.accept(chunk);
  }

  /** Tells each notice once. */
  void notice(String message) {
    if (told.size() < 100 && told.add(message)) {
      chunks.notice(message);
    }
  }
}
