package org.w3id.tagung.validate.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.sparql.graph.GraphWrapper;

/**
 * A graph that does not change while it is checked, and so can keep what was costly to find.
 * Without it, each of a thousand namesakes would walk past all the others.
 */
public final class Snapshot extends GraphWrapper {
  private static final int WORTH_KEEPING = 16;

  private final Map<List<Object>, List<Object>> kept = new HashMap<>();

  public Snapshot(Graph graph) {
    super(graph);
  }

  /** The values of a path that pass a test. */
  static List<Object> passing(Graph data, PropertyPath path, Object from, NodeTest test) {
    Map<List<Object>, List<Object>> kept = data instanceof Snapshot snapshot ? snapshot.kept : null;
    List<Object> known = kept == null ? null : kept.get(List.of(test, path, from));
    if (known != null) {
      return known;
    }
    List<Object> values = new ArrayList<>(path.values(data, from));
    boolean costly = values.size() >= WORTH_KEEPING;
    values.removeIf(value -> !test.test(data, value));
    if (kept != null && costly) {
      kept.put(List.of(test, path, from), List.copyOf(values));
    }
    return values;
  }
}
