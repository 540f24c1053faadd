import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.w3id.tagung.job.Conversion;
import org.w3id.tagung.rdf.FieldView;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.rdf.RdfSyntax;
import org.w3id.tagung.read.Format;
import org.w3id.tagung.read.Input;
import org.w3id.tagung.read.ReadListener;
import org.w3id.tagung.read.ReadOptions;
import org.w3id.tagung.read.Source;
import org.w3id.tagung.record.AuthorityRecord;
import org.w3id.tagung.support.TagungException;

/** The fuzz target: any bytes give records, damage or a clear refusal, and both views. */
public final class Readers {
  private static final String FORMAT = System.getProperty("format", "detect");
  private static final String GNDO = "https://d-nb.info/standards/elementset/gnd#";
  private static final String PICA3 =
      "SET: PPN: 004681088\nEingabe: Änderung: 1250:07-08-17 13:31:14\n005 Tf1\n034 $dE011.2$fN 052 29 21\n035 gnd/2-4\n111 Die @A$gB$n2.-3.$d13.-15.02.1978$cC; D u.a.\n"
          + "411 $T01$UCyrl%%A\n548 1978$b1979$4datv\n551 !040057283!C [Tg1]$4ortv$Z1978\n670 Homepage$uhttp://a/\n\n111 B";
  private static final String PLUS =
      "002@ $0Tf1\n003@ $0004681088\n022R $9040015157$7Tu1$04001515-4$tB$4rela\n030A $aA$d2000 - 2001\n060R $c2000$4datv\n065R $9040057283$8C$$gD$4ortv\n";
  private static final String DUMP = PLUS.replace('$', '\u001f');
  private static final String PLAIN_XML =
      "<record type=\"Authority\"><leader>00000nz  a2200000nc 4500</leader>\n<controlfield tag=\"001\">1</controlfield>"
          + "<datafield tag=\"111\" ind1=\"2\" ind2=\" \"><subfield code=\"a\">Ä &amp; B</subfield></datafield></record>";
  private static final Map<String, String> SEEDS =
      Map.ofEntries(
          Map.entry("detect", PICA3),
          Map.entry("pica3", PICA3),
          Map.entry("pica-plain", PLUS),
          Map.entry("pica-normalized", DUMP.replace('\n', '\u001e') + "\n"),
          Map.entry("pica-import", "\u001d\n\u001e" + DUMP.strip().replace("\n", "\n\u001e")),
          Map.entry("pica-json", "[[[\"002@\",null,\"0\",\"Tf1\"],[\"030A\",\"\",\"a\",\"A\"]]]"),
          Map.entry("pica-binary", DUMP.replace('\n', '\u001e') + "\u001d"),
          Map.entry(
              "pica-xml",
              "<c><record><datafield tag='030A' occurrence='01'><subfield code='a'>A</subfield></datafield></record>"
                  + "<record><global><tag id='030A' occ=''><subf id='a'>A</subf></tag></global></record></c>"),
          Map.entry(
              "aleph-ids",
              "079 __ $a g $b f $v vie\n111 2_ $a A $n 2. $d 2012 $c B\n551 __ $a B $9 4:ortv $1 (DE-588)2-4"),
          Map.entry(
              "marc",
              "00050nz  a2200037nc 4500111001200000\u001e2 \u001faA\u001fd1999\u001e\u001d"),
          Map.entry(
              "marc-json",
              "{\"leader\":\"00000nz  a2200000nc 4500\",\"fields\":[{\"001\":\"1\"},{\"111\":{\"ind1\":\"2\",\"subfields\":[{\"a\":\"A\"}]}}]}"),
          Map.entry(
              "marcxml",
              "<c>"
                  + PLAIN_XML
                  + "<record><header status='deleted'><identifier>a/1</identifier><datestamp>2020-01-01T00:00:00Z</datestamp></header></record><record><recordData>"
                  + "<m:record><leader>00000nz  a2200000nc 4500</leader><datafield tag='111'><subfield code='a'>A</subfield></datafield></m:record></recordData></record></c>"),
          Map.entry(
              "mrk",
              "=LDR  00000nz\\\\a2200000nc\\4500\n=005  20220601191026.0\n=111  2\\$aA{dollar}$n(2nd :$d1976 :$cB)\n=682  \\\\$iUmlenkung$0(DE-588)2-4"),
          Map.entry(
              "aleph",
              "001 $a (DE-588)2-4\n097 $a u\n111 $e <<Die>> A $h B $t T $f 1815\n548 $a v330- $4 datb\n551 $g C $9 (DE-588)..."),
          Map.entry(
              "aleph-seq",
              "000000001 LDR   L 00000nz^^a2200000nc^4500\n000000001 1112  L $$aA$$d1998/99\n000000002 093   L $$avie"),
          Map.entry(
              "ttl",
              "@prefix g: <"
                  + GNDO
                  + "> .\n<http://d-nb.info/gnd/2-4> a g:ConferenceOrEvent ; g:preferredNameForTheConferenceOrEvent \"A <2, 1963, B>\" ; g:x [ g:y '''z'''@de ] ."),
          Map.entry(
              "rdfxml",
              "<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns='"
                  + GNDO
                  + "'><ConferenceOrEvent r:about='a:b'><preferredName>A (1. : 1990)</preferredName></ConferenceOrEvent></r:RDF>"),
          Map.entry(
              "jsonld",
              "{\"@context\":{\"@vocab\":\""
                  + GNDO
                  + "\"},\"@graph\":[{\"@id\":\"_:a\",\"@type\":\"ConferenceOrEvent\",\"preferredName\":\"A\"}]}"));

  private Readers() {}

  /** Writes a first input for each reader into the folder that the argument names. */
  public static void main(String[] arguments) throws IOException {
    for (Map.Entry<String, String> seed : SEEDS.entrySet()) {
      Files.writeString(
          Files.createDirectories(Path.of(arguments[0], seed.getKey())).resolve("seed"),
          seed.getValue(),
          UTF_8);
    }
    // The archives, envelopes and pastes among the test files lead to what the seeds above do not
    // reach.
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/reading"))) {
      for (Path file : files.filter(file -> file.toFile().length() < 2000).toList()) {
        Files.copy(
            file,
            Path.of(arguments[0], "detect").resolve(file.getFileName()),
            StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  public static void fuzzerTestOneInput(byte[] bytes) {
    ReadOptions options =
        new ReadOptions(FORMAT.equals("detect") ? null : Format.named(FORMAT), null);
    Source source = new Source(List.of(Input.of("fuzz", bytes)), options, ReadListener.SILENT);
    try {
      source.read(Conversion.published(source, Iris.DEFAULT), RdfSyntax.NT::piece);
      source.forEach(
          entry -> {
            if (entry instanceof AuthorityRecord record) {
              new FieldView(record, Iris.DEFAULT.of(record)).triples();
            }
          });
    } catch (TagungException e) {
      if (options.format() != null) {
        throw e;
      }
    }
  }
}
