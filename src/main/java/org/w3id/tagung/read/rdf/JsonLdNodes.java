package org.w3id.tagung.read.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.w3id.tagung.read.syntax.Chunk;
import org.w3id.tagung.read.syntax.JsonContainer;
import org.w3id.tagung.read.syntax.Limits;
import org.w3id.tagung.read.syntax.ReplySize;
import org.w3id.tagung.record.Origin;
import org.w3id.tagung.support.TagungException;

/**
 * Cuts JSON-LD into its top-level nodes, because a JSON-LD processor needs a whole document in
 * memory. Nodes may stand in arrays, in {@code @graph}, one on each line, in the {@code member} of
 * a lobid-gnd search, or under any key of a wrapper that is plain JSON.
 */
final class JsonLdNodes {
  private static final ObjectMapper MAPPER = new ObjectMapper(JsonContainer.JSON.copy());
  private static final String CONTEXT = "@context";
  private static final String GRAPH = "@graph";
  private static final String MEMBER = "member";

  private final BoundedText text;
  private final RdfReader reader;
  private final JsonLdDocuments documents;
  private final ReplySize reply = new ReplySize();

  JsonLdNodes(BoundedText text, RdfReader reader) {
    this.text = text;
    this.reader = reader;
    this.documents = new JsonLdDocuments(reader);
  }

  void read() throws IOException {
    try (JsonParser json = MAPPER.createParser(text)) {
      try {
        for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
          if (token.isStructStart() && json.getParsingContext().getParent().inRoot()) {
            reader.parsing().nextDocument();
          }
          if (token == JsonToken.START_OBJECT) {
            object(json);
          } else if (token.isScalarValue()) {
            noRecord(text.at(line(json)), json.getText());
          }
        }
        reply.report(reader.chunks());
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

  private static long line(JsonParser json) {
    return json.currentTokenLocation().getLineNr();
  }

  private void object(JsonParser json) throws IOException {
    Origin origin = text.at(line(json));
    ObjectNode node = MAPPER.createObjectNode();
    try (HeldItems held = new HeldItems(MAPPER)) {
      for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
        boolean mayHoldNodes =
            key.equals(GRAPH) || key.equals(MEMBER) || (!isNode(node) && !isNodeKey(key));
        if (json.nextToken() == JsonToken.START_ARRAY && mayHoldNodes) {
          node.putArray(key);
          items(key, json, node, held);
        } else {
          node.set(key, MAPPER.readTree(json));
        }
      }
      text.nodeDone();
      boolean search = JsonLdDocuments.isLobid(node) && node.has(MEMBER) && node.has("totalItems");
      if (isNode(node) && !search) {
        node(node, held, origin);
      } else {
        wrapper(node, held, origin);
      }
    }
  }

  private void items(String key, JsonParser json, ObjectNode owner, HeldItems held)
      throws IOException {
    while (json.nextToken() != JsonToken.END_ARRAY) {
      HeldItems.Item item = new HeldItems.Item(key, line(json), MAPPER.readTree(json));
      if (key.equals(GRAPH) && owner.has(CONTEXT)) {
        inContext(item, owner);
      } else {
        held.add(item);
      }
      text.nodeDone();
    }
  }

  private static boolean isNode(JsonNode object) {
    return object.properties().stream().map(Map.Entry::getKey).anyMatch(JsonLdNodes::isNodeKey);
  }

  private static boolean isNodeKey(String key) {
    return key.startsWith("@") || key.contains("://") || key.equals("gndIdentifier");
  }

  private void inContext(HeldItems.Item item, ObjectNode owner) {
    ObjectNode document = MAPPER.createObjectNode();
    if (owner.has(CONTEXT)) {
      document.set(CONTEXT, owner.get(CONTEXT));
    }
    documents.parse(document.set(GRAPH, item.value()), text.at(item.line()));
  }

  private void node(ObjectNode node, HeldItems held, Origin origin) throws IOException {
    AtomicLong size = new AtomicLong();
    held.forEach(
        item -> {
          if (item.key().equals(GRAPH)) {
            inContext(item, node);
          } else if (size.addAndGet(item.value().toString().length()) <= Limits.RECORD_BYTES) {
            node.withArrayProperty(item.key()).add(item.value());
          }
        });
    if (size.get() > Limits.RECORD_BYTES) {
      reader.damage(Chunk.of(new byte[0], origin).faulty(Limits.TOO_LARGE));
    } else {
      documents.parse(node, origin);
    }
  }

  /** An item without a node is damage if others under its key have one. */
  private void wrapper(ObjectNode wrapper, HeldItems held, Origin origin) throws IOException {
    Set<String> keysWithNodes = new HashSet<>();
    held.forEach(
        item -> {
          if (item.key().equals(MEMBER)
              && item.value() instanceof ObjectNode member
              && wrapper.has(CONTEXT)) {
            member.putIfAbsent(CONTEXT, wrapper.get(CONTEXT));
          }
          if (nodesIn(item.value(), text.at(item.line()))) {
            keysWithNodes.add(item.key());
          }
        });
    held.forEach(
        item -> {
          if (keysWithNodes.contains(item.key())
              && !item.key().equals(MEMBER)
              && !hasNode(item.value())) {
            noRecord(text.at(item.line()), item.value().toString());
          }
        });
    wrapper.remove(CONTEXT);
    boolean inObjects = nodesIn(wrapper, origin);
    // Elasticsearch's bulk format, which lobid-gnd offers, has such a line above each record.
    boolean expected = wrapper.has("index") || wrapper.has(MEMBER);
    if (keysWithNodes.isEmpty() && !inObjects && !expected) {
      noRecord(origin, wrapper.toString());
    }
  }

  private static boolean hasNode(JsonNode value) {
    return isNode(value) || value.valueStream().anyMatch(JsonLdNodes::hasNode);
  }

  /** Reads each node in a part of a wrapper, and says whether there was one. */
  private boolean nodesIn(JsonNode value, Origin origin) {
    if (value instanceof ObjectNode node && isNode(node)) {
      reader.parsing().nextDocument();
      reply.countRecord();
      documents.parse(node, origin);
      return true;
    }
    value.properties().stream()
        .filter(entry -> ReplySize.isToldBy(entry.getKey()))
        .forEach(
            entry ->
                reply.told(
                    entry.getKey(),
                    entry.getValue().path("value").asText(entry.getValue().asText())));
    boolean any = false;
    for (JsonNode part : value) {
      any |= nodesIn(part, origin);
    }
    return any;
  }

  private void noRecord(Origin origin, String json) {
    reader.damage(
        Chunk.of((json + "\n").getBytes(UTF_8), origin)
            .faulty("this JSON value holds no record in a form that Tagung reads"));
  }
}
