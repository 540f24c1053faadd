package org.w3id.tagung.web;

import java.util.List;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.fuseki.servlets.SPARQL_QueryDataset;
import org.apache.jena.fuseki.servlets.ServletOps;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryException;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.sparql.exec.QueryExecResult;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.sparql.Answer;
import org.w3id.tagung.sparql.QueryRunner;
import org.w3id.tagung.support.BadRequest;
import org.w3id.tagung.support.TagungException;

/** Fuseki's query operation, with its protocol and formats, but run in our sandbox and limits. */
final class SparqlEndpoint extends SPARQL_QueryDataset {
  private final QueryRunner runner;

  SparqlEndpoint(QueryRunner runner) {
    this.runner = runner;
  }

  @Override
  protected void execute(String text, HttpAction action) {
    FusekiFailure.catching(action, () -> answer(text, action));
  }

  private void answer(String text, HttpAction action) {
    try {
      Query query = parse(text);
      refuseOtherGraphs(action);
      Answer answer = runner.run(query);
      SparqlFormats.answerIs(answer, action.getRequest());
      sendResults(action, result(answer), query.getPrologue());
    } catch (TagungException e) {
      int status = HttpError.of(e).status();
      if (status == 503) {
        action.setResponseHeader("Retry-After", "5");
      }
      ServletOps.error(status, e.getMessage());
    }
  }

  /** Forms send these parameters empty, which asks for nothing. */
  private static void refuseOtherGraphs(HttpAction action) {
    for (String name : List.of("default-graph-uri", "named-graph-uri")) {
      String[] graphs = action.getRequest().getParameterValues(name);
      if (graphs != null && !String.join("", graphs).isBlank()) {
        throw new BadRequest(
            name
                + " is not allowed: no other graph is ever read, and all data is in the default graph");
      }
    }
  }

  private static QueryExecResult result(Answer answer) {
    if (answer instanceof Answer.Table table) {
      return new QueryExecResult(table.rowSet());
    }
    if (answer instanceof Answer.Truth truth) {
      return new QueryExecResult(truth.value());
    }
    return new QueryExecResult(((Answer.Triples) answer).graph());
  }

  private static Query parse(String text) {
    try {
      return QueryFactory.create(text, Iris.DEFAULT_BASE, Syntax.syntaxSPARQL_11);
    } catch (QueryException e) {
      throw new BadRequest("no valid SPARQL 1.1 query: " + TagungException.reason(e));
    }
  }
}
