package org.w3id.tagung.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.VOID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.testing.Given;

/** What real clients send. {@code .ci/clients} runs the clients themselves. */
class ClientsTest {
  private static final int EDITIONS = 1005;
  private static Served served;

  @BeforeAll
  static void start(@TempDir Path folder) {
    served = new Served(folder, "", Duration.ofSeconds(30));
    String editions =
        IntStream.range(0, EDITIONS)
            .mapToObj(
                i ->
                    "\n008 vie\n035 gnd/"
                        + Given.number(100 + i)
                        + "\n111 Lang$n"
                        + (i + 1)
                        + ".\n511 !...!Lang$09-7$4obpa\n")
            .collect(Collectors.joining());
    Given.load(served.store, Given.source("008 vif\n035 gnd/9-7\n111 Lang\n" + editions));
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  private static String type(HttpResponse<?> response) {
    return response
        .headers()
        .firstValue("Content-Type")
        .orElse("")
        .replace(" ", "")
        .toLowerCase(Locale.ROOT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      DESCRIBE <https://d-nb.info/gnd/1-2> | rdf%2Bxml | application/rdf+xml
      DESCRIBE <https://d-nb.info/gnd/1-2> | n3 | text/turtle
      DESCRIBE <https://d-nb.info/gnd/1-2> | json-ld | application/ld+json
      SELECT * {} | xml | application/sparql-results+xml;charset=utf-8
      SELECT * {} | n3 | application/sparql-results+
      """)
  void formatsGoByTheNamesThatClientsUse(String query, String format, String expected) {
    HttpResponse<String> response =
        served.get(
            "/sparql?query="
                + Addresses.encode(query)
                + "&format="
                + format
                + "&output="
                + format
                + "&results="
                + format);
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    assertThat(type(response)).startsWith(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/sparql", "/ontology", "/shapes", "/.well-known/void", "/gnd/1-2"})
  void aClientThatAlsoTakesHtmlGetsWhatItLikesBest(String path) {
    assertThat(type(served.get(path, "Accept", "text/turtle, text/html;q=0.1")))
        .startsWith("text/turtle");
  }

  @Test
  void otherGraphsAreRefusedUnlessTheParameterIsEmpty() {
    assertThat(served.get("/sparql?query=ASK%7B%7D&default-graph-uri=urn:a").statusCode())
        .isEqualTo(400);
    assertThat(served.get("/sparql?query=ASK%7B%7D&named-graph-uri=urn:a").statusCode())
        .isEqualTo(400);
    assertThat(served.get("/sparql?query=ASK%7B%7D&default-graph-uri=").statusCode())
        .isEqualTo(200);
  }

  @ParameterizedTest
  @CsvSource({"ttl, Turtle", "json, JSON-LD"})
  void followingLinksFromASeriesReachesEachEdition(String format, String lang) {
    Node series = NodeFactory.createURI(Gndo.ENTITY + "9-7");
    Set<Node> editions = new HashSet<>();
    int pages = 0;
    for (String next = served.url("/gnd/9-7?format=" + format); !next.isEmpty(); pages++) {
      GraphReader page =
          new GraphReader(
              RDFParser.fromString(
                      served.get(next.substring(served.url("/").length() - 1)).body(),
                      RDFLanguages.nameToLang(lang))
                  .toGraph());
      editions.addAll(page.subjects(Tg.IN_SERIES, series));
      next = page.text(series, RDFS.Nodes.seeAlso);
    }
    assertThat(editions).hasSize(EDITIONS);
    assertThat(pages).isGreaterThan(1);
  }

  @Test
  void voidLeadsToACompressedDump() throws Exception {
    Graph description =
        RDFParser.fromString(served.get("/.well-known/void").body(), Lang.TURTLE).toGraph();
    assertThat(description.contains(null, DCTerms.modified.asNode(), null)).isTrue();
    assertThat(description.contains(null, VOID.exampleResource.asNode(), null)).isTrue();
    String dump = description.find(null, VOID.dataDump.asNode(), null).next().getObject().getURI();
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(dump)).header("Accept-Encoding", "gzip").build();
    try (InputStream in =
        new GZIPInputStream(
            HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofInputStream())
                .body())) {
      assertThat(new TreeSet<>(new String(in.readAllBytes(), UTF_8).lines().toList()))
          .isEqualTo(Given.dump(served.store));
    }
  }

  @Test
  void postingNothingToCheckFailsAndGuessesAreTold() {
    HttpResponse<String> title =
        served.send("POST", "/validate", "=LDR  00000nam a2200000 c 4500\n=245  10$aEin Buch");
    assertThat(title.statusCode()).isEqualTo(400);
    assertThat(title.body()).contains("1 title record");
    assertThat(
            served
                .send("POST", "/validate", "111 MÃ¼nchen")
                .headers()
                .firstValue("Tagung-Notices")
                .orElse(""))
        .contains("decoded again");
  }
}
