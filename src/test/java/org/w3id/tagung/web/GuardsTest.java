package org.w3id.tagung.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3id.tagung.support.Tasks;

class GuardsTest {
  private static final String PRODUCT = "?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l";
  private static Served served;

  @BeforeAll
  static void start(@TempDir Path folder) {
    served = new Served(folder, "", Duration.ofMillis(1500));
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  /**
   * With Fuseki's own buffer size, each reply left 5 MB outside the heap until a full collection.
   */
  @Test
  void repliesLeaveNoBuffersBehind() {
    BufferPoolMXBean direct =
        ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
            .filter(pool -> pool.getName().equals("direct"))
            .findFirst()
            .orElseThrow();
    long before = direct.getMemoryUsed();
    for (int i = 0; i < 10; i++) {
      assertThat(served.sparql("ASK {}").body()).contains("true");
    }
    assertThat(direct.getMemoryUsed() - before).isLessThan(5 << 20);
  }

  @Test
  void nothingCanBeWritten() {
    String insert = "INSERT DATA { <urn:a> <urn:b> <urn:c> }";
    assertThat(
            List.of(
                served.send("POST", "/sparql", insert, "Content-Type", "application/sparql-update"),
                served.sparql(insert),
                served.send(
                    "POST",
                    "/sparql",
                    "update=" + Addresses.encode(insert),
                    "Content-Type",
                    "application/x-www-form-urlencoded"),
                served.send("POST", "/", insert, "Content-Type", "application/sparql-update"),
                served.send("DELETE", "/data?default", ""),
                served.send(
                    "PUT",
                    "/data?default",
                    "<urn:a> <urn:b> <urn:c> .",
                    "Content-Type",
                    "text/turtle")))
        .allMatch(response -> response.statusCode() / 100 == 4);
    assertThat(served.sparql("ASK { <urn:a> ?p ?o }").body()).contains("false");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ASK { SERVICE SILENT <%s> { ?s ?p ?o } }",
        "ASK { FILTER EXISTS { { SELECT * { SERVICE <%s> { ?s ?p ?o } } } } }",
        "SELECT * FROM <%s> { ?s ?p ?o }",
        "SELECT (<java:org.apache.jena.sparql.function.library.version>() AS ?v) {}",
        "SELECT * { ?s ?p ?o } ORDER BY <http://jena.apache.org/ARQ/function#wait>(5000)"
      })
  void aQueryReachesNothingButTheStore(String query) {
    HttpResponse<String> response = served.sparql(query.replace("%s", served.url("/sparql")));
    assertThat(response.statusCode()).isEqualTo(400);
    assertThat(response.body()).contains("not allowed");
  }

  @Test
  void aPropertyNamesNoClassButTextSearchWorks() {
    assertThat(
            served
                .sparql("ASK { ?s <java:org.apache.jena.sparql.pfunction.library.version> ?o }")
                .body())
        .contains("false");
    assertThat(served.sparql("SELECT ?s { ?s <http://jena.apache.org/text#query> 'lodz' }").body())
        .contains("gnd/1-2");
    assertThat(
            served
                .sparql(
                    "SELECT (REPLACE(CONCAT('a', 'b'), 'B', '$0c', 'i') AS ?x) (2 * 3 AS ?y) { FILTER REGEX('Köln', '^k', 'i') }")
                .body())
        .contains("abc", "6");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT (COUNT(*) AS ?n) { %s }",
        "SELECT * { %s } ORDER BY ?l LIMIT 1",
        "ASK { ?x ?y ?z MINUS { ?x ?y ?z . %s FILTER (?c = ?l && ?f = 7.5 + RAND()) } }",
        "SELECT * { ?x ?y ?z { SELECT ?z (COUNT(*) AS ?n) { %s } GROUP BY ?z } }",
        "ASK { FILTER NOT EXISTS { %s FILTER (CONCAT(STR(?c), STR(?l)) = 'none') } }",
        "ASK { FILTER REGEX('aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!', '^(.*a){25}$') }"
      })
  void anEndlessQueryIsRefusedAndGivesNoPartOfAResult(String query) {
    HttpResponse<String> response = served.sparql(query.replace("%s", PRODUCT));
    assertThat(response.statusCode()).as(response.body()).isEqualTo(503);
    assertThat(response.body()).contains("timed out").doesNotContain("bindings");
  }

  @Test
  void resultsAndValuesHaveALimitOnTheirSize() {
    assertThat(served.sparql("SELECT * { " + PRODUCT + " }").statusCode()).isEqualTo(422);
    String doubling =
        IntStream.range(0, 40)
            .mapToObj(i -> "BIND (CONCAT(?v" + i + ", ?v" + i + ") AS ?v" + (i + 1) + ")")
            .collect(Collectors.joining(" "));
    assertThat(served.sparql("SELECT ?v40 { BIND ('a' AS ?v0) " + doubling + " }").statusCode())
        .isEqualTo(400);
  }

  @Test
  void surplusHeavyQueriesAreTurnedAwayWhilePagesAnswer() {
    ExecutorService clients = Executors.newFixedThreadPool(4);
    List<Future<String>> heavy =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    clients.submit(
                        () -> served.sparql("SELECT (COUNT(*) AS ?n) { " + PRODUCT + " }").body()))
            .toList();
    assertThat(served.get("/gnd/1052794114.html").statusCode()).isEqualTo(200);
    assertThat(heavy.stream().map(Tasks::await))
        .anyMatch(body -> body.contains("2 heavy queries"))
        .anyMatch(body -> body.contains("timed out"));
    clients.shutdown();
  }
}
