package org.w3id.tagung.web;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.w3id.tagung.job.Tally;
import org.w3id.tagung.query.AnswerCache.Question;
import org.w3id.tagung.search.Lookup;
import org.w3id.tagung.store.index.Search;
import org.w3id.tagung.web.page.Chart;
import org.w3id.tagung.web.page.Link;
import org.w3id.tagung.web.page.Listing;
import org.w3id.tagung.web.page.RecordCard;
import org.w3id.tagung.web.page.VenuePage;

/** The page of a venue, which may be a record, a link, or just a name in headings. */
final class VenuePages {
  private static final int LATEST = 15;
  private static final String YEARS = "venue-years";
  private static final String SERIES = "venue-series";

  private final Site site;
  private final Panels panels;

  VenuePages(Site site) {
    this.site = site;
    this.panels = new Panels(site);
  }

  /** What the page of a venue asks. */
  static Stream<Question> questions(Node place) {
    return Stream.of(YEARS, SERIES)
        .map(query -> new Question(query, Map.of("place", Addresses.id(place))));
  }

  Reply page(Node place) {
    return page(new RecordCards(site).card(place, "Venue"), Addresses.id(place));
  }

  Reply byName(Request request) {
    String name = request.parameter("place");
    if (name.isEmpty()) {
      throw new HttpError(400, "name a place, as in /venue?place=Leipzig");
    }
    return page(
        new RecordCard(name, "Venue", "", List.of(), new Listing("", List.of(), List.of())), name);
  }

  private Reply page(RecordCard card, String place) {
    Map<String, String> arguments = Map.of("place", place);
    Search.Page latest = site.search().latestAt(new Lookup(site.store()).place(place), LATEST);
    Chart years =
        panels.years(
            "Events by year",
            Optional.of(site.answers().answer(YEARS, arguments)),
            card.label(),
            site.links().provenance(YEARS, arguments));
    return site.page(
        "venue",
        new VenuePage(
            card,
            new Link(
                Tally.count(latest.total(), "event"),
                site.links().with("/search", Map.of("place", card.label(), "kind", "event"))),
            years,
            List.of(
                panels.table("Series that meet here", SERIES, arguments, LATEST),
                panels.events(
                    "Latest events",
                    latest.hits(),
                    "",
                    site.links().provenance("venue-events", arguments)))));
  }
}
