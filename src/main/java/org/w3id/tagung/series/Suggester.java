package org.w3id.tagung.series;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.rdf.Tg;

/**
 * Suggests series for events that state none. It prefers no suggestion to a wrong one.
 *
 * <p>Like-named events are judged together, so the cost is linear in the records, and an update
 * touches only the names that it concerns. The first of these that applies decides:
 *
 * <ol>
 *   <li>Series records fit by name: the one that fits, or nothing if several do.
 *   <li>Like-named events state a series: that one, or nothing if they disagree.
 *   <li>The event continues the numbering of a predecessor or successor that states one.
 *   <li>The rest of the like-named events look like editions: an inferred series.
 * </ol>
 */
public final class Suggester {
  /** The properties that suggestions and the order of editions depend on. */
  public static final Set<Node> PROPERTIES =
      Set.of(
          Gndo.TYPE,
          Gndo.VARIANT_NAME,
          Gndo.PRECEDING,
          Gndo.SUCCEEDING,
          Tg.IN_SERIES,
          Tg.NAME_KEY,
          Tg.VARIANT_KEY,
          Tg.MAIN_NAME,
          Tg.PLACE_NAME,
          Tg.ORDINAL,
          Tg.YEAR,
          Tg.FIRST_DAY,
          Tg.LAST_DAY);

  private final GraphReader data;
  private final Iris iris;

  public Suggester(Graph published, Iris iris) {
    this.data = new GraphReader(published);
    this.iris = iris;
  }

  /** A record's triples without the many variant names of an event, whose keys are enough. */
  public static List<Triple> relevant(List<Triple> record) {
    boolean series = record.stream().anyMatch(triple -> triple.getObject().equals(Gndo.SERIES));
    return series
        ? record
        : record.stream()
            .filter(
                triple ->
                    !triple.getPredicate().equals(Gndo.VARIANT_NAME)
                        || !triple.getObject().isLiteral()
                        || !triple.getObject().getLiteralDatatype().equals(XSDDatatype.XSDstring))
            .toList();
  }

  /** The events that are judged together with this one: its namesakes, or itself alone. */
  public List<Node> group(Node event) {
    List<Node> keys = data.objects(event, Tg.NAME_KEY);
    return keys.isEmpty() ? List.of(event) : named(keys.get(0));
  }

  /** The events with this name key. */
  public List<Node> named(Node key) {
    return data.subjects(Tg.NAME_KEY, key).stream()
        .filter(event -> data.is(event, Gndo.EVENT))
        .toList();
  }

  /** Suggests for all events, group by group. */
  public void suggestAll(Consumer<List<Suggestion>> groups) {
    Set<Node> done = new HashSet<>();
    data.graph()
        .find(Node.ANY, Gndo.TYPE, Gndo.EVENT)
        .forEach(
            typed -> {
              if (!done.remove(typed.getSubject())) {
                List<Node> group = group(typed.getSubject());
                done.addAll(group);
                done.remove(typed.getSubject());
                groups.accept(suggest(group));
              }
            });
  }

  public List<Suggestion> suggest(List<Node> group) {
    List<Node> open = group.stream().filter(event -> !data.has(event, Tg.IN_SERIES)).toList();
    Set<Node> stated = new HashSet<>();
    group.forEach(event -> stated.addAll(data.objects(event, Tg.IN_SERIES)));
    SeriesRecords records = new SeriesRecords(data);
    List<Suggestion> suggestions = new ArrayList<>();
    List<Node> rest = new ArrayList<>();
    for (Node event : open) {
      List<Suggestion> found = records.fitting(event);
      if (found.isEmpty()) {
        found =
            stated.stream()
                .filter(series -> records.lifeAdmits(series, event))
                .map(
                    series ->
                        new Suggestion(
                            event, series, "", List.of("like-named events state this series")))
                .toList();
      }
      found = found.isEmpty() ? byChain(event) : found;
      if (found.size() == 1) {
        suggestions.add(found.get(0));
      } else if (found.isEmpty()) {
        rest.add(event);
      }
    }
    suggestions.addAll(Inference.suggest(rest, data, iris));
    return suggestions;
  }

  /** The events that {@code vorg} or {@code nach} joins to this one, in either direction. */
  public static Set<Node> neighbours(Node event, GraphReader data) {
    Set<Node> neighbours = new HashSet<>();
    for (Node property : List.of(Gndo.PRECEDING, Gndo.SUCCEEDING)) {
      neighbours.addAll(data.objects(event, property));
      neighbours.addAll(data.subjects(property, event));
    }
    neighbours.remove(event);
    return neighbours;
  }

  private List<Suggestion> byChain(Node event) {
    Set<Node> series = new HashSet<>();
    for (Node neighbour : neighbours(event, data)) {
      List<Integer> theirs = data.integers(neighbour, Tg.ORDINAL);
      if (data.integers(event, Tg.ORDINAL).stream()
          .anyMatch(own -> theirs.contains(own - 1) || theirs.contains(own + 1))) {
        series.addAll(data.objects(neighbour, Tg.IN_SERIES));
      }
    }
    List<String> evidence =
        List.of("continues the numbering of a predecessor or successor in this series");
    return series.stream().map(found -> new Suggestion(event, found, "", evidence)).toList();
  }
}
