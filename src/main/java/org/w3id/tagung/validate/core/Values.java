package org.w3id.tagung.validate.core;

import java.util.regex.Pattern;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.rdf.Fv;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.rdf.ViewNode;

/** RDF terms in the form that a field view has them: plain strings and small integers as Java's. */
public final class Values {
  private static final Pattern CANONICAL = Pattern.compile("0|-?[1-9]\\d{0,8}");

  private Values() {}

  public static Object of(Node term) {
    if (term.isURI()) {
      return interned(term);
    }
    if (term.isLiteral() && term.getLiteralDatatype().equals(XSDDatatype.XSDstring)) {
      return term.getLiteralLexicalForm();
    }
    boolean small =
        term.isLiteral()
            && term.getLiteralDatatype().equals(XSDDatatype.XSDinteger)
            && CANONICAL.matcher(term.getLiteralLexicalForm()).matches();
    return small ? Integer.valueOf(term.getLiteralLexicalForm()) : term;
  }

  /** The very node that a field view uses for this IRI, if it uses it. */
  public static Node interned(Node iri) {
    if (iri.getURI().startsWith(Fv.NS)) {
      return Fv.term(iri.getURI().substring(Fv.NS.length()));
    }
    return iri.equals(Gndo.TYPE) ? Gndo.TYPE : iri;
  }

  /** SPARQL's {@code STR}; null for a blank node. */
  static @Nullable String text(Object value) {
    if (value instanceof String text) {
      return text;
    }
    Node node = ViewNode.asNode(value);
    return node.isBlank() ? null : GraphReader.text(node);
  }

  /** SPARQL's {@code <=}, which is false for what cannot be compared. */
  static boolean isAtMost(Object first, Object second) {
    if (first instanceof Integer a && second instanceof Integer b) {
      return a <= b;
    }
    try {
      int order =
          NodeValue.compare(
              NodeValue.makeNode(ViewNode.asNode(first)),
              NodeValue.makeNode(ViewNode.asNode(second)));
      return order == Expr.CMP_LESS || order == Expr.CMP_EQUAL;
    } catch (ExprEvalException e) {
      return false;
    }
  }
}
