package org.w3id.tagung.read.rdf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.w3id.tagung.read.syntax.Unreadable;
import org.w3id.tagung.support.Bundled;

/**
 * The stand-in for lobid-gnd's JSON-LD context. A key is a term of the GND ontology only if the
 * ontology has it; the stand-in names the other keys, and what neither knows is left out.
 */
final class LobidContext {
  private static final JsonNode CONTEXT = context();
  private static final Set<String> GND_TERMS =
      Bundled.table("read/gnd-terms.tsv").stream()
          .map(row -> row.get(0))
          .collect(Collectors.toUnmodifiableSet());

  private LobidContext() {}

  private static JsonNode context() {
    try {
      return new ObjectMapper().readTree(Bundled.bytes("read/lobid-context.json"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void apply(ObjectNode record, Consumer<String> notices) {
    dropUnknown(record, notices);
    record.set("@context", CONTEXT);
  }

  private static void dropUnknown(JsonNode node, Consumer<String> notices) {
    if (node instanceof ObjectNode object) {
      object.remove("@context");
      for (String key : object.properties().stream().map(Map.Entry::getKey).toList()) {
        if (CONTEXT.path(key).isNull() || !isKnown(key, notices)) {
          object.remove(key);
        }
      }
      if (object.path("type") instanceof ArrayNode types) {
        types.removeIf(type -> !isKnown(type.asText(), notices));
      }
    }
    node.forEach(part -> dropUnknown(part, notices));
  }

  private static boolean isKnown(String term, Consumer<String> notices) {
    boolean known =
        CONTEXT.has(term)
            || GND_TERMS.contains(term)
            || term.startsWith("@")
            || term.contains("://");
    if (!known) {
      notices.accept(
          "lobid-gnd's "
              + Unreadable.quote(term)
              + " is no term that Tagung knows, and was left out");
    }
    return known;
  }
}
