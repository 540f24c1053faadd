package org.w3id.tagung.validate.reach;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.shacl.engine.ShaclPaths;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_ZeroOrMore1;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.system.G;
import org.apache.jena.vocabulary.RDFS;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.GraphReader;

/** Adds the steps of a SHACL shape, and of the shapes within it, to a {@link Walk}. */
final class ShapeSteps {
  private static final List<Node> ONE_SHAPE =
      List.of(SHACL.node, SHACL.property, SHACL.not, SHACL.qualifiedValueShape);
  private static final List<Node> SHAPE_LIST = List.of(SHACL.and, SHACL.or, SHACL.xone);
  private static final List<Node> OTHER_PROPERTY =
      List.of(SHACL.equals, SHACL.disjoint, SHACL.lessThan, SHACL.lessThanOrEquals);

  private final Graph shapes;
  private final GraphReader shape;
  private final Walk walk = new Walk();

  /** The state at which each enclosing shape starts, for a shape that refers back to one. */
  private final Map<Node, Integer> enclosing = new HashMap<>();

  ShapeSteps(Graph shapes) {
    this.shapes = shapes;
    this.shape = new GraphReader(shapes);
  }

  Walk walk(Node rule) {
    if (shape.has(rule, SHACL.targetClass)) {
      classes(Walk.START);
    }
    shape.objects(rule, SHACL.targetSubjectsOf).forEach(link -> walk.step(Walk.START, link, false));
    shape.objects(rule, SHACL.targetObjectsOf).forEach(link -> walk.step(Walk.START, link, true));
    // A target in SPARQL, or a constraint component of one's own, may look at anything.
    if (shape.has(rule, SHACL.target) || shape.has(Node.ANY, SHACL.parameter)) {
      walk.step(Walk.ANYWHERE, Node.ANY, false);
    }
    add(rule, Walk.START);
    return walk;
  }

  private void add(Node node, int from) {
    Integer outer = enclosing.get(node);
    if (outer != null) {
      walk.join(from, outer);
      return;
    }
    int focus = walk.newState();
    walk.join(from, focus);
    enclosing.put(node, focus);
    Optional<Path> path =
        shape.objects(node, SHACL.path).stream()
            .findFirst()
            .map(given -> ShaclPaths.parsePath(shapes, given));
    int value = path.map(given -> walk.path(focus, given, false)).orElse(focus);
    values(node, ONE_SHAPE).forEach(inner -> add(inner, value));
    values(node, SHAPE_LIST)
        .flatMap(list -> G.rdfList(shapes, list).stream())
        .forEach(inner -> add(inner, value));
    values(node, OTHER_PROPERTY).forEach(other -> walk.step(focus, other, false));
    if (shape.has(node, SHACL.class_)) {
      classes(value);
    }
    if (shape.has(node, SHACL.closed)) {
      walk.step(value, Node.ANY, false);
    }
    for (Node constraint : shape.objects(node, SHACL.sparql)) {
      String select =
          shape
              .text(constraint, SHACL.select)
              .replace("$PATH", path.map(Path::toString).orElse(""));
      new QuerySteps(walk).add(QueryFactory.create(prefixes() + select), focus);
    }
    enclosing.remove(node);
  }

  private Stream<Node> values(Node node, List<Node> properties) {
    return properties.stream().flatMap(property -> shape.objects(node, property).stream());
  }

  private void classes(int from) {
    walk.path(
        walk.step(from, Gndo.TYPE, false),
        new P_ZeroOrMore1(new P_Link(RDFS.Nodes.subClassOf)),
        false);
  }

  private String prefixes() {
    return shape.objects(Node.ANY, SHACL.declare).stream()
        .map(
            declared ->
                "PREFIX "
                    + shape.text(declared, SHACL.prefix)
                    + ": <"
                    + shape.text(declared, SHACL.namespace)
                    + ">\n")
        .collect(Collectors.joining());
  }
}
