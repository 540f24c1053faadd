package org.w3id.tagung.store.tdb;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.atlas.lib.tuple.Tuple;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpConditional;
import org.apache.jena.sparql.algebra.op.OpQuadPattern;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.engine.iterator.QueryIterPlainWrapper;
import org.apache.jena.sparql.engine.iterator.QueryIterRepeatApply;
import org.apache.jena.sparql.engine.iterator.QueryIterSingleton;
import org.apache.jena.sparql.engine.main.iterator.QueryIterOptionalIndex;
import org.apache.jena.tdb2.solver.BindingTDB;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.nodetable.NodeTable;
import org.apache.jena.tdb2.store.nodetupletable.NodeTupleTable;
import org.apache.jena.tdb2.sys.TDBInternal;

/**
 * A run of {@code OPTIONAL { ?s <p> ?o }} about one subject, answered by one look into the index.
 * Jena plans and runs each of them anew for each row.
 *
 * @param base what comes before the run
 */
record OptionalValues(Op base, List<OpQuadPattern> optionals) {
  /** Empty unless the operation ends in such a run. */
  static Optional<OptionalValues> of(OpConditional operation) {
    List<OpQuadPattern> optionals = new ArrayList<>();
    Op base = operation;
    while (base instanceof OpConditional last
        && last.getRight() instanceof OpQuadPattern pattern
        && fits(pattern, optionals)) {
      optionals.add(0, pattern);
      base = last.getLeft();
    }
    return optionals.isEmpty()
        ? Optional.empty()
        : Optional.of(new OptionalValues(base, optionals));
  }

  private static boolean fits(OpQuadPattern pattern, List<OpQuadPattern> others) {
    if (pattern.getPattern().size() != 1 || !pattern.isDefaultGraph()) {
      return false;
    }
    Quad quad = quad(pattern);
    return Var.isVar(quad.getSubject())
        && quad.getPredicate().isURI()
        && Var.isVar(quad.getObject())
        && others.stream()
            .map(OptionalValues::quad)
            .allMatch(
                other ->
                    other.getSubject().equals(quad.getSubject())
                        && !other.getObject().equals(quad.getObject()));
  }

  private static Quad quad(OpQuadPattern pattern) {
    return pattern.getPattern().get(0);
  }

  /** Extends the rows of the base. */
  QueryIterator apply(QueryIterator rows, ExecutionContext context) {
    NodeTupleTable triples =
        TDBInternal.requireStorage(context.getDataset()).getTripleTable().getNodeTupleTable();
    Var subject = Var.alloc(quad(optionals.get(0)).getSubject());
    List<Var> objects = each(quad -> Var.alloc(quad.getObject()));
    List<NodeId> properties =
        each(quad -> triples.getNodeTable().getNodeIdForNode(quad.getPredicate()));
    return new QueryIterRepeatApply(rows, context) {
      @Override
      protected QueryIterator nextStage(Binding row) {
        if (!row.contains(subject) || objects.stream().anyMatch(row::contains)) {
          return oneByOne(row, context);
        }
        NodeTable terms = triples.getNodeTable();
        NodeId id = id(row, subject, terms);
        List<Tuple<NodeId>> about =
            NodeId.isDoesNotExist(id) ? List.of() : Iter.toList(triples.find(id, null, null));
        Iter<Binding> extended = Iter.of(row);
        for (int i = 0; i < objects.size(); i++) {
          Var object = objects.get(i);
          List<Node> values = values(about, properties.get(i), terms);
          if (!values.isEmpty()) {
            extended =
                extended.flatMap(
                    shorter ->
                        Iter.map(
                            values.iterator(),
                            value -> BindingFactory.binding(shorter, object, value)));
          }
        }
        return QueryIterPlainWrapper.create(extended, context);
      }
    };
  }

  private <T> List<T> each(Function<Quad, T> part) {
    return optionals.stream().map(OptionalValues::quad).map(part).toList();
  }

  private QueryIterator oneByOne(Binding row, ExecutionContext context) {
    QueryIterator rows = QueryIterSingleton.create(row, context);
    for (Op optional : optionals) {
      rows = new QueryIterOptionalIndex(rows, optional, context);
    }
    return rows;
  }

  private static NodeId id(Binding row, Var variable, NodeTable terms) {
    NodeId known = row instanceof BindingTDB stored ? stored.getBindingId().get(variable) : null;
    return known != null ? known : terms.getNodeIdForNode(row.get(variable));
  }

  private static List<Node> values(List<Tuple<NodeId>> triples, NodeId property, NodeTable terms) {
    List<Node> values = new ArrayList<>(1);
    for (Tuple<NodeId> triple : triples) {
      if (triple.get(1).equals(property)) {
        values.add(terms.getNodeForNodeId(triple.get(2)));
      }
    }
    return values;
  }
}
