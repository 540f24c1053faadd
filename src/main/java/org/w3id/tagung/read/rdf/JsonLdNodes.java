package org.w3id.tagung.read.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdErrorCode;
import com.apicatalog.jsonld.JsonLdOptions;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.net.URLEncoder;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.lang.LangJSONLD11;
import org.w3id.tagung.read.syntax.Chunk;
import org.w3id.tagung.read.syntax.JsonContainer;
import org.w3id.tagung.read.syntax.Unreadable;
import org.w3id.tagung.record.Origin;
import org.w3id.tagung.support.Bundled;
import org.w3id.tagung.support.TagungException;

/**
 * Cuts JSON-LD into its top-level nodes, because a JSON-LD processor needs a whole document in
 * memory. Nodes may stand in arrays, in {@code @graph} after the context, or one on each line.
 *
 * <p>A context that is only an address is refused, apart from lobid-gnd's, for which there is a
 * stand-in.
 */
final class JsonLdNodes {
  private static final ObjectMapper MAPPER = new ObjectMapper(JsonContainer.JSON.copy());
  private static final String CONTEXT = "@context";
  private static final String GRAPH = "@graph";

  /** The processor renames blank nodes in each document, so their labels travel as IRIs. */
  private static final String BLANK = "urn:x-tagung:blank:";

  private final BoundedText text;
  private final RdfReader reader;
  private final Parsing parsing = new Parsing();
  private long nodes;

  JsonLdNodes(BoundedText text, RdfReader reader) {
    this.text = text;
    this.reader = reader;
  }

  void read() throws IOException {
    try (JsonParser json = MAPPER.createParser(text)) {
      try {
        for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
          if (token == JsonToken.START_OBJECT) {
            object(json);
          }
        }
      } catch (IOException e) {
        String cause =
            e instanceof JsonProcessingException fault
                ? fault.getOriginalMessage()
                : TagungException.reason(e);
        Chunk rest = Chunk.of(new byte[0], text.at(json.currentLocation().getLineNr()));
        reader.damage(
            rest.cutOff("cannot read on from here: " + cause.lines().findFirst().orElse("")));
      }
    }
  }

  private void object(JsonParser json) throws IOException {
    Origin origin = text.at(json.currentTokenLocation().getLineNr());
    ObjectNode node = MAPPER.createObjectNode();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      if (json.nextToken() == JsonToken.START_ARRAY && key.equals(GRAPH) && node.has(CONTEXT)) {
        while (json.nextToken() != JsonToken.END_ARRAY) {
          Origin at = text.at(json.currentTokenLocation().getLineNr());
          ObjectNode document = MAPPER.createObjectNode().set(CONTEXT, node.get(CONTEXT));
          parse(document.set(GRAPH, MAPPER.readTree(json)), at);
        }
      } else {
        node.set(key, MAPPER.readTree(json));
      }
    }
    parse(node, origin);
  }

  private void parse(ObjectNode node, Origin origin) throws IOException {
    text.nodeDone();
    nodes++;
    String written = node + "\n";
    if (node.path(CONTEXT).asText().endsWith("://lobid.org/gnd/context.jsonld")) {
      node.set(CONTEXT, MAPPER.readTree(Bundled.bytes("read/lobid-context.json")));
    }
    JsonLdOptions options =
        new JsonLdOptions(
            (address, unused) -> {
              throw new JsonLdError(
                  JsonLdErrorCode.LOADING_DOCUMENT_FAILED,
                  "the context " + address + " is not fetched; put it into the file");
            });
    try {
      for (Triple triple :
          parsing.parse(
              withNamedBlanks(node).toString(),
              Lang.JSONLD,
              parser -> parser.set(LangJSONLD11.JSONLD_OPTIONS, options))) {
        reader.add(
            Triple.create(
                blank(triple.getSubject()), triple.getPredicate(), blank(triple.getObject())),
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

  private static JsonNode withNamedBlanks(JsonNode node) {
    if (node instanceof ObjectNode object && object.path("@id").asText().startsWith("_:")) {
      object.set(
          "@id",
          new TextNode(BLANK + URLEncoder.encode(object.get("@id").asText().substring(2), UTF_8)));
    }
    node.forEach(JsonLdNodes::withNamedBlanks);
    return node;
  }

  private Node blank(Node node) {
    if (node.isBlank()) {
      return NodeFactory.createBlankNode(nodes + "-" + node.getBlankNodeLabel());
    }
    return node.isURI() && node.getURI().startsWith(BLANK)
        ? NodeFactory.createBlankNode(node.getURI().substring(BLANK.length()))
        : node;
  }
}
