package org.w3id.tagung.store.tdb;

import java.util.function.Supplier;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.iterator.QueryIter1;
import org.jspecify.annotations.Nullable;

/**
 * A join that is set up when its first row is asked for. In Jena 5.6 a hash join fails if it is
 * closed before that, as happens when the join around it gets no input (GH-3516).
 */
final class DeferredJoin extends QueryIter1 {
  private final Supplier<QueryIterator> join;
  private @Nullable QueryIterator rows;

  DeferredJoin(QueryIterator input, Supplier<QueryIterator> join, ExecutionContext context) {
    super(input, context);
    this.join = join;
  }

  private QueryIterator rows() {
    if (rows == null) {
      rows = join.get();
    }
    return rows;
  }

  @Override
  protected boolean hasNextBinding() {
    return rows().hasNext();
  }

  @Override
  protected Binding moveToNextBinding() {
    return rows().next();
  }

  @Override
  protected void requestSubCancel() {
    performRequestCancel(rows);
  }

  @Override
  protected void closeSubIterator() {
    performClose(rows);
  }
}
