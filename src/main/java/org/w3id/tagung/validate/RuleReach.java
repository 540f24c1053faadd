package org.w3id.tagung.validate;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.rdf.OwnTriples;
import org.w3id.tagung.validate.reach.Walk;

/** Tells which records the rules across records tie together, from the shapes themselves. */
public final class RuleReach {
  private record WalkingCheck(Check check, Walk walk) {}

  private final RuleBook book;
  private final List<WalkingCheck> checks;

  public RuleReach(RuleBook book) {
    this.book = book;
    this.checks =
        book.checks(true).stream()
            .filter(check -> !check.looksAtOneRecord())
            .map(check -> new WalkingCheck(check, Walk.of(check.shape(), book.shapesGraph())))
            .toList();
  }

  /** Whether a triple with this property can matter to another record. */
  public boolean follows(Node property) {
    return checks.stream().anyMatch(each -> each.walk().follows(property));
  }

  /** The records whose findings may differ, now that these triples were added or removed. */
  public Set<Node> affectedBy(Collection<Triple> changed, Graph data) {
    Set<Node> nodes = new HashSet<>();
    for (WalkingCheck each : checks) {
      Collection<Node> starts =
          orAllFocusNodes(each.walk().startsThatCross(changed, data), each, data);
      nodes.addAll(starts);
      if (each.check().rule().blamesValue()) {
        nodes.addAll(each.walk().reached(starts, changed, data));
      }
    }
    return nodes.stream().filter(Node::isURI).map(Iris::owner).collect(Collectors.toSet());
  }

  /**
   * The nodes on which these rules must run to give all findings of these records: the records,
   * their parts, and nodes such as a series, whose rule blames an event.
   */
  public Set<Node> focusNodesFor(Collection<Node> records, Predicate<Rule> rules, Graph data) {
    Set<Node> own = new HashSet<>(records);
    for (Node record : records) {
      OwnTriples.of(data, record).stream()
          .map(Triple::getObject)
          .filter(object -> object.isURI() && Iris.owner(object).equals(record))
          .forEach(own::add);
    }
    Set<Node> focus = new HashSet<>(own);
    for (WalkingCheck each : checks) {
      if (each.check().rule().blamesValue() && rules.test(each.check().rule())) {
        focus.addAll(orAllFocusNodes(each.walk().startsThatReach(own, data), each, data));
      }
    }
    return focus;
  }

  private Collection<Node> orAllFocusNodes(
      Optional<Set<Node>> starts, WalkingCheck each, Graph data) {
    return starts.isPresent() ? starts.get() : new Engine(book, data).focusNodes(each.check());
  }
}
