package org.w3id.tagung.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.validate.Rule;
import org.w3id.tagung.web.page.Link;
import org.w3id.tagung.web.page.Provenance;

/** The addresses of our pages, under the path that a proxy may add. */
record Addresses(String root, Iris iris) {
  static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  /** What a query takes for this node: its GND number, or else its IRI. */
  static String id(Node node) {
    return Iris.gndNumber(node).orElse(GraphReader.text(node));
  }

  /** The page of a node; for a foreign web address, that address; else empty. */
  String page(Node node) {
    String iri = node.isURI() ? node.getURI() : "";
    if (iri.startsWith(iris.base())) {
      return root + "/id/" + iri.substring(iris.base().length());
    }
    if (iri.startsWith(Tg.RULE)) {
      return root + "/rules/" + Rule.idOf(node);
    }
    return Iris.gndNumber(node)
        .map(number -> root + "/gnd/" + number)
        .orElse(iri.matches("(?i)https?://.*") ? iri : "");
  }

  Link to(Node node, GraphReader data) {
    return new Link(data.label(node), page(node));
  }

  String venue(String name) {
    return with("/venue", Map.of("place", name));
  }

  /** A path with a query string. Empty values are left out. */
  String with(String path, Map<String, String> arguments) {
    String query =
        new TreeMap<>(arguments)
            .entrySet().stream()
                .filter(argument -> !argument.getValue().isEmpty())
                .map(argument -> encode(argument.getKey()) + "=" + encode(argument.getValue()))
                .collect(Collectors.joining("&"));
    return root + path + (query.isEmpty() ? "" : "?" + query);
  }

  /** The links below a table or chart. */
  Provenance provenance(String query, Map<String, String> arguments) {
    Map<String, String> editor = new HashMap<>(arguments);
    editor.put("stored", query);
    return new Provenance(with("/sparql", editor), with("/queries/" + query + ".csv", arguments));
  }
}
