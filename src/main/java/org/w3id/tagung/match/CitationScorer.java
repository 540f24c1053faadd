package org.w3id.tagung.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.record.AccessPoints;
import org.w3id.tagung.record.Names;
import org.w3id.tagung.record.Numbering;

/**
 * Says how well a record fits a citation. Year, place and numbering count as evidence, whether they
 * stand in the text or are given apart.
 */
public final class CitationScorer {
  private static final Pattern ORDINAL = Pattern.compile("(\\d{1,3})(?:st|nd|rd|th|e|eme)?");
  private static final Pattern YEAR = Pattern.compile("1\\d{3}|20\\d{2}");
  private static final Pattern DAYS =
      Pattern.compile(
          "(?:\\d{1,2}\\.(?:\\d{1,2}\\.)? ?- ?)?(?:\\d{1,2}|XX)\\.\\d{1,2}\\.(?=\\d{4})");

  /**
   * How well a record fits, from 0 to 100.
   *
   * @param sure whether the name is exact and the record confirms all that the citation adds to it
   */
  public record Score(Node node, double score, boolean sure) {}

  private final Citation citation;
  private final Function<String, List<String>> tokenizer;
  private final List<String> words;

  /** The tokenizer gives the folded words of a text. */
  public CitationScorer(Citation citation, Function<String, List<String>> tokenizer) {
    this.citation = citation;
    this.tokenizer = tokenizer;
    this.words = tokenizer.apply(DAYS.matcher(citation.text()).replaceAll(""));
  }

  /** The cited words without years and numberings, unless there are no others. */
  public String name() {
    List<String> name = words.stream().filter(word -> !isNumber(word)).toList();
    return String.join(" ", name.isEmpty() ? words : name);
  }

  public List<Integer> years() {
    return years(words);
  }

  public List<Integer> ordinals() {
    return ordinals(words);
  }

  public Score judge(Node node, GraphReader data) {
    if (Names.spellings(data.label(node)).contains(Names.fold(citation.text()))
        && judge(node, words, data).sure()) {
      return new Score(node, 100, true);
    }
    List<String> names = new ArrayList<>(data.texts(node, Tg.MAIN_NAME));
    Stream.of(Gndo.VARIANT_NAME, Gndo.ABBREVIATED_NAME)
        .forEach(
            property ->
                data.texts(node, property)
                    .forEach(name -> names.add(AccessPoints.parse(name).mainName())));
    Score best = new Score(node, 0, false);
    for (int i = 0; i < names.size(); i++) {
      // People leave out an addition such as "(Veranstaltung)".
      for (String form :
          new LinkedHashSet<>(
              List.of(names.get(i), names.get(i).replaceFirst(" \\([^()]*\\)$", "")))) {
        for (String spelling : Names.spellings(form)) {
          Score scored = judge(node, tokenizer.apply(spelling), data);
          int forVariant = i > 0 ? 2 : 0;
          int forAddition = form.equals(names.get(i)) ? 0 : 1;
          double score = Math.max(0, scored.score() - forVariant - forAddition);
          best = score > best.score() ? new Score(node, score, scored.sure()) : best;
        }
      }
    }
    return best;
  }

  /** Judges by one name. What the citation has beyond that name must be explained by the record. */
  private Score judge(Node node, List<String> name, GraphReader data) {
    List<String> rest = new ArrayList<>(words);
    long shared = name.stream().filter(rest::remove).count();
    List<Node> venues = data.objects(node, Gndo.PLACE);
    List<String> places =
        Stream.concat(data.texts(node, Tg.PLACE_NAME).stream(), venues.stream().map(data::label))
            .flatMap(place -> Names.spellings(place).stream())
            .toList();
    boolean placeInText =
        rest.removeAll(places.stream().flatMap(place -> tokenizer.apply(place).stream()).toList());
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
        70 * likeness + 8 * evidence.agreeing - 20 * evidence.conflicting - 5 * evidence.unknown;
    if (placeInText) {
      score += 4;
    }
    if (!event && evidence.isNone()) {
      score += 10;
    }
    // A bare name may mean any edition, also one that the data lacks; unless there can be only one.
    boolean singledOut = !event || isWholeName(node, name, data) || datedOrNumbered;
    return new Score(
        node,
        Math.round(10 * Math.max(0, Math.min(99, score))) / 10.0,
        exact && evidence.conflicting + evidence.unknown == 0 && singledOut);
  }

  private boolean isWholeName(Node node, List<String> name, GraphReader data) {
    return Names.spellings(data.label(node)).stream()
        .anyMatch(label -> tokenizer.apply(label).equals(name));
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
    Stream<String> given =
        citation.dates().stream().flatMap(date -> tokenizer.apply(date).stream());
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
