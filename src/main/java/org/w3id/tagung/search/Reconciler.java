package org.w3id.tagung.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.record.AccessPoints;
import org.w3id.tagung.record.Names;
import org.w3id.tagung.record.Numbering;
import org.w3id.tagung.store.Store;
import org.w3id.tagung.store.index.Clauses;
import org.w3id.tagung.store.index.IndexEntry;
import org.w3id.tagung.store.index.Search;

/**
 * Matches a cited conference to records. Year, place and numbering count as evidence, whether they
 * stand in the text or are given apart.
 */
public final class Reconciler {
  private static final int CANDIDATES = 60;
  private static final Pattern ORDINAL = Pattern.compile("(\\d{1,3})(?:st|nd|rd|th|e|eme)?");
  private static final Pattern YEAR = Pattern.compile("1\\d{3}|20\\d{2}");
  private static final Pattern DAYS =
      Pattern.compile(
          "(?:\\d{1,2}\\.(?:\\d{1,2}\\.)? ?- ?)?(?:\\d{1,2}|XX)\\.\\d{1,2}\\.(?=\\d{4})");

  /** A citation, with the evidence that came apart from its text. */
  public record Citation(
      String text, String kind, List<String> dates, List<String> numberings, List<String> places) {}

  /** A record that may be meant, scored from 0 to 100. */
  public record Candidate(Node node, double score, boolean match) {}

  private record Judged(Node node, double score, boolean sure) {}

  private final Store store;
  private final Citation citation;
  private final List<String> words;

  private Reconciler(Store store, Citation citation) {
    this.store = store;
    this.citation = citation;
    this.words = Clauses.words(DAYS.matcher(citation.text()).replaceAll(""));
  }

  /**
   * The best first. It is a match only if its name is exact, nothing conflicts, and it has no
   * rival.
   */
  public static List<Candidate> candidates(Store store, Citation citation, int limit) {
    Optional<Node> identified =
        new Lookup(store)
            .identified(citation.text().strip())
            .filter(
                node -> store.read(data -> data.has(node, Gndo.LABEL)) && !store.isDeleted(node));
    return identified
        .map(node -> List.of(new Candidate(node, 100, true)))
        .orElseGet(() -> new Reconciler(store, citation).rank(limit));
  }

  private List<Candidate> rank(int limit) {
    List<String> name = words.stream().filter(word -> !isNumber(word)).toList();
    List<Node> nodes =
        new Search(store)
            .candidates(
                String.join(" ", name.isEmpty() ? words : name),
                citation.kind(),
                years(words),
                ordinals(words),
                citation.places(),
                Math.max(limit, CANDIDATES));
    List<Judged> judged =
        new ArrayList<>(store.read(data -> nodes.stream().map(node -> judge(node, data)).toList()));
    judged.sort(Comparator.comparingDouble(Judged::score).reversed());
    boolean alone =
        judged.stream().filter(Judged::sure).count() == 1
            || (judged.size() > 1 && judged.get(0).score() == 100 && judged.get(1).score() < 100);
    return IntStream.range(0, Math.min(limit, judged.size()))
        .mapToObj(
            i ->
                new Candidate(
                    judged.get(i).node(),
                    judged.get(i).score(),
                    i == 0 && alone && judged.get(0).sure()))
        .toList();
  }

  private Judged judge(Node node, GraphReader data) {
    if (IndexEntry.spellings(data.label(node)).contains(Names.fold(citation.text()))
        && judge(node, words, data).sure()) {
      return new Judged(node, 100, true);
    }
    List<String> names = new ArrayList<>(data.texts(node, Tg.MAIN_NAME));
    Stream.of(Gndo.VARIANT_NAME, Gndo.ABBREVIATED_NAME)
        .forEach(
            property ->
                data.texts(node, property)
                    .forEach(name -> names.add(AccessPoints.parse(name).mainName())));
    Judged best = new Judged(node, 0, false);
    for (int i = 0; i < names.size(); i++) {
      // People leave out an addition such as "(Veranstaltung)".
      for (String form :
          new LinkedHashSet<>(
              List.of(names.get(i), names.get(i).replaceFirst(" \\([^()]*\\)$", "")))) {
        for (String spelling : IndexEntry.spellings(form)) {
          Judged judged = judge(node, Clauses.words(spelling), data);
          double score =
              Math.max(0, judged.score() - (i > 0 ? 2 : 0) - (form.equals(names.get(i)) ? 0 : 1));
          best = score > best.score() ? new Judged(node, score, judged.sure()) : best;
        }
      }
    }
    return best;
  }

