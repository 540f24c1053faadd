package org.w3id.tagung.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The store of a command that also works while a server has it. */
final class StoreOption {
  @Option(
      names = "--store",
      paramLabel = "DIR",
      required = true,
      description = "The store. It may be being served.")
  private Path path;

  Path path() {
    return path;
  }
}
