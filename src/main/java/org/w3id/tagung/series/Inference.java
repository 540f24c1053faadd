package org.w3id.tagung.series;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.rdf.Tg;

/** Decides whether like-named events, for which there is no series record, are editions of one. */
final class Inference {
  /**
   * Unnumbered exhibitions with the same name form no series: they are one exhibition on tour, or
   * only share a subject.
   */
  private static final Pattern EXHIBITION =
      Pattern.compile("(ausstellung|exhibition|exposition|exposicion|mostra|tentoonstelling) .*");

  /** Two unnumbered events further apart than this are more likely namesakes than editions. */
  private static final int LONGEST_PAUSE = 5;

  /**
   * A long series has some wrong numbers or years. With more than one conflict in this many
   * editions, the group is taken for several series of one name.
   */
  private static final int EDITIONS_PER_CONFLICT = 10;

  private Inference() {}

  static List<Suggestion> suggest(List<Node> events, GraphReader data, Iris iris) {
    if (events.size() < 2) {
      return List.of();
    }
    String key = data.text(events.get(0), Tg.NAME_KEY);
    List<Edition> editions = events.stream().map(event -> Edition.of(event, data)).toList();
    Optional<String> reason = reason(key, editions, data);
    if (reason.isEmpty()) {
      return List.of();
    }
    Node series = iris.minted("series", key, key);
    String name = commonestName(events, data);
    List<String> evidence =
        List.of(
            name.endsWith(")")
                ? "shares name and addition with other events"
                : "shares its name with other events",
            reason.get());
    return events.stream().map(event -> new Suggestion(event, series, name, evidence)).toList();
  }

  private static Optional<String> reason(String key, List<Edition> editions, GraphReader data) {
    if (editions.stream().filter(Edition::isNumbered).map(Edition::ordinal).distinct().count()
        >= 2) {
      return conflicts(editions) * EDITIONS_PER_CONFLICT > editions.size()
          ? Optional.empty()
          : Optional.of("their numbers rise with their years");
    }
    if (conflicts(editions) > 0) {
      return Optional.empty();
    }
    Set<Node> events = editions.stream().map(Edition::event).collect(Collectors.toSet());
    if (events.stream()
        .noneMatch(event -> Collections.disjoint(Suggester.neighbours(event, data), events))) {
      return Optional.of("they link to each other as predecessor and successor");
    }
    List<Integer> years =
        editions.stream().filter(Edition::isDated).map(Edition::year).distinct().sorted().toList();
    boolean recurring =
        years.size() > 2 || (years.size() == 2 && years.get(1) - years.get(0) <= LONGEST_PAUSE);
    return recurring && !EXHIBITION.matcher(key).matches()
        ? Optional.of("they recur in different years")
        : Optional.empty();
  }

  /** Counts the places where a number repeats in another year, or the years run backwards. */
  private static int conflicts(List<Edition> editions) {
    List<Edition> known =
        editions.stream()
            .filter(edition -> edition.isNumbered() && edition.isDated())
            .sorted(Comparator.comparingInt(Edition::ordinal).thenComparingInt(Edition::year))
            .toList();
    int conflicts = 0;
    for (int i = 1; i < known.size(); i++) {
      Edition before = known.get(i - 1);
      Edition after = known.get(i);
      conflicts +=
          after.year() < before.year()
                  || (after.ordinal() == before.ordinal() && after.year() > before.year() + 1)
              ? 1
              : 0;
    }
    return conflicts;
  }

  private static String commonestName(List<Node> events, GraphReader data) {
    Map<String, Integer> counts = new TreeMap<>();
    events.forEach(event -> counts.merge(data.text(event, Tg.MAIN_NAME), 1, Integer::sum));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
