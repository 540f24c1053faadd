package org.w3id.tagung.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.w3id.tagung.testing.Given.lines;
import static org.w3id.tagung.testing.Given.values;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.testing.Given;
import org.w3id.tagung.testing.Written;

class DialectsTest {
  private static final String NAME = "gndo:preferredNameForTheConferenceOrEvent";

  /** The file has the examples that the guidelines print three times: PICA, Aleph, Aleph IDS. */
  static Stream<String> guidelineExamples() throws IOException {
    return Stream.of(
        Files.readString(Path.of("src/test/resources/three-dialects.txt")).split("===\n"));
  }

  @ParameterizedTest
  @MethodSource("guidelineExamples")
  void anExampleGivesOneGraphInAllThreeDialects(String example) {
    String[] dialects = example.split("---\n", -1);
    assertThat(lines(dialects[0]))
        .hasSizeGreaterThan(3)
        .isEqualTo(lines(dialects[1]))
        .isEqualTo(lines(dialects[2]));
  }

  @Property(tries = 60, seed = "1")
  void aRandomRecordReadsTheSameFromEveryContainer(
      @ForAll("names") String name, @ForAll("names") String unit, @ForAll("names") String place) {
    List<List<String>> marc =
        List.of(
            List.of("111", "a", name, "e", unit, "n", "7.", "c", place),
            List.of("548", "a", "2012-", "4", "datb"),
            List.of("551", "0", "(DE-588)4005728-8", "a", place, "4", "ortv"));
    List<List<String>> pica =
        List.of(
            List.of("030A", "a", name, "b", unit, "n", "7.", "c", place),
            List.of("060R", "a", "2012", "4", "datb"),
            List.of("065R", "9", "040057283", "0", "4005728-8", "a", place, "4", "ortv"));
    List<List<String>> aleph =
        List.of(
            List.of("111", "e", name, "b", unit, "n", "7.", "c", place),
            List.of("548", "a", "2012-", "4", "datb"),
            List.of("551", "g", place, "4", "ortv", "9", "(DE-588)4005728-8"));
    byte[] typed =
        Written.text(
            "",
            aleph,
            "%s",
            (code, value) -> " $" + code + " " + value.replace("$", "$$"),
            "\n",
            "");
    String heading = name + ". " + unit + " (7. : " + place + ")";
    assertThat(values(new String(typed, UTF_8), NAME)).containsExactly(heading);
    assertThat(
            values(
                "111 "
                    + name.replace("$", "$$")
                    + "$b"
                    + unit.replace("$", "$$")
                    + "$n7.$c"
                    + place.replace("$", "$$"),
                NAME))
        .containsExactly(heading);
    Written.inMarc(marc)
        .forEach((format, bytes) -> assertThat(lines(bytes)).as(format).isEqualTo(lines(typed)));
    Written.inPica(pica)
        .forEach((format, bytes) -> assertThat(lines(bytes)).as(format).isEqualTo(lines(typed)));
  }

