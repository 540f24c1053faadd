package org.w3id.tagung.read.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3id.tagung.record.Origin;
import org.w3id.tagung.record.SourceField;

/** The XML parser is the reference: the quick way gives its result, or none. */
class PlainMarcXmlTest {
  private static final String RECORD =
      """
      <record type="Authority" xmlns="http://www.loc.gov/MARC21/slim">
        <leader>00000nz  a2200000nc 4500</leader>\r
        <controlfield tag="001">1</controlfield>
        <datafield tag="111" ind1="2" ind2=" ">
          <subfield code="a">Łódź &amp;amp; &lt;R&gt; &quot;]&apos;></subfield><subfield code="d"></subfield>
        </datafield>
      </record>""";

  private static Chunk chunk(String text) {
    return Chunk.of(text.getBytes(UTF_8), new Origin("test", 7, 0));
  }

  private static List<SourceField> parsed(Chunk chunk) {
    return XmlContainer.withParser(chunk, TextDecoder.chosen(UTF_8)).fields();
  }

  @ParameterizedTest
  @ValueSource(strings = {"<$1", "<$1marc:"})
  void aPlainRecordTakesTheQuickWay(String tagStart) {
    Chunk chunk = chunk(RECORD.replaceAll("<(/?)", tagStart));
    assertThat(PlainMarcXml.fields(chunk)).hasSize(3).isEqualTo(parsed(chunk));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " ",
        "\n",
        "\r",
        "\t",
        "\u0001",
        "&",
        "&#65;",
        "<",
        ">",
        "]]>",
        "\"",
        "ä",
        "x",
        "1",
        "/",
        "<!-- -->",
        "<![CDATA[a]]>"
      })
  void noChangeAtAnyPlaceGivesAnotherResult(String change) {
    for (int at = 0; at < RECORD.length(); at++) {
      for (int removed = 0; removed <= 1; removed++) {
        Chunk chunk = chunk(RECORD.substring(0, at) + change + RECORD.substring(at + removed));
        List<SourceField> quick = PlainMarcXml.fields(chunk);
        if (quick != null) {
          assertThat(quick).isEqualTo(parsed(chunk));
        }
      }
    }
  }
}
