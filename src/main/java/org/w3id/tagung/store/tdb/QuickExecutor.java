package org.w3id.tagung.store.tdb;

import org.apache.jena.sparql.algebra.op.OpConditional;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.tdb2.solver.OpExecutorTDB2;

/** TDB2's executor, with quicker ways to the same result where long lists spend their time. */
public final class QuickExecutor extends OpExecutorTDB2 {
  public QuickExecutor(ExecutionContext context) {
    super(context);
  }

  @Override
  protected QueryIterator execute(OpOrder order, QueryIterator input) {
    return new Ordering(order.getConditions(), execCxt).sort(exec(order.getSubOp(), input));
  }

  @Override
  protected QueryIterator execute(OpConditional optional, QueryIterator input) {
    return OptionalValues.of(optional)
        .map(run -> run.apply(exec(run.base(), input), execCxt))
        .orElseGet(() -> super.execute(optional, input));
  }
}
