package org.w3id.tagung.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** Text that waits in a temporary file, because a report's totals must stand before it. */
final class Spool {
  private final FileChannel file;
  private final Writer writer;

  Spool() throws IOException {
    file =
        FileChannel.open(
            Files.createTempFile("tagung-", ".report"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    writer = new BufferedWriter(new OutputStreamWriter(Channels.newOutputStream(file), UTF_8));
  }

  void write(String text) throws IOException {
    writer.write(text);
  }

  /** Copies the text out, and removes the file. */
  void drainTo(Writer out) throws IOException {
    try (FileChannel closing = file) {
      writer.flush();
      Channels.newReader(closing.position(0), UTF_8).transferTo(out);
    }
  }
}
