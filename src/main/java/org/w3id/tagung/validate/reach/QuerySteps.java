package org.w3id.tagung.validate.reach;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVars;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpN;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunctionOp;

/**
 * Adds the steps of a SHACL-SPARQL constraint to a {@link Walk}. It goes through the query from
 * {@code $this}, and notes the state of each variable that is bound by then. A pattern with no such
 * variable starts {@link Walk#ANYWHERE}, which is slow but never wrong.
 */
final class QuerySteps {
  private static final Var THIS = Var.alloc("this");

  private final Walk walk;

  QuerySteps(Walk walk) {
    this.walk = walk;
  }

  void add(Query query, int focus) {
    add(Algebra.compile(query), Map.of(THIS, focus));
  }

  /** Returns the states of the variables that are certainly bound after this operation. */
  private Map<Node, Integer> add(Op op, Map<Node, Integer> bound) {
    if (op instanceof OpBGP triples) {
      return patterns(triples.getPattern().getList().stream().map(TriplePath::new).toList(), bound);
    }
    if (op instanceof OpPath path) {
      return patterns(List.of(path.getTriplePath()), bound);
    }
    if (op instanceof OpUnion union) {
      return either(add(union.getLeft(), bound), add(union.getRight(), bound));
    }
    if (op instanceof OpProject select) {
      // A subquery sees only $this, and shows only what it selects.
      return merged(bound, only(select.getVars(), add(select.getSubOp(), only(List.of(), bound))));
    }
    Map<Node, Integer> after = operands(op, bound);
    expressions(op).forEach(expression -> exists(expression, after));
    return after;
  }

  private Map<Node, Integer> operands(Op op, Map<Node, Integer> bound) {
    if (op instanceof Op1 one) {
      return add(one.getSubOp(), bound);
    }
    if (op instanceof Op2 two) {
      Map<Node, Integer> left = add(two.getLeft(), bound);
      Map<Node, Integer> both = joined(left, two.getRight());
      if (op instanceof OpLeftJoin optional && optional.getExprs() != null) {
        optional.getExprs().forEach(expression -> exists(expression, both));
      }
      return op instanceof OpJoin ? both : left;
    }
    Map<Node, Integer> after = bound;
    for (Op part : op instanceof OpN sequence ? sequence.getElements() : List.<Op>of()) {
      after = joined(after, part);
    }
    return after;
  }

  /** A variable ties the two sides of a join together only if the right side always binds it. */
  private Map<Node, Integer> joined(Map<Node, Integer> left, Op right) {
    return merged(left, add(right, only(OpVars.fixedVars(right), left)));
  }

  private static Stream<Expr> expressions(Op op) {
    if (op instanceof OpFilter filter) {
      return filter.getExprs().getList().stream();
    }
    if (op instanceof OpExtend bind) {
      return bind.getVarExprList().getExprs().values().stream();
    }
    if (op instanceof OpOrder order) {
      return order.getConditions().stream().map(SortCondition::getExpression);
    }
    if (op instanceof OpGroup group) {
      return Stream.concat(
          group.getGroupVars().getExprs().values().stream(),
          group.getAggregators().stream()
              .flatMap(aggregate -> Stream.ofNullable(aggregate.getAggregator().getExprList()))
              .flatMap(arguments -> arguments.getList().stream()));
    }
    return Stream.empty();
  }

  private void exists(Expr expression, Map<Node, Integer> bound) {
    if (expression instanceof ExprFunctionOp exists) {
      add(exists.getGraphPattern(), bound);
    } else if (expression instanceof ExprFunction call) {
      call.getArgs().forEach(argument -> exists(argument, bound));
    }
  }

  private Map<Node, Integer> patterns(List<TriplePath> patterns, Map<Node, Integer> before) {
    Map<Node, Integer> bound = new HashMap<>(before);
    List<TriplePath> open = new ArrayList<>(patterns);
    while (!open.isEmpty()) {
      TriplePath next =
          open.stream()
              .filter(
                  pattern ->
                      bound.containsKey(pattern.getSubject())
                          || bound.containsKey(pattern.getObject()))
              .findFirst()
              .orElse(open.get(0));
      open.remove(next);
      boolean inverse =
          !bound.containsKey(next.getSubject()) && bound.containsKey(next.getObject());
      Node near = inverse ? next.getObject() : next.getSubject();
      Node far = inverse ? next.getSubject() : next.getObject();
      int from = bound.getOrDefault(near, Walk.ANYWHERE);
      // A variable in place of the property has no path.
      int to =
          next.getPath() == null
              ? walk.step(from, Node.ANY, inverse)
              : walk.path(from, next.getPath(), inverse);
      if (far.isVariable()) {
        bound.putIfAbsent(far, to);
      }
    }
    return bound;
  }

  private Map<Node, Integer> either(Map<Node, Integer> left, Map<Node, Integer> right) {
    Map<Node, Integer> both = new HashMap<>();
    left.forEach(
        (variable, state) -> {
          Integer other = right.get(variable);
          if (other != null) {
            int common = walk.newState();
            walk.join(state, common);
            walk.join(other, common);
            both.put(variable, common);
          }
        });
    return both;
  }

  private static Map<Node, Integer> only(Collection<Var> variables, Map<Node, Integer> bound) {
    Map<Node, Integer> kept = new HashMap<>(bound);
    kept.keySet()
        .removeIf(variable -> !variable.equals(THIS) && !variables.contains(Var.alloc(variable)));
    return kept;
  }

  private static Map<Node, Integer> merged(Map<Node, Integer> first, Map<Node, Integer> second) {
    Map<Node, Integer> all = new HashMap<>(second);
    all.putAll(first);
    return all;
  }
}
