package org.w3id.tagung.store.derive;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.w3id.tagung.rdf.Enricher;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.series.Edition;
import org.w3id.tagung.series.SeriesGraph;
import org.w3id.tagung.series.Suggester;
import org.w3id.tagung.series.Suggestion;
import org.w3id.tagung.store.index.DocumentKind;
import org.w3id.tagung.store.index.IndexChange;

/** Keeps suggested series and the order of editions current, around what a load changes. */
final class SeriesUpdate {
  private final GraphEdits edits;
  private final GraphReader data;
  private final IndexChange index;
  private final Suggester suggester;

  /** Like-named events are judged together, so each of these keys stands for a group. */
  private final Set<Node> nameKeys = new HashSet<>();

  private final Set<Node> eventsToSuggest = new HashSet<>();
  private final Set<Node> seriesToOrder = new HashSet<>();
  private final Set<Node> eventsToOrder = new HashSet<>();

  SeriesUpdate(GraphEdits edits, IndexChange index, Iris iris) {
    this.edits = edits;
    this.data = new GraphReader(edits.graph());
    this.index = index;
    this.suggester = new Suggester(edits.graph(), iris);
  }

  static boolean derives(Triple triple) {
    Node property = triple.getPredicate();
    return property.equals(Tg.SUGGESTED_SERIES)
        || property.equals(Tg.EVIDENCE)
        || property.equals(Tg.NEXT_EDITION);
  }

  /** Notes what a record touches. Call it before and after the record changes. */
  void note(Node record) {
    eventsToSuggest.add(record);
    eventsToSuggest.addAll(Suggester.neighbours(record, data));
    eventsToSuggest.addAll(data.subjects(Tg.IN_SERIES, record));
    nameKeys.addAll(data.objects(record, Tg.NAME_KEY));
    eventsToOrder.add(record);
    seriesToOrder.addAll(SeriesGraph.seriesOf(record, data));
    if (data.is(record, Gndo.SERIES)) {
      nameKeys.addAll(data.objects(record, Tg.VARIANT_KEY));
      data.objects(record, Tg.NAME_KEY)
          .forEach(key -> eventsToSuggest.addAll(data.subjects(Tg.VARIANT_KEY, key)));
    }
  }

  void update() {
    suggest();
    removeEmptySeries();
    order();
  }

  private void suggest() {
    Set<List<Node>> groups = new HashSet<>();
    for (Node node : eventsToSuggest) {
      List<Node> keys = data.objects(node, Tg.NAME_KEY);
      if (!data.is(node, Gndo.EVENT)) {
        replaceSuggestion(node, List.of());
      } else if (keys.isEmpty()) {
        groups.add(List.of(node));
      }
      nameKeys.addAll(keys);
    }
    nameKeys.forEach(key -> groups.add(suggester.named(key)));
    Map<Node, Suggestion> inferred = new HashMap<>();
    for (List<Node> group : groups) {
      Map<Node, List<Triple>> byEvent = new HashMap<>();
      for (Suggestion suggestion : suggester.suggest(group)) {
        byEvent.put(suggestion.event(), suggestion.eventTriples());
        if (suggestion.isInferred()) {
          inferred.put(suggestion.series(), suggestion);
        }
      }
      group.forEach(event -> replaceSuggestion(event, byEvent.getOrDefault(event, List.of())));
    }
    inferred.forEach(
        (series, suggestion) -> {
          edits.set(series, Gndo.TYPE, suggestion.seriesTriples());
          edits.set(series, Gndo.LABEL, suggestion.seriesTriples());
          index.put(DocumentKind.INFERRED_SERIES, AllSeries.indexEntry(suggestion), new byte[0]);
        });
  }

  private void replaceSuggestion(Node event, List<Triple> wanted) {
    List<Node> before = data.objects(event, Tg.SUGGESTED_SERIES);
    edits.set(event, Tg.SUGGESTED_SERIES, wanted);
    edits.set(event, Tg.EVIDENCE, wanted);
    List<Node> after = Enricher.objects(wanted, event, Tg.SUGGESTED_SERIES);
    if (!before.equals(after) || eventsToOrder.contains(event)) {
      seriesToOrder.addAll(before);
      seriesToOrder.addAll(after);
      eventsToOrder.add(event);
    }
  }

  private void removeEmptySeries() {
    for (Node series : seriesToOrder) {
      if (data.is(series, Tg.INFERRED_SERIES) && !data.isTarget(Tg.SUGGESTED_SERIES, series)) {
        edits.replace(data.graph().find(series, null, null).toList(), List.of());
        index.remove(DocumentKind.INFERRED_SERIES, series);
      }
    }
  }

  /** A joint event has a next edition in each of its series, so all of those are consulted. */
  private void order() {
    seriesToOrder.forEach(series -> eventsToOrder.addAll(SeriesGraph.members(series, data)));
    Map<Node, List<Triple>> next =
        eventsToOrder.stream()
            .flatMap(event -> SeriesGraph.seriesOf(event, data).stream())
            .distinct()
            .flatMap(
                series -> Edition.successions(SeriesGraph.members(series, data), data).stream())
            .collect(Collectors.groupingBy(Triple::getSubject));
    eventsToOrder.forEach(
        event -> edits.set(event, Tg.NEXT_EDITION, next.getOrDefault(event, List.of())));
  }
}
