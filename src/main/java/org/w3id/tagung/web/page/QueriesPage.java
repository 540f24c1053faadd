package org.w3id.tagung.web.page;

import java.util.List;
import java.util.Map;
import org.w3id.tagung.query.StoredQuery;

/** Stored queries as forms: all of them, or one with its answer. */
public record QueriesPage(
    String title, List<StoredQuery> queries, Map<String, String> arguments, List<Panel> answer) {
  public String value(StoredQuery query, String parameter) {
    return (answer.isEmpty() ? query.example() : arguments).getOrDefault(parameter, "");
  }
}
