package org.w3id.tagung.query;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TermQuery;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.rdf.Reading;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.record.Identifier;
import org.w3id.tagung.record.Names;
import org.w3id.tagung.store.SearchEntry;
import org.w3id.tagung.store.Store;

/** Searches the names of conferences. A user's words are always text, and never query syntax. */
public final class Search {
  /** How deep paging goes. */
  public static final int DEEPEST = 10_000;

  private static final int MOST_WORDS = 32;
  private static final int MOST_NAMESAKES = 2000;
  private static final Analyzer ANALYZER = new StandardAnalyzer(CharArraySet.EMPTY_SET);
  private static final Sort ORDER =
      new Sort(SortField.FIELD_SCORE, new SortField(SearchEntry.SORT_NAME, SortField.Type.STRING));

  /**
   * What to look for. An empty text or filter, or a null year, means any.
   *
   * @param kind event or series; the latter takes in the inferred ones, which {@code inferred}
   *     gives alone
   * @param place a name or an IRI
   * @param country an area code such as XA-DE or XA-DE-BY, or just DE
   */
  public record Request(
      String text,
      String kind,
      @Nullable Integer fromYear,
      @Nullable Integer toYear,
      String place,
      String country) {}

  /** A page of hits, and how many there are in all. */
  public record Page(long total, List<Node> hits) {}

  private final Store store;

  public Search(Store store) {
    this.store = store;
  }

  /** Finds the entries that have all the words, of which the last may be unfinished. */
  public Page find(Request request, int offset, int size) {
    List<String> words = words(request.text());
    if (words.isEmpty() && !request.text().isBlank()) {
      return new Page(0, List.of());
    }
    BooleanQuery.Builder query = filtered(request);
    if (!words.isEmpty()) {
      BooleanQuery.Builder all = new BooleanQuery.Builder();
      for (int i = 0; i < words.size(); i++) {
        all.add(word(words.get(i), i == words.size() - 1), Occur.MUST);
      }
      query.add(
          any(
              List.of(
                  all.build(),
                  boosted(
                      SearchEntry.NUMBER,
                      request.text().strip().replaceFirst(".*d-nb\\.info/gnd/", ""),
                      100))),
          Occur.MUST);
      preferWholeNames(request.text(), query);
    }
    Query built = query.build();
    return store.search(
        searcher -> {
          ScoreDoc[] top =
              searcher.search(built, Math.max(1, Math.min(offset + size, DEEPEST)), ORDER)
                  .scoreDocs;
          return new Page(
              searcher.count(built),
              nodes(searcher, Arrays.copyOfRange(top, Math.min(offset, top.length), top.length)));
        });
  }

  /** How many entries there are of a kind. */
  public long count(String kind) {
    return store.search(
        searcher -> searcher.count(filtered(new Request("", kind, null, null, "", "")).build()));
  }

  /** The latest events at a venue, which is given by its IRIs and names. */
  public Page latestAt(List<Node> venue, int size) {
    Query query =
        filtered(new Request("", "event", null, null, "", "")).add(at(venue), Occur.FILTER).build();
    SortField latest = new SortField(SearchEntry.FIRST_DAY, SortField.Type.INT, true);
    latest.setMissingValue(Integer.MIN_VALUE);
    return store.search(
        searcher ->
            new Page(
                searcher.count(query),
                nodes(searcher, searcher.search(query, size, new Sort(latest)).scoreDocs)));
  }

  /** Events that overlap these days; first those at the same venue, and those with exact dates. */
  public List<Node> during(int firstDay, int lastDay, List<Node> venue, int size) {
    return top(
        filtered(new Request("", "event", null, null, "", ""))
            .add(
                IntPoint.newRangeQuery(SearchEntry.FIRST_DAY, Integer.MIN_VALUE, lastDay),
                Occur.FILTER)
            .add(
                IntPoint.newRangeQuery(SearchEntry.LAST_DAY, firstDay, Integer.MAX_VALUE),
                Occur.FILTER)
            .add(new BoostQuery(new ConstantScoreQuery(at(venue)), 2), Occur.SHOULD)
            .add(boosted(SearchEntry.PRECISION, "day", 1), Occur.SHOULD)
            .build(),
        size);
  }

  private static Query at(List<Node> venue) {
    return any(
        venue.stream()
            .limit(100)
            .map(
                place ->
                    term(
                        SearchEntry.PLACE,
                        place.isURI() ? place.getURI() : Names.fold(Reading.text(place))))
            .toList());
  }

  /**
   * Entries with most of the words; those that also fit the numbers, years and places come first.
   */
  List<Node> candidates(
      String text,
      String kind,
      List<Integer> years,
      List<Integer> ordinals,
      List<String> places,
      int size) {
    List<String> words = words(text);
    BooleanQuery.Builder some =
        new BooleanQuery.Builder().setMinimumNumberShouldMatch((words.size() + 1) / 2);
    words.forEach(word -> some.add(word(word, false), Occur.SHOULD));
    BooleanQuery.Builder query =
        filtered(new Request("", kind, null, null, "", "")).add(some.build(), Occur.MUST);
    preferWholeNames(text, query);
    years.stream()
        .limit(5)
        .forEach(
            year ->
                query.add(
                    new BoostQuery(IntPoint.newExactQuery(SearchEntry.YEAR, year), 5),
                    Occur.SHOULD));
    ordinals.stream()
        .limit(5)
        .forEach(
            ordinal ->
                query.add(boosted(SearchEntry.ORDINAL, ordinal.toString(), 5), Occur.SHOULD));
    places.stream()
        .limit(5)
        .forEach(place -> query.add(boosted(SearchEntry.PLACE, placeTerm(place), 3), Occur.SHOULD));
    return top(query.build(), size);
  }

