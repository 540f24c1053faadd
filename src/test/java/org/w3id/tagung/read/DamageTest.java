package org.w3id.tagung.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3id.tagung.record.AuthorityRecord;
import org.w3id.tagung.record.Entry;
import org.w3id.tagung.testing.Given;
import org.w3id.tagung.testing.Written;

class DamageTest {
  private static final String GOOD =
      "<record><leader>00000nz  a2200000nc 4500</leader><datafield tag='111'><subfield code='a'>Bau</subfield></datafield></record>\n";
  private static final String ISO =
      new String(Written.iso2709(List.of(List.of("111", "a", "Bau"))), ISO_8859_1);
  private static final String JSON =
      "{\"leader\":\"00000nz  a2200000nc 4500\",\"fields\":[{\"111\":{\"subfields\":[{\"a\":\"Bau\"}]}}]}\n";
  private static final String TRIPLE =
      "<https://d-nb.info/gnd/%s> a <https://d-nb.info/standards/elementset/gnd#ConferenceOrEvent> .\n";

  private static List<Damage> damage(List<Entry> entries) {
    return entries.stream().filter(Damage.class::isInstance).map(Damage.class::cast).toList();
  }

  static Stream<Arguments> brokenBetweenTwoGood() {
    return Stream.of(
        Arguments.of(
            "<collection>\n" + GOOD + GOOD.replace("4500", "450") + GOOD + "</collection>",
            "test:3: the leader has 23"),
        Arguments.of(
            "<collection>\n" + GOOD + GOOD.replace("Bau", "R & D") + GOOD + "</collection>",
            "test:3: the XML is not well formed"),
        Arguments.of(
            "<collection>\n" + GOOD + GOOD.replace("</record>", "") + GOOD + "</collection>",
            "test:3: the record has no end tag"),
        Arguments.of(
            "<!DOCTYPE c [<!ENTITY e SYSTEM 'pom.xml'>]><collection>\n"
                + GOOD
                + GOOD.replace("Bau", "&e;")
                + GOOD
                + "</collection>",
            "test:3: the XML is not well formed"),
        Arguments.of(
            "<collection>\n"
                + GOOD
                + GOOD.replace("Bau", "x".repeat(5 << 20))
                + GOOD
                + "</collection>",
            "test:3: the record is larger"),
        Arguments.of(
            "<collection>\n"
                + GOOD
                + GOOD.replace("<leader>", "<a>".repeat(500) + "<leader>")
                + GOOD
                + "</collection>",
            "the XML is not well formed"),
        Arguments.of(
            ISO + "00099" + ISO.substring(5) + ISO,
            "test: byte " + ISO.length() + ": the leader gives a length of 99"),
        Arguments.of(
            ISO + ISO.replace("1110008", "1110003") + ISO,
            "test: byte " + ISO.length() + ": the leader or directory"),
        Arguments.of(JSON + JSON.replace("]}\n", "\n") + JSON, "the JSON is not well formed"),
        Arguments.of("111 A\n\n111 B\nno tag\n\n111 C\n", "test:4: \"no tag\" is no field"),
        Arguments.of(
            "030A \u001faA\u001e\n03! \u001faB\u001e\n030A \u001faC\u001e\n",
            "test:2: \"03!\" is no PICA+ tag"),
        Arguments.of(
            TRIPLE.formatted("1-2")
                + "<https://d-nb.info/gnd/2-4> a nothing:x .\n"
                + TRIPLE.formatted("3-6"),
            "test:2: the statement is no Turtle"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("brokenBetweenTwoGood")
  void aBrokenRecordCostsOnlyItself(String input, String message) {
    List<Entry> entries = Given.entries(input.getBytes(ISO_8859_1));
    assertThat(entries).hasSize(3);
    assertThat(damage(entries))
        .singleElement()
        .matches(damage -> !damage.cutOff())
        .asString()
        .contains(message);
  }

  static Stream<String> cutOff() {
    return Stream.of(
        "<collection>" + GOOD,
        "<collection>" + GOOD + GOOD.substring(0, 70),
        ISO + ISO.substring(0, 30),
        "[" + JSON + ",",
        TRIPLE.formatted("1-2") + "<https://d-nb",
        "030A \u001faA\u001e\n030A \u001faB",
        "[{\"@id\": \"https://d-nb.info/gnd/1-2\"}, {",
        "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'>");
  }

  @ParameterizedTest
  @MethodSource("cutOff")
  void anInputThatBreaksOffSaysSo(String input) {
    assertThat(damage(Given.entries(input.getBytes(ISO_8859_1))))
        .singleElement()
        .matches(Damage::cutOff);
  }

  @Test
  void aTruncatedGzipFileGivesWhatItHasAndSaysWhereItEnds() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed)) {
      Files.copy(Path.of("samples/eh-k-08.pica3"), gzip);
    }
    List<Entry> entries = Given.entries(Arrays.copyOf(packed.toByteArray(), packed.size() - 300));
    assertThat(entries.get(0)).isInstanceOf(AuthorityRecord.class);
    assertThat(damage(entries))
        .singleElement()
        .matches(Damage::cutOff)
        .asString()
        .matches("test:\\d+: .*ends too early.*");
  }

  /** Found by fuzzing. */
  @Test
  void aBrokenGzipHeaderIsDamage() {
    assertThat(damage(Given.entries(new byte[] {0x1f, (byte) 0x8b, 1, 2, 3})))
        .singleElement()
        .matches(Damage::cutOff);
  }

  /** Found by fuzzing: Jena lets these through. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "@prefix g: <a:> .\n'text' a g:b .",
        "<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns='_:b#'>"
            + "<r:Description r:about='a:b'><name>A</name></r:Description></r:RDF>"
      })
  void aLiteralSubjectAndABlankPropertyAreDamage(String rdf) {
    assertThat(damage(Given.entries(rdf.getBytes(UTF_8))))
        .singleElement()
        .asString()
        .endsWith("is no IRI");
  }

  @Test
  void aRemoteContextIsNotFetched() throws IOException {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String json =
          "{\"@context\": \"http://127.0.0.1:"
              + server.getLocalPort()
              + "/c\", \"@id\": \"https://d-nb.info/gnd/1-2\"}";
      assertThat(damage(Given.entries(json.getBytes(UTF_8))))
          .singleElement()
          .asString()
          .contains("is not fetched");
      server.setSoTimeout(1);
      assertThatThrownBy(server::accept).isInstanceOf(InterruptedIOException.class);
    }
  }

  @Test
  void anUnknownCodePageNamesTheOption() {
    assertThat(damage(Given.entries("111 Münchener Tagung".getBytes(Charset.forName("IBM850")))))
        .singleElement()
        .asString()
        .contains("--encoding");
  }
}
