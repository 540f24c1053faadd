package org.w3id.tagung.validate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.validation.ReportEntry;
import org.junit.jupiter.api.Test;
import org.w3id.tagung.validate.reach.Walk;

/**
 * A rule that no Java code knows of is still checked again wherever a change can alter its verdict.
 */
class RuleReachTest {
  private static final String PREFIXES =
      "@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix : <urn:x:> . ";
  private static final List<String> CONSTRAINTS =
      List.of(
          "sh:property [ sh:path (:p :q) ; sh:maxCount 1 ]",
          "sh:property [ sh:path (:p [ sh:inversePath :p ]) ; sh:maxCount 1 ]",
          "sh:property [ sh:path [ sh:oneOrMorePath [ sh:alternativePath (:p :q) ] ] ; sh:maxCount 2 ]",
          "sh:property [ sh:path :p ; sh:node [ sh:not [ sh:property [ sh:path [ sh:inversePath :q ] ; sh:minCount 2 ] ] ] ]",
          "sh:property [ sh:path (:q :q) ; sh:disjoint :p ]",
          "sh:sparql [ sh:select 'SELECT $this { $this <urn:x:p> ?a . ?b <urn:x:q> ?a FILTER NOT EXISTS { ?b <urn:x:p> ?c } }' ]",
          "sh:sparql [ sh:select 'SELECT $this { $this <urn:x:p> ?a . ?b <urn:x:q> ?b }' ]");

  private static Node node(Object name) {
    return NodeFactory.createURI("urn:x:" + name);
  }

  private static Set<Node> failing(Shapes shapes, Graph data) {
    return ShaclValidator.get().validate(shapes, data).getEntries().stream()
        .map(ReportEntry::focusNode)
        .collect(Collectors.toSet());
  }

  @Test
  void everyNodeWhoseVerdictChangesInJenaIsReached() {
    Random random = new Random(12);
    for (String constraint : CONSTRAINTS) {
      Graph rule =
          RDFParser.fromString(
                  PREFIXES + ":rule sh:targetNode :0, :1, :2, :3, :4, :5 ; " + constraint + " .",
                  Lang.TURTLE)
              .toGraph();
      Shapes shapes = Shapes.parse(rule);
      Walk walk = Walk.of(node("rule"), rule);
      Graph data = GraphMemFactory.createDefaultGraph();
      int flips = 0;
      for (int step = 0; step < 150; step++) {
        Set<Node> before = failing(shapes, data);
        List<Triple> present = data.find().toList();
        Triple changed =
            Triple.create(
                node(random.nextInt(6)),
                node(random.nextBoolean() ? "p" : "q"),
                node(random.nextInt(6)));
        if (present.size() > 8) {
          changed = present.get(random.nextInt(present.size()));
          data.delete(changed);
        } else {
          data.add(changed);
        }
        Set<Node> after = failing(shapes, data);
        List<Node> flipped =
            Stream.concat(before.stream(), after.stream())
                .filter(node -> before.contains(node) != after.contains(node))
                .toList();
        flips += flipped.size();
        walk.startsThatCross(List.of(changed), data)
            .ifPresent(starts -> assertThat(starts.containsAll(flipped)).as(constraint).isTrue());
      }
      assertThat(flips).as(constraint).isPositive();
    }
  }
}
