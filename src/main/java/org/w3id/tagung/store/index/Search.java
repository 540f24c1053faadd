package org.w3id.tagung.store.index;

import static org.w3id.tagung.store.index.Clauses.any;
import static org.w3id.tagung.store.index.Clauses.at;
import static org.w3id.tagung.store.index.Clauses.boosted;
import static org.w3id.tagung.store.index.Clauses.filtered;
import static org.w3id.tagung.store.index.Clauses.placeTerm;
import static org.w3id.tagung.store.index.Clauses.preferWholeNames;
import static org.w3id.tagung.store.index.Clauses.term;
import static org.w3id.tagung.store.index.Clauses.word;
import static org.w3id.tagung.store.index.Clauses.words;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.record.Names;
import org.w3id.tagung.store.Store;

/** Searches the names of conferences. A user's words are always text, and never query syntax. */
public final class Search {
  /** How deep paging goes. */
  public static final int DEEPEST = 10_000;

  private static final int MOST_NAMESAKES = 2000;
  private static final Sort ORDER =
      new Sort(SortField.FIELD_SCORE, new SortField(IndexEntry.SORT_NAME, SortField.Type.STRING));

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
                      IndexEntry.NUMBER,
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
    SortField latest = new SortField(IndexEntry.FIRST_DAY, SortField.Type.INT, true);
    latest.setMissingValue(Integer.MIN_VALUE);
    return store.search(
        searcher ->
            new Page(
                searcher.count(query),
                nodes(searcher, searcher.search(query, size, new Sort(latest)).scoreDocs)));
  }

  /** Events that overlap these days; first those at the same venue, and those with exact dates. */
  public List<Node> during(int firstDay, int lastDay, List<Node> venue, int size) {
    // The years lead to few events, while each bound alone would fit half of the index.
    int firstYear = LocalDate.ofEpochDay(firstDay).getYear();
    int lastYear = LocalDate.ofEpochDay(lastDay).getYear();
    return top(
        filtered(new Request("", "event", firstYear, lastYear, "", ""))
            .add(
                NumericDocValuesField.newSlowRangeQuery(
                    IndexEntry.FIRST_DAY, Long.MIN_VALUE, lastDay),
                Occur.FILTER)
            .add(
                NumericDocValuesField.newSlowRangeQuery(
                    IndexEntry.LAST_DAY, firstDay, Long.MAX_VALUE),
                Occur.FILTER)
            .add(new BoostQuery(new ConstantScoreQuery(at(venue)), 2), Occur.SHOULD)
            .add(boosted(IndexEntry.PRECISION, "day", 1), Occur.SHOULD)
            .build(),
        size);
  }

  /**
   * Entries with most of the words; those that also fit the numbers, years and places come first.
   */
  public List<Node> candidates(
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
                    new BoostQuery(IntPoint.newExactQuery(IndexEntry.YEAR, year), 5),
                    Occur.SHOULD));
    ordinals.stream()
        .limit(5)
        .forEach(
            ordinal -> query.add(boosted(IndexEntry.ORDINAL, ordinal.toString(), 5), Occur.SHOULD));
    places.stream()
        .limit(5)
        .forEach(place -> query.add(boosted(IndexEntry.PLACE, placeTerm(place), 3), Occur.SHOULD));
    return top(query.build(), size);
  }

  /** Any entities that have this whole name in a field. */
  public List<Node> withName(String field, String name) {
    return top(term(field, Names.fold(name)), MOST_NAMESAKES).stream()
        .distinct()
        .sorted(GraphReader.BY_TEXT)
        .toList();
  }

  /** The series whose folded label starts so. */
  public List<Node> withLabelStarting(String start) {
    Query prefix =
        new PrefixQuery(
            new Term(IndexEntry.LABEL, start.substring(0, Math.min(200, start.length()))));
    return top(
        filtered(new Request("", "series", null, null, "", "")).add(prefix, Occur.MUST).build(),
        MOST_NAMESAKES);
  }

  /** The ways in which headings spell a place: {@code Halle (Saale)}, {@code Halle, Saale}. */
  public Set<String> spellingsOfPlace(String name) {
    String folded = Names.fold(name);
    List<Node> events = top(term(IndexEntry.PLACE, folded), 100);
    Set<String> spellings =
        new TreeSet<>(
            List.of(Names.commaForm(name), name.replaceFirst("^([^,()]+), ([^()]+)$", "$1 ($2)")));
    Set<String> folding =
        store.read(
            data ->
                events.stream()
                    .flatMap(event -> data.texts(event, Tg.PLACE_NAME).stream())
                    .filter(place -> IndexEntry.spellings(place).contains(folded))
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
              fields.document(hit.doc, Set.of(IndexEntry.IRI)).get(IndexEntry.IRI)));
    }
    return nodes;
  }
}
