package org.w3id.tagung.rdf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.jena.graph.Node;
import org.w3id.tagung.record.AuthorityRecord;
import org.w3id.tagung.record.DateSpan;
import org.w3id.tagung.record.Dates;
import org.w3id.tagung.record.Field;
import org.w3id.tagung.record.Meaning;
import org.w3id.tagung.record.RecordType;
import org.w3id.tagung.record.Schedule;

/** The dates of a record: as the DNB's strings, and as bounds that queries can compare. */
final class DateTriples {
  private final Node subject;
  private final Statements out;

  DateTriples(Node subject, Statements out) {
    this.subject = subject;
    this.out = out;
  }

  void of(AuthorityRecord record, RelationTriples relations) {
    List<DateSpan> stated = new ArrayList<>();
    RecordType type = record.type().orElse(RecordType.CONFERENCE);
    for (Field field : record.fields("548")) {
      String code = field.relationCode();
      for (String date : field.all(Meaning.DATE)) {
        if (code.equals("datb")) {
          existence(date);
        } else {
          out.text(subject, CodeTables.property("548", code, type).orElse(Tg.OTHER_DATE), date);
        }
        if (code.equals("datv") || code.equals("datb") || code.isEmpty()) {
          stated.addAll(Dates.parse(date));
        }
      }
    }
    if (type == RecordType.CONFERENCE) {
      boolean series = record.entityCode().filter("vif"::equals).isPresent();
      List<String> heading =
          record.headingField().map(field -> field.all(Meaning.DATE)).orElse(List.of());
      Schedule schedule = bounds(stated, heading, series);
      if (!series) {
        periods(schedule, stops(record, relations));
      }
    }
  }

  private void existence(String date) {
    int hyphen = date.indexOf('-');
    if (hyphen < 0 || date.startsWith("ca.")) {
      out.text(subject, Gndo.ESTABLISHED_AND_TERMINATED, date);
    } else {
      out.text(subject, Gndo.ESTABLISHED, date.substring(0, hyphen).strip());
      out.text(subject, Gndo.TERMINATED, date.substring(hyphen + 1).strip());
    }
  }

  /**
   * Adds the first and last day, and for an event each year between. A series gets no years, since
   * it does not meet in all of them.
   */
  Schedule bounds(List<DateSpan> stated, List<String> headingDates, boolean series) {
    List<DateSpan> heading = new ArrayList<>();
    headingDates.forEach(date -> heading.addAll(Dates.parse(date)));
    Schedule schedule = Schedule.of(stated, series && !stated.isEmpty() ? List.of() : heading);
    SortedSet<Integer> years = new TreeSet<>();
    if (!series) {
      schedule.periods().forEach(period -> years.addAll(period.years()));
      heading.forEach(span -> years.addAll(span.years()));
    }
    years.forEach(year -> out.integer(subject, Tg.YEAR, year));
    schedule
        .whole()
        .ifPresent(whole -> span(subject, whole, Tg.FIRST_DAY, Tg.LAST_DAY, Tg.DATE_PRECISION));
    return schedule;
  }

  private void span(Node node, DateSpan span, Node first, Node last, Node precision) {
    if (span.years().get(0) >= 1) {
      span.firstDay().ifPresent(day -> out.date(node, first, day));
      span.lastDay().ifPresent(day -> out.date(node, last, day));
      out.text(node, precision, span.precision().label());
    }
  }

  /** The venues that say in {@code $Z} when the event was there. */
  private static Map<DateSpan, List<Node>> stops(
      AuthorityRecord record, RelationTriples relations) {
    Map<DateSpan, List<Node>> stops = new LinkedHashMap<>();
    for (Field place : record.fields("551")) {
      if (place.relationCode().equals("ortv")) {
        for (DateSpan span : place.first(Meaning.VALIDITY).map(Dates::parse).orElse(List.of())) {
          relations
              .target(place)
              .ifPresent(venue -> stops.computeIfAbsent(span, key -> new ArrayList<>()).add(venue));
        }
      }
    }
    stops.keySet().removeIf(DateSpan::runsBackwards);
    return stops;
  }

  /**
   * Adds a period for each stop of a touring event (a 551 with $Z), and, if the record has several
   * dates, for each that belongs to no stop.
   */
  void periods(Schedule schedule, Map<DateSpan, List<Node>> stops) {
    if (schedule.periods().size() < 2 && stops.isEmpty()) {
      return;
    }
    Map<DateSpan, List<Node>> periods = new LinkedHashMap<>();
    stops.forEach(
        (stop, venues) -> {
          // A $Z that gives only the year takes the days of the one period in that year.
          List<DateSpan> inside =
              schedule.periods().stream().filter(period -> period.isWithin(stop)).toList();
          boolean refined = inside.size() == 1 && schedule.periods().size() > 1;
          periods
              .computeIfAbsent(refined ? inside.get(0) : stop, key -> new ArrayList<>())
              .addAll(venues);
        });
    List<DateSpan> placed = List.copyOf(periods.keySet());
    for (DateSpan period : schedule.periods()) {
      if (placed.stream().noneMatch(stop -> stop.isWithin(period))) {
        periods.put(period, List.of());
      }
    }
    int count = 0;
    for (DateSpan span : periods.keySet().stream().sorted(DateSpan.BY_TIME).toList()) {
      Node period = Iris.part(subject, "period-" + ++count);
      out.add(subject, Tg.PERIOD, period);
      span(period, span, Tg.PERIOD_START, Tg.PERIOD_END, Tg.PERIOD_PRECISION);
      periods
          .getOrDefault(span, List.of())
          .forEach(venue -> out.add(period, Tg.PERIOD_PLACE, venue));
    }
  }
}
