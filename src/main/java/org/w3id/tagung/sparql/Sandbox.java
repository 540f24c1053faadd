package org.w3id.tagung.sparql;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.algebra.optimize.Optimize;
import org.apache.jena.sparql.algebra.optimize.RewriteFactory;
import org.apache.jena.sparql.algebra.walker.Walker;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.engine.main.QC;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.function.FunctionFactory;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.sparql.pfunction.PropertyFunctionFactory;
import org.apache.jena.sparql.pfunction.PropertyFunctionRegistry;
import org.apache.jena.sparql.util.Context;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.store.Store;
import org.w3id.tagung.support.BadRequest;

/** Keeps a query to the store: no {@code SERVICE}, and no function that could load a class. */
final class Sandbox {

  /** Casts and the XPath library, less what calls other functions or has a guarded SPARQL twin. */
  private static final Pattern FUNCTIONS =
      Pattern.compile(
          "http://www\\.w3\\.org/(2001/XMLSchema#|2005/xpath-functions(/math)?#)(?!apply|matches|replace|concat|pow|exp10|round|format)[\\w-]+");

  private static final FunctionRegistry REGISTRY =
      new FunctionRegistry() {
        @Override
        public @Nullable FunctionFactory get(String iri) {
          return FUNCTIONS.matcher(iri).matches() ? FunctionRegistry.get().get(iri) : null;
        }
      };

  private Sandbox() {}

  /** The settings for one query, which stops once the signal is set. */
  static Context context(Store store, DatasetGraph dataset, AtomicBoolean cancelled) {
    Context context = new Context();
    QC.setFactory(context, QC.getFactory(dataset.getContext()));
    context.set(ARQ.httpServiceAllowed, false);
    context.set(ARQConstants.symCancelQuery, cancelled);

    FunctionRegistry.set(context, REGISTRY);
    PropertyFunctionRegistry.set(context, textQueryAlone(store));
    RewriteFactory guarded =
        settings ->
            op -> Optimize.stdOptimizationFactory.create(settings).rewrite(guard(op, cancelled));
    context.set(ARQConstants.sysOptimizerFactory, guarded);
    return context;
  }

  /** Jena's own registry would load any class that a query names as a property. */
  private static PropertyFunctionRegistry textQueryAlone(Store store) {
    return new PropertyFunctionRegistry() {
      @Override
      public boolean manages(String iri) {
        return iri.equals(TextQuery.IRI);
      }

      @Override
      public boolean isRegistered(String iri) {
        return manages(iri);
      }

      @Override
      public @Nullable PropertyFunctionFactory get(String iri) {
        return manages(iri) ? unused -> new TextQuery(store.search()) : null;
      }
    };
  }

  /** Refuses at once what would otherwise fail late, or in silence. */
  static void check(Query query) {
    if (query.hasDatasetDescription()) {
      throw new BadRequest(
          "FROM is not allowed: no other graph is ever read, and all data is in the default graph");
    }
    if (query.getQueryPattern() != null) {
      guard(Algebra.compile(query), new AtomicBoolean());
    }
  }

  private static Op guard(Op op, AtomicBoolean cancelled) {
    return Walker.transform(
        op,
        new TransformCopy() {
          @Override
          public Op transform(OpService service, Op pattern) {
            throw new BadRequest("SERVICE is not allowed: this endpoint calls no other server");
          }
        },
        new ExprTransformCopy() {
          @Override
          public Expr transform(ExprFunctionN function, ExprList arguments) {
            if (function instanceof E_Function call
                && !FUNCTIONS.matcher(call.getFunctionIRI()).matches()) {
              throw new BadRequest(
                  "the function <"
                      + call.getFunctionIRI()
                      + "> is not allowed; use those of SPARQL 1.1");
            }
            return BoundedFunction.around(super.transform(function, arguments), cancelled);
          }

          @Override
          public Expr transform(ExprFunction2 function, Expr first, Expr second) {
            return BoundedFunction.around(super.transform(function, first, second), cancelled);
          }
        });
  }
}
