package org.w3id.tagung.validate.reach;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Path0;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.Path;
import org.jspecify.annotations.Nullable;

/**
 * The ways that one rule takes through the data from its focus node, as a finite automaton. The
 * path {@code (tg:mainName [sh:inversePath tg:mainName])} is two steps: from the start to a name,
 * and from there backwards to the namesakes.
 *
 * <p>A rule's verdict on a focus node can change only if a triple on one of these ways changes. The
 * way up to the first changed triple is still in the graph afterwards, so walking back from that
 * triple finds the focus node.
 */
public final class Walk {
  static final int START = 0;

  /** The state of a pattern that nothing ties to the focus node, and that matches any node. */
  static final int ANYWHERE = 1;

  /** Follows a property, which may be {@link Node#ANY}. With no property, it stays at its node. */
  private record Step(int from, @Nullable Node property, boolean inverse, int to) {
    boolean crosses(Triple triple) {
      return property != null
          && (property.equals(Node.ANY) || property.equals(triple.getPredicate()));
    }

    Position before(Triple triple) {
      return new Position(from, inverse ? triple.getObject() : triple.getSubject());
    }

    Position after(Triple triple) {
      return new Position(to, inverse ? triple.getSubject() : triple.getObject());
    }

    Step reversed() {
      return new Step(to, property, !inverse, from);
    }

    List<Position> take(Node node, Graph data) {
      if (property == null) {
        return List.of(new Position(to, node));
      }
      Triple pattern =
          inverse
              ? Triple.createMatch(null, property, node)
              : Triple.createMatch(node, property, null);
      return data.find(pattern).mapWith(this::after).toList();
    }
  }

  private record Position(int state, Node node) {}

  private final List<Step> steps = new ArrayList<>();
  private int states = 2;

  Walk() {}

  /** The walk of a shape with targets, in the graph of all shapes. */
  public static Walk of(Node shape, Graph shapes) {
    return new ShapeSteps(shapes).walk(shape);
  }

  int newState() {
    return states++;
  }

  /** Adds a step, and returns the state that it leads to. */
  int step(int from, Node property, boolean inverse) {
    int to = newState();
    steps.add(new Step(from, property, inverse, to));
    return to;
  }

  /** Lets a node in one state count as being in another too. */
  void join(int from, int to) {
    steps.add(new Step(from, null, false, to));
  }

  /** Adds the steps of a property path, and returns the state at its end. */
  int path(int from, Path path, boolean inverse) {
    if (path instanceof P_Path0 link) {
      return step(from, link.getNode(), link.isForward() == inverse);
    }
    if (path instanceof P_Inverse turned) {
      return path(from, turned.getSubPath(), !inverse);
    }
    if (path instanceof P_Seq both) {
      return inverse
          ? path(path(from, both.getRight(), true), both.getLeft(), true)
          : path(path(from, both.getLeft(), false), both.getRight(), false);
    }
    int end = newState();
    if (path instanceof P_Alt either) {
      join(path(from, either.getLeft(), inverse), end);
      join(path(from, either.getRight(), inverse), end);
    } else if (path instanceof P_Path1 repeated) {
      // Any number of repeats covers ?, + and * alike.
      join(from, end);
      join(path(end, repeated.getSubPath(), inverse), end);
    } else {
      // A negated set of properties.
      join(step(from, Node.ANY, false), end);
      join(step(from, Node.ANY, true), end);
    }
    return end;
  }

  public boolean follows(Node property) {
    Triple any = Triple.createMatch(null, property, null);
    return steps.stream().anyMatch(step -> step.crosses(any));
  }

  /** The nodes from which the rule gets to one of these triples; empty if it does from anywhere. */
  public Optional<Set<Node>> startsThatCross(Collection<Triple> triples, Graph data) {
    return starts(crossings(triples, Step::before), data);
  }

  /** The nodes from which the rule gets to one of these; empty if it does from anywhere. */
  public Optional<Set<Node>> startsThatReach(Collection<Node> nodes, Graph data) {
    Set<Position> ends = new HashSet<>();
    for (int state = START; state < states; state++) {
      for (Node node : state == ANYWHERE ? List.<Node>of() : nodes) {
        ends.add(new Position(state, node));
      }
    }
    return starts(ends, data);
  }

  private Optional<Set<Node>> starts(Set<Position> ends, Graph data) {
    Set<Position> passed = travel(ends, steps.stream().map(Step::reversed).toList(), data);
    if (passed.stream().anyMatch(position -> position.state() == ANYWHERE)) {
      return Optional.empty();
    }
    return Optional.of(
        passed.stream()
            .filter(position -> position.state() == START)
            .map(Position::node)
            .collect(Collectors.toSet()));
  }

  /** The nodes that the rule gets to from these starts, or got to before these triples changed. */
  public Set<Node> reached(Collection<Node> starts, Collection<Triple> changed, Graph data) {
    Set<Position> from = crossings(changed, Step::after);
    starts.forEach(start -> from.add(new Position(START, start)));
    if (!starts.isEmpty()) {
      from.add(new Position(ANYWHERE, Node.ANY));
    }
    return travel(from, steps, data).stream()
        .map(Position::node)
        .filter(Node::isURI)
        .collect(Collectors.toSet());
  }

  private Set<Position> crossings(
      Collection<Triple> triples, BiFunction<Step, Triple, Position> side) {
    Set<Position> positions = new HashSet<>();
    for (Step step : steps) {
      triples.stream()
          .filter(step::crosses)
          .forEach(triple -> positions.add(side.apply(step, triple)));
    }
    return positions;
  }

  private static Set<Position> travel(Set<Position> from, List<Step> steps, Graph data) {
    Map<Integer, List<Step>> byState = steps.stream().collect(Collectors.groupingBy(Step::from));
    Set<Position> passed = new HashSet<>(from);
    Deque<Position> open = new ArrayDeque<>(from);
    while (!open.isEmpty()) {
      Position at = open.pop();
      for (Step step : byState.getOrDefault(at.state(), List.of())) {
        step.take(at.node(), data).stream().filter(passed::add).forEach(open::push);
      }
    }
    return passed;
  }
}
