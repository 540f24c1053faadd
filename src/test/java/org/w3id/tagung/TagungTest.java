package org.w3id.tagung;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TagungTest {
  @Test
  void theManualsExampleRuns() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<String> series = new ArrayList<>();

    Tagung tagung = Tagung.create();
    Records records = Records.in(Path.of("samples"));
    tagung.read(records, record -> series.add(record.isSeries() ? record.heading() : ""));
    Summary summary = tagung.convert(records, Tagung.Syntax.TURTLE, out);
    List<Finding> findings = tagung.validate(Records.of("111 Buchmesse$n48"));

    assertThat(series).contains("Frankfurter Buchmesse");
    assertThat(summary.conferences()).isEqualTo(24);
    assertThat(out.toString(UTF_8))
        .contains("Ausstellung Ludwig Goes Pop (2014-2015 : Köln; Wien)");
    assertThat(findings).extracting(Finding::corrected).containsExactly("111 Buchmesse$n48.");
    String example =
        Files.readString(Path.of("docs/java-api.md")).split("```java\n", -1)[1].split("```", -1)[0];
    assertThat(Files.readString(Path.of("src/test/java/org/w3id/tagung/TagungTest.java")))
        .contains(example.indent(4));
  }

  @Test
  void oneInstanceServesManyThreads() {
    Tagung tagung = Tagung.builder().language(Locale.GERMAN).select("numbering-form").build();
    IntStream.range(1, 200)
        .parallel()
        .forEach(
            n ->
                assertThat(tagung.validate(Records.of("111 A$n" + n)))
                    .singleElement()
                    .matches(
                        finding ->
                            finding.value().equals("" + n)
                                && finding.message().contains("Zählung")));
  }

  @Test
  void aJobThatCannotRunFails() {
    assertThatThrownBy(() -> Tagung.create().validate(Records.in(Path.of("no-such-file"))))
        .isInstanceOf(Tagung.Failure.class)
        .hasMessageContaining("no-such-file");
  }

  @Test
  void nothingReadIsNeverClean() {
    Tagung tagung = Tagung.create();
    Records stream = Records.in(new ByteArrayInputStream("111 A$n7".getBytes(UTF_8)), "stream");
    assertThat(tagung.validate(stream)).isNotEmpty();
    assertThatThrownBy(() -> tagung.validate(stream.format("pica3")))
        .isInstanceOf(Tagung.Failure.class)
        .hasMessageContaining("read already");
    assertThatThrownBy(() -> tagung.validate(Records.of("")))
        .isInstanceOf(Tagung.Failure.class)
        .hasMessageContaining("no record");
  }

  @Test
  void aSummaryHasTheNotices() {
    assertThat(Tagung.create().read(Records.of("111 MÃ¼nchen"), record -> {}).notices())
        .singleElement()
        .asString()
        .contains("decoded again");
  }
}
