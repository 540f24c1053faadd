package org.w3id.tagung.cli;

import org.jspecify.annotations.Nullable;
import org.w3id.tagung.rdf.RdfSyntax;
import picocli.CommandLine.Option;

/** Where a command writes RDF, and in which syntax. */
final class RdfOutputOptions extends OutputOption {
  @Option(
      names = "--to",
      paramLabel = "SYNTAX",
      description = "${COMPLETION-CANDIDATES} (default: by the name of OUT, else ttl).")
  private @Nullable RdfSyntax chosen;

  RdfSyntax syntax() {
    return chosen != null ? chosen : RdfSyntax.ofFile(String.valueOf(file())).orElse(RdfSyntax.TTL);
  }
}
