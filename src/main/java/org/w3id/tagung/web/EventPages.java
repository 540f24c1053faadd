package org.w3id.tagung.web;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.record.Dates;
import org.w3id.tagung.series.SeriesGraph;
import org.w3id.tagung.web.page.EventPage;
import org.w3id.tagung.web.page.Link;
import org.w3id.tagung.web.page.Panel;

/** The page of an event, which also serves for organisers, topics and other entities. */
final class EventPages {
  private static final int CONCURRENT = 8;
  private static final int LINKING = 50;

  private final Site site;
  private final Panels panels;

  EventPages(Site site) {
    this.site = site;
    this.panels = new Panels(site);
  }

  Reply page(Node node, boolean event) {
    String id = Addresses.id(node);
    List<Panel> tables = new ArrayList<>();
    if (site.store().read(data -> data.has(node, Tg.PERIOD))) {
      tables.add(panels.table("Stops", "touring-stops", Map.of("event", id), 50));
    }
    if (site.store().read(data -> data.isTarget(Gndo.ORGANISER, node))) {
      tables.add(
          panels.table("Events organised", "organiser-events", Map.of("organiser", id), LINKING));
    } else if (!event) {
      List<Node> linking =
          site.store()
              .read(
                  data ->
                      data.graph().stream(null, null, node)
                          .map(link -> Iris.owner(link.getSubject()))
                          .distinct()
                          .limit(LINKING)
                          .toList());
      tables.add(
          panels.events(
              "Records that link here",
              linking,
              linking.size() < LINKING ? "" : "The first " + LINKING + ".",
              site.links().provenance("linking-records", Map.of("target", id))));
    }
    if (event) {
      concurrent(node).ifPresent(tables::add);
    }
    List<EventPage.Membership> memberships =
        site.store()
            .read(
                data ->
                    SeriesGraph.seriesOf(node, data).stream()
                        .map(series -> membership(node, series, data))
                        .toList());
    return site.page(
        "event",
        new EventPage(
            new RecordCards(site).card(node, event ? "Event" : "Entity"), memberships, tables));
  }

  private EventPage.Membership membership(Node event, Node series, GraphReader data) {
    Function<List<Node>, List<Link>> inSeries =
        events ->
            events.stream()
                .filter(other -> SeriesGraph.seriesOf(other, data).contains(series))
                .map(other -> site.links().to(other, data))
                .toList();
    return new EventPage.Membership(
        site.links().to(series, data),
        String.join("; ", data.texts(event, Tg.EVIDENCE)),
        inSeries.apply(data.subjects(Tg.NEXT_EDITION, event)),
        inSeries.apply(data.objects(event, Tg.NEXT_EDITION)));
  }

  /**
   * From the text index, because a year has tens of thousands of events and the page shows eight.
   */
  private Optional<Panel> concurrent(Node event) {
    List<LocalDate> days =
        site.store()
            .read(
                data ->
                    Stream.of(Tg.FIRST_DAY, Tg.LAST_DAY)
                        .flatMap(bound -> Dates.isoDay(data.text(event, bound)).stream())
                        .toList());
    if (days.size() < 2) {
      return Optional.empty();
    }
    List<Node> venue =
        site.store()
            .read(
                data ->
                    Stream.of(Gndo.PLACE, Tg.PLACE_NAME)
                        .flatMap(property -> data.objects(event, property).stream())
                        .toList());
    List<Node> others =
        site.search().during(days.get(0), days.get(1), venue, CONCURRENT + 1).stream()
            .filter(other -> !other.equals(event))
            .limit(CONCURRENT)
            .toList();
    String note =
        (others.size() < CONCURRENT ? "" : "The nearest " + CONCURRENT + "; the CSV has all. ")
            + "Where a date is only a year, the overlap is possible but not certain.";
    return Optional.of(
        panels.events(
            "At the same time",
            others,
            note,
            site.links().provenance("concurrent-events", Map.of("event", Addresses.id(event)))));
  }
}
