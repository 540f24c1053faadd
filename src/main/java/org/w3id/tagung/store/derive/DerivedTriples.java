package org.w3id.tagung.store.derive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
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
import org.w3id.tagung.store.index.IndexEntry;
import org.w3id.tagung.store.index.StoreIndex;
import org.w3id.tagung.validate.GraphValidator;

/**
 * Keeps current what depends on several records: suggested series, the order of editions, and the
 * marks of the rules across records. It looks only around the records that changed.
 */
final class DerivedTriples {
  private static final String INFERRED_KEY = "i ";

  /** The links along which a record can reach itself. */
  private static final List<Node> UPWARD =
      List.of(
          Gndo.PART_OF,
          Gndo.PRECEDING,
          Gndo.term("hierarchicalSuperiorOfTheConferenceOrEvent"),
          Gndo.term("hierarchicalSuperiorOfTheCorporateBody"));

  /** The other links at whose far end a rule across records looks. */
  private static final List<Node> SIDEWAYS =
      List.of(
          Tg.TARGET,
          Gndo.SUCCEEDING,
          Gndo.term("relatedTerm"),
          Gndo.term("relatedConferenceOrEvent"),
          Gndo.term("temporaryNameOfTheConferenceOrEvent"));

  private final Graph graph;
  private final GraphReader data;
  private final StoreIndex index;
  private final Suggester suggester;
  private final Set<Node> keys = new HashSet<>();
  private final Set<Node> toSuggest = new HashSet<>();
  private final Set<Node> toOrder = new HashSet<>();
  private final Set<Node> reordered = new HashSet<>();
  private final Set<Node> toCheck = new HashSet<>();
  private final Set<Node> seriesToCheck = new HashSet<>();
  private final Set<Node> climbFrom = new HashSet<>();

  DerivedTriples(Graph graph, StoreIndex index, Iris iris) {
    this.graph = graph;
    this.data = new GraphReader(graph);
    this.index = index;
    this.suggester = new Suggester(graph, iris);
  }

  static boolean isDerived(Triple triple) {
    Node property = triple.getPredicate();
    return property.equals(Tg.SUGGESTED_SERIES)
        || property.equals(Tg.EVIDENCE)
        || property.equals(Tg.NEXT_EDITION)
        || (property.equals(Tg.BREAKS) && StoreRules.isAcrossRecords(triple.getObject()));
  }

  /** Makes these the values of a property, and touches nothing that stays. */
  static void set(Graph graph, Node subject, Node property, Collection<Triple> wanted) {
    Set<Triple> present = graph.find(subject, property, null).toSet();
    present.stream().filter(triple -> !wanted.contains(triple)).forEach(graph::delete);
    wanted.stream()
        .filter(triple -> triple.getPredicate().equals(property) && !present.contains(triple))
        .forEach(graph::add);
  }

  /** Notes what a record touches. Call it before and after the record changes. */
  void note(Node record) {
    toSuggest.add(record);
    reordered.add(record);
    toCheck.add(record);
    climbFrom.add(record);
    keys.addAll(data.objects(record, Tg.NAME_KEY));
    toSuggest.addAll(Suggester.neighbours(record, data));
    toSuggest.addAll(data.subjects(Tg.IN_SERIES, record));
    toOrder.addAll(SeriesGraph.seriesOf(record, data));
    seriesToCheck.addAll(data.objects(record, Tg.IN_SERIES));
    seriesToCheck.add(record);
    if (data.is(record, Gndo.SERIES)) {
      keys.addAll(data.objects(record, Tg.VARIANT_KEY));
      data.objects(record, Tg.NAME_KEY)
          .forEach(key -> toSuggest.addAll(data.subjects(Tg.VARIANT_KEY, key)));
      data.objects(record, Tg.MAIN_NAME)
          .forEach(name -> toCheck.addAll(data.subjects(Tg.MAIN_NAME, name)));
    }
    data.objects(record, Gndo.PREFERRED_NAME)
        .forEach(name -> toCheck.addAll(data.subjects(Gndo.PREFERRED_NAME, name)));
    UPWARD.forEach(link -> climbFrom.addAll(data.objects(record, link)));
    for (Node link : Stream.concat(UPWARD.stream(), SIDEWAYS.stream()).toList()) {
      toCheck.addAll(data.objects(record, link));
      data.subjects(link, record).forEach(linker -> toCheck.add(Iris.owner(linker)));
    }
  }

