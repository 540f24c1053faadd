package org.w3id.tagung.read.rdf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RDFParserBuilder;
import org.apache.jena.riot.lang.LabelToNode;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.MapWithScope;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.read.syntax.Unreadable;
import org.w3id.tagung.support.TagungException;

/** Runs Jena's parsers on one piece of an input after another, with prefixes and labels kept. */
final class Parsing {
  private static final int MOST_PREFIXES = 10_000;

  private final Map<String, String> prefixes = new HashMap<>();
  private final String input;
  private String base = RdfReader.BASE;
  private long documents;
  private long anonymous;

  Parsing(String input) {
    this.input = input;
  }

  /** From here on, the label of a blank node means another node than before. */
  void nextDocument() {
    documents++;
  }

  /** The node that has this label in the document at hand. */
  Node labelled(String label) {
    return NodeFactory.createBlankNode(input + "-" + documents + ":" + label);
  }

  Node anonymous() {
    return NodeFactory.createBlankNode(input + "-" + anonymous++);
  }

  static boolean hasLabel(Node blank) {
    return blank.getBlankNodeLabel().contains(":");
  }

  /** Jena's own allocators start over with each piece, and would give two nodes the same name. */
  private LabelToNode labels() {
    return new LabelToNode(
        new MapWithScope.ScopePolicy<>() {
          @Override
          public @Nullable Map<String, Node> getScope(Node scope) {
            return null;
          }

          @Override
          public void clear() {}
        },
        new MapWithScope.Allocator<>() {
          @Override
          public Node alloc(Node scope, String label) {
            return labelled(label);
          }

          @Override
          public Node create() {
            return anonymous();
          }

          @Override
          public void reset() {}
        });
  }

  /**
   * The triples of a piece.
   *
   * @throws Unreadable if the piece is faulty, with its line counted from the piece's start
   */
  List<Triple> parse(String text, Lang lang, Consumer<RDFParserBuilder> settings) {
    List<Triple> triples = new ArrayList<>();
    RDFParserBuilder parser =
        RDFParser.fromString(text, lang)
            .base(base)
            .labelToNode(labels())
            .checking(false)
            .errorHandler(new Strict());
    settings.accept(parser);
    Collector collector = new Collector(triples);
    try {
      parser.parse(collector);
    } catch (Unreadable e) {
      throw e;
    } catch (RuntimeException e) {
      throw new Unreadable(TagungException.reason(e));
    }
    // Only Turtle's directives hold for the next piece, and only those of a piece that was sound.
    if (lang.equals(Lang.TURTLE)) {
      prefixes.putAll(collector.declared);
      base = collector.declaredBase;
    }
    return triples;
  }

  Map<String, String> prefixes() {
    return prefixes;
  }

  private final class Collector extends StreamRDFBase {
    private final List<Triple> triples;
    private final Map<String, String> declared = new HashMap<>();
    private String declaredBase = base;

    Collector(List<Triple> triples) {
      this.triples = triples;
    }

    @Override
    public void triple(Triple triple) {
      triples.add(triple);
    }

    @Override
    public void quad(Quad quad) {
      triples.add(quad.asTriple());
    }

    @Override
    public void prefix(String prefix, String iri) {
      if (prefixes.size() + declared.size() < MOST_PREFIXES || prefixes.containsKey(prefix)) {
        declared.put(prefix, iri);
      }
    }

    @Override
    public void base(String iri) {
      declaredBase = iri;
    }
  }

  private static final class Strict implements ErrorHandler {
    @Override
    public void warning(String message, long line, long column) {}

    @Override
    public void error(String message, long line, long column) {
      throw new Unreadable(message, Math.max(line, 0));
    }

    @Override
    public void fatal(String message, long line, long column) {
      error(message, line, column);
    }
  }
}
