package org.w3id.tagung.validate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphUtil;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.topbraid.shacl.validation.ValidationUtil;
import org.w3id.tagung.job.Conversion;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.record.AuthorityRecord;
import org.w3id.tagung.record.Entry;
import org.w3id.tagung.testing.Given;

/** Whole SHACL engines, given the shapes and our exported views, find what we find. */
class OtherEnginesTest {
  private static Set<String> results(Graph report) {
    GraphReader data = new GraphReader(report);
    return report.stream(null, SHACL.focusNode, null)
        .map(
            result ->
                result.getObject()
                    + " "
                    + data.text(result.getSubject(), SHACL.sourceShape)
                    + " "
                    + data.text(result.getSubject(), SHACL.resultSeverity))
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @MethodSource("org.w3id.tagung.validate.Fixture#all")
  void topBraidAndJenaAgreeWithUs(Fixture fixture) {
    Graph views = Given.graph(Given.source(fixture.records()), Conversion.View.PUBLISHED);
    List<Entry> entries = Given.entries(fixture.records().getBytes(UTF_8));
    long numbers =
        entries.stream()
            .filter(AuthorityRecord.class::isInstance)
            .map(entry -> Iris.DEFAULT.of((AuthorityRecord) entry))
            .distinct()
            .count();
    if (numbers > 0 && numbers < entries.size()) {
      // An export merges two versions of one record, of which we judge the later.
      return;
    }
    if (numbers > 0) {
      GraphUtil.addInto(
          views, Given.graph(Given.source(fixture.records()), Conversion.View.FIELDS));
    }
    List<Finding> findings =
        fixture.findings().stream()
            .filter(finding -> !finding.rule().id().equals(Rule.UNREADABLE))
            .toList();
    Set<String> ours =
        findings.stream()
            .map(
                finding ->
                    finding.result().focus()
                        + " "
                        + finding.rule().iri()
                        + " "
                        + finding.severity().term())
            .collect(Collectors.toSet());
    Set<String> broken =
        findings.stream().map(finding -> finding.rule().id()).collect(Collectors.toSet());
    Set<String> topBraid =
        results(
            ValidationUtil.validateModel(
                    ModelFactory.createModelForGraph(views),
                    ModelFactory.createModelForGraph(fixture.book().shapesGraph()),
                    false)
                .getModel()
                .getGraph());
    assertThat(results(ShaclValidator.get().validate(fixture.book().shapes(), views).getGraph()))
        .isEqualTo(topBraid);
    // We report a fault once where two rules see it; tg:yieldsTo says which.
    topBraid.removeIf(
        result ->
            !ours.contains(result)
                && !Collections.disjoint(
                    fixture.book().rule(result.split(" ", -1)[1].replace(Tg.RULE, "")).yieldsTo(),
                    broken));
    assertThat(ours).isEqualTo(topBraid);
  }
}
