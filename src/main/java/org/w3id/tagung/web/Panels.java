package org.w3id.tagung.web;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.w3id.tagung.job.Tally;
import org.w3id.tagung.sparql.Answer;
import org.w3id.tagung.sparql.Refusal;
import org.w3id.tagung.web.page.Chart;
import org.w3id.tagung.web.page.Link;
import org.w3id.tagung.web.page.Pager;
import org.w3id.tagung.web.page.Panel;
import org.w3id.tagung.web.page.Provenance;

/** Turns the answers of stored queries into tables and charts that lead on to pages. */
final class Panels {
  /** Years before this are few and far apart, and would squeeze all others into a corner. */
  private static final int MOST_YEARS = 200;

  private final Site site;

  Panels(Site site) {
    this.site = site;
  }

  static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  Panel table(String title, String query, Map<String, String> arguments, int most) {
    return table(
        title, query, arguments, most, () -> Optional.of(site.answers().answer(query, arguments)));
  }

  /** A limit that stops one query leaves the rest of the page standing. */
  Panel table(
      String title,
      String query,
      Map<String, String> arguments,
      int most,
      Supplier<Optional<Answer.Table>> answer) {
    Provenance provenance = site.links().provenance(query, arguments);
    try {
      return answer
          .get()
          .map(table -> table(title, table, most, provenance))
          .orElse(new Panel(title, List.of(), List.of(), whyNotCounted(query), provenance));
    } catch (Refusal e) {
      return new Panel(
          title, List.of(), List.of(), "Not shown: " + e.getMessage() + ".", provenance);
    }
  }

  /** The note in place of a count over the whole store that is not there. */
  String whyNotCounted(String query) {
    return site.answers().hasFailed(query)
        ? "Counting failed, and will be tried again; the server's log says why."
        : "Still being counted; reload in a moment.";
  }

  /** A column that {@code label} follows becomes one column of links. */
  Panel table(String title, Answer.Table table, int most, Provenance provenance) {
    List<String> names = table.columns().stream().map(Var::getVarName).toList();
    int labelled = names.indexOf("label") - 1;
    List<String> shown =
        names.stream().filter(name -> labelled < 0 || !name.equals("label")).toList();
    List<List<Link>> rows =
        table.rows().stream()
            .limit(most)
            .map(
                row ->
                    shown.stream()
                        .map(
                            name ->
                                cell(row, name, labelled >= 0 && name.equals(names.get(labelled))))
                        .toList())
            .toList();
    String note = "";
    if (table.rows().isEmpty()) {
      note = "None.";
    } else if (table.rows().size() > most) {
      note = "The first " + most + " of " + number(table.rows().size()) + ".";
    }
    return new Panel(title, shown.stream().map(Panels::words).toList(), rows, note, provenance);
  }

  private Link cell(Binding row, String column, boolean labelled) {
    Node value = row.get(column);
    if (value == null) {
      return Link.plain("");
    }
    String label = labelled ? Answer.Table.text(row, "label") : "";
    String text = label.isEmpty() ? Addresses.id(value) : label;
    boolean count =
        value.isLiteral()
            && text.matches("\\d{4,15}")
            && column.matches("events|editions|records|suggested|times");
    String address =
        value.isLiteral() && column.equals("place")
            ? site.links().venue(text)
            : site.links().page(value);
    return new Link(count ? number(Long.parseLong(text)) : text, address);
  }

  /** {@code firstDay} as "First day". */
  static String words(String name) {
    String spaced = name.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    return spaced.substring(0, 1).toUpperCase(Locale.ROOT) + spaced.substring(1);
  }

  /** Events with their dates, for a list that comes from the text index. */
  Panel events(String title, List<Node> events, String note, Provenance provenance) {
    List<List<Link>> rows =
        site.store()
            .read(
                data ->
                    events.stream()
                        .map(
                            event ->
                                List.of(
                                    site.links().to(event, data),
                                    Link.plain(RecordCards.dates(event, data))))
                        .toList());
    return new Panel(
        title, List.of("Event", "Dates"), rows, rows.isEmpty() ? "None." : note, provenance);
  }

  /** From an answer with the columns {@code year} and {@code events}. */
  Chart years(String title, Optional<Answer.Table> answer, String place, Provenance provenance) {
    List<Chart.Bar> bars = new ArrayList<>();
    for (Binding row : answer.map(Answer.Table::rows).orElse(List.of())) {
      String year = Answer.Table.text(row, "year");
      if (year.matches("\\d{1,4}")) {
        bars.add(
            new Chart.Bar(
                Integer.parseInt(year),
                Long.parseLong(Answer.Table.text(row, "events")),
                site.links().with("/search", Map.of("year", year, "place", place))));
      }
    }
    int all = bars.size();
    int busiest =
        bars.stream()
            .max(Comparator.comparingLong(Chart.Bar::count))
            .map(Chart.Bar::year)
            .orElse(0);
    bars.removeIf(bar -> Math.abs(bar.year() - busiest) > MOST_YEARS);
    String note = "";
    if (answer.isEmpty()) {
      note = whyNotCounted("events-by-year");
    } else if (all == 0) {
      note = "No event has a date.";
    } else if (all > bars.size()) {
      note = "The CSV also has " + Tally.count(all - bars.size(), "outlying year") + ".";
    }
    return new Chart(
        title, bars, bars.stream().mapToLong(Chart.Bar::count).max().orElse(0), note, provenance);
  }

  /** The pager for a list, whose address gets the parameter {@code page}. */
  Pager pager(String path, Map<String, String> arguments, int page, int size, long total) {
    long pages = (total + size - 1) / size;
    IntFunction<String> address =
        other -> {
          Map<String, String> all = new HashMap<>(arguments);
          all.put("page", Integer.toString(other));
          return other < 1 || other > pages ? "" : site.links().with(path, all);
        };
    return new Pager(
        pages < 2 ? "" : "Page " + page + " of " + number(pages),
        address.apply(page - 1),
        address.apply(page + 1));
  }
}
