package org.w3id.tagung.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.apache.jena.graph.Node;
import org.w3id.tagung.job.Tally;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.series.Edition;
import org.w3id.tagung.series.SeriesGraph;
import org.w3id.tagung.sparql.Answer;
import org.w3id.tagung.web.page.Link;
import org.w3id.tagung.web.page.Panel;
import org.w3id.tagung.web.page.RecordCard;
import org.w3id.tagung.web.page.SeriesPage;
import org.w3id.tagung.web.page.SeriesPage.Step.Kind;

/** The page of a series, whether it has a record or is inferred. */
final class SeriesPages {
  private static final int PAGE_SIZE = 120;

  private final Site site;
  private final Panels panels;

  SeriesPages(Site site) {
    this.site = site;
    this.panels = new Panels(site);
  }

  Reply page(Node series, Request request) {
    int page = request.number("page", 1, 100_000).orElse(1);
    Map<String, String> arguments = Map.of("series", Addresses.id(series));
    boolean inferred = site.store().read(data -> data.is(series, Tg.INFERRED_SERIES));
    List<Edition> all = site.store().read(data -> SeriesGraph.editions(series, data));
    int from = Math.min(all.size(), (page - 1) * PAGE_SIZE);
    List<Edition> shown = all.subList(from, Math.min(all.size(), from + PAGE_SIZE));
    NavigableMap<Integer, String> gaps = gaps(arguments);
    List<Panel> tables =
        new ArrayList<>(
            List.of(
                panels.table("Venues", "series-venues", arguments, 15),
                panels.table("Rhythm", "series-rhythm", arguments, 5),
                panels.table("Earlier and later names", "series-lineage", arguments, 20)));
    tables.removeIf(panel -> panel.note().equals("None."));
    RecordCard card = new RecordCards(site).card(series, inferred ? "Inferred series" : "Series");
    return site.page(
        "series",
        site.store()
            .read(
                data ->
                    new SeriesPage(
                        card,
                        inferred,
                        summary(series, all, gaps.size(), data),
                        timeline(series, shown, gaps, data),
                        panels.pager(
                            card.href().substring(site.links().root().length()),
                            Map.of(),
                            page,
                            PAGE_SIZE,
                            all.size()),
                        site.links().provenance("series-editions", arguments),
                        site.links().provenance("series-gaps", arguments),
                        graph(SeriesGraph.of(series, shown, data)),
                        tables)));
  }

  /** The likely year of each missing number. */
  private NavigableMap<Integer, String> gaps(Map<String, String> arguments) {
    NavigableMap<Integer, String> gaps = new TreeMap<>();
    site.answers().answer("series-gaps", arguments).rows().stream()
        .filter(row -> Answer.Table.text(row, "number").matches("\\d{1,9}"))
        .forEach(
            row ->
                gaps.put(
                    Integer.valueOf(Answer.Table.text(row, "number")),
                    Answer.Table.text(row, "likelyYear")));
    return gaps;
  }

  private static String summary(
      Node series, List<Edition> editions, int missing, GraphReader data) {
    List<Integer> years =
        editions.stream().flatMap(edition -> edition.years().stream()).distinct().sorted().toList();
    int suggested = data.subjects(Tg.SUGGESTED_SERIES, series).size();
    StringBuilder summary = new StringBuilder(Tally.count(editions.size(), "known edition"));
    if (!years.isEmpty()) {
      summary.append(", ").append(range(years.get(0), years.get(years.size() - 1)));
    }
    if (suggested > 0) {
      summary.append(" · ").append(Panels.number(suggested)).append(" suggested");
    }
    if (missing > 0) {
      summary.append(" · ").append(Tally.count(missing, "number")).append(" missing");
    }
    return summary.toString();
  }

  private static String range(Object first, Object last) {
    return first.equals(last) ? first.toString() : first + "–" + last;
  }

  private List<SeriesPage.Step> timeline(
      Node series, List<Edition> editions, NavigableMap<Integer, String> gaps, GraphReader data) {
    List<SeriesPage.Step> steps = new ArrayList<>();
    Set<Integer> placed = new HashSet<>();
    for (Edition edition : editions) {
      int last = edition.ordinal() - 1;
      if (gaps.containsKey(last) && placed.add(last)) {
        int first = last;
        while (gaps.containsKey(first - 1)) {
          first--;
        }
        String years = range(gaps.getOrDefault(first, ""), gaps.getOrDefault(last, ""));
        steps.add(
            new SeriesPage.Step(
                Kind.GAP,
                range(first + ".", last + "."),
                years.isEmpty() ? "" : "c. " + years,
                (last - first + 1) + " missing",
                Link.plain(""),
                ""));
      }
      Node event = edition.event();
      boolean stated = data.graph().contains(event, Tg.IN_SERIES, series);
      List<String> places =
          data.has(event, Tg.PLACE_NAME)
              ? data.texts(event, Tg.PLACE_NAME)
              : data.objects(event, Gndo.PLACE).stream().map(data::label).toList();
      String numbers =
          edition.isNumbered()
              ? range(edition.ordinal() + ".", Collections.max(edition.ordinals()) + ".")
              : "";
      String years =
          edition.isDated() ? range(edition.year(), Collections.max(edition.years())) : "undated";
      String evidence = stated ? "" : String.join("; ", data.texts(event, Tg.EVIDENCE));
      steps.add(
          new SeriesPage.Step(
              stated ? Kind.STATED : Kind.SUGGESTED,
              numbers,
              years,
              String.join("; ", places),
              site.links().to(event, data),
              evidence));
    }
    return steps;
  }

  private String graph(SeriesGraph graph) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    ArrayNode nodes = json.putArray("nodes");
    for (SeriesGraph.Vertex vertex : graph.vertices()) {

      nodes
          .addObject()
          .put("id", GraphReader.text(vertex.node()))
          .put("caption", caption(vertex))
          .put("label", vertex.label())
          .put("kind", vertex.kind().toString())
          .put("href", site.links().page(vertex.node()));
    }
    ArrayNode edges = json.putArray("edges");
    graph
        .edges()
        .forEach(
            edge ->
                edges
                    .addObject()
                    .put("source", GraphReader.text(edge.from()))
                    .put("target", GraphReader.text(edge.to()))
                    .put("kind", edge.kind().toString()));
    return json.toString();
  }

  private static String caption(SeriesGraph.Vertex vertex) {
    return switch (vertex.kind()) {
      case SERIES, INFERRED -> vertex.label();
      case STATED, SUGGESTED -> caption(vertex.edition());
    };
  }

  private static String caption(Edition edition) {
    if (edition.isDated()) {
      return Integer.toString(edition.year());
    }
    return edition.isNumbered() ? edition.ordinal() + "." : "?";
  }
}
