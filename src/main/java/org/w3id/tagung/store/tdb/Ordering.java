package org.w3id.tagung.store.tdb;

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
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingComparator;
import org.apache.jena.sparql.engine.iterator.QueryIterPlainWrapper;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;

/**
 * {@code ORDER BY}, in Jena's order. Jena works out both keys for each comparison, and so parses a
 * date some thirty times; here each key is worked out once.
 */
record Ordering(List<SortCondition> conditions, ExecutionContext context) {
  @SuppressWarnings("ArrayRecordComponent")
  private record Row(Binding binding, @Nullable NodeValue[] keys) {}

  QueryIterator sort(QueryIterator unsorted) {
    Map<Node, NodeValue> values = new HashMap<>();
    List<Row> rows = new ArrayList<>();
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
    rows.sort(byKeys());
    return QueryIterPlainWrapper.create(rows.stream().map(Row::binding).iterator(), context);
  }

  /** Null where the key has no value. Equal terms share one, which spares comparing them. */
  private @Nullable NodeValue key(
      SortCondition condition, Binding binding, Map<Node, NodeValue> values) {
    if (condition.getExpression().isVariable()) {
      Node term = binding.get(condition.getExpression().asVar());
      return term == null ? null : values.computeIfAbsent(term, NodeValue::makeNode);
    }
    try {
      return condition.getExpression().eval(binding, context);
    } catch (ExprEvalException e) {
      return null;
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private Comparator<Row> byKeys() {
    return (first, second) -> {
      if (context.getCancelSignal().get()) {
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
