package org.w3id.tagung.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertCommandTest {
  @TempDir Path folder;

  @Test
  void whatCannotRunSaysWhyInOneLine() throws IOException {
    Run.of("convert", "missing.mrc").couldNotRun("missing.mrc: no such file");
    Run.of("convert", "samples", "LICENSE").couldNotRun("LICENSE: unknown format");
    Run.of("convert", Files.createFile(folder.resolve("empty"))).couldNotRun("no record");
    Run.of("convert", "samples", "--to", "pdf").couldNotRun("--to");
    Run.of("convert", "samples", "--base", "no iri").couldNotRun("base");
    try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Run.of("serve", "--port", busy.getLocalPort()).couldNotRun("--port");
    }
  }

  @Test
  void damageIsReportedKeptAndSurvived() {
    Path rejects = folder.resolve("rejects");
    Run run =
        Run.piped(
            "111 A\n\n111 B\nno tag\n\n111 C\n",
            "convert",
            "-",
            "--to",
            "nt",
            "--rejects",
            rejects);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("\"A\"", "\"C\"").doesNotContain("\"B\"");
    assertThat(run.err()).contains("(standard input):4:", "2 records", "1 damaged");
    assertThat(rejects).hasContent("111 B\nno tag\n\n");
  }

  @Test
  void aFailedRunLeavesTheOutputAsItWas() throws IOException {
    Path output = Files.writeString(folder.resolve("out.ttl"), "before");
    assertThat(Run.piped("no records here", "convert", "samples", "-", "-o", output).exit())
        .isEqualTo(2);
    assertThat(output).hasContent("before");
    assertThat(folder.toFile().list()).containsExactly("out.ttl");
  }

  @Test
  void theOutputNeverReplacesAnInput() throws IOException {
    Path input = Files.writeString(folder.resolve("in.txt"), "111 A");
    Run.of("convert", input, "-o", input).couldNotRun("is an input too");
  }

  @Test
  void aPpnResolvesThroughALaterRecordOnStandardInput() {
    assertThat(
            Run.piped(
                    "111 A\n511 !004639634!$4obpa\n\n035 gnd/2003377-1\n111 B\n797 004639634",
                    "convert",
                    "-")
                .out())
        .contains("tg:inSeries <https://d-nb.info/gnd/2003377-1>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "serve",
        "convert",
        "validate",
        "rules",
        "load",
        "query",
        "suggestions",
        "graphml",
        "export",
        "harvest",
        "backup",
        "restore",
        "rebuild",
        "completion"
      })
  void eachCommandsHelpHasItsOwnExamples(String command) {
    assertThat(Run.of(command, "--help").out().split("Examples:", -1)[1])
        .contains("tagung " + command);
  }
}