  @Provide
  Arbitrary<String> names() {
    return Arbitraries.of(
            "Tagung",
            "Łódź",
            "Kongreß",
            "US$ 5",
            "<1990>",
            "R&D",
            "\"Zitat\"",
            "l'an",
            "日本",
            "a\\b",
            "𝔘x",
            "50%")
        .list()
        .ofMinSize(1)
        .ofMaxSize(4)
        .map(words -> String.join(" ", words));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"111 Die @Tagung", "111 $e <<Die>> Tagung", "111 2_ $a \u0098Die\u009c Tagung"})
  void nonSortingMarksGo(String field) {
    assertThat(values(field, "rdfs:label")).containsExactly("Die Tagung");
    assertThat(values(field, "tg:sortName")).containsExactly("Tagung");
  }

  @Test
  void isbdPunctuationGivesOneBracket() {
    assertThat(
            values("111 2_ $a Congress. $e Section $n (21st : $d 1976 : $c Halle (Saale)).", NAME))
        .containsExactly("Congress. Section (21st : 1976 : Halle (Saale))");
    assertThat(values("111 2_ $a Congress $n (21st : $d 1976 : $c Leipzig)", "tg:ordinal"))
        .containsExactly("21");
  }

  @Test
  void olderMarcSpellingsMeanTheSame() {
    assertThat(
            lines(
                "079 $a g $b f $c 1 $q s $v vif\n111 2_ $a Bau $9 g:Veranstaltung\n550 $a Messe $9 4:obin $9 v:ISO639: ger"))
        .isEqualTo(
            lines(
                "042 $a gnd1\n075 $b f $2 gndgen\n075 $b vif $2 gndspec\n079 $q s\n111 2_ $a Bau $g Veranstaltung\n550 $a Messe $4 obin $v ISO639: ger"));
  }

  @Test
  void aPastedDeletionIsDetected() {
    assertThat(values("010 zd\n797 004681088", "owl:deprecated")).containsExactly("true");
  }

  /** Found by fuzzing. */
  @Test
  void datesThatLeaveBothEndsOpenGiveNoBounds() {
    String record = "111 Tagung\n548 $b1810$4datv\n548 1900$4datv";
    assertThat(values(record, "gndo:dateOfConferenceOrEvent")).containsExactly("-1810", "1900-");
    assertThat(values(record, "tg:datePrecision")).isEmpty();
  }

  @Test
  void marc8IsDecoded() {
    byte[] record = Written.iso2709(List.of(List.of("111", "a", "Z#urich")));
    record[9] = ' ';
    record[new String(record, ISO_8859_1).indexOf('#')] = (byte) 0xe8;
    assertThat(lines(record)).isEqualTo(lines("111 Zürich"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s",
        "<collection xmlns='http://www.loc.gov/MARC21/slim'>%s</collection>",
        "<OAI-PMH><ListRecords><record><header><identifier>x</identifier></header><metadata>%s</metadata></record><resumptionToken/></ListRecords></OAI-PMH>",
        "<s:searchRetrieveResponse xmlns:s='http://www.loc.gov/zing/srw/'><s:records><s:record><s:recordSchema>MARC21-xml</s:recordSchema><s:recordData>%s</s:recordData><s:recordPosition>1</s:recordPosition></s:record></s:records></s:searchRetrieveResponse>",
        "<searchRetrieveResponse><records><record><recordData><![CDATA[%s]]></recordData></record></records></searchRetrieveResponse>"
      })
  void envelopesAndPrefixesMakeNoDifference(String envelope) {
    String record =
        "<record><!-- <record> --><datafield tag='111' ind1='2' ind2=' '><subfield code='a'>Bau</subfield></datafield></record>";
    for (String payload : List.of(record, record.replaceAll("<(/?)(\\w)", "<$1m:$2"))) {
      assertThat(Given.entries(envelope.formatted(payload).getBytes(UTF_8))).hasSize(1);
      assertThat(lines(envelope.formatted(payload))).isEqualTo(lines("111 Bau"));
    }
  }

  static Stream<Function<String, byte[]>> waysToSave() {
    return Stream.of(
        text -> ("\ufeff" + text).getBytes(UTF_8),
        text -> text.getBytes(StandardCharsets.UTF_16),
        text -> text.getBytes(StandardCharsets.UTF_16LE),
        text -> text.replace("\n", "\r\n").getBytes(Charset.forName("windows-1252")),
        text -> text.replace("\n", "\r").getBytes(UTF_8),
        text -> Normalizer.normalize(text, Normalizer.Form.NFD).getBytes(UTF_8),
        text -> text.replace("\n", "\n\n").getBytes(UTF_8),
        text -> text.replace("\n\n", "\n").getBytes(UTF_8),
        text -> ("Export vom Montag\n\n" + text).getBytes(UTF_8),
        text -> text.replace(" ", "\u00a0").getBytes(UTF_8),
        text -> text.replaceAll("\\$(\\w)", " \\$$1 ").replace("\n", " \n").getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("waysToSave")
  void howAFileWasSavedMakesNoDifference(Function<String, byte[]> save) throws IOException {
    String clean = Files.readString(Path.of("samples/eh-k-08.pica3"));
    assertThat(lines(save.apply(clean))).isEqualTo(lines(clean));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[[\"030A\",null,\"a\",\"Bau\"]]]",
        "{\"fields\":[{\"111\":{\"subfields\":[{\"a\":\"Bau\"}]}}]}",
        "<record><datafield tag='111'><subfield code='a'>Bau</subfield></datafield></record>",
        "030A \u001faBau\u001e\n",
        "{\"@id\":\"a:b\",\"GNDOpreferredNameForTheConferenceOrEvent\":\"Bau\"}",
        "@prefix g: <GNDO> .\n<a:b> g:preferredNameForTheConferenceOrEvent 'Bau' .",
        "<?xml version='1.0'?><r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns:g='GNDO'>"
            + "<r:Description r:about='a:b' g:preferredNameForTheConferenceOrEvent='Bau'/></r:RDF>"
      })
  void aTitleMayStandAboveAnyTextFormat(String record) {
    String text = "Export vom Montag\r\n\r\n" + record.replace("GNDO", Gndo.NS);
    assertThat(Given.entries(text.getBytes(UTF_8))).hasSize(1);
    assertThat(values(text, NAME)).containsExactly("Bau");
  }

  @Test
  void aBlankNodeOnTheFirstLineIsNoTitle() {
    assertThat(values("_:a\n  <" + Gndo.NS + "preferredNameForTheConferenceOrEvent> 'Bau' .", NAME))
        .containsExactly("Bau");
  }

  @Test
  void normalizedPicaMayHaveCarriageReturnsAndNonBreakingSpaces() {
    assertThat(values("030A\u00a0\u001faBau\u001e\r030A\u00a0\u001faHolz\u001e\r", NAME))
        .containsExactly("Bau", "Holz");
  }

  @Test
  void aRealTieNamesTheOption() {
    assertThatThrownBy(() -> lines("111 $e Bau\n411 Bau")).hasMessageContaining("--from");
  }
}