  /** Judges by one name. What the citation has beyond that name must be explained by the record. */
  private Judged judge(Node node, List<String> name, GraphReader data) {
    List<String> rest = new ArrayList<>(words);
    long shared = name.stream().filter(rest::remove).count();
    List<Node> venues = data.objects(node, Gndo.PLACE);
    List<String> places =
        Stream.concat(data.texts(node, Tg.PLACE_NAME).stream(), venues.stream().map(data::label))
            .flatMap(place -> IndexEntry.spellings(place).stream())
            .toList();
    boolean placeInText =
        rest.removeAll(places.stream().flatMap(place -> Clauses.words(place).stream()).toList());
    Evidence evidence = new Evidence();
    evidence.weigh(years(rest), data.integers(node, Tg.YEAR));
    evidence.weigh(ordinals(rest), data.integers(node, Tg.ORDINAL));
    boolean datedOrNumbered = evidence.agreeing > 0;
    List<String> known =
        Stream.concat(
                places.stream(),
                venues.stream().map(venue -> Names.fold(Iris.gndNumber(venue).orElse(""))))
            .toList();
    evidence.weigh(
        citation.places().stream()
            .map(place -> Names.fold(place.replace(Gndo.ENTITY, "")))
            .map(
                place ->
                    known.stream()
                        .filter(full -> full.startsWith(place + " "))
                        .findFirst()
                        .orElse(place))
            .toList(),
        known);
    rest.removeIf(word -> isNumber(word) || word.equals("in"));
    boolean event = data.is(node, Gndo.EVENT);
    boolean exact = shared == name.size() && rest.isEmpty();
    double likeness = 2.0 * shared / Math.max(1, name.size() + shared + rest.size());
    double score =
        70 * likeness
            + 8 * evidence.agreeing
            + (placeInText ? 4 : 0)
            - 20 * evidence.conflicting
            - 5 * evidence.unknown
            + (!event && evidence.isNone() ? 10 : 0);
    // A bare name may mean any edition, also one that the data lacks; unless there can be only one.
    boolean singledOut = !event || isWholeName(node, name, data) || datedOrNumbered;
    return new Judged(
        node,
        Math.round(10 * Math.max(0, Math.min(99, score))) / 10.0,
        exact && evidence.conflicting + evidence.unknown == 0 && singledOut);
  }

  private static boolean isWholeName(Node node, List<String> name, GraphReader data) {
    return IndexEntry.spellings(data.label(node)).stream()
        .anyMatch(label -> Clauses.words(label).equals(name));
  }

  /** How the citation's years, numbers and places compare with a record's. */
  private static final class Evidence {
    private int agreeing;
    private int conflicting;
    private int unknown;

    <T> void weigh(List<T> cited, List<T> recorded) {
      if (!cited.isEmpty()) {
        boolean agrees = !Collections.disjoint(cited, recorded);
        agreeing += agrees ? 1 : 0;
        conflicting += !agrees && !recorded.isEmpty() ? 1 : 0;
        unknown += recorded.isEmpty() ? 1 : 0;
      }
    }

    boolean isNone() {
      return agreeing + conflicting + unknown == 0;
    }
  }

  private static boolean isNumber(String word) {
    return YEAR.matcher(word).matches() || ORDINAL.matcher(word).matches();
  }

  private List<Integer> years(List<String> inText) {
    Stream<String> given = citation.dates().stream().flatMap(date -> Clauses.words(date).stream());
    return Stream.concat(inText.stream(), given)
        .filter(word -> YEAR.matcher(word).matches())
        .map(Integer::valueOf)
        .toList();
  }

  private List<Integer> ordinals(List<String> inText) {
    Stream<Integer> given =
        citation.numberings().stream()
            .flatMap(
                numbering ->
                    Numbering.parse(numbering.replaceFirst("\\.0$", "")).ordinals().stream());
    return Stream.concat(
            inText.stream()
                .map(ORDINAL::matcher)
                .filter(Matcher::matches)
                .map(number -> Integer.valueOf(number.group(1))),
            given)
        .toList();
  }
}
