package org.w3id.tagung.validate.core;

import java.util.List;
import org.apache.jena.graph.Graph;
import org.w3id.tagung.rdf.ViewNode;

/** Whether a node conforms to a shape or constraint. */
public interface NodeTest {
  /**
   * Tests one node.
   *
   * @param data the graph of an RDF node; a node of a field view brings its own statements
   * @param node a {@link ViewNode}, or a value in the form that {@link Values} gives it
   */
  boolean test(Graph data, Object node);

  default NodeTest negated() {
    return (data, node) -> !test(data, node);
  }

  static NodeTest all(List<NodeTest> tests) {
    NodeTest[] each = tests.toArray(NodeTest[]::new);
    return each.length == 1
        ? each[0]
        : (data, node) -> {
          for (NodeTest test : each) {
            if (!test.test(data, node)) {
              return false;
            }
          }
          return true;
        };
  }

  static NodeTest any(List<NodeTest> tests) {
    NodeTest[] each = tests.toArray(NodeTest[]::new);
    return (data, node) -> {
      for (NodeTest test : each) {
        if (test.test(data, node)) {
          return true;
        }
      }
      return false;
    };
  }
}
