package org.w3id.tagung.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingComparator;
import org.apache.jena.sparql.engine.iterator.QueryIterPlainWrapper;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.tdb2.solver.OpExecutorTDB2;
import org.jspecify.annotations.Nullable;

/**
 * TDB2's executor with a quicker {@code ORDER BY}, in the same order. Jena works out both keys for
 * each comparison, and so parses a date some thirty times; here each key is worked out once.
 */
final class SortingExecutor extends OpExecutorTDB2 {
  @SuppressWarnings("ArrayRecordComponent")
  private record Row(Binding binding, @Nullable NodeValue[] keys) {}

  SortingExecutor(ExecutionContext context) {
    super(context);
  }

  @Override
  protected QueryIterator execute(OpOrder order, QueryIterator input) {
    List<SortCondition> conditions = order.getConditions();
    Map<Node, NodeValue> values = new HashMap<>();
    List<Row> rows = new ArrayList<>();
    QueryIterator unsorted = exec(order.getSubOp(), input);
    try {
      unsorted.forEachRemaining(
          binding -> {
            @Nullable NodeValue[] keys = new NodeValue[conditions.size()];
            Arrays.setAll(keys, i -> key(conditions.get(i), binding, values));
            rows.add(new Row(binding, keys));
          });
    } finally {
      unsorted.close();
    }
    rows.sort(byKeys(conditions));
    return QueryIterPlainWrapper.create(rows.stream().map(Row::binding).iterator(), execCxt);
  }

  /** Null where the key has no value. Equal terms share one, which spares comparing them. */
  private @Nullable NodeValue key(
      SortCondition condition, Binding binding, Map<Node, NodeValue> values) {
    if (condition.getExpression().isVariable()) {
      Node term = binding.get(condition.getExpression().asVar());
      return term == null ? null : values.computeIfAbsent(term, NodeValue::makeNode);
    }
    try {
      return condition.getExpression().eval(binding, execCxt);
    } catch (ExprEvalException e) {
      return null;
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private Comparator<Row> byKeys(List<SortCondition> conditions) {
    return (first, second) -> {
      if (execCxt.getCancelSignal().get()) {
        throw new QueryCancelledException();
      }
      for (int i = 0; i < conditions.size(); i++) {
        int order =
            first.keys()[i] == second.keys()[i]
                ? 0
                : BindingComparator.compareNodesRaw(first.keys()[i], second.keys()[i]);
        if (order != 0) {
          return conditions.get(i).getDirection() == Query.ORDER_DESCENDING ? -order : order;
        }
      }
      return BindingComparator.compareBindingsSyntactic(first.binding(), second.binding());
    };
  }
}
