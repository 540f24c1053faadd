package org.w3id.tagung.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.w3id.tagung.query.StoredQuery;
import org.w3id.tagung.sparql.Answer;
import org.w3id.tagung.sparql.ResultFormat;
import org.w3id.tagung.web.page.EditorPage;
import org.w3id.tagung.web.page.Link;
import org.w3id.tagung.web.page.Panel;
import org.w3id.tagung.web.page.QueriesPage;

/** {@code /queries}, each stored query below it, and the SPARQL editor. */
final class QueryRoute {
  private static final List<String> TYPES =
      Stream.concat(
              Stream.of(ResultFormat.values()).map(ResultFormat::mediaType),
              Stream.of(Request.JSON, Request.HTML))
          .toList();
  private static final int SHOWN_ROWS = 1000;

  private final Site site;

  QueryRoute(Site site) {
    this.site = site;
  }

  Reply list(Request request) {
    if (request.wantsHtml(List.of(Request.JSON))) {
      return site.page(
          "queries", new QueriesPage("Stored queries", StoredQuery.all(), Map.of(), List.of()));
    }
    ArrayNode json = JsonNodeFactory.instance.arrayNode();
    for (StoredQuery query : StoredQuery.all()) {
      ArrayNode parameters =
          json.addObject()
              .put("name", query.name())
              .put("title", query.title())
              .put("description", query.description())
              .put("example", site.links().with("/queries/" + query.name(), query.example()))
              .putArray("parameters");
      query
          .parameters()
          .forEach(
              parameter ->
                  parameters
                      .addObject()
                      .put("name", parameter.name())
                      .put("required", parameter.required())
                      .put("description", parameter.description()));
    }
    return Reply.json(json);
  }

  Reply answer(Request request) throws IOException {
    String[] name = request.path().substring("/queries/".length()).split("\\.", 2);
    StoredQuery query = StoredQuery.named(name[0]);
    Map<String, String> arguments = request.parameters();
    String suffix =
        name.length > 1 ? name[1] : Objects.requireNonNullElse(arguments.remove("format"), "");
    arguments.values().removeIf(String::isBlank);
    if (suffix.equals("rq")) {
      return Reply.text("text/plain", text(query, arguments));
    }
    String type =
        switch (suffix) {
          case "" -> request.negotiate(TYPES);
          case "html" -> Request.HTML;
          default -> format(suffix).mediaType();
        };
    Answer.Table table = site.answers().answer(query.name(), arguments);
    if (type.equals(Request.HTML)) {
      Panel answer =
          new Panels(site)
              .table("Result", table, SHOWN_ROWS, site.links().provenance(query.name(), arguments));
      return site.page(
          "queries", new QueriesPage(query.title(), List.of(query), arguments, List.of(answer)));
    }
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    Stream.of(ResultFormat.values())
        .filter(format -> format.mediaType().equals(type))
        .findFirst()
        .orElse(ResultFormat.JSON)
        .write(table, body);
    return new Reply(type, body.toByteArray());
  }

  private static ResultFormat format(String suffix) {
    return Stream.of(ResultFormat.values())
        .filter(format -> format.toString().equals(suffix.replace("txt", "table")))
        .findFirst()
        .orElseThrow(
            () -> new HttpError(400, "the formats are json, csv, tsv, xml, txt, html and rq"));
  }

  /** The file as it is; with arguments, the query that they make of it. */
  private String text(StoredQuery query, Map<String, String> arguments) {
    return arguments.isEmpty()
        ? query.text()
        : "# " + query.title() + "\n" + query.bind(arguments, site.store());
  }

  Reply editor(Request request) {
    Map<String, String> arguments = request.parameters();
    StoredQuery query =
        StoredQuery.named(Objects.requireNonNullElse(arguments.remove("stored"), "longest-series"));
    List<Link> examples =
        StoredQuery.all().stream()
            .map(
                other ->
                    new Link(
                        other.title(), site.links().provenance(other.name(), Map.of()).query()))
            .toList();
    return site.page(
        "editor", new EditorPage(request.parameter("stored"), text(query, arguments), examples));
  }
}
