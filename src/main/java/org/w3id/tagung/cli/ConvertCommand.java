package org.w3id.tagung.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.job.Conversion;
import org.w3id.tagung.rdf.RdfSyntax;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    description = "Convert records to RDF.",
    footer = {
      "  tagung convert samples",
      "  tagung convert kongress.mrc.gz -o kongress.nt.gz",
      "  tagung convert --view fields - < record.pica3"
    })
final class ConvertCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Files, folders, or - for standard input.")
  private List<String> files;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The file to write (default: standard output).")
  private @Nullable Path output;

  @Option(
      names = "--to",
      paramLabel = "SYNTAX",
      description = "${COMPLETION-CANDIDATES} (default: by the name of OUT, else ttl).")
  private @Nullable RdfSyntax syntax;

  @Option(
      names = "--view",
      paramLabel = "VIEW",
      defaultValue = "published",
      description = "published (default), or fields: what the record shapes see.")
  private Conversion.View view;

  @Mixin private InputOptions input;

  @Override
  public Integer call() throws IOException {
    try (InputRun run = input.open(files, main.terminal(), output);
        Output out = Output.to(output, main.terminal())) {
      Conversion.run(run.source(), view, syntax(syntax, output), input.iris(), out.stream());
      run.finish();
      out.commit();
      main.terminal().say("converted " + run);
      return run.exitCode();
    }
  }

  static RdfSyntax syntax(@Nullable RdfSyntax chosen, @Nullable Path output) {
    return chosen != null ? chosen : RdfSyntax.ofFile(String.valueOf(output)).orElse(RdfSyntax.TTL);
  }
}
