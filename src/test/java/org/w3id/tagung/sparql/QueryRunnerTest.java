package org.w3id.tagung.sparql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3id.tagung.query.StoredQuery;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.store.Store;
import org.w3id.tagung.store.index.Search;
import org.w3id.tagung.support.BadRequest;
import org.w3id.tagung.testing.Given;

class QueryRunnerTest {
  private static final int NAMESAKES = Search.DEEPEST + 50;
  private static final String PREFIXES =
      "PREFIX text: <http://jena.apache.org/text#> PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#> PREFIX gndo: <"
          + Gndo.NS
          + "> PREFIX tg: <"
          + Tg.NS
          + "> ";
  private static final Governor GOVERNOR = new Governor(QueryLimits.NONE);
  private static Store store;

  @BeforeAll
  static void load(@TempDir Path folder) {
    String many =
        IntStream.range(0, NAMESAKES)
            .mapToObj(i -> "\n035 gnd/" + Given.number(i) + "\n111 Moorkunde Nr" + i + "\n")
            .collect(Collectors.joining());
    store =
        Given.store(
            folder,
            Given.samplesAnd(
                "035 gnd/2-4\n111 Zebratagung\n411 Streifenkongreß München\n411 Zebratreffen\n"
                    + many));
  }

  @AfterAll
  static void close() {
    GOVERNOR.close();
    store.close();
  }

  private static List<String> values(String pattern) {
    Answer answer =
        new QueryRunner(store, GOVERNOR)
            .run(QueryFactory.create(PREFIXES + "SELECT ?v { " + pattern + " }"));
    return ((Answer.Table) answer).rows().stream().map(row -> Answer.Table.text(row, "v")).toList();
  }

  @Test
  void aTextSearchHasEveryHit() {
    assertThat(new HashSet<>(values("?v text:query 'moorkunde'"))).hasSize(NAMESAKES);
    assertThat(values("?v text:query ('moorkunde' 7)")).hasSize(7);
  }

  @Test
  void eachKnownSubjectIsFoundWhereverItRanks() {
    assertThat(
            values("?v a gndo:ConferenceOrEvent . BIND (1 AS ?one) ?v text:query ('moorkunde' 1)"))
        .hasSize(NAMESAKES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      ?v text:query 'streifenkongress' | https://d-nb.info/gnd/2-4
      ?v text:query (rdfs:label 'streifenkongress') | ""
      ?v text:query (gndo:variantNameForTheConferenceOrEvent 'zebratagung') | ""
      (?s ?score ?v) text:query (gndo:variantNameForTheConferenceOrEvent 'muenchen streif') | Streifenkongreß München
      (?s ?score ?v) text:query (rdfs:label gndo:variantNameForTheConferenceOrEvent 'zebra') | Zebratagung, Zebratreffen
      VALUES ?v { 'zebratagung' 'einhorn' } ?s text:query ?v | zebratagung
      """)
  void aTextSearchHeedsItsProperty(String pattern, String expected) {
    assertThat(String.join(", ", values(pattern))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(tg:placeName 'trier')",
        "('trier' 'lang:de')",
        "'trier'@de",
        "'trier OR jena'",
        "'archivtag -trier'",
        "?unbound",
        "(rdfs:label)"
      })
  void whatATextSearchCannotDoIsRefused(String object) {
    assertThatThrownBy(() -> values("?v text:query " + object))
        .isInstanceOf(BadRequest.class)
        .hasMessageContaining("text:query");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "?e tg:year 1066 { SELECT ?e { ?e tg:ordinal ?o { SELECT ?e { ?e tg:year 2014 } LIMIT 5 } } LIMIT 3 }",
        "?e tg:year 1066 { SELECT ?e { ?e tg:ordinal ?o OPTIONAL { SELECT ?e { ?e tg:year 2014 } LIMIT 5 } } LIMIT 3 }",
        "?e tg:year 1066 OPTIONAL { SELECT ?e { ?e tg:ordinal ?o BIND (1 AS ?x) VALUES ?o { 1 2 } } LIMIT 3 }",
        "{ SELECT ?e { ?e tg:ordinal ?o { SELECT ?e { ?e tg:year 2014 } LIMIT 5 } } LIMIT 0 }"
      })
  void aNestedJoinWithoutInputIsEmpty(String pattern) {
    assertThat(values(pattern)).isEmpty();
  }

  @Test
  void aRepeatedTripleCountsOnceTowardsTheLimit() {
    try (Governor tenRows = new Governor(new QueryLimits(Duration.ofMinutes(1), 10, 1))) {
      Answer answer =
          new QueryRunner(store, tenRows)
              .run(
                  QueryFactory.create(
                      PREFIXES
                          + "CONSTRUCT { <urn:a> a gndo:ConferenceOrEvent } { ?s a gndo:ConferenceOrEvent }"));
      assertThat(((Answer.Triples) answer).triples()).hasSize(1);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ ?s rdfs:label ?name } VALUES ?name { 'Anderes' }",
        "{ ?s rdfs:label ?name } VALUES (?name ?n) { ('Anderes' 1) ('Zebratagung' 2) }"
      })
  void aParameterFillsATrailingValuesBlock(String rest) {
    Query query =
        StoredQuery.parse("own", PREFIXES + "SELECT ?s " + rest)
            .bind(Map.of("name", "Zebratagung"), store);
    assertThat(((Answer.Table) new QueryRunner(store, GOVERNOR).run(query)).rows()).hasSize(1);
  }
}
