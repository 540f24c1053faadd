package org.w3id.tagung.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.sparql.Answer;

/**
 * Fits the parameters {@code format}, {@code output} and {@code results} to what Fuseki knows.
 * Clients such as SPARQLWrapper send names of their own, and also names that do not suit the kind
 * of query; then their {@code Accept} header decides.
 */
final class SparqlFormats {
  private static final Set<String> PARAMETERS = Set.of("format", "output", "results");
  private static final String ANSWER = SparqlFormats.class.getName();
  private static final Map<String, String> GRAPH_NAMES =
      Map.of(
          "rdf+xml",
          "xml",
          "rdf",
          "xml",
          "rdfxml",
          "xml",
          "n3",
          "ttl",
          "turtle",
          "ttl",
          "jsonld",
          "json-ld",
          "ntriples",
          "nt",
          "n-triples",
          "nt");
  private static final Set<String> ONLY_FOR_ROWS =
      Set.of("csv", "tsv", "text/csv", "text/tab-separated-values");
  private static final Set<String> ONLY_FOR_GRAPHS =
      Set.of("ttl", "nt", "json-ld", "application/ld+json");

  private SparqlFormats() {}

  /** Notes the answer, before Fuseki asks for the format to send it in. */
  static void answerIs(Answer answer, HttpServletRequest request) {
    request.setAttribute(ANSWER, answer instanceof Answer.Triples);
  }

  static @Nullable String parameter(HttpServletRequest request, String name) {
    String value = request.getParameter(name);
    if (value == null
        || !PARAMETERS.contains(name)
        || !(request.getAttribute(ANSWER) instanceof Boolean isGraph)) {
      return value;
    }
    // A plus sign that a client has not encoded arrives as a space.
    String format = value.toLowerCase(Locale.ROOT).replace(' ', '+');
    if (isGraph) {
      return ONLY_FOR_ROWS.contains(format) ? null : GRAPH_NAMES.getOrDefault(format, format);
    }
    return GRAPH_NAMES.containsKey(format) || ONLY_FOR_GRAPHS.contains(format) ? null : format;
  }
}
