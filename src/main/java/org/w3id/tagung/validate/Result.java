package org.w3id.tagung.validate;

import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.validation.ReportEntry;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.path.P_Link;
import org.jspecify.annotations.Nullable;

/**
 * A validation result as SHACL has it.
 *
 * @param path the result's path, if that is a single property
 */
public record Result(
    Node focus,
    Node shape,
    Node component,
    @Nullable Node path,
    @Nullable Node value,
    Severity severity,
    Wording message) {
  static Result of(ReportEntry entry, Check check, Graph shapes) {
    Rule rule = check.rule();
    // The engine's own message is the last resort: it is English, and speaks of shapes.
    boolean own = entry.source().equals(check.shape()) && rule.hasPlainMessage();
    boolean stated =
        shapes.contains(entry.source(), SHACL.message, null)
            || entry.sourceConstraint() != null
            || rule.message().texts().isEmpty();
    Node shape = entry.source().isURI() ? entry.source() : rule.iri();
    Node path = entry.resultPath() instanceof P_Link link ? link.getNode() : null;
    return new Result(
        entry.focusNode(),
        shape,
        entry.sourceConstraintComponent(),
        path,
        entry.value(),
        Severity.of(entry.severity().level()),
        own || !stated ? rule.message() : Wording.of(entry.messages()));
  }
}
