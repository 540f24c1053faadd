package org.w3id.tagung.store.index;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.util.BytesRef;
import org.w3id.tagung.rdf.Enricher;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.record.Names;

/** The fields of the text index, and what an entity puts into them. Text goes in folded. */
public final class IndexEntry {
  /** Stored: the entity's IRI. */
  public static final String IRI = "iri";

  /** The words of the preferred name, and of the other names. */
  public static final String WORDS = "words";

  public static final String OTHER_WORDS = "otherWords";

  /** Whole names: the label, the main name, and each other name. */
  public static final String LABEL = "label";

  public static final String MAIN_NAME = "mainName";
  public static final String OTHER_NAME = "otherName";

  /** One of event, series and inferred. Other entities have none, and are found only by label. */
  public static final String KIND = "kind";

  public static final String YEAR = "year";

  /** The bounds of an event as days since 1970, and how exact they are. */
  public static final String FIRST_DAY = "firstDay";

  public static final String LAST_DAY = "lastDay";
  public static final String PRECISION = "precision";
  public static final String ORDINAL = "ordinal";

  /** The IRIs and names of the venues. */
  public static final String PLACE = "place";

  /** Each area code, and its country alone: {@code xa de by}, {@code xa de} and {@code de}. */
  public static final String COUNTRY = "country";

  /** GND numbers, present and former, and the PPN. */
  public static final String NUMBER = "number";

  public static final String SORT_NAME = "sortName";

  static final String HOLDS = "holds";
  static final String SOURCE = "source";

  private static final Field.Store NO = Field.Store.NO;

  private final Document document = new Document();
  private final Node subject;
  private final List<Triple> triples;

  private IndexEntry(Node subject, List<Triple> triples) {
    this.subject = subject;
    this.triples = triples;
  }

  /** For an entity with a source. The triples may include the labels of its links. */
  public static Document ofSource(Node subject, List<Triple> triples) {
    Document document = of(subject, triples);
    document.add(new StringField(HOLDS, SOURCE, NO));
    return document;
  }

  public static Document of(Node subject, List<Triple> triples) {
    IndexEntry entry = new IndexEntry(subject, triples);
    entry.document.add(new StoredField(IRI, subject.getURI()));
    entry.texts(Gndo.LABEL).forEach(label -> entry.name(LABEL, label));
    List<Node> types = Enricher.objects(triples, subject, Gndo.TYPE);
    String kind =
        types.contains(Gndo.SERIES)
            ? "series"
            : types.contains(Gndo.EVENT)
                ? "event"
                : types.contains(Tg.INFERRED_SERIES) ? "inferred" : "";
    if (!kind.isEmpty()) {
      entry.term(KIND, kind);
      entry.names();
      entry.filters();
    }
    return entry.document;
  }

  private void names() {
    List<String> labels = texts(Gndo.LABEL);
    labels.forEach(label -> words(WORDS, label));
    List<String> mainNames = texts(Tg.MAIN_NAME);
    (mainNames.isEmpty() ? labels : mainNames).forEach(name -> name(MAIN_NAME, name));
    for (Node property : List.of(Gndo.VARIANT_NAME, Gndo.ABBREVIATED_NAME, Tg.EQUIVALENT_NAME)) {
      for (String name : texts(property)) {
        words(OTHER_WORDS, name);
        name(OTHER_NAME, name);
      }
    }
    String sortName =
        Names.fold(
            Stream.concat(texts(Tg.SORT_NAME).stream(), labels.stream()).findFirst().orElse(""));
    document.add(
        new SortedDocValuesField(
            SORT_NAME, new BytesRef(sortName.substring(0, Math.min(200, sortName.length())))));
  }

  private void filters() {
    for (String year : texts(Tg.YEAR)) {
      if (year.matches("-?\\d{1,4}")) {
        document.add(new IntPoint(YEAR, Integer.parseInt(year)));
        document.add(new TextField(OTHER_WORDS, year, NO));
      }
    }
    day(Tg.FIRST_DAY).ifPresent(day -> document.add(new NumericDocValuesField(FIRST_DAY, day)));
    day(Tg.LAST_DAY).ifPresent(day -> document.add(new NumericDocValuesField(LAST_DAY, day)));
    texts(Tg.DATE_PRECISION).forEach(precision -> term(PRECISION, precision));
    texts(Tg.ORDINAL).forEach(ordinal -> term(ORDINAL, ordinal));
    texts(Tg.PLACE_NAME).forEach(place -> name(PLACE, place));
    for (Node place : Enricher.objects(triples, subject, Gndo.PLACE)) {
      term(PLACE, GraphReader.text(place));
      Enricher.texts(triples, place, Gndo.LABEL).forEach(label -> name(PLACE, label));
    }
    for (Node area : Enricher.objects(triples, subject, Gndo.AREA_CODE)) {
      String[] parts = Names.fold(GraphReader.text(area).replaceFirst(".*#", "")).split(" ", -1);
      term(COUNTRY, String.join(" ", parts));
      if (parts.length > 1) {
        term(COUNTRY, parts[0] + " " + parts[1]);
        term(COUNTRY, parts[1]);
      }
    }
    Stream.of(Gndo.IDENTIFIER, Tg.PPN, Gndo.DEPRECATED_URI)
        .flatMap(property -> texts(property).stream())
        .forEach(number -> term(NUMBER, number.replace(Gndo.ENTITY, "")));
  }

  private Optional<Integer> day(Node property) {
    return texts(property).stream().findFirst().flatMap(IndexEntry::day);
  }

  /** An {@code xsd:date} as the index has it; empty if it is none. */
  public static Optional<Integer> day(String date) {
    try {
      return Optional.of((int) LocalDate.parse(date).toEpochDay());
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  private List<String> texts(Node property) {
    return Enricher.texts(triples, subject, property);
  }

  private void term(String field, String term) {
    document.add(new StringField(field, StoreIndex.shortened(term), NO));
  }

  private void name(String field, String name) {
    spellings(name).forEach(spelling -> term(field, spelling));
  }

  private void words(String field, String name) {
    List<String> spellings = spellings(name);
    Set<String> words = new LinkedHashSet<>();
    spellings.forEach(spelling -> words.addAll(List.of(spelling.split(" "))));
    document.add(new TextField(field, String.join(" ", words), NO));
  }

  /** A name folded, and if it has umlauts also as people type those: {@code muenchen}. */
  public static List<String> spellings(String name) {
    String plain = Names.fold(name);
    String lower = name.toLowerCase(Locale.ROOT);
    String spelt = lower.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue");
    return spelt.equals(lower) ? List.of(plain) : List.of(plain, Names.fold(spelt));
  }
}
