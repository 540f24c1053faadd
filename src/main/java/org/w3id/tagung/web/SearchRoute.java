package org.w3id.tagung.web;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.job.Tally;
import org.w3id.tagung.rdf.ConferenceKind;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.read.meaning.Text;
import org.w3id.tagung.store.index.KindFilter;
import org.w3id.tagung.store.index.Search;
import org.w3id.tagung.web.page.Pager;
import org.w3id.tagung.web.page.SearchPage;

/** {@code /search}, as a page or as JSON. */
final class SearchRoute {
  private static final Pattern YEARS = Pattern.compile("(\\d{1,4})?(?:\\s*([-–])\\s*(\\d{1,4})?)?");

  private final Site site;

  SearchRoute(Site site) {
    this.site = site;
  }

  Reply handle(Request request) {
    int size = request.number("size", 1, 100).orElse(20);
    int page = request.number("page", 1, Search.DEEPEST / size).orElse(1);
    Matcher years = YEARS.matcher(request.parameter("year"));
    if (!years.matches()) {
      throw new HttpError(
          400,
          "year is \"" + request.parameter("year") + "\"; give one like 2014, 1990-1999 or 2000-");
    }
    String last = years.group(2) == null ? years.group(1) : years.group(3);
    Search.Page found =
        site.search()
            .find(
                new Search.Request(
                    Text.clean(request.parameter("q")),
                    KindFilter.named(request.parameter("kind")),
                    year(years.group(1)),
                    year(last),
                    request.parameter("place"),
                    request.parameter("country")),
                (page - 1) * size,
                size);
    Map<String, String> form = request.parameters();
    Pager pager =
        new Panels(site)
            .pager(
                "/search",
                form,
                page,
                size,
                Math.min(found.total(), Search.DEEPEST / size * (long) size));
    if (request.parameter("format").equals("json")
        || request.negotiate(List.of(Request.JSON, Request.HTML)).equals(Request.JSON)) {
      ObjectNode json =
          JsonNodeFactory.instance
              .objectNode()
              .put("total", found.total())
              .put("page", page)
              .put("size", size)
              .put("next", pager.next().isEmpty() ? null : pager.next());
      json.putArray("results")
          .addAll(
              site.store()
                  .<List<ObjectNode>>read(
                      data -> found.hits().stream().map(hit -> json(hit, data)).toList()));
      return Reply.json(json);
    }
    List<SearchPage.Hit> hits =
        site.store()
            .read(
                data ->
                    found.hits().stream()
                        .map(
                            hit ->
                                new SearchPage.Hit(
                                    site.links().to(hit, data),
                                    kind(hit, data).toString(),
                                    details(hit, data)))
                        .toList());
    Map<String, String> asJson = new HashMap<>(form);
    asJson.put("format", "json");
    return site.page(
        "search",
        new SearchPage(
            form,
            Tally.count(found.total(), "result"),
            hits,
            pager,
            site.links().with("/search", asJson)));
  }

  private ObjectNode json(Node hit, GraphReader data) {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("id", hit.getURI())
            .put("gndIdentifier", Iris.gndNumber(hit).orElse(null))
            .put("label", data.label(hit))
            .put("kind", kind(hit, data).toString())
            .put("url", site.links().page(hit));
    data.integers(hit, Tg.YEAR).forEach(json.putArray("year")::add);
    data.texts(hit, Tg.PLACE_NAME).forEach(json.putArray("placeName")::add);
    return json;
  }

  private static @Nullable Integer year(@Nullable String digits) {
    return digits == null ? null : Integer.valueOf(digits);
  }

  private static ConferenceKind kind(Node node, GraphReader data) {
    return ConferenceKind.of(node, data).orElse(ConferenceKind.EVENT);
  }

  /** What tells a hit from its neighbours, beyond its name. */
  static String details(Node node, GraphReader data) {
    String editions =
        kind(node, data) == ConferenceKind.EVENT
            ? ""
            : Tally.count(
                data.graph().stream(null, Tg.IN_SERIES, node).count()
                    + data.graph().stream(null, Tg.SUGGESTED_SERIES, node).count(),
                "known edition");
    Stream<String> places = data.objects(node, Gndo.PLACE).stream().limit(3).map(data::label);
    return Stream.of(
            editions,
            RecordCards.dates(node, data),
            places.collect(Collectors.joining("; ")),
            Iris.gndNumber(node).map(number -> "GND " + number).orElse(""))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" · "));
  }
}