  private static void preferWholeNames(String text, BooleanQuery.Builder query) {
    String name = Names.fold(text);
    query.add(
        any(
            List.of(
                boosted(SearchEntry.LABEL, name, 50),
                boosted(SearchEntry.OTHER_NAME, name, 25),
                boosted(SearchEntry.MAIN_NAME, name, 10))),
        Occur.SHOULD);
    query.add(boosted(SearchEntry.KIND, "series", 1), Occur.SHOULD);
  }

  private static BooleanQuery.Builder filtered(Request request) {
    List<String> kinds =
        switch (request.kind()) {
          case "" -> List.of("event", "series", "inferred");
          case "series" -> List.of("series", "inferred");
          case "event", "inferred" -> List.of(request.kind());
          case "series-record" -> List.of("series");
          case "record" -> List.of("event", "series");
          default ->
              throw new BadRequest(
                  "kind is \"" + request.kind() + "\"; use event, series or inferred");
        };
    BooleanQuery.Builder query =
        new BooleanQuery.Builder()
            .add(
                any(kinds.stream().map(kind -> term(SearchEntry.KIND, kind)).toList()),
                Occur.FILTER);
    if (request.fromYear() != null || request.toYear() != null) {
      query.add(
          IntPoint.newRangeQuery(
              SearchEntry.YEAR,
              Objects.requireNonNullElse(request.fromYear(), -9999),
              Objects.requireNonNullElse(request.toYear(), 9999)),
          Occur.FILTER);
    }
    if (!request.place().isBlank()) {
      query.add(term(SearchEntry.PLACE, placeTerm(request.place())), Occur.FILTER);
    }
    if (!request.country().isBlank()) {
      query.add(term(SearchEntry.COUNTRY, Names.fold(request.country())), Occur.FILTER);
    }
    return query;
  }

  private static String placeTerm(String place) {
    return place.contains("://")
        ? place
        : Identifier.gndNumber(place)
            .map(number -> Iris.gnd(number).getURI())
            .orElse(Names.fold(place));
  }

  private static Query word(String word, boolean mayBeUnfinished) {
    List<Query> forms =
        new ArrayList<>(
            List.of(
                new BoostQuery(term(SearchEntry.WORDS, word), 2),
                term(SearchEntry.OTHER_WORDS, word)));
    if (mayBeUnfinished && word.length() < 100) {
      forms.add(new BoostQuery(new PrefixQuery(new Term(SearchEntry.WORDS, word)), 0.2f));
      forms.add(new BoostQuery(new PrefixQuery(new Term(SearchEntry.OTHER_WORDS, word)), 0.1f));
    }
    return any(forms);
  }

  private static Query term(String field, String text) {
    return new TermQuery(new Term(field, text));
  }

  private static Query boosted(String field, String text, float score) {
    return new BoostQuery(new ConstantScoreQuery(term(field, text)), score);
  }

  private static Query any(List<Query> queries) {
    return new DisjunctionMaxQuery(queries, 0);
  }

  /** The words as the index has them. */
  static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    try (TokenStream tokens = ANALYZER.tokenStream(SearchEntry.WORDS, Names.fold(text))) {
      CharTermAttribute word = tokens.addAttribute(CharTermAttribute.class);
      tokens.reset();
      while (words.size() < MOST_WORDS && tokens.incrementToken()) {
        words.add(word.toString());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return words;
  }

  /** Any entities that have this whole name in a field. */
  List<Node> withName(String field, String name) {
    return top(term(field, Names.fold(name)), MOST_NAMESAKES).stream()
        .distinct()
        .sorted(Reading.BY_TEXT)
        .toList();
  }

  /** The series whose folded label starts so. */
  List<Node> withLabelStarting(String start) {
    Query prefix =
        new PrefixQuery(
            new Term(SearchEntry.LABEL, start.substring(0, Math.min(200, start.length()))));
    return top(
        filtered(new Request("", "series", null, null, "", "")).add(prefix, Occur.MUST).build(),
        MOST_NAMESAKES);
  }

  /** The ways in which headings spell a place: {@code Halle (Saale)}, {@code Halle, Saale}. */
  Set<String> spellingsOfPlace(String name) {
    String folded = Names.fold(name);
    List<Node> events = top(term(SearchEntry.PLACE, folded), 100);
    Set<String> spellings =
        new TreeSet<>(
            List.of(Names.commaForm(name), name.replaceFirst("^([^,()]+), ([^()]+)$", "$1 ($2)")));
    Set<String> folding =
        store.read(
            data ->
                events.stream()
                    .flatMap(event -> data.texts(event, Tg.PLACE_NAME).stream())
                    .filter(place -> SearchEntry.spellings(place).contains(folded))
                    .collect(Collectors.toCollection(TreeSet::new)));
    boolean exact = folding.contains(name);
    folding.stream()
        .filter(place -> !exact || Names.commaForm(place).equalsIgnoreCase(Names.commaForm(name)))
        .forEach(spellings::add);
    return spellings;
  }

  private List<Node> top(Query query, int size) {
    return store.search(searcher -> nodes(searcher, searcher.search(query, size).scoreDocs));
  }

  static List<Node> nodes(IndexSearcher searcher, ScoreDoc[] hits) throws IOException {
    StoredFields fields = searcher.storedFields();
    List<Node> nodes = new ArrayList<>(hits.length);
    for (ScoreDoc hit : hits) {
      nodes.add(
          NodeFactory.createURI(
              fields.document(hit.doc, Set.of(SearchEntry.IRI)).get(SearchEntry.IRI)));
    }
    return nodes;
  }
}
