package org.w3id.tagung.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RDFWriter;
import org.junit.jupiter.api.Test;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.Statements;
import org.w3id.tagung.read.rdf.Description;
import org.w3id.tagung.record.Entry;
import org.w3id.tagung.testing.Given;

/** However we cut an RDF input, the graph is that of one parse by Jena. */
class RdfAsJenaTest {
  private static final List<String> TEXTS =
      List.of(
          "A", "Ende. Anfang", "# kein Kommentar .", "\"\"\" ' \\", "<a> & ]; _:b0", "Łódź", "");
  private static final List<RDFFormat> FORMATS =
      List.of(
          RDFFormat.TURTLE_PRETTY,
          RDFFormat.TURTLE_LONG,
          RDFFormat.TURTLE_BLOCKS,
          RDFFormat.NTRIPLES,
          RDFFormat.RDFXML_PRETTY,
          RDFFormat.RDFXML_PLAIN,
          RDFFormat.JSONLD11_PRETTY,
          RDFFormat.JSONLD11_FLAT);

  /** Each blank node gets a number, so that the graphs can be compared without a search. */
  private static final Node NUMBER = NodeFactory.createURI("http://example.org/number");

  private static Graph random(int records, Random random) {
    Graph graph = GraphMemFactory.createDefaultGraph();
    graph.getPrefixMapping().setNsPrefix("gndo", Gndo.NS);
    List<Node> blanks = new ArrayList<>();
    for (int i = 0; i < records; i++) {
      Node subject = NodeFactory.createURI(Gndo.ENTITY + Given.number(i));
      graph.add(subject, Gndo.TYPE, Gndo.EVENT);
      graph.add(subject, Gndo.PREFERRED_NAME, NodeFactory.createLiteralString("Name " + i));
      for (int n = random.nextInt(4); n > 0; n--) {
        graph.add(
            subject,
            Gndo.DEFINITION,
            NodeFactory.createLiteralLang(TEXTS.get(random.nextInt(TEXTS.size())), "de"));
        if (!blanks.isEmpty() && random.nextInt(6) == 0) {
          graph.add(subject, Gndo.ORGANISER, blanks.get(random.nextInt(blanks.size())));
          continue;
        }
        Node blank = NodeFactory.createBlankNode("b" + blanks.size());
        graph.add(subject, Gndo.PLACE, blank);
        graph.add(blank, NUMBER, Statements.integer(blanks.size()));
        blanks.add(blank);
        subject = random.nextBoolean() ? blank : subject;
      }
    }
    return graph;
  }

  /** The statements with each numbered node as its number. Two nodes with one number fail. */
  private static Set<String> canonical(Graph graph) {
    Map<Node, String> numbers =
        graph.stream(null, NUMBER, null)
            .collect(Collectors.toMap(Triple::getSubject, triple -> "node " + triple.getObject()));
    assertThat(new HashSet<>(numbers.values())).hasSize(numbers.size());
    Function<Node, String> name = node -> numbers.getOrDefault(node, node.toString());
    return graph.stream()
        .map(
            triple ->
                name.apply(triple.getSubject())
                    + " "
                    + triple.getPredicate()
                    + " "
                    + name.apply(triple.getObject()))
        .collect(Collectors.toSet());
  }

  private static void assertSameAsJena(String text, Lang lang) {
    Graph ours = GraphMemFactory.createDefaultGraph();
    for (Entry entry : Given.entries(text.getBytes(UTF_8))) {
      assertThat(entry).isInstanceOf(Description.class);
      ((Description) entry).triples().forEach(ours::add);
    }
    Set<String> expected = canonical(RDFParser.fromString(text, lang).toGraph());
    Set<String> found = canonical(ours);
    assertThat(found.stream().filter(line -> !expected.contains(line)).limit(5))
        .as("surplus in %s", lang)
        .isEmpty();
    assertThat(found.size()).isPositive().isEqualTo(expected.size());
  }

  @Property(tries = 8, seed = "13", shrinking = ShrinkingMode.OFF)
  void inEachSyntaxAndLayout(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = random(1 + random.nextInt(40), random);
    FORMATS.forEach(
        format ->
            assertSameAsJena(RDFWriter.source(graph).format(format).asString(), format.getLang()));
  }

  /** Larger than a batch of Turtle and than the window in which statements are gathered. */
  @Test
  void atAnySizeAndInAnyOrder() {
    Random random = new Random(13);
    Graph graph = random(14_000, random);
    assertSameAsJena(
        RDFWriter.source(graph).format(RDFFormat.TURTLE_PRETTY).asString(), Lang.TURTLE);
    List<String> lines =
        new ArrayList<>(
            RDFWriter.source(graph).format(RDFFormat.NTRIPLES).asString().lines().toList());
    assertThat(lines).hasSizeGreaterThan(50_000);
    Collections.shuffle(lines, random);
    assertSameAsJena(String.join("\n", lines), Lang.NTRIPLES);
    assertThat(
            Given.entries(String.join("\n", lines).getBytes(UTF_8)).stream()
                .filter(entry -> ((Description) entry).isRecord())
                .count())
        .as("records in one piece")
        .isEqualTo(14_000);
  }

  @Test
  void aGraphMayStandBeforeItsContextAtAnySize() {
    String nodes =
        IntStream.range(0, 300)
            .mapToObj(
                i ->
                    "{\"id\": \"urn:x:"
                        + i
                        + "\", \"name\": \""
                        + "x".repeat(9000)
                        + "\", \"at\": \"_:shared\"}")
            .collect(Collectors.joining(","));
    assertSameAsJena(
        "{\"@graph\": ["
            + nodes
            + ", {\"id\": \"_:shared\", \""
            + NUMBER.getURI()
            + "\": 1}], \"@context\": {\"id\": \"@id\", \"name\": \"urn:name\", \"at\": {\"@id\": \"urn:at\", \"@type\": \"@id\"}}}",
        Lang.JSONLD);
  }

  @Test
  void directivesHoldFromWhereTheyStand() {
    assertSameAsJena(
        "Prefix a: <urn:one:>\nBASE <http://example.org/>\na:s a:p <o>.a:s a:p 1.\n@prefix a: <urn:two:> . @base <more/> . a:s a:p <o>, 'x.'.\nprefix b: <urn:b:>",
        Lang.TURTLE);
  }
}
