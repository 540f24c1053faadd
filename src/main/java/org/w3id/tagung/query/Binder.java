package org.w3id.tagung.query;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.syntax.ElementData;
import org.apache.jena.sparql.syntax.ElementMinus;
import org.apache.jena.sparql.syntax.ElementSubQuery;
import org.apache.jena.sparql.syntax.ElementVisitorBase;
import org.apache.jena.sparql.syntax.ElementWalker;
import org.apache.jena.sparql.syntax.syntaxtransform.QueryTransformOps;
import org.w3id.tagung.support.BadRequest;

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
    if (query.hasValues()) {
      List<Binding> rows = new ArrayList<>(query.getValuesData());
      fill(query.getValuesVariables(), rows);
      query.setValuesDataBlock(query.getValuesVariables(), rows);
    }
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
    fill(block.getVars(), block.getRows());
  }

  /**
   * In a block with several variables, a value chooses among the rows, since those tie the others
   * to it.
   */
  private void fill(List<Var> variables, List<Binding> rows) {
    for (Var variable : variables) {
      List<Node> terms = values.get(variable.getVarName());
      if (terms == null) {
        continue;
      }
      placed.add(variable.getVarName());
      if (variables.size() == 1) {
        rows.clear();
        terms.forEach(term -> rows.add(BindingFactory.binding(variable, term)));
        continue;
      }
      rows.removeIf(row -> row.contains(variable) && !terms.contains(row.get(variable)));
      rows.replaceAll(
          row ->
              row.contains(variable) || terms.isEmpty()
                  ? row
                  : BindingFactory.binding(row, variable, terms.get(0)));
      if (rows.isEmpty()) {
        throw new BadRequest("no row of the query's VALUES has that value for " + variable);
      }
    }
  }
}
