package org.w3id.tagung.series;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.rdf.Tg;

/**
 * How well the suggestions find the series links that the data states, with all of those hidden.
 *
 * <p>A series record is right if the event states it. An inferred series is right for an event if
 * it and another of the group state the series that most of the group state.
 */
public record Evaluation(
    long stated, long toRecords, long rightRecords, long toInferred, long rightInferred) {
  public static Evaluation of(Graph published, Iris iris) {
    GraphReader truth = new GraphReader(published);
    List<Suggestion> judged = new ArrayList<>();
    new Suggester(withoutStatedSeries(published), iris)
        .suggestAll(
            group ->
                group.stream()
                    .filter(suggestion -> truth.has(suggestion.event(), Tg.IN_SERIES))
                    .forEach(judged::add));
    Map<Node, Map<Node, Integer>> statedByGroup = new HashMap<>();
    long toRecords = 0;
    long rightRecords = 0;
    for (Suggestion suggestion : judged) {
      List<Node> stated = truth.objects(suggestion.event(), Tg.IN_SERIES);
      if (suggestion.isInferred()) {
        stated.forEach(
            series ->
                statedByGroup
                    .computeIfAbsent(suggestion.series(), key -> new HashMap<>())
                    .merge(series, 1, Integer::sum));
      } else {
        toRecords++;
        rightRecords += stated.contains(suggestion.series()) ? 1 : 0;
      }
    }
    // A group with one stated link cannot be judged, so it counts as no suggestion.
    Map<Node, Long> sizes =
        judged.stream()
            .filter(Suggestion::isInferred)
            .collect(Collectors.groupingBy(Suggestion::series, Collectors.counting()));
    sizes.values().removeIf(size -> size < 2);
    long rightInferred =
        sizes.keySet().stream()
            .mapToLong(group -> Collections.max(requireNonNull(statedByGroup.get(group)).values()))
            .filter(most -> most > 1)
            .sum();
    long stated =
        published.find(Node.ANY, Tg.IN_SERIES, Node.ANY).mapWith(Triple::getSubject).toSet().size();
    return new Evaluation(
        stated,
        toRecords,
        rightRecords,
        sizes.values().stream().mapToLong(Long::longValue).sum(),
        rightInferred);
  }

  private static Graph withoutStatedSeries(Graph published) {
    return new GraphBase() {
      @Override
      protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
        return published
            .find(pattern)
            .filterDrop(triple -> triple.getPredicate().equals(Tg.IN_SERIES));
      }
    };
  }

  /** A small table for people. */
  public String report() {
    if (stated == 0) {
      return "No event in this data states its series, so there is nothing to evaluate against.\n";
    }
    return String.format(
            Locale.ROOT,
            "Events that state a series, with that link hidden: %,d\n\n%-17s %9s %9s %10s %8s\n",
            stated,
            "",
            "suggested",
            "right",
            "precision",
            "recall")
        + row("series records", toRecords, rightRecords)
        + row("inferred series", toInferred, rightInferred)
        + row("all", toRecords + toInferred, rightRecords + rightInferred);
  }

  private String row(String name, long suggested, long right) {
    String precision =
        suggested == 0 ? "-" : String.format(Locale.ROOT, "%.1f%%", 100.0 * right / suggested);
    return String.format(
        Locale.ROOT,
        "%-17s %,9d %,9d %10s %7.1f%%\n",
        name,
        suggested,
        right,
        precision,
        100.0 * right / stated);
  }
}
