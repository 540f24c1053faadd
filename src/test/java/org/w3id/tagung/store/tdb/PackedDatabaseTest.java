package org.w3id.tagung.store.tdb;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3id.tagung.rdf.Statements;
import org.w3id.tagung.support.DiskSpace;

class PackedDatabaseTest {
  private final Random random = new Random(1);

  private Node iri(int choices) {
    return NodeFactory.createURI("urn:x:" + random.nextInt(choices));
  }

  private Triple triple() {
    Node object =
        switch (random.nextInt(5)) {
          case 0 -> iri(50_000);
          case 1 -> Statements.integer(random.nextInt(40) - 20);
          case 2 ->
              NodeFactory.createLiteralDT(
                  (1900 + random.nextInt(99)) + "-01-01", XSDDatatype.XSDdate);
          case 3 -> NodeFactory.createLiteralLang("Łódź " + random.nextInt(99), "de");
          default -> NodeFactory.createLiteralString("urn:x:" + random.nextInt(50_000));
        };
    return Triple.create(iri(50_000), iri(5), object);
  }

  /** A page of an index holds 340 triples, and the largest size needs three levels of pages. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 340, 341, 342, 120_000})
  void tdb2FindsEachTripleOnceByEachIndexAndCanChangeThem(int size, @TempDir Path parent)
      throws IOException {
    List<Triple> given = Stream.generate(this::triple).limit(size).toList();
    Path folder = Files.createDirectory(parent.resolve("tdb2"));
    PackedDatabase.write(
        folder.resolve("Data-0001"),
        DiskSpace.of(folder),
        sink -> Stream.concat(given.stream(), given.stream().limit(9)).forEach(sink));
    Set<Triple> expected = new HashSet<>(given);
    for (int change = 0; change < 2; change++) {
      DatasetGraph database = DatabaseMgr.connectDatasetGraph(folder.toString());
      database.executeWrite(
          () -> {
            Graph graph = database.getDefaultGraph();
            holds(graph, expected);
            for (Triple triple : expected.stream().limit(size / 100 + 1).toList()) {
              graph.delete(triple);
              expected.remove(triple);
            }
            Stream.generate(this::triple).limit(500).filter(expected::add).forEach(graph::add);
            holds(graph, expected);
          });
      TDBInternal.expel(database);
    }
  }

  private static void holds(Graph graph, Set<Triple> expected) {
    assertThat(graph.size()).isEqualTo(expected.size());
    assertThat(expected.stream().limit(3000))
        .allMatch(
            triple ->
                graph.contains(triple)
                    && graph.find(triple.getSubject(), null, triple.getObject()).hasNext()
                    && graph.find(null, triple.getPredicate(), triple.getObject()).hasNext());
    assertThat(graph.find().toSet().equals(expected)).isTrue();
  }
}
