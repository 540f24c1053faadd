package org.w3id.tagung.sparql;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.resultset.ResultsReader;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3id.tagung.store.Store;
import org.w3id.tagung.testing.Given;

/** Plain Jena is the reference for our own executor, and reads our own JSON. */
class ResultsTest {
  private static final String QUERY =
      """
      PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
      SELECT ?a ?b {
        VALUES ?a { 10 UNDEF 9.5 "b" <urn:x> "a\\"\\n𝔘"@de "2014-06-13"^^xsd:date "0999-01-01"^^xsd:date true }
        VALUES ?b { 2 UNDEF 1 }
      } ORDER BY\s""";

  @ParameterizedTest
  @ValueSource(strings = {"?a ?b", "DESC(?a) ?b", "?b", "DESC(?a + ?b) STR(?a)"})
  void rowsComeInJenasOrderAndSurviveJson(String order, @TempDir Path folder) throws IOException {
    List<Binding> expected =
        QueryExec.dataset(DatasetGraphFactory.empty()).query(QUERY + order).select().stream()
            .toList();
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    try (Store store = Given.store(folder, Given.source("111 Tagung"));
        Governor governor = new Governor(QueryLimits.NONE)) {
      ResultFormat.JSON.write(
          new QueryRunner(store, governor).run(QueryFactory.create(QUERY + order)), json);
    }
    assertThat(
            ResultsReader.create()
                .lang(ResultSetLang.RS_JSON)
                .build()
                .readRowSet(new ByteArrayInputStream(json.toByteArray()))
                .stream())
        .hasSize(27)
        .containsExactlyElementsOf(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "?s rdfs:label ?l OPTIONAL { ?s tg:year ?y } OPTIONAL { ?s tg:placeName ?p }",
        "?s rdfs:label ?l OPTIONAL { ?s tg:lastDay ?d } OPTIONAL { ?s tg:firstDay ?d }",
        "?s tg:year ?y OPTIONAL { ?s tg:ordinal ?y } OPTIONAL { ?s tg:unknown ?u }",
        "?s tg:year ?y OPTIONAL { ?s tg:inSeries ?r } OPTIONAL { ?r rdfs:label ?l }",
        "VALUES ?s { UNDEF <urn:x> 1 'text' } OPTIONAL { ?s tg:year ?y } OPTIONAL { ?s tg:ordinal ?s }",
        "?s tg:year ?y OPTIONAL { GRAPH ?g { ?s rdfs:label ?l } } OPTIONAL { GRAPH <urn:g> { ?s tg:ordinal ?n } }",
        "?s ?p ?o FILTER EXISTS { ?s tg:year ?y OPTIONAL { ?s tg:ordinal ?n } FILTER (?n > 10) }"
      })
  void optionalValuesAreThoseOfJena(String pattern, @TempDir Path folder) {
    String query =
        "PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#> PREFIX tg: <https://w3id.org/tagung/ns#> SELECT * { "
            + pattern
            + " }";
    try (Store store = Given.store(folder, Given.samplesAnd(""));
        Governor governor = new Governor(QueryLimits.NONE)) {
      Graph plain = RDFParser.fromString(String.join("\n", Given.dump(store)), Lang.NT).toGraph();
      assertThat(
              ((Answer.Table) new QueryRunner(store, governor).run(QueryFactory.create(query)))
                  .rows())
          .isNotEmpty()
          .containsExactlyInAnyOrderElementsOf(
              QueryExec.graph(plain).query(query).select().stream().toList());
    }
  }
}
