package org.w3id.tagung.validate;

import java.util.List;
import java.util.function.Supplier;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDFS;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.validate.core.ShapeCompiler;

/**
 * A rule with the shape that checks it.
 *
 * @param targets its class, subjects-of and objects-of targets; none if it has any other kind
 */
record Check(
    Rule rule,
    Node shape,
    ShapeCompiler.Compiled compiled,
    List<Triple> targets,
    boolean looksAtOneRecord) {
  static final List<Node> PLAIN_TARGETS =
      List.of(SHACL.targetClass, SHACL.targetSubjectsOf, SHACL.targetObjectsOf);

  static Check of(Rule rule, Node shape, Graph shapes) {
    boolean plain =
        !shapes.contains(shape, SHACL.target, null)
            && !shapes.contains(shape, SHACL.targetNode, null)
            && !shapes.contains(shape, Gndo.TYPE, RDFS.Nodes.Class)
            && !shapes.contains(shape, Gndo.TYPE, OWL.Class.asNode());
    return new Check(
        rule,
        shape,
        new ShapeCompiler(shapes, !rule.acrossRecords()).compile(shape),
        plain
            ? shapes
                .find(shape, null, null)
                .filterKeep(triple -> PLAIN_TARGETS.contains(triple.getPredicate()))
                .toList()
            : List.of(),
        shapes.contains(shape, Tg.term("looksAtOneRecord"), null));
  }

  /** The results for a node that failed the compiled test. The engine is asked only if need be. */
  List<Result> results(Node focus, Supplier<Engine> engine) {
    Node component = compiled.component();
    return component != null && rule.hasPlainMessage()
        ? List.of(
            new Result(focus, rule.iri(), component, null, focus, rule.severity(), rule.message()))
        : engine.get().check(this, focus);
  }
}
