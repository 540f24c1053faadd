package org.w3id.tagung.validate;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.QueryException;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sys.JenaSystem;
import org.apache.jena.system.G;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.rdf.Fv;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.support.TagungException;

/** The rules in force: the shapes, after the profile and the user's choice. Thread-safe. */
public final class RuleBook {
  private final Graph graph;
  private final Map<String, Rule> rules = new TreeMap<>();
  private final Map<Boolean, List<Check>> checks;
  private final RuleOptions options;
  private volatile @Nullable Shapes shapes;

  public RuleBook(RuleOptions options) {
    JenaSystem.init();
    this.options = options;
    graph = ShapeFiles.load(options);
    rules.put(
        Rule.UNREADABLE,
        Rule.of(graph, NodeFactory.createURI(Tg.RULE + Rule.UNREADABLE), Rule.UNREADABLE, false));
    List<Check> on = new ArrayList<>();
    for (Node shape : targetedShapes()) {
      Rule rule = Rule.of(graph, shape, freeId(shape), !runsOnFields(shape));
      rules.put(rule.id(), rule);
      if (isOn(rule)) {
        on.add(Check.of(rule, shape, graph));
      }
    }
    Stream.concat(options.select().stream(), options.ignore().stream()).forEach(this::rule);
    checks =
        on.stream()
            .sorted(Comparator.comparing(check -> check.rule().id()))
            .collect(Collectors.partitioningBy(check -> check.rule().acrossRecords()));
  }

  /**
   * Jena parses a user's shapes at once, to refuse faulty ones. Ours wait until they are needed.
   */
  private List<Node> targetedShapes() {
    Stream<Node> targeted =
        hasOwnShapes()
            ? shapes().getTargetShapes().stream().map(Shape::getShapeNode)
            : Check.PLAIN_TARGETS.stream()
                .flatMap(target -> graph.stream(null, target, null))
                .map(Triple::getSubject)
                .distinct();
    // A built-in rule keeps its id, and an unnamed one its number, whatever else there is.
    return targeted
        .sorted(
            Comparator.comparing((Node shape) -> !shape.toString().startsWith(Tg.RULE))
                .thenComparing(
                    shape ->
                        shape.isURI()
                            ? shape.getURI()
                            : shapes().getShape(shape).getMessages()
                                + " "
                                + shapes().getShape(shape).getTargets()))
        .toList();
  }

  private String freeId(Node shape) {
    String id = shape.isURI() ? Rule.idOf(shape) : "unnamed";
    String free = id;
    for (int n = 2; rules.containsKey(free); n++) {
      free = id + "-" + n;
    }
    return free;
  }

  /**
   * A shape whose target is a term of the field view runs on that; any other on the published one.
   */
  private boolean runsOnFields(Node shape) {
    return Check.PLAIN_TARGETS.stream()
            .flatMap(target -> graph.stream(shape, target, null))
            .anyMatch(target -> target.getObject().toString().startsWith(Fv.NS))
        || G.listSP(graph, shape, SHACL.target).stream()
            .flatMap(target -> G.listSP(graph, target, SHACL.select).stream())
            .map(GraphReader::text)
            .anyMatch(query -> query.contains("fv:") || query.contains(Fv.NS));
  }

  /**
   * Whether findings of this rule are wanted. Selecting others does not hide that a record was
   * lost.
   */
  public boolean isOn(Rule rule) {
    return rule.active()
        && (options.acrossRecords() || !rule.acrossRecords())
        && (options.select().isEmpty()
            || options.select().contains(rule.id())
            || rule.id().equals(Rule.UNREADABLE))
        && !options.ignore().contains(rule.id());
  }

  /** All rules by id, on or off. */
  public List<Rule> rules() {
    return List.copyOf(rules.values());
  }

  public Optional<Rule> find(String id) {
    return Optional.ofNullable(rules.get(id));
  }

  public Rule rule(String id) {
    return find(id)
        .orElseThrow(
            () -> new TagungException("unknown rule \"" + id + "\"; `tagung rules` lists the ids"));
  }

  public boolean checksAcrossRecords() {
    return !checks(true).isEmpty();
  }

  /** All shapes with the profile applied, for another SHACL engine. */
  public Graph shapesGraph() {
    return graph;
  }

  public boolean hasOwnShapes() {
    return !options.shapes().isEmpty() || !ShapeFiles.isBuiltIn(options.profile());
  }

  Shapes shapes() {
    Shapes parsed = shapes;
    if (parsed == null) {
      try {
        parsed = Shapes.parse(graph);
      } catch (RuntimeException e) {
        Throwable cause = e.getCause() instanceof QueryException ? e.getCause() : e;
        String files =
            options.shapes().isEmpty()
                ? options.profile()
                : options.shapes().stream().map(Path::toString).collect(Collectors.joining(", "));
        throw new TagungException(
            files + ": the shapes are no valid SHACL: " + TagungException.reason(cause), e);
      }
      shapes = parsed;
    }
    return parsed;
  }

  List<Check> checks(boolean acrossRecords) {
    return requireNonNull(checks.get(acrossRecords));
  }
}
