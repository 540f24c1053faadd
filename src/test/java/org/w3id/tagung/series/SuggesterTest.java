package org.w3id.tagung.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3id.tagung.job.Conversion;
import org.w3id.tagung.match.NameKeys;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.rdf.OwnTriples;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.read.Input;
import org.w3id.tagung.read.Source;
import org.w3id.tagung.store.Store;
import org.w3id.tagung.testing.Given;

class SuggesterTest {
  /** Each suggestion as "event > series", where a star marks an inferred series. */
  private static List<String> suggestions(Source source) {
    Graph graph = Given.graph(source, Conversion.View.PUBLISHED);
    graph
        .find(null, Tg.MAIN_NAME, null)
        .toList()
        .forEach(
            named ->
                NameKeys.of(named.getSubject(), OwnTriples.of(graph, named.getSubject()))
                    .forEach(graph::add));
    GraphReader data = new GraphReader(graph);
    List<String> found = new ArrayList<>();
    new Suggester(graph, Iris.DEFAULT)
        .suggestAll(
            group ->
                group.forEach(
                    suggestion ->
                        found.add(
                            data.label(suggestion.event())
                                + " > "
                                + (suggestion.isInferred()
                                    ? "*" + suggestion.inferredName()
                                    : data.label(suggestion.series())))));
    return found.stream().sorted().toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      008 vif~111 Bachfest~~111 Bachfest$d2014                                           | Bachfest (2014) > Bachfest
      008 vif~111 Buchmesse~411 Book Fair~~111 Book Fair$n3.                             | Book Fair (3.) > Buchmesse
      008 vif~111 Buchmesse~~111 Book Fair$n3.~411 Buchmesse$n3.                         | Book Fair (3.) > Buchmesse
      008 vif~111 Bachfest Leipzig~411 Bachfest$cLeipzig~~111 Bachfest$d2014$cAnsbach    | ''
      008 vif~111 Bachfest Leipzig~411 Bachfest$cLeipzig~~111 Bachfest$d2014$cLeipzig    | Bachfest (2014 : Leipzig) > Bachfest Leipzig
      008 vif~111 Bau$cWien~~008 vif~111 Bau$cGraz~~111 Bau$d2014$cGraz                  | Bau (2014 : Graz) > Bau (Graz)
      008 vif~111 Eins~411 Bau~~008 vif~111 Zwei~411 Bau~~111 Bau$n1.~~111 Bau$n2.       | ''
      008 vif~111 Bau~548 1950$b1960$4datb~~111 Bau$d2014                                | ''
      111 Bau$n1.~511 !...!Baumesse$4obpa~~111 Bau$n2.                                   | Bau (2.) > Baumesse
      111 Alt$n1.~511 !...!Reihe$4obpa~~111 Neu$n2.~511 !...!Alt$n1.$4vorg               | Neu (2.) > Reihe
      111 Bau$n1.$d1990~~111 Bau$n3.$d1992                                               | Bau (1. : 1990) > *Bau + Bau (3. : 1992) > *Bau
      111 Bau$n1.$d1990~~111 Bau$n2.$d1991~~111 Bau$n1.$d2010                            | ''
      111 Bau$gA$n1.~~111 Bau$gB$n2.                                                     | ''
      111 Workshop$n1.$d1990~~111 Workshop$n2.$d1991~~008 vif~111 Workshop               | ''
      111 Jahrestagung$gGI$n1.~~111 Jahrestagung$gGI$n2.                                 | Jahrestagung (GI : 1.) > *Jahrestagung (GI) + Jahrestagung (GI : 2.) > *Jahrestagung (GI)
      111 Ausstellung Picasso$d1990~~111 Ausstellung Picasso$d1991                       | ''
      111 Bau$d1990$cWien~~111 Bau$d1990$cGraz                                           | ''
      """)
  void itPrefersNoSuggestionToAWrongOne(String records, String expected) {
    assertThat(String.join(" + ", suggestions(Given.source(records.replace('~', '\n')))))
        .isEqualTo(expected);
  }

  @Tag(Given.REAL_DATA)
  @Test
  void realRecordsFormTheirSeriesAndOneOffsNone() {
    Function<String, Map<String, Long>> series =
        file ->
            suggestions(Source.of(Input.at(Given.real(file)))).stream()
                .collect(
                    Collectors.groupingBy(
                        line -> line.replaceFirst(".* > ", "").replaceFirst("- und .*", ""),
                        Collectors.counting()));
    assertThat(series.apply("marc/hbz-443.mrc"))
        .isEqualTo(
            Map.of(
                "*Deutscher Archivtag",
                4L,
                "*Bergische Kunstausstellung",
                4L,
                "*Archivwissenschaftliches Kolloquium",
                2L));
    assertThat(series.apply("winibw/pica3.txt"))
        .isEqualTo(Map.of("*Siedlungswasserwirtschaftliches Kolloquium (Forschungs", 2L));
  }

  @Test
  void anEvaluationHidesTheStatedLinks(@TempDir Path folder) {
    String records =
        "008 vif\n111 Bau\n\n008 vif\n111 Andere\n\n111 Bau$n1.\n511 Bau$4obpa\n\n111 Bau$n2.\n511 Andere$4obpa\n\n111 Einzeln$n1.\n511 Bau$4obpa";
    try (Store store = Given.store(folder, Given.source(records))) {
      assertThat(store.<Evaluation>read(data -> Evaluation.of(data.graph(), store.iris())))
          .isEqualTo(new Evaluation(3, 2, 1, 0, 0));
    }
  }
}
