package org.w3id.tagung.series;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.Statements;
import org.w3id.tagung.rdf.Tg;

/**
 * A series that an event seems to belong to.
 *
 * @param inferredName the name of the series if it is an inferred one; else empty
 */
public record Suggestion(Node event, Node series, String inferredName, List<String> evidence) {
  public boolean isInferred() {
    return !inferredName.isEmpty();
  }

  /** What a store says about the event. */
  public List<Triple> eventTriples() {
    Statements out = new Statements();
    out.add(event, Tg.SUGGESTED_SERIES, series);
    evidence.forEach(reason -> out.text(event, Tg.EVIDENCE, reason));
    return out.toList();
  }

  /** What a store says about an inferred series. */
  public List<Triple> seriesTriples() {
    Statements out = new Statements();
    if (isInferred()) {
      out.add(series, Gndo.TYPE, Tg.INFERRED_SERIES);
      out.text(series, Gndo.LABEL, inferredName);
    }
    return out.toList();
  }
}
