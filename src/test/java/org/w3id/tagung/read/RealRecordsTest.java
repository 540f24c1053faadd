package org.w3id.tagung.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.w3id.tagung.testing.Given.bytes;
import static org.w3id.tagung.testing.Given.lines;
import static org.w3id.tagung.testing.Given.real;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3id.tagung.Records;
import org.w3id.tagung.Tagung;
import org.w3id.tagung.job.Conversion;
import org.w3id.tagung.job.Tally;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.rdf.RdfSyntax;
import org.w3id.tagung.record.Entry;
import org.w3id.tagung.testing.Given;

@Tag(Given.REAL_DATA)
class RealRecordsTest {
  @ParameterizedTest
  @CsvSource({
    "marc/hbz-443.mrc, 443, 42, 0, 0",
    "marc/hbz-66.mrc, 66, 5, 0, 0",
    "marc/dnb-8.mrc.gz, 7, 0, 0, 1",
    "marc/1020118989.xml, 1, 0, 0, 0",
    "marc/oai-getrecord.xml, 1, 0, 0, 0",
    "marc/oai-listrecords.xml, 1, 0, 0, 0",
    "marc/119232022.mrc, 1, 0, 0, 0",
    "winibw/pica3.txt, 197, 13, 0, 0",
    "winibw/pica-plus.txt, 197, 13, 0, 0",
    "pica/dnb-13.dat.gz, 12, 0, 0, 1",
    "pica/mixed-1000.dat.gz, 300, 0, 700, 0",
    "pica/16139261-1.dat.gz, 1, 1, 0, 0",
    "pica/redirects.dat, 66, 0, 0, 0",
    "dnb-rdf/dump-head.rdf, 5, 2, 0, 0",
    "dnb-rdf/dump-head-old.ttl, 6, 5, 0, 0",
    "dnb-rdf/16269284-5.ttl, 1, 1, 0, 0",
    "dnb-rdf/4005728-8.ttl, 1, 0, 0, 0",
    "dnb-rdf/4066009-6.rdf, 1, 0, 0, 0",
    "dnb-rdf/116473207.jsonld, 1, 0, 0, 0",
    "dnb-rdf/lobid-1256926108.json, 1, 1, 0, 0",
    "dnb-rdf/lobid-1257120557.json, 1, 1, 0, 0"
  })
  void everyFileIsRead(String file, long records, long conferences, long skipped, long damaged) {
    Tally tally = new Tally();
    Source source = new Source(Input.at(real(file)), ReadOptions.DETECT, tally);
    assertThat(Given.convert(source, Conversion.View.PUBLISHED, RdfSyntax.NT))
        .doesNotContain(" _:", "<http://d-nb.info/")
        .matches(text -> Normalizer.isNormalized(text, Normalizer.Form.NFC));
    assertThat(List.of(tally.records(), tally.conferences(), tally.skipped(), tally.damaged()))
        .containsExactly(records, conferences, skipped, damaged);
  }

  @Test
  void serialisationsOfOneRecordAgree() {
    assertThat(
            Stream.of("plain", "import", "bin", "dat", "json", "xml")
                .map(ending -> lines(bytes(real("pica/119232022." + ending))))
                .distinct())
        .singleElement()
        .asString()
        .contains("Lovelace, Ada King of");
    assertThat(lines(bytes(real("marc/116473207.json"))))
        .isEqualTo(lines(bytes(real("marc/116473207.xml"))));
  }

  @Test
  void bothDownloadsGiveTheSameTriplesAndFindings() {
    assertThat(lines(bytes(real("winibw/pica3.txt"))))
        .isEqualTo(lines(bytes(real("winibw/pica-plus.txt"))))
        .contains(
            "<https://d-nb.info/gnd/5187899-9> <https://w3id.org/tagung/ns#inSeries> <https://d-nb.info/gnd/2003377-1> .",
            "<https://d-nb.info/gnd/4135082-0> <https://w3id.org/tagung/ns#inSeries> <https://d-nb.info/gnd/7576523-8> .");
    assertThat(
            Stream.of("pica3", "pica-plus")
                .map(
                    name ->
                        Tagung.create()
                            .validate(Records.in(real("winibw/" + name + ".txt")))
                            .stream()
                            .map(
                                finding ->
                                    List.of(
                                        finding.record(),
                                        finding.rule(),
                                        finding.field(),
                                        finding.value()))
                            .toList())
                .distinct())
        .hasSize(1);
  }

  @Test
  void theQuickWayThroughIso2709AgreesWithMarc4j() {
    List<Entry> byMarc4j = new ArrayList<>();
    new Source(
            List.of(Input.of("test", bytes(real("marc/hbz-443.mrc")))),
            new ReadOptions(null, UTF_8),
            ReadListener.SILENT)
        .forEach(byMarc4j::add);
    assertThat(Given.entries(bytes(real("marc/hbz-443.mrc")))).hasSize(443).isEqualTo(byMarc4j);
  }

  @Test
  void everyGndTermThatWeWriteIsInTheOntology() throws IOException {
    Graph ontology = RDFParser.source(real("vocabularies/gnd.rdf")).toGraph();
    StringBuilder ours = new StringBuilder();
    for (String folder :
        List.of("ontology", "shapes", "queries", "src/main/java/org/w3id/tagung/rdf")) {
      for (Input file : Input.at(Path.of(folder))) {
        String text = Files.readString(requireNonNull(file.path()));
        ours.append(
            file.name().endsWith("Gndo.java")
                ? text.replace("= term(\"", "gndo:")
                : text.replace("Determinacy\" +", "Determinacy1").replace("Gndo.term(\"", "gndo:"));
      }
    }
    List<String> terms =
        Pattern.compile("gndo:(\\w+)")
            .matcher(ours)
            .results()
            .map(found -> found.group(1))
            .distinct()
            .toList();
    assertThat(terms)
        .hasSizeGreaterThan(100)
        .allMatch(term -> ontology.contains(Gndo.term(term), null, null));
  }
}
