package org.w3id.tagung.sparql;

import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.rdf.Prefixes;

/** The whole result of a query. */
public sealed interface Answer {
  /** The result of a SELECT. */
  record Table(List<Var> columns, List<Binding> rows) implements Answer {
    public RowSet rowSet() {
      return RowSetStream.create(columns, rows.iterator());
    }

    /** Whether it has none of the terms that RDF 1.2 adds. */
    boolean hasPlainTerms() {
      return rows.stream()
          .allMatch(
              row ->
                  columns.stream()
                      .map(row::get)
                      .noneMatch(
                          term ->
                              term != null
                                  && (term.isTripleTerm()
                                      || term.isBlank()
                                      || (term.isLiteral()
                                          && term.getLiteralBaseDirection() != null))));
    }

    /** The text of a cell; empty if it is unbound. */
    public static String text(Binding row, String column) {
      Node value = row.get(column);
      return value == null ? "" : GraphReader.text(value);
    }
  }

  /** The result of an ASK. */
  record Truth(boolean value) implements Answer {}

  /** The result of a CONSTRUCT or DESCRIBE. */
  record Triples(List<Triple> triples) implements Answer {
    public Graph graph() {
      Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
      graph.getPrefixMapping().setNsPrefixes(Prefixes.ALL);
      triples.forEach(graph::add);
      return graph;
    }
  }
}
