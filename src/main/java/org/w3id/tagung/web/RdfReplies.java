package org.w3id.tagung.web;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.riot.RIOT;
import org.w3id.tagung.rdf.RdfSyntax;

/** Sends RDF in the syntax that a suffix or the {@code Accept} header asks for. */
final class RdfReplies {
  /** A JSON client gets JSON-LD; one that takes anything gets the first. */
  static final List<String> TYPES =
      List.of(
          "text/turtle",
          "application/ld+json",
          "application/n-triples",
          "application/rdf+xml",
          Request.JSON,
          "application/xml");

  private static final Map<String, String> SUFFIXES =
      Map.of(
          "ttl",
          "text/turtle",
          "jsonld",
          "application/ld+json",
          "json",
          Request.JSON,
          "nt",
          "application/n-triples",
          "rdf",
          "application/rdf+xml",
          "html",
          Request.HTML);

  private RdfReplies() {}

  /** The suffix of a path with its dot, if it names a type; else empty. */
  static String suffix(String path) {
    String ending = path.substring(path.lastIndexOf('.') + 1);
    return SUFFIXES.containsKey(ending) ? "." + ending : "";
  }

  static Optional<String> typeBySuffix(String path) {
    return Optional.ofNullable(SUFFIXES.get(suffix(path).replace(".", "")));
  }

  /** The type that the parameter {@code format} names. For lobid-gnd's users, json is JSON-LD. */
  static Optional<String> typeByParameter(Request request) {
    String format = request.parameter("format");
    if (format.isEmpty()) {
      return Optional.empty();
    }
    String type = SUFFIXES.get(format.equals("json") ? "jsonld" : format);
    if (type == null) {
      throw new HttpError(
          400, "the formats are " + String.join(", ", new TreeSet<>(SUFFIXES.keySet())));
    }
    return Optional.of(type);
  }

  /** A record, in our own layout. */
  static Reply record(List<Triple> triples, String type) {
    RdfSyntax syntax =
        Stream.of(RdfSyntax.values())
            .filter(known -> known.mediaType().equals(type))
            .findFirst()
            .orElse(type.equals(Request.JSON) ? RdfSyntax.JSONLD : RdfSyntax.RDFXML);
    return new Reply(type, syntax.document(triples));
  }

  /** Any graph. A browser gets Turtle as plain text, which it shows and does not download. */
  static Reply graph(Graph graph, Request request) {
    String type =
        typeBySuffix(request.path())
            .orElseGet(
                () ->
                    request.wantsHtml(TYPES)
                        ? Request.HTML
                        : request.preferred(TYPES).orElse(TYPES.get(0)));
    Lang lang =
        switch (type) {
          case "application/ld+json", Request.JSON -> Lang.JSONLD;
          case "application/rdf+xml", "application/xml" -> Lang.RDFXML;
          case "application/n-triples" -> Lang.NTRIPLES;
          default -> Lang.TURTLE;
        };
    return Reply.text(
        type.replace(Request.HTML, "text/plain"),
        RDFWriter.source(graph).lang(lang).set(RIOT.symTurtleDirectiveStyle, "at").asString());
  }
}
