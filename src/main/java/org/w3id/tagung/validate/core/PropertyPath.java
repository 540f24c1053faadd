package org.w3id.tagung.validate.core;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.w3id.tagung.rdf.ViewNode;

/** A SHACL property path. */
sealed interface PropertyPath {
  /** A test for whether any value of the path passes another. It needs no set of the values. */
  NodeTest some(NodeTest value);

  default Set<Object> values(Graph data, Object focus) {
    Set<Object> values = new LinkedHashSet<>();
    some((graph, value) -> {
          values.add(value);
          return false;
        })
        .test(data, focus);
    return values;
  }

  /** One property, forward or inverse. */
  record Step(Node property, boolean inverse) implements PropertyPath {
    @Override
    @SuppressWarnings("ReferenceEquality") // A view's properties are interned.
    public NodeTest some(NodeTest value) {
      return (data, focus) -> {
        if (!(focus instanceof ViewNode node)) {
          return inGraph(data, ViewNode.asNode(focus), value);
        }
        for (int i = 0; i < node.size(); i++) {
          if (node.property(i) == property && value.test(data, node.value(i))) {
            return true;
          }
        }
        return false;
      };
    }

    private boolean inGraph(Graph data, Node focus, NodeTest value) {
      ExtendedIterator<Triple> triples =
          inverse ? data.find(Node.ANY, property, focus) : data.find(focus, property, Node.ANY);
      try {
        while (triples.hasNext()) {
          Triple triple = triples.next();
          if (value.test(data, Values.of(inverse ? triple.getSubject() : triple.getObject()))) {
            return true;
          }
        }
        return false;
      } finally {
        triples.close();
      }
    }
  }

  /** Paths one after another. */
  record Sequence(List<PropertyPath> steps) implements PropertyPath {
    @Override
    public NodeTest some(NodeTest value) {
      NodeTest test = value;
      for (int i = steps.size() - 1; i >= 0; i--) {
        test = steps.get(i).some(test);
      }
      return test;
    }
  }

  /** Any of several paths. */
  record Alternatives(List<PropertyPath> paths) implements PropertyPath {
    @Override
    public NodeTest some(NodeTest value) {
      return NodeTest.any(paths.stream().map(path -> path.some(value)).toList());
    }
  }

  /** A path taken again and again; if it is optional, also not at all. */
  record Repeated(PropertyPath path, boolean optional) implements PropertyPath {
    @Override
    public NodeTest some(NodeTest value) {
      return (data, focus) -> {
        Deque<Object> open = new ArrayDeque<>(optional ? Set.of(focus) : path.values(data, focus));
        Set<Object> seen = new HashSet<>(open);
        while (!open.isEmpty()) {
          Object node = open.pop();
          if (value.test(data, node)) {
            return true;
          }
          path.values(data, node).stream().filter(seen::add).forEach(open::add);
        }
        return false;
      };
    }
  }
}
