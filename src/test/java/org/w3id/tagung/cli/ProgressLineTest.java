package org.w3id.tagung.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.w3id.tagung.support.Tasks;

class ProgressLineTest {
  private static final Pattern LINE =
      Pattern.compile("reading +25% .* 25/100 MB \\([\\d:]+ / [\\d:]+\\) [\\d.,]+ MB/s");

  @Test
  void aLongJobShowsItsShareItsTimeLeftAndItsRate() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(err, true, UTF_8),
            Map.of(),
            true,
            false);
    try (ProgressLine line = ProgressLine.reading(terminal)) {
      for (int i = 0; i < 200 && !LINE.matcher(err.toString(UTF_8)).find(); i++) {
        line.at(25L << 20, 100L << 20);
        Tasks.sleep(Duration.ofMillis(50));
      }
    }
    assertThat(err.toString(UTF_8)).containsPattern(LINE).endsWith("\r\u001b[K");
  }
}
