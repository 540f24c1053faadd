package org.w3id.tagung.query;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.syntax.ElementData;
import org.apache.jena.sparql.syntax.ElementMinus;
import org.apache.jena.sparql.syntax.ElementSubQuery;
import org.apache.jena.sparql.syntax.ElementVisitorBase;
import org.apache.jena.sparql.syntax.ElementWalker;
import org.apache.jena.sparql.syntax.syntaxtransform.QueryTransformOps;

/**
 * Puts terms into a parsed query: in place of the rows of each {@code VALUES} for their variable,
 * or of the variable itself where there is no such block. The result is still standard SPARQL.
 */
final class Binder extends ElementVisitorBase {
  private final Map<String, List<Node>> values;
  private final Set<String> placed = new HashSet<>();

  private Binder(Map<String, List<Node>> values) {
    this.values = values;
  }

  static Query bind(Query query, Map<String, List<Node>> values) {
    Binder binder = new Binder(values);
    binder.walk(query);
    Map<Var, Node> rest = new HashMap<>();
    values.forEach(
        (name, terms) -> {
          if (!binder.placed.contains(name) && !terms.isEmpty() && !name.equals("yearsOfPeriod")) {
            rest.put(Var.alloc(name), terms.get(0));
          }
        });
    return rest.isEmpty() ? query : QueryTransformOps.syntaxSubstitute(query, rest);
  }

  private void walk(Query query) {
    if (query.getQueryPattern() != null) {
      ElementWalker.walk(query.getQueryPattern(), this);
    }
  }

  @Override
  public void visit(ElementSubQuery subquery) {
    walk(subquery.getQuery());
  }

  @Override
  public void visit(ElementMinus minus) {
    ElementWalker.walk(minus.getMinusElement(), this);
  }

  @Override
  public void visit(ElementData block) {
    List<Node> terms =
        block.getVars().size() == 1 ? values.get(block.getVars().get(0).getVarName()) : null;
    if (terms != null) {
      Var variable = block.getVars().get(0);
      block.getRows().clear();
      terms.forEach(term -> block.add(BindingFactory.binding(variable, term)));
      placed.add(variable.getVarName());
    }
  }
}
