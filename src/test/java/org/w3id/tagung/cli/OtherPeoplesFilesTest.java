package org.w3id.tagung.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.vocabulary.RDF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.testing.Given;

/** The files in {@code src/test/resources/reading}, each of which stands for a kind. */
class OtherPeoplesFilesTest {
  private static final String FIRST = "Tagung für Gewässerkunde (3. : 1998 : München)";

  private static Run convert(String file, String... options) {
    return Run.of(
        Stream.concat(
                Stream.of("convert", "src/test/resources/reading/" + file, "--to", "nt"),
                Stream.of(options))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      marcedit-mnemonics.mrk | 1 | Tagung für Gewässerkunde (1998 : München) |
      marcedit-mnemonics-precomposed.mrk | 2 | Colloque Société et Foret |
      marcedit-numeric-references.mrk | 1 | Forum „Wasser“ – Ökologie |
      cp1252-read-as-marc8.mrc | 1 | Tagung für Gewässerkunde (1998 : Köln) | read as Windows-1252
      utf8-with-ncr-read-as-marc8.mrc | 1 | | the bytes are UTF-8
      marc8-under-leader-a.mrc | 3 | Kongress Straße (5. : 2003 : Łódź) | read as MARC-8
      folio-json-skipped.json | 3 | |
      marc-json-skipped.json | 3 | |
      wrapped-marc-in-json-skipped.json | 3 | |
      sru-rdfxml-skipped.xml | 3 | Tagung (1998 : Bonn) |
      lobid-search.json | 1 | Photo London (3. : 2017 : London) |
      lobid-terms.json | 1 | dcatde/maintainer> <https://ld.zdb-services.de/resource/organisations/AT-OBV> |
      lobid-terms.json | 1 | <http://purl.org/dc/terms/creator> |
      local-001-beats-035-gnd.mrk | 1 | #gndIdentifier> "1300000015" |
      local-001-beats-035-ppn.mrk | 1 | #ppn> "1300000015" |
      list-of-111-merged.txt | 3 | | nothing but headings
      paste-dagger-delimiters.txt | 1 | |
      paste-double-dollar.txt | 1 | |
      paste-pipe-delimiters.txt | 1 | |
      marc4j-leader-line.txt | 3 | |
      winibw-id-expansion.txt | 1 | <https://d-nb.info/gnd/4127793-4> <http://www.w3.org/2000/01/rdf-schema#label> "München" |
      winibw-ppn-line-drops-record.txt | 2 | #ppn> "1300000015" |
      winibw-screen-two-records.txt | 2 | #ppn> "1300000023" |
      koha-empty-subfield-code.xml | 3 | Colloque Société | field 999
      tar-loses-first-record.tar.gz | 3 | |
      zip-refused.zip | 3 | |
      bzip2-refused.xml.bz2 | 3 | |
      unit-after-bracket.ttl | 1 | #ordinal> "42" |
      unit-after-bracket.ttl | 1 | #year> "1979" |
      unit-after-bracket.ttl | 1 | #placeName> "Göttingen" |
      711-link.mrk | 1 | skos/core#closeMatch> <http://id.loc.gov/authorities/names/n2009123> |
      """)
  void aFileGivesItsRecords(String file, int records, String expected, String notice) {
    Run run = convert(file);
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out()).contains(Objects.requireNonNullElse(expected, '"' + FIRST + '"'));
    assertThat(run.err()).contains("converted " + records + " record");
    if (notice == null) {
      assertThat(run.err()).hasLineCount(1);
    } else {
      assertThat(run.err()).contains(notice);
    }
  }

  @Test
  void eachRecordKeepsItsOwnBlankNode() {
    Graph graph = RDFParser.fromString(convert("blank-nodes.rdf").out(), Lang.NTRIPLES).toGraph();
    GraphReader data = new GraphReader(graph);
    assertThat(
            Stream.of("2-4", "3-6")
                .flatMap(
                    number ->
                        data
                            .objects(NodeFactory.createURI(Gndo.ENTITY + number), Gndo.PLACE)
                            .stream())
                .flatMap(place -> graph.stream(place, null, null))
                .map(name -> GraphReader.text(name.getObject())))
        .containsExactly("Wien", "Rom");
  }

  @Test
  void aStrayByteCostsOneRecord() {
    Run run = convert("one-stray-byte-garbles-rest.xml");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("1 damaged");
    assertThat(run.out()).contains(FIRST);
  }

  @Test
  void aBadDatatypeIsLocatedAndLeftOut() {
    Run run = convert("bad-datatype.rdf");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("bad-datatype.rdf:2", "my date");
    assertThat(RDFParser.fromString(run.out(), Lang.NTRIPLES).strict(true).toGraph().size())
        .isPositive();
  }

  @Test
  void marc8CanBeNamed() {
    Run run = convert("marc8-under-leader-a.mrc", "--encoding", "MARC-8");
    assertThat(run.err()).hasLineCount(1);
    assertThat(run.out()).contains(FIRST);
  }

  @ParameterizedTest
  @ValueSource(strings = {"headings-refused.csv", "numbered-table-read-as-pica3.tsv"})
  void aTableIsRefusedAsOne(String file) {
    convert(file).couldNotRun("this is a table");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      =LDR  00000nam a2200000 c 4500~=245  10$aEin Buch | only 1 title record
      <https://example.org/a> <http://xmlns.com/foaf/0.1/name> "A" . | about other things
      <OAI-PMH><error code='noRecordsMatch'/></OAI-PMH> | no record
      {"@context": "http://hub.culturegraph.org/entityfacts/context/v1/entityfacts.jsonld"} | Entity Facts
      """)
  void nothingCheckedIsNoSuccess(String input, String cause) {
    Run.piped(input.replace('~', '\n'), "validate", "-").couldNotRun(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <searchRetrieveResponse><numberOfRecords>120</numberOfRecords><record><recordData>MARC</recordData></record></searchRetrieveResponse> | only 1 of its 120 hits
      <searchRetrieveResponse><numberOfRecords>120</numberOfRecords><record><recordData>NODE</recordData></record></searchRetrieveResponse> | only 1 of its 120 hits
      <OAI-PMH><record><header/><metadata>MARC</metadata></record><resumptionToken>a</resumptionToken></OAI-PMH> | resumptionToken
      <OAI-PMH><record><header/><metadata>NODE</metadata></record><record><header/><metadata/></record></OAI-PMH> | 1 damaged
      <OAI-PMH><record><header status='deleted'><identifier>a/3-6</identifier></header></record><record><metadata>NODE</metadata></record></OAI-PMH> | 2 records
      {"a": {"b": [{"x": {}, "fields": [{"111": {"subfields": [{"a": "A"}]}}]}]}, "totalRecords": 7} | only 1 of its 7 hits
      {"records": [{"content": "{\\"fields\\": [{\\"111\\": {\\"subfields\\": [{\\"a\\": \\"A\\"}]}}]}"}, {"error": "x"}]} | 1 damaged
      {"anies": ["MARC"]} | 1 record
      {"_id": "1", "record": [["LDR", null, null, "_", "00000nz  a2200000n  4500"], ["111", "2", " ", "a", "A"]]} | 1 record
      {"result": [[["030A", null, "a", "A"]]]} | 1 record
      {"hits": {"total": 9, "hits": [{"_source": LOBID}]}} | only 1 of its 9 hits
      {"totalItems": 9, "member": [LOBID], "@context": "http://lobid.org/gnd/context.jsonld"} | only 1 of its 9 hits
      """)
  void recordsAreFoundInAnyEnvelope(String envelope, String said) {
    String input =
        envelope
            .replace(
                "MARC",
                "<record><datafield tag='111'><subfield code='a'>A</subfield></datafield></record>")
            .replace(
                "NODE",
                "<ConferenceOrEvent xmlns='"
                    + Gndo.NS
                    + "' xmlns:rdf='"
                    + RDF.uri
                    + "' rdf:about='https://d-nb.info/gnd/2-4'><preferredName>A</preferredName></ConferenceOrEvent>")
            .replace(
                "LOBID",
                "{\"type\": [\"ConferenceOrEvent\"], \"id\": \"https://d-nb.info/gnd/2-4\", \"gndIdentifier\": \"2-4\", \"preferredName\": \"A\"}");
    Run run = Run.piped(input, "convert", "-", "--to", "nt");
    assertThat(run.out()).as(run.err()).contains("preferredNameForTheConferenceOrEvent> \"A\"");
    assertThat(run.err()).contains(said);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "M<U+00FC>nchen",
        "M&uuml;nchen",
        "M{uml}unchen",
        "MÃ¼nchen",
        "MÃƒÂ¼nchen",
        "M√ºnchen",
        "M├╝nchen",
        "MuÌˆnchen",
        "MĂĽnchen",
        "M<c3><bc>nchen"
      })
  void garbledTextIsGuessedAgainWithANotice(String name) {
    for (String input :
        List.of(
            "111 " + name, "<urn:a> <" + Gndo.PREFERRED_NAME.getURI() + "> \"" + name + "\" .")) {
      Run run = Run.piped(input, "convert", "-");
      assertThat(run.out()).contains("\"München\"");
      assertThat(run.err().lines()).hasSizeGreaterThan(1);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "111 M\ufffdnchen",
        "111 M©ơnchen",
        "111 A\u001bB",
        "111 Tagung |d 1998",
        "111 2_ Tagung",
        "111 KÃ¶ln für",
        "=111  2\\$aM{unheard}nchen",
        "=LDR  00000nam a2200000 c 4500\n=111  2\\$aA",
        "=999  \\\\$aA"
      })
  void whatCannotBeARecordIsDamage(String input) {
    Run run = Run.piped(input, "convert", "-", "--to", "nt");
    assertThat(run.exit()).as(run.err()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SÃO PAULO",
        "Âge d'or",
        "re|vision",
        "R&D; Forum",
        "„Kongreß“",
        "Set {Theory}",
        "Tagung {dot} com",
        "CAFÉ»",
        "Å i Lofoten"
      })
  void anUnusualNameIsLeftAlone(String name) {
    Run run = Run.piped("111 " + name, "convert", "-");
    assertThat(run.out()).contains('"' + name + '"');
    assertThat(run.err()).hasLineCount(1);
  }

  @Test
  void aTerminalsColoursAreNoText() {
    assertThat(Given.lines("\u001b[1m030A\u001b[0m \u001b[31m$a\u001b[0mA"))
        .isEqualTo(Given.lines("030A $aA"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "010  n 2009123\n1112 Tagung ǂn 3. ǂd 1998",
        "111 2  _aTagung\n       _n3.\n       _d1998",
        "1112\t|a Tagung |n 3. |d 1998",
        "111 2  Tagung|n3.|d1998",
        "111 2 ^aTagung^n3.^d1998"
      })
  void eachScreenHasItsOwnMarks(String paste) {
    assertThat(Given.values(paste, "rdfs:label")).containsExactly("Tagung (3. : 1998)");
  }

  @Test
  void aSectionHasItsOwnNumberAndALanguageItsTerm() {
    String record = "111 Weltkongress$n12.$bSektion Musik$n2.\n377 ger";
    assertThat(Given.values(record, "tg:ordinal")).containsExactly("2");
    assertThat(Given.values(record, "gndo:languageCode"))
        .containsExactly("http://id.loc.gov/vocabulary/iso639-2/ger");
    assertThat(Run.piped(record, "validate", "-").out()).doesNotContain("numbering-split");
  }
}
