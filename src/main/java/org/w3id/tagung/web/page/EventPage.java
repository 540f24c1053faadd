package org.w3id.tagung.web.page;

import java.util.List;

/** An event, or any other entity that has no page of its own kind. */
public record EventPage(RecordCard card, List<Membership> memberships, List<Panel> panels) {
  /**
   * The event's place in one series.
   *
   * @param evidence empty if the record states the series
   */
  public record Membership(Link series, String evidence, List<Link> previous, List<Link> next) {}
}
