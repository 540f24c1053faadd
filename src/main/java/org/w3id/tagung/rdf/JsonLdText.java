package org.w3id.tagung.rdf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.w3id.tagung.support.Bundled;

/**
 * Writes JSON-LD that reads well as plain JSON, a record at a time, by {@code
 * ontology/context.jsonld}. Parts and the labels of links are nested. A property is an array unless
 * the context lists it without {@code @set}, so that a key has the same form in every record.
 */
final class JsonLdText {
  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static final JsonNode CONTEXT = context();
  private static final Map<String, Term> TERMS = terms();
  private static final Pattern SMALL_INTEGER = Pattern.compile("0|-?[1-9]\\d{0,8}");
  private static final int DEEPEST = 8;

  /** How the context has us write one property. */
  private record Term(String key, String datatype, String language, boolean array) {}

  private final Map<Node, List<Triple>> unwritten;
  private final Map<Node, Node> labels = new HashMap<>();

  private JsonLdText(List<Triple> triples) {
    unwritten = RdfSyntax.bySubject(triples);
    triples.stream()
        .filter(triple -> triple.getPredicate().equals(Gndo.LABEL))
        .forEach(triple -> labels.putIfAbsent(triple.getSubject(), triple.getObject()));
  }

  private static JsonNode context() {
    try {
      return MAPPER.readTree(Bundled.bytes("ontology/context.jsonld")).get("@context");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, Term> terms() {
    Map<String, Term> terms = new HashMap<>();
    for (Map.Entry<String, JsonNode> entry : CONTEXT.properties()) {
      JsonNode term = entry.getValue();
      if (term.has("@id")) {
        terms.put(
            expand(term.get("@id").asText()),
            new Term(
                entry.getKey(),
                expand(term.path("@type").asText()),
                term.path("@language").asText(),
                term.has("@container")));
      }
    }
    return terms;
  }

  private static String expand(String name) {
    int colon = name.indexOf(':');
    return colon < 0
        ? name
        : CONTEXT.get(name.substring(0, colon)).asText() + name.substring(colon + 1);
  }

  static String head() {
    return "{\"@context\": " + CONTEXT + ",\n\"@graph\": [\n";
  }

  static String nodes(List<Triple> triples) {
    return new JsonLdText(triples)
        .roots().stream().map(JsonNode::toString).collect(Collectors.joining(",\n"));
  }

  static String document(List<Triple> triples) {
    List<ObjectNode> roots = new JsonLdText(triples).roots();
    ObjectNode document = MAPPER.createObjectNode();
    if (!roots.isEmpty()) {
      document.setAll(roots.get(0));
    }
    if (roots.size() > 1) {
      document.putArray("@included").addAll(roots.subList(1, roots.size()));
    }
    return document.set("@context", CONTEXT).toPrettyString() + "\n";
  }

  private List<ObjectNode> roots() {
    List<ObjectNode> roots = new ArrayList<>();
    while (!unwritten.isEmpty()) {
      roots.add(node(unwritten.keySet().iterator().next(), 0));
    }
    return roots;
  }

  private ObjectNode node(Node subject, int depth) {
    ObjectNode json = MAPPER.createObjectNode().put("id", subject.getURI());
    List<Triple> statements = depth < DEEPEST ? unwritten.remove(subject) : null;
    if (statements == null) {
      Node label = labels.get(subject);
      statements = label == null ? List.of() : List.of(Triple.create(subject, Gndo.LABEL, label));
    }
    for (Triple triple : statements) {
      Node object = triple.getObject();
      if (triple.getPredicate().equals(Gndo.TYPE) && object.isURI()) {
        json.withArrayProperty("type").add(compact(object.getURI()));
        continue;
      }
      String iri = triple.getPredicate().getURI();
      Term term = TERMS.containsKey(iri) ? TERMS.get(iri) : new Term(compact(iri), "", "", true);
      put(json, term, object.isURI() ? node(object, depth + 1) : literal(object, term));
    }
    return json;
  }

  private static void put(ObjectNode json, Term term, JsonNode value) {
    JsonNode present = json.get(term.key());
    if (present == null && !term.array()) {
      json.set(term.key(), value);
    } else if (present == null || present.isArray()) {
      json.withArrayProperty(term.key()).add(value);
    } else {
      json.putArray(term.key()).add(present).add(value);
    }
  }

  private static String compact(String iri) {
    String local = iri.substring(iri.indexOf('#') + 1);
    if (!local.matches("[A-Za-z]\\w*")) {
      return iri;
    }
    if (iri.startsWith(Gndo.NS) && !CONTEXT.has(local)) {
      return local;
    }
    if (iri.startsWith(Tg.NS)) {
      return "tg:" + local;
    }
    return iri.startsWith(Fv.NS) ? "fv:" + local : iri;
  }

  private static JsonNode literal(Node literal, Term term) {
    String text = literal.getLiteralLexicalForm();
    String language = literal.getLiteralLanguage();
    String datatype =
        literal.getLiteralDatatype().equals(XSDDatatype.XSDstring) || !language.isEmpty()
            ? ""
            : literal.getLiteralDatatypeURI();
    if (language.equals(term.language()) && datatype.equals(term.datatype())) {
      return MAPPER.getNodeFactory().textNode(text);
    }
    if (term.datatype().isEmpty()
        && literal.getLiteralDatatype().equals(XSDDatatype.XSDinteger)
        && SMALL_INTEGER.matcher(text).matches()) {
      return MAPPER.getNodeFactory().numberNode(Integer.parseInt(text));
    }
    ObjectNode value = MAPPER.createObjectNode().put("@value", text);
    if (!language.isEmpty()) {
      return value.put("@language", language);
    }
    return datatype.isEmpty() ? value : value.put("@type", datatype);
  }
}
