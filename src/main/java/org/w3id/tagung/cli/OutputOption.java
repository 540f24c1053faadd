package org.w3id.tagung.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command writes. */
class OutputOption {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The file to write (default: standard output).")
  private @Nullable Path file;

  @Nullable Path file() {
    return file;
  }

  Output open(Terminal terminal) {
    return Output.to(file, terminal);
  }
}
