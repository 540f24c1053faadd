package org.w3id.tagung.read.rdf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RDFParserBuilder;
import org.apache.jena.riot.lang.LabelToNode;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.sparql.core.Quad;
import org.w3id.tagung.read.syntax.Unreadable;
import org.w3id.tagung.support.TagungException;

/** Runs Jena's parsers on one piece of an input after another, with prefixes and labels kept. */
final class Parsing {
  private final Map<String, String> prefixes = new HashMap<>();
  private final LabelToNode labels = LabelToNode.createUseLabelAsGiven();
  private String base = RdfReader.BASE;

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
            .labelToNode(labels)
            .checking(false)
            .errorHandler(new Strict());
    settings.accept(parser);
    try {
      parser.parse(new Collector(triples));
    } catch (Unreadable e) {
      throw e;
    } catch (RuntimeException e) {
      throw new Unreadable(TagungException.reason(e));
    }
    return triples;
  }

  Map<String, String> prefixes() {
    return prefixes;
  }

  private final class Collector extends StreamRDFBase {
    private final List<Triple> triples;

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
      if (prefixes.size() < 1000) {
        prefixes.put(prefix, iri);
      }
    }

    @Override
    public void base(String iri) {
      base = iri;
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
