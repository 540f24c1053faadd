package org.w3id.tagung.read.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.apicatalog.jsonld.JsonLd;
import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdErrorCode;
import com.apicatalog.jsonld.JsonLdOptions;
import com.apicatalog.jsonld.document.JsonDocument;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringReader;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.lang.LangJSONLD11;
import org.w3id.tagung.read.syntax.Chunk;
import org.w3id.tagung.read.syntax.Unreadable;
import org.w3id.tagung.record.Origin;
import org.w3id.tagung.support.TagungException;

/**
 * Turns one piece of JSON-LD into triples. A context that is only an address is refused, apart from
 * lobid-gnd's, for which there is a stand-in.
 */
final class JsonLdDocuments {
  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static final String CONTEXT = "@context";

  /** The processor renames blank nodes in each piece, so their labels travel as IRIs. */
  private static final String BLANK = "urn:x-tagung:blank:";

  private final RdfReader reader;
  private final JsonLdOptions options =
      new JsonLdOptions(
          (address, unused) -> {
            throw new JsonLdError(
                JsonLdErrorCode.LOADING_DOCUMENT_FAILED,
                "the context " + address + " is not fetched; put it into the file");
          });

  JsonLdDocuments(RdfReader reader) {
    this.reader = reader;
  }

  /** Tools that pick records out of lobid-gnd's replies often drop the context. */
  static boolean isLobid(JsonNode node) {
    return node.has(CONTEXT)
        ? node.get(CONTEXT).asText().endsWith("://lobid.org/gnd/context.jsonld")
        : node.has("gndIdentifier");
  }

  void parse(ObjectNode node, Origin origin) {
    String written = node + "\n";
    try {
      if (isLobid(node)) {
        LobidContext.apply(node, reader::notice);
      }
      List<Triple> triples =
          reader
              .parsing()
              .parse(
                  withLabelsAsIris(node.toString()),
                  Lang.JSONLD,
                  parser -> parser.set(LangJSONLD11.JSONLD_OPTIONS, options));
      if (triples.isEmpty() && saysSomething(node.has("@graph") ? node.get("@graph") : node)) {
        throw new Unreadable("none of its keys has a meaning in its context, or its id is no IRI");
      }
      Map<Node, Node> anonymous = new HashMap<>();
      for (Triple triple : triples) {
        reader.add(
            Triple.create(
                blank(triple.getSubject(), anonymous),
                triple.getPredicate(),
                blank(triple.getObject(), anonymous)),
            origin);
      }
    } catch (Unreadable e) {
      String cause =
          node.path(CONTEXT).isTextual()
              ? "the context " + node.path(CONTEXT) + " is not fetched; put it into the file"
              : "the node is no JSON-LD: " + e.getMessage();
      reader.damage(Chunk.of(written.getBytes(UTF_8), origin).faulty(cause));
    }
  }

  private static boolean saysSomething(JsonNode node) {
    return node.properties().stream()
        .anyMatch(
            entry ->
                !entry.getKey().matches("@?id|@context")
                    && !entry.getValue().isNull()
                    && !entry.getValue().toString().equals("[]"));
  }

  /**
   * Only the expanded form shows which strings are labels, since a context can make any value an
   * id.
   */
  private String withLabelsAsIris(String document) {
    if (!document.contains("\"_:")) {
      return document;
    }
    try {
      JsonNode expanded =
          MAPPER.readTree(
              JsonLd.expand(JsonDocument.of(new StringReader(document)))
                  .options(options)
                  .base(RdfReader.BASE)
                  .get()
                  .toString());
      replaceLabels(expanded);
      return expanded.toString();
    } catch (JsonLdError | IOException | RuntimeException e) {
      throw new Unreadable(TagungException.reason(e));
    }
  }

  private static void replaceLabels(JsonNode node) {
    if (node instanceof ObjectNode object && object.path("@id").asText().startsWith("_:")) {
      object.put("@id", BLANK + URLEncoder.encode(object.get("@id").asText().substring(2), UTF_8));
    }
    if (!node.has("@value")) {
      node.forEach(JsonLdDocuments::replaceLabels);
    }
  }

  private Node blank(Node node, Map<Node, Node> anonymous) {
    if (node.isBlank()) {
      return anonymous.computeIfAbsent(node, unused -> reader.parsing().anonymous());
    }
    return node.isURI() && node.getURI().startsWith(BLANK)
        ? reader.parsing().labelled(node.getURI().substring(BLANK.length()))
        : node;
  }
}