  void apply() {
    suggest();
    order();
    check();
  }

  private void suggest() {
    Set<List<Node>> groups = new HashSet<>();
    for (Node node : toSuggest) {
      List<Node> own = data.objects(node, Tg.NAME_KEY);
      if (!data.is(node, Gndo.EVENT)) {
        replaceSuggestion(node, List.of());
      } else if (own.isEmpty()) {
        groups.add(List.of(node));
      }
      keys.addAll(own);
    }
    keys.forEach(key -> groups.add(suggester.named(key)));
    Map<Node, Suggestion> inferred = new HashMap<>();
    for (List<Node> group : groups) {
      Map<Node, Suggestion> byEvent =
          suggester.suggest(group).stream()
              .collect(Collectors.toMap(Suggestion::event, found -> found));
      group.forEach(
          event ->
              replaceSuggestion(
                  event,
                  byEvent.containsKey(event) ? byEvent.get(event).eventTriples() : List.of()));
      byEvent.values().stream()
          .filter(Suggestion::isInferred)
          .forEach(found -> inferred.put(found.series(), found));
    }
    inferred
        .values()
        .forEach(
            found -> {
              List.of(Gndo.TYPE, Gndo.LABEL)
                  .forEach(property -> set(graph, found.series(), property, found.seriesTriples()));
              index(found, index);
            });
    for (Node series : toOrder) {
      if (data.is(series, Tg.INFERRED_SERIES) && !data.isTarget(Tg.SUGGESTED_SERIES, series)) {
        graph.remove(series, Node.ANY, Node.ANY);
        index.remove(INFERRED_KEY + series.getURI());
      }
    }
  }

  /** Gives an inferred series its search entry. */
  static void index(Suggestion inferred, StoreIndex index) {
    index.put(
        INFERRED_KEY + inferred.series().getURI(),
        new byte[0],
        IndexEntry.of(inferred.series(), inferred.seriesTriples()));
  }

  private void replaceSuggestion(Node event, List<Triple> wanted) {
    List<Node> before = data.objects(event, Tg.SUGGESTED_SERIES);
    set(graph, event, Tg.SUGGESTED_SERIES, wanted);
    set(graph, event, Tg.EVIDENCE, wanted);
    List<Node> after = Enricher.objects(wanted, event, Tg.SUGGESTED_SERIES);
    if (!before.equals(after) || reordered.contains(event)) {
      toOrder.addAll(before);
      toOrder.addAll(after);
      reordered.add(event);
    }
  }

  /** A joint event has a next edition in each of its series, so all of those are consulted. */
  private void order() {
    toOrder.forEach(series -> reordered.addAll(SeriesGraph.members(series, data)));
    Map<Node, Set<Triple>> next = new HashMap<>();
    reordered.stream()
        .flatMap(event -> SeriesGraph.seriesOf(event, data).stream())
        .distinct()
        .flatMap(series -> Edition.successions(SeriesGraph.members(series, data), data).stream())
        .forEach(
            triple ->
                next.computeIfAbsent(triple.getSubject(), event -> new HashSet<>()).add(triple));
    reordered.forEach(
        event -> set(graph, event, Tg.NEXT_EDITION, next.getOrDefault(event, Set.of())));
  }

  private void check() {
    seriesToCheck.forEach(series -> toCheck.addAll(data.subjects(Tg.IN_SERIES, series)));
    Deque<Node> climbing = new ArrayDeque<>(climbFrom);
    while (!climbing.isEmpty()) {
      Node node = climbing.pop();
      toCheck.add(node);
      UPWARD.forEach(
          link -> data.objects(node, link).stream().filter(climbFrom::add).forEach(climbing::add));
    }
    toCheck.removeIf(node -> !node.isURI());
    Map<Node, List<GraphValidator.Hit>> hits = StoreRules.hits(toCheck, rule -> true, data);
    for (Node record : toCheck) {
      List<Triple> marks =
          new ArrayList<>(StoreRules.marks(record, hits.getOrDefault(record, List.of()), data));
      graph.find(record, Tg.BREAKS, null).filterDrop(DerivedTriples::isDerived).forEach(marks::add);
      set(graph, record, Tg.BREAKS, marks);
    }
  }
}
