package org.w3id.tagung.sparql;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.engine.iterator.QueryIter;
import org.apache.jena.sparql.engine.iterator.QueryIterNullIterator;
import org.apache.jena.sparql.engine.iterator.QueryIterSlice;
import org.apache.jena.sparql.pfunction.PropFuncArg;
import org.apache.jena.sparql.pfunction.PropFuncArgType;
import org.apache.jena.sparql.pfunction.PropertyFunctionEval;
import org.apache.jena.sparql.util.NodeFactoryExtra;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.store.index.Hits;
import org.w3id.tagung.store.index.Search;

/**
 * The property function {@code text:query}, in the form that jena-text gives it, on the store's own
 * index. Its subject is {@code ?s} or {@code (?s ?score ?literal ?graph ?property)}, of which any
 * tail may be left out. Hits are fetched as they are needed, so there is no cut.
 */
final class TextQuery extends PropertyFunctionEval {
  static final String IRI = "http://jena.apache.org/text#query";
  private static final int MOST_OUTPUTS = 5;

  private final Search search;

  TextQuery(Search search) {
    super(PropFuncArgType.PF_ARG_EITHER, PropFuncArgType.PF_ARG_EITHER);
    this.search = search;
  }

  @Override
  public QueryIterator execEvaluated(
      Binding row,
      PropFuncArg subject,
      Node predicate,
      PropFuncArg object,
      ExecutionContext context) {
    List<Node> outputs = terms(subject);
    if (outputs.isEmpty() || outputs.size() > MOST_OUTPUTS) {
      throw TextArguments.refusal("has as its subject ?s, or a list such as (?s ?score ?literal)");
    }
    TextArguments arguments = TextArguments.of(terms(object));
    Node entity = outputs.get(0);
    if (!entity.isVariable() && !entity.isURI()) {
      return QueryIterNullIterator.create(context);
    }
    GraphReader data = new GraphReader(context.getActiveGraph());
    Hits hits =
        entity.isURI() ? search.only(entity, arguments.words()) : search.all(arguments.words());
    Function<Hits.Hit, List<Binding>> rows =
        hit ->
            matches(hit, arguments, data).stream()
                .flatMap(match -> bind(row, outputs, match).stream())
                .toList();
    return new QueryIterSlice(new HitRows(hits, rows, context), 0, arguments.limit(), context);
  }

  private static List<Node> terms(PropFuncArg argument) {
    return argument.isList() ? argument.getArgList() : List.of(argument.getArg());
  }

  /** The values for the five outputs: once for a hit, or once for each value that has the words. */
  private static List<List<Node>> matches(Hits.Hit hit, TextArguments arguments, GraphReader data) {
    Node entity = hit.entity();
    Node score = NodeFactoryExtra.floatToNode(hit.score());
    if (arguments.properties().isEmpty()) {
      Node label = NodeFactory.createLiteralString(data.label(entity));
      return List.of(List.of(entity, score, label, Quad.defaultGraphIRI, Gndo.LABEL));
    }
    List<List<Node>> matches = new ArrayList<>();
    for (Node property : arguments.properties()) {
      for (Node value : data.objects(entity, property)) {
        if (Search.hasWords(GraphReader.text(value), arguments.words())) {
          matches.add(List.of(entity, score, value, Quad.defaultGraphIRI, property));
        }
      }
    }
    return matches;
  }

  /** Empty if an output already has another value. */
  private static Optional<Binding> bind(Binding row, List<Node> outputs, List<Node> values) {
    BindingBuilder bound = Binding.builder(row);
    for (int i = 0; i < outputs.size(); i++) {
      Node known = Var.lookup(bound::get, outputs.get(i));
      if (known.isVariable()) {
        bound.add(Var.alloc(known), values.get(i));
      } else if (!known.equals(values.get(i))) {
        return Optional.empty();
      }
    }
    return Optional.of(bound.build());
  }

  /** The rows of each hit in turn. Closing it lets go of the index. */
  private static final class HitRows extends QueryIter {
    private final Hits hits;
    private final Function<Hits.Hit, List<Binding>> rows;
    private final Deque<Binding> ready = new ArrayDeque<>();

    HitRows(Hits hits, Function<Hits.Hit, List<Binding>> rows, ExecutionContext context) {
      super(context);
      this.hits = hits;
      this.rows = rows;
    }

    @Override
    protected boolean hasNextBinding() {
      while (ready.isEmpty() && hits.hasNext()) {
        ready.addAll(rows.apply(hits.next()));
      }
      return !ready.isEmpty();
    }

    @Override
    protected Binding moveToNextBinding() {
      return ready.remove();
    }

    @Override
    protected void closeIterator() {
      hits.close();
    }

    @Override
    protected void requestCancel() {}
  }
}
